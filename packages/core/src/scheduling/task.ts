/** How urgent some work is. Work of equal priority runs in order of arrival. */
export type Priority = 'immediate' | 'high' | 'normal' | 'low';

/** Most urgent first. */
export const PRIORITIES: readonly Priority[] = ['immediate', 'high', 'normal', 'low'];

export function checkPriority(priority: Priority): void {
  if (!PRIORITIES.includes(priority)) {
    throw new TypeError(`priority must be one of ${PRIORITIES.join(', ')}; got ${String(priority)}`);
  }
}

// Adding a listener to a signal scans those that it has, so tasks that share a signal share one listener.
const followers = new WeakMap<AbortSignal, Set<Task>>();

let arrivals = 0;

/** An interest in some work. Its priority can change, and it can be cancelled. */
export class Task {
  readonly arrival: number;
  #priority: Priority;
  #cancellation: { reason: unknown } | undefined;
  #controller: AbortController | undefined;
  #watchers: Set<() => void> | undefined;

  constructor(priority: Priority = 'normal', arrival: number = arrivals++) {
    this.#priority = priority;
    this.arrival = arrival;
  }

  get priority(): Priority {
    return this.#priority;
  }

  set priority(priority: Priority) {
    if (priority === this.#priority) return;
    this.#priority = priority;
    this.notify();
  }

  get cancelled(): boolean {
    return this.#cancellation !== undefined;
  }

  get reason(): unknown {
    return this.#cancellation?.reason;
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.cancelled) this.#controller.abort(this.reason);
    return this.#controller.signal;
  }

  cancel(reason: unknown = new DOMException('The request was cancelled', 'AbortError')): void {
    if (this.cancelled) return;
    this.#cancellation = { reason };
    this.#controller?.abort(reason);
    this.notify();
  }

  throwIfCancelled(): void {
    if (this.cancelled) throw this.reason;
  }

  /** Calls `watcher` on a change of priority and on cancellation, until the returned function is called. */
  watch(watcher: () => void): () => void {
    const watchers = (this.#watchers ??= new Set());
    watchers.add(watcher);
    return () => watchers.delete(watcher);
  }

  /** Cancels this task when `signal` aborts, until the returned function is called. */
  follow(signal: AbortSignal): () => void {
    if (signal.aborted) this.cancel(signal.reason);
    const tasks = followers.get(signal) ?? new Set<Task>();
    if (!followers.has(signal)) {
      followers.set(signal, tasks);
      signal.addEventListener('abort', () => tasks.forEach((task) => task.cancel(signal.reason)));
    }
    tasks.add(this);
    return () => tasks.delete(this);
  }

  /** Settles as `work` does, or rejects as soon as this task is cancelled. */
  race<T>(work: T | PromiseLike<T>): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      const check = (): void => {
        if (this.cancelled) reject(this.reason);
      };
      const unwatch = this.watch(check);
      check();
      void Promise.resolve(work).then(resolve, reject).then(unwatch);
    });
  }

  protected notify(): void {
    if (this.#watchers) for (const watcher of [...this.#watchers]) watcher();
  }
}

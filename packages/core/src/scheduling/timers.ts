/** `setTimeout` fires at once when given more than this. */
const LONGEST_TIMER = 2 ** 31 - 1;

interface Lane {
  /** Soonest first, since all have the same delay. */
  readonly alarms: Set<{ at: number; callback: () => void }>;
  timer?: ReturnType<typeof setTimeout>;
}

// A request sets several limits and nearly always clears them, so all limits of one length share one timer.
const lanes = new Map<number, Lane>();

function ring(lane: Lane): void {
  for (const alarm of lane.alarms) {
    const left = alarm.at - performance.now();
    if (left > 0) {
      lane.timer = setTimeout(ring, Math.min(Math.ceil(left), LONGEST_TIMER), lane);
      return;
    }
    alarm.callback();
  }
}

/** Calls `callback` after `delay` ms, which may be `Infinity`, unless the returned function is called first. */
export function after(delay: number, callback: () => void): () => void {
  if (delay === Infinity) return () => {};
  const lane = lanes.get(delay) ?? { alarms: new Set() };
  const stop = (): void => {
    lane.alarms.delete(alarm);
    if (lane.alarms.size > 0) return;
    clearTimeout(lane.timer);
    if (lanes.get(delay) === lane) lanes.delete(delay);
  };
  const fire = (): void => {
    stop();
    callback();
  };
  const alarm = { at: performance.now() + delay, callback: fire };
  lane.alarms.add(alarm);
  lanes.set(delay, lane);
  lane.timer ??= setTimeout(ring, Math.min(delay, LONGEST_TIMER), lane);
  return stop;
}

/** Resolves after `delay` ms, or sooner if `signal` aborts or the global event `wakeOn` fires. */
export function pause(delay: number, signal: AbortSignal, wakeOn?: string): Promise<void> {
  return new Promise((resolve) => {
    const wake = (): void => {
      stop();
      signal.removeEventListener('abort', wake);
      if (wakeOn) globalThis.removeEventListener?.(wakeOn, wake);
      resolve();
    };
    const stop = after(signal.aborted ? 0 : delay, wake);
    signal.addEventListener('abort', wake);
    if (wakeOn) globalThis.addEventListener?.(wakeOn, wake);
  });
}

/** Settles as `work` does, or rejects with "`what` took more than `limit` ms". */
export function within<T>(limit: number, what: string, work: T | PromiseLike<T>): Promise<T> {
  return new Promise<T>((resolve, reject) => {
    const stop = after(limit, () => reject(new Error(`${what} took more than ${limit} ms`)));
    void Promise.resolve(work).then(resolve, reject).then(stop);
  });
}

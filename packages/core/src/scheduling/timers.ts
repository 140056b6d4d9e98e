/** `setTimeout` fires at once when given more than this. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** Calls `callback` after `delay` ms, which may be `Infinity`, unless the returned function is called first. */
export function after(delay: number, callback: () => void): () => void {
  const timer = delay === Infinity ? undefined : setTimeout(callback, Math.min(delay, LONGEST_TIMER));
  return () => clearTimeout(timer);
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

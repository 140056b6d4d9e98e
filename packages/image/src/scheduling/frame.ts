/** Frames stop in a hidden tab, and a tab can be hidden at any moment, so a timer stands behind each. */
const FRAME_TIMEOUT = 100;

/** Calls `callback` once, before the next paint. */
export function nextFrame(callback: () => void): void {
  const paints = globalThis.document?.hidden === false;
  const run = (): void => {
    clearTimeout(timer);
    if (paints) cancelAnimationFrame(frame);
    callback();
  };
  const timer = setTimeout(run, paints ? FRAME_TIMEOUT : 0);
  const frame = paints ? requestAnimationFrame(run) : 0;
}

/** A fault in one application callback is reported as uncaught, and holds up nothing else. */
export function runSafely(callback: () => void): void {
  try {
    callback();
  } catch (error) {
    (globalThis.reportError ?? console.error)(error);
  }
}

/** Collects callbacks and runs them together: on the next frame, or `delay` ms after the first. */
export class Batch {
  readonly #delay: number | undefined;
  #callbacks: (() => void)[] = [];

  constructor(delay?: number) {
    this.#delay = delay;
  }

  add(callback: () => void): void {
    if (this.#callbacks.push(callback) > 1) return;
    const flush = (): void => this.#callbacks.splice(0).forEach(runSafely);
    if (this.#delay === undefined) nextFrame(flush);
    else setTimeout(flush, this.#delay);
  }
}

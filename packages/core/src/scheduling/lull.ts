/** Runs a callback once things have been quiet, or after `longest` ms if they never are. */
export class Lull {
  readonly #longest: number;
  readonly #callback: () => void;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #latest = Infinity;

  constructor(longest: number, callback: () => void) {
    this.#longest = longest;
    this.#callback = callback;
  }

  /** Something has happened: wait for `quiet` ms from now. */
  postpone(quiet: number): void {
    const now = performance.now();
    this.#latest = Math.min(this.#latest, now + this.#longest);
    clearTimeout(this.#timer);
    const run = (): void => {
      this.#latest = Infinity;
      this.#callback();
    };
    this.#timer = setTimeout(run, Math.min(quiet, this.#latest - now));
  }
}

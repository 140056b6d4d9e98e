/** Runs a callback once things have been quiet, or after `longest` ms if they never are. */
export class Lull {
  readonly #longest: number;
  readonly #callback: () => void;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #latest = Infinity;
  #due = Infinity;

  constructor(longest: number, callback: () => void) {
    this.#longest = longest;
    this.#callback = callback;
  }

  /** Something has happened: wait for `quiet` ms from now. */
  postpone(quiet: number): void {
    const now = performance.now();
    this.#latest = Math.min(this.#latest, now + this.#longest);
    const before = this.#due;
    this.#due = Math.min(now + quiet, this.#latest);
    // A burst would set a timer for each of its events.
    if (this.#due < before) this.#wait();
  }

  #wait(): void {
    const due = this.#due;
    const run = (): void => {
      if (this.#due > due) return this.#wait();
      this.#due = this.#latest = Infinity;
      this.#callback();
    };
    clearTimeout(this.#timer);
    this.#timer = setTimeout(run, due - performance.now());
  }
}

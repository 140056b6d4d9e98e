import { Lull } from '../scheduling/lull.js';

/** What is not urgent is written after this much quiet. */
const QUIET_DELAY = 500;
/**
 * Writing competes with loading. Once this many entries have come during writes, the rest wait until none has
 * come for `BURST_GAP` ms, and their callers do not wait for the disk.
 */
const BURST_LENGTH = 4;
const BURST_GAP = 100;
/** Nothing is put off for longer than this. */
const LONGEST_DELAY = 3000;

/** Decides when to write. One write runs at a time, and all that arrives meanwhile shares the next. */
export class WriteSchedule {
  readonly #write: (everything: boolean) => Promise<void>;
  #running: Promise<unknown> = Promise.resolve();
  #next: Promise<void> | undefined;
  #everythingIsDue = false;
  readonly #quiet = new Lull(LONGEST_DELAY, () => {
    this.#everythingIsDue = true;
    this.now().catch(() => {});
  });
  readonly #burstEnd = new Lull(LONGEST_DELAY, () => void this.now().catch(() => {}));
  #unfinished = 0;
  #overlaps = 0;
  #lastArrival = 0;

  /** `write` is told whether what waited for quiet is due as well. */
  constructor(write: (everything: boolean) => Promise<void>) {
    this.#write = write;
  }

  now(): Promise<void> {
    if (!this.#next) {
      this.#unfinished++;
      this.#next = this.#running.then(() => {
        const everything = this.#everythingIsDue;
        this.#everythingIsDue = false;
        this.#next = undefined;
        return this.#write(everything).finally(() => this.#unfinished--);
      });
      this.#running = this.#next.catch(() => {});
    }
    return this.#next;
  }

  /** Now, unless this is one of a burst. Those that `mayWait` make one however quick the disk, and wait for quiet. */
  soon(mayWait: boolean): void | Promise<void> {
    const time = Date.now();
    if (time - this.#lastArrival > BURST_GAP) this.#overlaps = 0;
    if (mayWait || this.#unfinished > 0) this.#overlaps++;
    this.#lastArrival = time;
    if (this.#overlaps <= BURST_LENGTH) return this.now();
    return this.#burstEnd.postpone(mayWait ? QUIET_DELAY : BURST_GAP);
  }

  whenQuiet(): void {
    this.#quiet.postpone(QUIET_DELAY);
  }
}

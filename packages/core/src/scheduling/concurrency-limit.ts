import TinyQueue from 'tinyqueue';
import { PRIORITIES, type Task } from './task.js';
import { after } from './timers.js';

interface Claim {
  /** Absent for a reservation. */
  readonly grant?: () => void;
  readonly suitsExtra?: () => boolean;
}

interface Place {
  readonly rank: number;
  readonly arrival: number;
  /** Absent once the place has been given up. A heap cannot remove from its middle. */
  claim?: Claim;
}

/** A slow cache must not hold up the network. */
const LONGEST_RESERVATION = 250;

const byUrgency = (a: Place, b: Place): number => a.rank - b.rank || a.arrival - b.arrival;

/** A concurrency limit that serves tasks by priority, then by order of arrival. */
export class ConcurrencyLimit {
  #free: number;
  /** ConcurrencyLimit beyond the limit: how many there may be, how many there are, and how many are in use. */
  readonly #mostExtra: number;
  #extra = 0;
  #extraInUse = 0;
  #line = new TinyQueue<Place>([], byUrgency);
  #waiting = 0;
  #paused = false;
  #scheduled = false;

  constructor(limit: number, mostExtra: number = 0) {
    this.#free = limit;
    this.#mostExtra = mostExtra;
  }

  /** Adds an extra slot, which lasts until `narrow` or until nothing is waiting. */
  widen(): void {
    if (this.#waiting > 0) this.#extra = Math.min(this.#extra + 1, this.#mostExtra);
  }

  narrow(): void {
    this.#extra = 0;
  }

  set paused(paused: boolean) {
    this.#paused = paused;
    this.#schedule();
  }

  /** Runs `work` in a slot, or in an extra one if `suitsExtra`. Rejects without running it if `task` is cancelled first. */
  async run<T>(task: Task, work: () => Promise<T>, suitsExtra?: () => boolean): Promise<T> {
    let release: (() => void) | undefined;
    let leave: (() => void) | undefined;
    try {
      await task.race(
        new Promise<void>((resolve) => {
          const grant = (): void => {
            leave?.();
            release = this.#free > 0 ? this.occupy() : this.#occupyExtra();
            resolve();
          };
          leave = this.#stand(task, { grant, suitsExtra });
        }),
      );
      task.throwIfCancelled();
      return await work();
    } finally {
      leave?.();
      release?.();
    }
  }

  /** Keeps the place of a task that may soon want a slot: nothing less urgent starts until it is given up. */
  reserve(task: Task): () => void {
    const leave = this.#stand(task, {});
    const stop = after(LONGEST_RESERVATION, leave);
    return () => {
      stop();
      leave();
    };
  }

  /** Takes a slot without waiting, even past the limit, until the returned function is called. */
  occupy(): () => void {
    this.#free--;
    return () => {
      this.#free++;
      this.#schedule();
    };
  }

  /** Counted apart, so that after `narrow` the next task waits for one slot to come free and not for many. */
  #occupyExtra(): () => void {
    this.#extraInUse++;
    return () => {
      this.#extraInUse--;
      this.#schedule();
    };
  }

  #stand(task: Task, claim: Claim): () => void {
    let place: Place | undefined;
    const move = (): void => {
      if (place) place.claim = undefined;
      place = { rank: PRIORITIES.indexOf(task.priority), arrival: task.arrival, claim };
      this.#line.push(place);
      this.#schedule();
    };
    const unwatch = task.watch(move);
    this.#waiting++;
    move();
    return () => {
      if (!place?.claim) return;
      place.claim = undefined;
      unwatch();
      if (--this.#waiting > 0) return this.#schedule();
      this.#line = new TinyQueue<Place>([], byUrgency);
      this.narrow();
    };
  }

  // Deferred, so that tasks which arrive together are compared before any of them starts.
  #schedule(): void {
    if (this.#scheduled) return;
    this.#scheduled = true;
    queueMicrotask(() => {
      this.#scheduled = false;
      while (!this.#paused && (this.#free > 0 || this.#extraInUse < this.#extra) && this.#line.length > 0) {
        const claim = this.#line.peek()?.claim;
        if (claim && (!claim.grant || (this.#free <= 0 && !claim.suitsExtra?.()))) return;
        this.#line.pop();
        claim?.grant?.();
      }
    });
  }
}

import TinyQueue from 'tinyqueue';
import { PRIORITIES, type Task } from './task.js';
import { after } from './timers.js';

interface Claim {
  /** Absent for a reservation. */
  readonly grant?: () => void;
}

interface Place {
  readonly rank: number;
  readonly arrival: number;
  /** Absent once the place has been given up. A heap cannot remove from its middle. */
  claim?: Claim;
}

const byUrgency = (a: Place, b: Place): number => a.rank - b.rank || a.arrival - b.arrival;

/** A concurrency limit that serves tasks by priority, then by order of arrival. */
export class ConcurrencyLimit {
  #free: number;
  /** How many slots beyond the limit there are just now, and how many are in use. */
  readonly #extra: () => number;
  #extraInUse = 0;
  #line = new TinyQueue<Place>([], byUrgency);
  #waiting = 0;
  #paused = false;
  #scheduled = false;

  constructor(limit: number, extra: () => number = () => 0) {
    this.#free = limit;
    this.#extra = extra;
  }

  get waiting(): number {
    return this.#waiting;
  }

  get hasRoom(): boolean {
    return !this.#paused && (this.#free > 0 || this.#extraInUse < this.#extra());
  }

  set paused(paused: boolean) {
    this.#paused = paused;
    this.review();
  }

  /** Runs `work` in a slot. Rejects without running it if `task` is cancelled first. */
  async run<T>(task: Task, work: () => Promise<T>): Promise<T> {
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
          leave = this.#stand(task, { grant });
        }),
      );
      task.throwIfCancelled();
      return await work();
    } finally {
      leave?.();
      release?.();
    }
  }

  /** Keeps a task's place: nothing less urgent starts until it is given up, or for `longest` ms. */
  reserve(task: Task, longest: number): () => void {
    const leave = this.#stand(task, {});
    const stop = after(longest, leave);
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
      this.review();
    };
  }

  /** Counted apart, so that when the extra slots go the next task waits for one slot to come free and not for many. */
  #occupyExtra(): () => void {
    this.#extraInUse++;
    return () => {
      this.#extraInUse--;
      this.review();
    };
  }

  #stand(task: Task, claim: Claim): () => void {
    let place: Place | undefined;
    const move = (): void => {
      if (place) place.claim = undefined;
      place = { rank: PRIORITIES.indexOf(task.priority), arrival: task.arrival, claim };
      this.#line.push(place);
      this.review();
    };
    const unwatch = task.watch(move);
    this.#waiting++;
    move();
    return () => {
      if (!place?.claim) return;
      place.claim = undefined;
      unwatch();
      if (--this.#waiting > 0) return this.review();
      this.#line = new TinyQueue<Place>([], byUrgency);
    };
  }

  /** Deals the free slots. It is deferred, so that tasks which arrive together are compared before any starts. */
  review(): void {
    if (this.#scheduled) return;
    this.#scheduled = true;
    queueMicrotask(() => {
      this.#scheduled = false;
      while (this.#line.length > 0 && this.hasRoom) {
        const claim = this.#line.peek()?.claim;
        if (claim && !claim.grant) return;
        this.#line.pop();
        claim?.grant?.();
      }
    });
  }
}

import { after } from '../../scheduling/timers.js';

interface Outage {
  /** The lanes that want a turn, each as the function that wakes it. */
  readonly waiting: Set<() => void>;
  /** Present from one turn until the next. */
  stopTimer?: () => void;
}

/** While an origin is out of reach, its lanes take turns to try it, so that a thousand cost no more than one. */
export class Outages {
  readonly #gap: number;
  readonly #byOrigin = new Map<string, Outage>();

  /** `gap` is the time from one turn to the next, in milliseconds. */
  constructor(gap: number, closing: AbortSignal) {
    this.#gap = gap;
    closing.addEventListener('abort', () => this.#byOrigin.forEach(({ waiting }) => waiting.clear()));
  }

  /** If the answer is no, `wake` is called when the lane's turn has come or the origin has answered. */
  takeTurn(origin: string, wake: () => void): boolean {
    const outage = this.#byOrigin.get(origin);
    if (outage?.stopTimer) return !outage.waiting.add(wake);
    if (outage) this.#rest(outage);
    return true;
  }

  missed(origin: string): void {
    const outage = this.#byOrigin.get(origin) ?? { waiting: new Set() };
    this.#byOrigin.set(origin, outage);
    this.#rest(outage);
  }

  reached(origin: string): void {
    const outage = this.#byOrigin.get(origin);
    this.#byOrigin.delete(origin);
    outage?.stopTimer?.();
    outage?.waiting.forEach((wake) => wake());
  }

  #rest(outage: Outage): void {
    outage.stopTimer ??= after(this.#gap, () => {
      outage.stopTimer = undefined;
      this.#callNext(outage);
    });
  }

  #callNext(outage: Outage): void {
    const [wake] = outage.waiting;
    if (!wake) return;
    outage.waiting.delete(wake);
    wake();
    // That lane may have nothing left to send.
    after(this.#gap, () => outage.stopTimer ?? this.#callNext(outage));
  }
}

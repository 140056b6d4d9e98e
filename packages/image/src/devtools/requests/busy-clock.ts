/** Milliseconds of an idle spell that are kept, so that separate bursts still look separate. */
const GAP = 60;

/** Time without the idle spells, which would otherwise squeeze every bar to nothing. */
export class BusyClock {
  #skipped = 0;
  #idleSince: number | undefined;

  read(time: number = performance.now()): number {
    return time - this.#skipped;
  }

  pause(): void {
    this.#idleSince = performance.now();
  }

  resume(): void {
    if (this.#idleSince !== undefined)
      this.#skipped += Math.max(0, performance.now() - this.#idleSince - GAP);
    this.#idleSince = undefined;
  }
}

import type { OutboxStore } from './outbox-store.js';
import type { StoredWrite } from './stored-write.js';

/**
 * Finds the write whose turn it is in one user's lane. It remembers the ids, since Chromium would step over every
 * write that has been deleted each time that it was asked for the first.
 */
export class LaneOrder {
  readonly #store: OutboxStore;
  readonly #user: string;
  readonly #lane: string;
  readonly #states: StoredWrite['state'][];
  #ids: number[] = [];
  #isOutdated = false;

  constructor(store: OutboxStore, user: string, lane: string, strictOrder: boolean) {
    this.#store = store;
    this.#user = user;
    this.#lane = lane;
    this.#states = strictOrder ? ['waiting', 'paused', 'aside'] : ['waiting', 'paused'];
  }

  async first(): Promise<StoredWrite | undefined> {
    for (;;) {
      if (this.#isOutdated || this.#ids.length === 0) {
        [this.#ids, this.#isOutdated] = [[], false];
        this.#ids = await this.#store.idsIn(this.#user, this.#lane, this.#states);
        if (this.#ids.length === 0) return undefined;
      }
      const [id] = this.#ids;
      const [write] = await this.#store.get([id!]);
      if (write && this.#holds(write)) return write;
      if (this.#ids[0] === id) this.#ids.shift();
    }
  }

  /** For a write that has changed; without one, any may have. */
  notice(write?: StoredWrite): void {
    if (!write) this.#isOutdated = true;
    // It has come back, or from another lane.
    else if (this.#holds(write))
      this.#isOutdated ||= write.id < (this.#ids.at(-1) ?? Infinity) && !this.#ids.includes(write.id);
  }

  /** Spares a look at a write that this tab has just seen leave. */
  pass(write: StoredWrite): void {
    if (this.#ids[0] === write.id && !this.#holds(write)) this.#ids.shift();
  }

  #holds({ user, lane, state }: StoredWrite): boolean {
    return user === this.#user && lane === this.#lane && this.#states.includes(state);
  }
}

import type { Asked } from '../prepared/asked.js';
import type { Question } from '../prepared/prepared-request.js';

/** With fetch, a read that was made before a write leaves before it. Here the read first has to ask the cache. */
export class CallOrder {
  /** The latest lookup for each URL. */
  readonly #looking = new Map<string, Promise<unknown>>();
  readonly #heldWrites = new Set<() => void>();

  noteLookup({ profile, url }: Asked, looking: Promise<unknown>): void {
    if (!profile.leavesAsCalled) return;
    const forget = (): unknown => this.#looking.get(url) === looking && this.#looking.delete(url);
    this.#looking.set(url, looking);
    looking.then(forget, forget);
  }

  /** A promise if this is a write that has to wait. */
  turnOf({ asked, asker }: Question): Promise<void> | undefined {
    const mayWait = asked.isWrite && asked.profile.leavesAsCalled && !asked.options.keepalive;
    const read = mayWait && !asker.heardLogout && this.#looking.get(asked.url);
    if (!read) return undefined;
    return new Promise((release) => {
      this.#heldWrites.add(release);
      void Promise.allSettled([read]).then(() =>
        setTimeout(() => this.#heldWrites.delete(release) && release()),
      );
    });
  }

  /** At a logout, or the writes might leave with the next user's cookies. */
  releaseAll(): void {
    for (const release of this.#heldWrites) release();
  }
}

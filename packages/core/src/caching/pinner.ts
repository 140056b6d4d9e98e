import { PinError, messageOf } from '../errors.js';
import type { PreparedRequest } from '../prepared-request.js';
import type { RequestQueueOptions } from '../queue-options.js';
import { sizeOf } from '../storage/budget.js';
import { ChangeableCache } from '../storage/changes.js';
import type { CacheLookup, ResponseStore } from './response-store.js';
import { variesUnseen } from './variants.js';

const DEFAULT_MAX_PINNED_BYTES = 200 * 1024 * 1024;

/** Pins entries, one at a time, so that requests which finish together cannot pass the limit together. */
export class Pinner {
  readonly maxBytes: number;
  readonly #store: ResponseStore;
  #persists: boolean | undefined;
  #last: Promise<unknown> = Promise.resolve();

  constructor(store: ResponseStore, options: RequestQueueOptions) {
    this.maxBytes = options.maxPinnedBytes ?? DEFAULT_MAX_PINNED_BYTES;
    this.#store = store;
    this.#persists = options.persistPins;
  }

  /** Resolves once the entry is on disk with its pin. */
  async pin(prepared: PreparedRequest, name: string, stored: CacheLookup | undefined): Promise<void> {
    const pinning = this.#last.then(() => this.#pin(prepared, name, stored));
    this.#last = pinning.catch(() => {});
    await pinning.catch((cause: unknown) => {
      throw new PinError(`not pinned as "${name}": ${messageOf(cause)}`, prepared.details({ cause }));
    });
    if (this.#persists) globalThis.navigator?.storage?.persist?.().catch(() => {});
    this.#persists = false;
  }

  async #pin(prepared: PreparedRequest, name: string, stored: CacheLookup | undefined): Promise<void> {
    const cache = this.#store.tracked.inner;
    if (!(cache instanceof ChangeableCache)) throw new Error('the cache is not a built-in one');
    const others = await cache.pinned();
    prepared.task.throwIfCancelled();
    if (!this.#store.isCurrent(prepared)) throw new Error('it was invalidated meanwhile');
    if (!stored?.entry || variesUnseen(stored.entry, prepared))
      throw new Error('it may not be stored, or depends on cookies and the queue has no partition');
    const { key, entry } = stored;
    let total = sizeOf(key, entry);
    for (const other of others) {
      if (other.key === key && other.pins?.includes(name) && entry.pins) return;
      if (other.key !== key && other.partitionDigest === entry.partitionDigest) total += other.size;
    }
    if (total > this.maxBytes) throw new Error(`the pins would pass maxPinnedBytes (${this.maxBytes})`);
    await cache.put(key, { ...entry, expendable: false, pins: [name] });
    // Only the first variant leads to the others.
    const first = prepared.info.key;
    if (key.startsWith(`${first}\nvariant`))
      await this.#pin(prepared, name, { ...stored, key: first, entry: await cache.get(first) });
  }
}

import { PinError, messageOf } from '../errors.js';
import type { PreparedRequest } from '../prepared-request.js';
import type { RequestQueueOptions } from '../queue-options.js';
import { sizeOf } from '../storage/budget.js';
import { ChangeableCache, changed } from '../storage/changes.js';
import { askToPersist } from '../storage/disk-space.js';
import { isLater } from './entries.js';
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
    if (this.#persists) askToPersist();
    this.#persists = false;
  }

  async #pin(prepared: PreparedRequest, name: string, stored: CacheLookup | undefined): Promise<void> {
    const cache = this.#store.tracked.inner;
    if (!(cache instanceof ChangeableCache)) throw new Error('the cache is not a built-in one');
    const { key = '', entry: given } = stored ?? {};
    const [others, present] = await Promise.all([
      cache.pinnedBeside(key, prepared.partitionDigest),
      cache.get(key),
    ]);
    prepared.task.throwIfCancelled();
    const { invalidationsBefore, info, userHasChanged } = prepared;
    if (userHasChanged || this.#store.tracked.removedSince(invalidationsBefore, info))
      throw new Error('it was removed meanwhile, or the user changed');
    if (!given || variesUnseen(given, prepared))
      throw new Error(
        'it may not be stored (see assumeCacheControl), or depends on cookies and the queue has no partition',
      );
    // A write may have come between. What is from before that still serves offline, until the server is asked again.
    const isLatest =
      present?.variant === given.variant &&
      (present.requestTime === given.requestTime || isLater(present, given));
    const latest = isLatest ? present : given;
    const entry = this.#store.isCurrent(prepared) ? latest : changed(latest, 'full')!;
    if (isLatest && entry.pins?.includes(name) && given.pins) return;
    if (others + sizeOf(key, entry) > this.maxBytes)
      throw new Error(`the pins would pass maxPinnedBytes (${this.maxBytes})`);
    await cache.put(key, { ...entry, expendable: false, pins: [name] });
    // Only the first variant leads to the others.
    const first = prepared.info.key;
    if (key.startsWith(`${first}\nvariant`))
      await this.#pin(prepared, name, { ...stored!, key: first, entry: await cache.get(first) });
  }
}

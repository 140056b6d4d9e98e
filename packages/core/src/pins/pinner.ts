import type { CacheLookup } from '../caching/cache-lookup.js';
import { isLater } from '../caching/entries.js';
import type { ResponseStore } from '../caching/response-store.js';
import { messageOf } from '../errors.js';
import type { PreparedRequest } from '../prepared/prepared-request.js';
import type { RequestQueueOptions } from '../queue-options.js';
import { sizeOf } from '../storage/budget.js';
import { ChangeableCache, changed } from '../storage/changes.js';
import { askToPersist } from '../storage/disk-space.js';
import { variesUnseen } from '../users/whose-response.js';
import { PinError } from './pin-error.js';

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

  /** If the request has a pin, resolves once the entry is on disk with that. */
  keep(prepared: PreparedRequest, stored: CacheLookup | undefined): Promise<void> | undefined {
    const { pin } = prepared.asked.options;
    return pin ? prepared.task.race(this.#pinInTurn(prepared, pin, stored)) : undefined;
  }

  async #pinInTurn(prepared: PreparedRequest, name: string, stored: CacheLookup | undefined): Promise<void> {
    const pinning = this.#last.then(() => this.#pin(prepared, name, stored));
    this.#last = pinning.catch(() => {});
    await pinning.catch((cause: unknown) => {
      throw new PinError(`not pinned as "${name}": ${messageOf(cause)}`, prepared.asked.details({ cause }));
    });
    if (this.#persists) askToPersist();
    this.#persists = false;
  }

  async #pin(prepared: PreparedRequest, name: string, stored: CacheLookup | undefined): Promise<void> {
    const cache = this.#store.tracked.inner;
    if (!(cache instanceof ChangeableCache)) throw new Error('the cache is not a built-in one');
    const { key = '', entry: given } = stored ?? {};
    const { asker, progress, task } = prepared;
    const [others, present] = await Promise.all([cache.tallyBeside(key), cache.get(key)]);
    task.throwIfCancelled();
    if (asker.hasChanged || this.#store.tracked.removedSince(progress.before.invalidations, asker.info))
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
    if ((others.pinned.get(asker.partitionDigest) ?? 0) + sizeOf(key, entry) > this.maxBytes)
      throw new Error(`the pins would pass maxPinnedBytes (${this.maxBytes})`);
    await cache.put(key, { ...entry, expendable: false, pins: [name] });
    // Only the first variant leads to the others.
    const first = asker.info.key;
    if (key.startsWith(`${first}\nvariant`))
      await this.#pin(prepared, name, { ...stored!, key: first, entry: await cache.get(first) });
  }
}

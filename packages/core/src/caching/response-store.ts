import type { Call } from '../call.js';
import type { Emit } from '../events.js';
import { after, within } from '../scheduling/timers.js';
import type { Cache, CacheEntry } from './cache.js';
import { TrackedCache } from './tracked-cache.js';
import { variantOf } from './variants.js';

/** An entry, and the key that it is or will be under. */
export interface Slot {
  readonly key: string;
  readonly entry?: CacheEntry;
}

/** A cache that takes longer than this to answer has missed. */
const READ_TIMEOUT = 5000;
/** A result waits this long to be stored, so that another tab or a reload finds it. */
const WRITE_PATIENCE = 200;
const REMEMBERED_CLAIMS = 1000;

const parentOf = (call: Call): string => `${call.info.key}\nderived`;

/**
 * Lays responses out in the cache, and absorbs its failures. A URL's first variant is under the call's key,
 * and its `Vary` leads to the others. Derived entries are beside it.
 */
export class ResponseStore {
  readonly tracked: TrackedCache;
  readonly #cache: Cache | undefined;
  readonly #emit: Emit;
  readonly #currentPartition: () => string;
  /** The variant that took each key lately, since variants that miss together all find that key empty. */
  readonly #claims = new Map<string, string>();

  constructor(cache: Cache | undefined, emit: Emit, currentPartition: () => string) {
    this.tracked = new TrackedCache(cache, emit);
    this.#cache = cache;
    this.#emit = emit;
    this.#currentPartition = currentPartition;
  }

  handles(call: Call): boolean {
    return this.#cache !== undefined && call.cacheable;
  }

  async find(call: Call): Promise<Slot> {
    const { key } = call.info;
    const first = await this.#read(key);
    if (!first) this.#claims.delete(key);
    const variant = first && variantOf(first, call);
    if (first?.variant === variant) return { key, entry: first };
    return this.#findMatch(`${key}\nvariant ${variant}`, call);
  }

  findDerived(call: Call): Promise<Slot> {
    return this.#findMatch(`${parentOf(call)} ${call.request.options.derivedKey}`, call);
  }

  /** False after a logout, a change of user or an invalidation, when what `call` fetched is out of date. */
  isCurrent(call: Call): boolean {
    return (
      call.partition === this.#currentPartition() && !this.tracked.invalidatedSince(call.since, call.info)
    );
  }

  /** Returns where the entry went. */
  async save(call: Call, key: string, entry: CacheEntry): Promise<Slot> {
    if (key === call.info.key && (entry.variant || entry.headers.vary)) {
      if ((this.#claims.get(key) ?? entry.variant) !== entry.variant) key += `\nvariant ${entry.variant}`;
      else this.#claims.set(key, entry.variant);
      if (this.#claims.size > REMEMBERED_CLAIMS) this.#claims.clear();
    }
    await this.#write(() => this.#cache?.put(key, entry));
    return { key, entry };
  }

  async saveDerived(call: Call, source: CacheEntry, body: ArrayBuffer): Promise<void> {
    const parent = parentOf(call);
    const entry = { ...source, parent, body, expendable: false };
    await this.#write(() => this.#cache?.put(`${parent} ${call.request.options.derivedKey}`, entry));
  }

  /** Removes what was derived from the call's response, and the entry under `key` if there is one. */
  async discard(call: Call, key?: string): Promise<void> {
    const selectors = key === undefined ? [parentOf(call)] : [parentOf(call), key];
    await this.#write(() => Promise.all(selectors.map(async (selector) => this.#cache?.remove(selector))));
  }

  /** For RFC 9111 §4.4. */
  async invalidate(names: Iterable<string>): Promise<void> {
    await this.#write(() => Promise.all([...names].map((name) => this.tracked.remove(name))));
  }

  async #findMatch(key: string, call: Call): Promise<Slot> {
    const entry = await this.#read(key);
    return entry && entry.variant === variantOf(entry, call) ? { key, entry } : { key };
  }

  async #read(key: string): Promise<CacheEntry | undefined> {
    try {
      return await within(READ_TIMEOUT, 'Reading the cache', this.#cache?.get(key));
    } catch (error) {
      this.#emit('cacheerror', { error });
      return undefined;
    }
  }

  #write(write: () => Promise<unknown> | undefined): Promise<void> {
    return new Promise((resolve) => {
      const stop = after(WRITE_PATIENCE, resolve);
      void (async () => write())()
        .catch((error: unknown) => this.#emit('cacheerror', { error }))
        .then(() => resolve(stop()));
    });
  }
}

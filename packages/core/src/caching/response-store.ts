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
  /** The call's scope when the key was made. */
  readonly scope: string;
}

/** A cache that takes longer than this to answer has missed. */
const READ_TIMEOUT = 5000;
/** It is then not asked again until it answers, or for this long. */
const REST_AFTER_TIMEOUT = 30_000;
/** A result waits this long to be stored, so that another tab or a reload finds it. */
const WRITE_PATIENCE = 200;
const REMEMBERED_WRITES = 1000;

const parentOf = (call: Call): string => `${call.info.key}\nderived`;

/**
 * Lays responses out in the cache, and absorbs its failures. A URL's first variant is under the call's key,
 * and its `Vary` leads to the others. Derived entries are beside it.
 */
export class ResponseStore {
  readonly tracked: TrackedCache;
  readonly #cache: Cache | undefined;
  readonly #emit: Emit;
  /**
   * What went under each key lately. Variants that miss together all find one key empty, and a slow response
   * can come after a newer one.
   */
  readonly #written = new Map<string, Pick<CacheEntry, 'variant' | 'requestTime'>>();
  /** When each response was last replaced. What is derived from it can come seconds later. */
  readonly #replacedAt = new Map<string, number>();
  #unresponsiveUntil = 0;

  constructor(cache: Cache | undefined, emit: Emit) {
    this.tracked = new TrackedCache(cache, emit);
    this.#cache = cache;
    this.#emit = emit;
  }

  handles(call: Call): boolean {
    return this.#cache !== undefined && call.cacheable;
  }

  async find(call: Call): Promise<Slot> {
    const { scope } = call;
    const { key } = call.info;
    const first = await this.#read(key);
    if (!first) this.#written.delete(key);
    const variant = first && variantOf(first, call);
    if (first?.variant === variant) return { key, scope, entry: first };
    return this.#findMatch(`${key}\nvariant ${variant}`, call);
  }

  findDerived(call: Call): Promise<Slot> {
    return this.#findMatch(`${parentOf(call)} ${call.request.options.derivedKey}`, call);
  }

  /** False after a logout, a change of user or an invalidation, when what `call` fetched is out of date. */
  isCurrent(call: Call): boolean {
    return !call.userHasChanged && !this.tracked.invalidatedSince(call.since, call.info);
  }

  /** Returns where the entry went, or nothing if it is out of date. */
  async save(call: Call, { key, entry: replaces }: Slot, entry: CacheEntry): Promise<Slot | undefined> {
    const { variant, requestTime } = entry;
    const holder = this.#written.get(key)?.variant ?? variant;
    if (key === call.info.key && holder !== variant && !replaces) key += `\nvariant ${variant}`;
    if (!this.isCurrent(call) || requestTime < (this.#written.get(key)?.requestTime ?? 0)) return undefined;
    if (this.#written.size >= REMEMBERED_WRITES) this.#written.clear();
    this.#written.set(key, { variant, requestTime });
    await this.#write(() => this.#cache?.put(key, entry));
    return { key, entry, scope: call.scope };
  }

  async saveDerived(call: Call, source: CacheEntry, body: ArrayBuffer): Promise<void> {
    const parent = parentOf(call);
    if (source.requestTime < (this.#replacedAt.get(parent) ?? 0)) return;
    const entry = { ...source, parent, body, expendable: false };
    await this.#write(() => this.#cache?.put(`${parent} ${call.request.options.derivedKey}`, entry));
  }

  /** Removes what was derived from the call's response, and the entry under `key` if there is one. */
  async discard(call: Call, key?: string): Promise<void> {
    const selectors = key === undefined ? [parentOf(call)] : [parentOf(call), key];
    await this.#write(() => Promise.all(selectors.map(async (selector) => this.#cache?.remove(selector))));
  }

  /** As `discard`, and what is still being derived from a response older than `successor` will not be stored. */
  replace(call: Call, successor: Pick<CacheEntry, 'requestTime'>, key?: string): Promise<void> {
    if (this.#replacedAt.size >= REMEMBERED_WRITES) this.#replacedAt.clear();
    this.#replacedAt.set(parentOf(call), successor.requestTime);
    return this.discard(call, key);
  }

  /** For RFC 9111 §4.4. */
  async invalidate(names: Iterable<string>): Promise<void> {
    await this.#write(() => Promise.all([...names].map((name) => this.tracked.remove(name))));
  }

  async #findMatch(key: string, call: Call): Promise<Slot> {
    const { scope } = call;
    const entry = await this.#read(key);
    return entry && entry.variant === variantOf(entry, call) ? { key, scope, entry } : { key, scope };
  }

  async #read(key: string): Promise<CacheEntry | undefined> {
    if (performance.now() < this.#unresponsiveUntil) return undefined;
    let answered = false;
    const read = async (): Promise<CacheEntry | undefined> => {
      try {
        return await this.#cache?.get(key);
      } finally {
        answered = true;
        this.#unresponsiveUntil = 0;
      }
    };
    try {
      return await within(READ_TIMEOUT, 'Reading the cache', read());
    } catch (error) {
      if (!answered) this.#unresponsiveUntil = performance.now() + REST_AFTER_TIMEOUT;
      this.#emit('cacheerror', { error });
      return undefined;
    }
  }

  #write(write: () => Promise<unknown> | undefined): Promise<void> {
    return new Promise((resolve) => {
      const stop = after(WRITE_PATIENCE, resolve);
      void (async () => write())()
        .catch((error: unknown) => this.#emit('cacheerror', { error }))
        .then(stop)
        .then(resolve);
    });
  }
}

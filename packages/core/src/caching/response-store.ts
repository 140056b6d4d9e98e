import type { Emit } from '../events.js';
import type { PreparedRequest } from '../prepared-request.js';
import { after, within } from '../scheduling/timers.js';
import type { Outdated } from '../storage/announcements.js';
import type { CacheLookup } from './cache-lookup.js';
import type { Cache, CacheEntry } from './cache.js';
import { isLater, isLeftToBrowser, isMarker, markerFor, parentOf } from './entries.js';
import { TrackedCache } from './tracked-cache.js';
import { variantOf } from './variants.js';

export type { CacheLookup };

/** A cache that takes longer than this to answer has missed. */
const READ_TIMEOUT = 5000;
/** It is then not asked again until it answers, or for this long. */
const REST_AFTER_TIMEOUT = 30_000;
/** A result waits this long to be stored, so that another tab or a reload finds it. */
const WRITE_PATIENCE = 200;
const REMEMBERED_WRITES = 1000;

export const partKey = (prepared: PreparedRequest): string => `${parentOf(prepared)}\npart`;
const signOutKey = (origin: string): string => `${origin}\n401`;

/**
 * Lays responses out in the cache, and absorbs its failures. A URL's first variant is under the request's key,
 * and its `Vary` leads to the others. Derived entries, and the start of a body, are beside it.
 */
export class ResponseStore {
  readonly tracked: TrackedCache;
  readonly emit: Emit;
  readonly #cache: Cache | undefined;
  /**
   * What went under each key lately. Variants that miss together all find one key empty, and a slow response
   * can come after a newer one.
   */
  readonly #written = new Map<string, Pick<CacheEntry, 'variant' | 'requestTime'>>();
  /** When each response was last replaced. What is derived from it can come seconds later. */
  readonly #replacedAt = new Map<string, number>();
  readonly #signOutReads = new Map<string, Promise<number>>();
  #unresponsiveUntil = 0;

  constructor(cache: Cache | undefined, emit: Emit, announce: (outdated: Outdated) => void) {
    this.tracked = new TrackedCache(cache, emit, announce);
    this.#cache = cache;
    this.emit = emit;
  }

  get hasCache(): boolean {
    return this.#cache !== undefined;
  }

  handles(prepared: PreparedRequest): boolean {
    return this.hasCache && prepared.cacheable;
  }

  async find(prepared: PreparedRequest): Promise<CacheLookup> {
    const { scope } = prepared;
    const { key } = prepared.info;
    const first = await this.#read(key);
    if (!first || isMarker(first) || isLeftToBrowser(first, prepared)) {
      this.#written.delete(key);
      return { key, scope, leftToBrowser: first && isMarker(first) && !first.invalidated };
    }
    const variant = variantOf(first, prepared);
    if (first.variant === variant) return { key, scope, entry: first };
    return this.#findMatch(`${key}\nvariant ${variant}`, prepared);
  }

  findDerived(prepared: PreparedRequest): Promise<CacheLookup> {
    return this.#findMatch(`${parentOf(prepared)} ${prepared.request.options.derivedKey}`, prepared);
  }

  /** As `find`, but the start of a response stands in for it, if that is enough for the request. */
  async findWithPart(prepared: PreparedRequest): Promise<CacheLookup> {
    const [whole, start] = await Promise.all([
      this.find(prepared),
      this.#findMatch(partKey(prepared), prepared),
    ]);
    if (whole.entry || !start.entry?.partial || prepared.headers.has('range')) return whole;
    return prepared.task.judge?.()([new Uint8Array(start.entry.body)])
      ? start
      : { ...whole, part: start.entry };
  }

  dropPart(prepared: PreparedRequest): Promise<void> {
    return this.#write(() => this.#cache?.remove(partKey(prepared)));
  }

  isSuperseded({ key, entry }: CacheLookup): boolean {
    return isLater(this.#written.get(key), entry);
  }

  /** False after a logout, a change of user or an invalidation, when what the request fetched is out of date. */
  isCurrent(prepared: PreparedRequest): boolean {
    return (
      !prepared.userHasChanged && !this.tracked.invalidatedSince(prepared.invalidationsBefore, prepared.info)
    );
  }

  /** Returns where the entry went, or nothing if it is out of date. */
  async save(
    prepared: PreparedRequest,
    { key, entry: replaces }: CacheLookup,
    entry: CacheEntry,
  ): Promise<CacheLookup | undefined> {
    const { variant, requestTime } = entry;
    const holder = this.#written.get(key)?.variant ?? variant;
    if (key === prepared.info.key && holder !== variant && !replaces) key += `\nvariant ${variant}`;
    if (!this.isCurrent(prepared) || isLater(this.#written.get(key), entry)) return undefined;
    if (this.#written.size >= REMEMBERED_WRITES) this.#written.clear();
    this.#written.set(key, { variant, requestTime });
    await this.#write(() => this.#cache?.put(key, entry));
    return { key, entry, scope: prepared.scope };
  }

  async saveDerived(
    prepared: PreparedRequest,
    source: CacheEntry,
    body: ArrayBuffer,
  ): Promise<CacheLookup | undefined> {
    const parent = parentOf(prepared);
    if (source.requestTime < (this.#replacedAt.get(parent) ?? 0)) return undefined;
    const key = `${parent} ${prepared.request.options.derivedKey}`;
    const { partial: fromPart, pins, ...rest } = source;
    const entry = { ...rest, parent, body, expendable: false, ...(fromPart && { fromPart }) };
    await this.#write(() => this.#cache?.put(key, entry));
    return { key, entry, scope: prepared.scope };
  }

  /** Notes that the browser's cache has the response, so that the next request need not go past that. */
  async leaveToBrowser(prepared: PreparedRequest): Promise<void> {
    const { info } = prepared;
    if (this.isCurrent(prepared)) await this.#write(() => this.#cache?.put(info.key, markerFor(info)));
  }

  /** Notes a 401. Removing the origin's entries would empty the cache at each visit of someone not signed in. */
  noteSignOut(origin: string): Promise<void> {
    const key = signOutKey(origin);
    this.#signOutReads.delete(origin);
    return this.#write(() =>
      this.#cache?.put(key, markerFor({ url: key, cacheKey: key, partitionDigest: '', parent: '' })),
    );
  }

  /** When the origin last answered 401, or 0. Each use of an entry asks, so pruning drops the note last. */
  signedOutAt(origin: string): Promise<number> {
    let reading = this.#signOutReads.get(origin);
    if (!reading) {
      reading = this.#read(signOutKey(origin)).then((note) => {
        this.#signOutReads.delete(origin);
        return note && isMarker(note) ? note.responseTime : 0;
      });
      this.#signOutReads.set(origin, reading);
    }
    return reading;
  }

  /** Removes what was derived from the request's response, and the entries under `keys`. */
  async discard(prepared: PreparedRequest, keys: string[], sparesPins: boolean): Promise<void> {
    const remove = async (selector: string): Promise<void> =>
      sparesPins ? this.tracked.outdate(selector) : this.#cache?.remove(selector);
    await this.#write(() => Promise.all([...new Set([parentOf(prepared), ...keys])].map(remove)));
  }

  /** As `discard`, and what is still being derived from a response requested before `time` will not be stored. */
  replace(prepared: PreparedRequest, time: number, keys: string[], sparesPins: boolean): Promise<void> {
    if (this.#replacedAt.size >= REMEMBERED_WRITES) this.#replacedAt.clear();
    this.#replacedAt.set(parentOf(prepared), time);
    return this.discard(prepared, keys, sparesPins);
  }

  /** The server has begun to send a newer response. The entry is still there for use offline. */
  supersede(key: string): Promise<void> {
    return this.#write(() => this.#cache?.invalidate(key, 'full'));
  }

  /** Tells those who keep parsed results, such as the image loader, that the resource is gone. */
  announceGone({ info }: PreparedRequest): void {
    this.emit('invalidate', { matches: ({ key }) => key === info.key, cause: 'gone' });
  }

  /** For RFC 9111 §4.4. An entry that is only invalidated stays usable offline. */
  afterWrite({ method, request, info }: PreparedRequest, names: string[], cause?: 'doubt'): Promise<void> {
    const { invalidates, keepsOutdated } = request.options;
    const action = cause || keepsOutdated ? 'invalidate' : 'remove';
    return this.#write(() =>
      Promise.all([
        this.tracked.afterWrite({ names, action, cause }),
        // Only this takes a pin with it.
        method === 'DELETE' && !cause && this.tracked.removeQuietly(info.cacheKey),
        invalidates &&
          this.tracked.afterWrite({ names: invalidates, action: 'invalidate', byCaller: true, cause }),
      ]),
    );
  }

  async #findMatch(key: string, prepared: PreparedRequest): Promise<CacheLookup> {
    const { scope } = prepared;
    const entry = await this.#read(key);
    const matches =
      entry && entry.variant === variantOf(entry, prepared) && !isLeftToBrowser(entry, prepared);
    return matches ? { key, scope, entry } : { key, scope };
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
      this.emit('cacheerror', { error });
      return undefined;
    }
  }

  #write(write: () => Promise<unknown> | undefined): Promise<void> {
    return new Promise((resolve) => {
      const stop = after(WRITE_PATIENCE, resolve);
      void (async () => write())()
        .catch((error: unknown) => this.emit('cacheerror', { error }))
        .then(stop)
        .then(resolve);
    });
  }
}

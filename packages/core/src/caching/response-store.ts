import type { Emit } from '../events.js';
import { withoutPins } from '../pins/pin-rules.js';
import type { PreparedRequest, Question } from '../prepared/prepared-request.js';
import { RecentMap } from '../recent-map.js';
import type { Outdated } from '../storage/announcements.js';
import type { Asker } from '../users/asker.js';
import { SignOuts } from '../users/sign-outs.js';
import { isLeftToBrowser } from '../users/whose-response.js';
import type { CacheLookup } from './cache-lookup.js';
import type { Cache, CacheEntry } from './cache.js';
import { isLater, isMarker, markerFor, parentOf } from './entries.js';
import { GuardedCache } from './guarded-cache.js';
import { TrackedCache } from './tracked-cache.js';
import { variantOf } from './variants.js';

/** More than can be on their way at once. */
const REMEMBERED_WRITES = 1000;

/** How an entry goes, as in a `Change`. */
export type Removal = 'remove' | 'outdate';

const derivedKeyOf = ({ asked, asker }: Question): string => `${parentOf(asker)} ${asked.options.derivedKey}`;

/**
 * Lays responses out in the cache. A URL's first variant is under the request's key, and its `Vary` leads to the
 * others. Derived entries are beside it.
 */
export class ResponseStore {
  readonly tracked: TrackedCache;
  readonly guarded: GuardedCache;
  readonly signOuts: SignOuts;
  readonly emit: Emit;
  /**
   * What went under each key lately. Variants that miss together all find one key empty, and a slow response
   * can come after a newer one.
   */
  readonly #written = new RecentMap<string, Pick<CacheEntry, 'variant' | 'requestTime'>>(REMEMBERED_WRITES);
  /** When each response was last replaced. What is derived from it can come seconds later. */
  readonly #replacedAt = new RecentMap<string, number>(REMEMBERED_WRITES);

  constructor(cache: Cache | undefined, emit: Emit, announce: (outdated: Outdated) => void) {
    this.tracked = new TrackedCache(cache, emit, announce);
    this.guarded = new GuardedCache(cache, emit);
    this.signOuts = new SignOuts(this.guarded);
    this.emit = emit;
  }

  get hasCache(): boolean {
    return this.tracked.inner !== undefined;
  }

  async find(question: Question): Promise<CacheLookup> {
    const { scope, info } = question.asker;
    const { key } = info;
    const first = await this.guarded.get(key);
    if (!first || isMarker(first) || isLeftToBrowser(first, question)) {
      this.#written.delete(key);
      return { key, scope, leftToBrowser: first && isMarker(first) && !first.invalidated };
    }
    const variant = variantOf(first, question.asked);
    if (first.variant === variant) return { key, scope, entry: first };
    return this.findUnder(`${key}\nvariant ${variant}`, question);
  }

  findDerived(question: Question): Promise<CacheLookup> {
    return this.findUnder(derivedKeyOf(question), question);
  }

  /** The entry under one key, if it is of the request's variant. */
  async findUnder(key: string, question: Question): Promise<CacheLookup> {
    const { scope } = question.asker;
    const entry = await this.guarded.get(key);
    const matches =
      entry && entry.variant === variantOf(entry, question.asked) && !isLeftToBrowser(entry, question);
    return matches ? { key, scope, entry } : { key, scope };
  }

  isSuperseded({ key, entry }: CacheLookup): boolean {
    return isLater(this.#written.get(key), entry);
  }

  /** Whether this page has seen the asker's response change or go, or has been told that it did. */
  hasSeenChange(asker: Asker): boolean {
    return this.#replacedAt.has(parentOf(asker)) || this.tracked.wasInvalidatedByCaller(asker.info);
  }

  /** False after a logout, a change of user or an invalidation, when what the request fetched is out of date. */
  isCurrent({ asker, progress }: PreparedRequest): boolean {
    return !asker.hasChanged && !this.tracked.invalidatedSince(progress.before.invalidations, asker.info);
  }

  /** Returns where the entry went, or nothing if it is out of date. */
  async save(
    prepared: PreparedRequest,
    { key, entry: replaces }: CacheLookup,
    entry: CacheEntry,
  ): Promise<CacheLookup | undefined> {
    const { variant, requestTime } = entry;
    const holder = this.#written.get(key)?.variant ?? variant;
    if (key === prepared.asker.info.key && holder !== variant && !replaces) key += `\nvariant ${variant}`;
    if (!this.isCurrent(prepared) || isLater(this.#written.get(key), entry)) return undefined;
    this.#written.set(key, { variant, requestTime });
    return this.#put(prepared, key, entry);
  }

  async saveDerived(
    question: Question,
    source: CacheEntry,
    body: ArrayBuffer,
  ): Promise<CacheLookup | undefined> {
    const parent = parentOf(question.asker);
    if (source.requestTime < (this.#replacedAt.get(parent) ?? 0)) return undefined;
    const { partial: fromPart, ...rest } = source;
    const entry = { ...rest, parent, body, expendable: false, ...(fromPart && { fromPart }) };
    return this.#put(question, derivedKeyOf(question), entry);
  }

  /** Notes that the browser's cache has the response, so that the next request need not go past that. */
  async leaveToBrowser(prepared: PreparedRequest): Promise<void> {
    const { info } = prepared.asker;
    if (this.isCurrent(prepared)) await this.guarded.put(info.key, markerFor(info));
  }

  /** Removes what was derived from the asker's response, and the entries under `keys`. */
  discard(asker: Asker, keys: string[], how: Removal): Promise<void> {
    const remove = async (selector: string): Promise<void> =>
      how === 'outdate' ? this.tracked.outdate(selector) : this.tracked.inner?.remove(selector);
    return this.guarded.write(() => Promise.all([...new Set([parentOf(asker), ...keys])].map(remove)));
  }

  /** As `discard`, and what is still being derived from a response requested before `time` will not be stored. */
  replace(asker: Asker, time: number, keys: string[], how: Removal): Promise<void> {
    this.#replacedAt.set(parentOf(asker), time);
    return this.discard(asker, keys, how);
  }

  /** The server has begun to send a newer response. The entry is still there for use offline. */
  supersede(key: string): Promise<void> {
    return this.guarded.write(() => this.tracked.inner?.invalidate(key, 'full'));
  }

  /** Tells those who keep parsed results, such as the image loader, that the resource is gone. */
  announceGone({ info }: Asker): void {
    this.emit('invalidate', { matches: ({ key }) => key === info.key, cause: 'gone' });
  }

  /** For RFC 9111 §4.4. An entry that is only invalidated stays usable offline. */
  afterWrite({ asked, asker }: Question, names: string[], cause?: 'doubt'): Promise<void> {
    const { invalidates, keepsOutdated } = asked.options;
    const action = cause || keepsOutdated ? 'invalidate' : 'remove';
    return this.guarded.write(() =>
      Promise.all([
        this.tracked.afterWrite({ names, action, cause }),
        // Any other write only outdates.
        asked.method === 'DELETE' && !cause && this.tracked.removeQuietly(asker.info.cacheKey),
        invalidates &&
          this.tracked.afterWrite({ names: invalidates, action: 'invalidate', byCaller: true, cause }),
      ]),
    );
  }

  async #put({ asked, asker }: Question, key: string, given: CacheEntry): Promise<CacheLookup> {
    const entry = withoutPins(given);
    await this.guarded.put(key, entry, asked.profile.storesLate);
    return { key, entry, scope: asker.scope };
  }
}

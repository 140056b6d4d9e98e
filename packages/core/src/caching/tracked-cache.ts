import type { Emit, Emitted } from '../events.js';
import { spellingsOf } from '../http/urls.js';
import { checkOption } from '../checks.js';
import type { Outdated } from '../storage/announcements.js';
import { EVERYTHING, type ChangeableCache } from '../storage/changes.js';
import { partitionSelector } from '../users/partitions.js';
import { dismissWitnesses } from './browser-cache.js';
import {
  namesOf,
  selects,
  type Cache,
  type CacheEntry,
  type CacheEntryInfo,
  type CacheSelector,
} from './cache.js';
import { isMarker } from './entries.js';

/** How many invalidations are remembered. A request that began before them all counts as invalidated. */
const REMEMBERED = 1000;

function checkSelector(selector: CacheSelector): void {
  const isValid = typeof selector === 'function' || (typeof selector === 'string' && selector !== '');
  checkOption('selector', selector ?? null, isValid, 'a URL as a string, a key or a predicate');
}

function prefixSelector(prefix: string): CacheSelector {
  return ({ url, cacheKey }) => url.startsWith(prefix) || cacheKey.startsWith(prefix);
}

function matches(selector: CacheSelector, info: CacheEntryInfo): boolean {
  try {
    return selects(selector, info);
  } catch {
    // Whoever passed the predicate gets its error from the cache.
    return false;
  }
}

/** The latest invalidations, each with its number. */
class InvalidationLog {
  readonly #strings = new Map<string, number>();
  readonly #predicates = new Map<Exclude<CacheSelector, string>, number>();
  #forgotten = 0;

  add(selector: CacheSelector, number: number): void {
    const record: Map<CacheSelector, number> =
      typeof selector === 'string' ? this.#strings : this.#predicates;
    record.delete(selector);
    record.set(selector, number);
    for (const [oldest, itsNumber] of record) {
      if (record.size <= REMEMBERED) break;
      record.delete(oldest);
      this.#forgotten = Math.max(this.#forgotten, itsNumber);
    }
  }

  hasSince(count: number, info: CacheEntryInfo): boolean {
    const named = namesOf(info).some((name) => (this.#strings.get(name) ?? 0) > count);
    const picked = (): boolean =>
      [...this.#predicates].some(([predicate, number]) => number > count && matches(predicate, info));
    return this.#forgotten > count || named || picked();
  }
}

/**
 * `queue.cache`: the configured cache, plus a record of what was invalidated, so that a reply that was
 * already on its way is not stored afterwards.
 */
export class TrackedCache implements Cache {
  /** The number of the latest invalidation. */
  count = 0;
  readonly inner: Cache | undefined;
  readonly #emit: Emit;
  readonly #announce: (outdated: Outdated) => void;
  readonly #all = new InvalidationLog();
  readonly #byCaller = new InvalidationLog();
  /** Those that remove, and do not merely outdate. */
  readonly #removals = new InvalidationLog();

  constructor(cache: Cache | undefined, emit: Emit, announce: (outdated: Outdated) => void) {
    this.#announce = announce;
    this.inner = cache;
    this.#emit = emit;
  }

  async get(key: string): Promise<CacheEntry | undefined> {
    checkSelector(key);
    const [given, resolved] = spellingsOf(key);
    const entry = (await this.inner?.get(given!)) ?? (resolved ? await this.inner?.get(resolved) : undefined);
    return entry && isMarker(entry) ? undefined : entry;
  }

  async put(key: string, entry: CacheEntry): Promise<void> {
    await this.inner?.put(key, entry);
  }

  async invalidate(selector: CacheSelector, mode: 'soft' | 'full' = 'full'): Promise<void> {
    checkOption('mode', mode, mode === 'soft' || mode === 'full', "'soft' or 'full'");
    await this.#change(selector, { action: 'invalidate', mode }, (each) =>
      this.inner?.invalidate(each, mode),
    );
  }

  remove(selector: CacheSelector): Promise<void> {
    return this.#change(selector, { action: 'remove' }, (each) => this.removeQuietly(each));
  }

  async clear(): Promise<void> {
    this.#announce({ names: ['*'], action: 'remove', byCaller: true, cause: 'clear' });
    this.#removals.add(EVERYTHING, ++this.count);
    await this.#track(EVERYTHING, this.inner?.clear(), true, 'clear');
  }

  async logOut(partitionDigest: string): Promise<void> {
    const selector = partitionSelector(partitionDigest);
    await this.#track(selector, this.removeQuietly(selector), true, 'logout');
  }

  /** As `remove`, but it tells nobody. */
  removeQuietly(selector: CacheSelector): Promise<void> | undefined {
    this.#removals.add(selector, ++this.count);
    return this.inner?.remove(selector);
  }

  /** The `'outdate'` of a `Change`. It tells nobody. */
  async outdate(selector: CacheSelector): Promise<void> {
    await (this.inner as ChangeableCache | undefined)?.remove(selector, 'outdate');
  }

  /** For what a write has made out of date. */
  afterWrite(outdated: Outdated): Promise<unknown> {
    const all = { ...outdated, names: outdated.names.flatMap(spellingsOf) };
    this.#announce(all);
    return this.apply(all);
  }

  /** Also for what another queue has announced. It only outdates, since that may be heard late. */
  apply({ names, action, mode, byCaller = false, cause }: Outdated): Promise<unknown> {
    const applying = [...new Set(names)].map(async (name) => {
      const selector = byCaller && name.endsWith('*') ? prefixSelector(name.slice(0, -1)) : name;
      if (action === 'remove' && byCaller) this.#removals.add(selector, ++this.count);
      const work = action === 'invalidate' ? this.inner?.invalidate(selector, mode) : this.outdate(selector);
      await this.#track(selector, work, byCaller, cause);
    });
    return Promise.all(applying);
  }

  invalidatedSince(count: number, info: CacheEntryInfo): boolean {
    return count !== this.count && this.#all.hasSince(count, info);
  }

  removedSince(count: number, info: CacheEntryInfo): boolean {
    return this.#removals.hasSince(count, info);
  }

  wasInvalidatedByCaller(info: CacheEntryInfo): boolean {
    return this.#byCaller.hasSince(0, info);
  }

  async #change(
    selector: CacheSelector,
    kind: Pick<Outdated, 'action' | 'mode'>,
    apply: (selector: CacheSelector) => Promise<void> | undefined,
  ): Promise<void> {
    checkSelector(selector);
    if (typeof selector === 'string') {
      const names = spellingsOf(selector);
      this.#announce({ ...kind, names, byCaller: true });
      await Promise.all(names.map((each) => this.#track(each, apply(each))));
      return;
    }
    // A predicate cannot be sent. Others get the names that it picked, which select more, and so remove nothing.
    const picked = new Set<string>();
    await this.#track(
      selector,
      apply((info) => selector(info) && Boolean(picked.add(info.cacheKey))),
    );
    if (picked.size > 0)
      this.#announce({ ...kind, action: 'invalidate', names: [...picked], byCaller: true });
  }

  async #track(
    selector: CacheSelector,
    work: Promise<void> | undefined,
    byCaller: boolean = true,
    cause: Emitted['invalidate']['cause'] = 'change',
  ): Promise<void> {
    this.#all.add(selector, ++this.count);
    if (byCaller) this.#byCaller.add(selector, this.count);
    dismissWitnesses(selector);
    this.#emit('invalidate', { matches: (info) => matches(selector, info), cause });
    return work;
  }
}

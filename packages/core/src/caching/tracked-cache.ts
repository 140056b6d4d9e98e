import type { Emit } from '../events.js';
import { resolveUrl } from '../http/urls.js';
import { checkOption } from '../checks.js';
import { dismissWitnesses } from './browser-cache.js';
import { selects, type Cache, type CacheEntry, type CacheEntryInfo, type CacheSelector } from './cache.js';
import { isMarker } from './entries.js';

/** How many invalidations are remembered. A request that began before them all counts as invalidated. */
const REMEMBERED = 1000;

/** A string may be a key, or a URL that is relative or has a fragment. */
function spellingsOf(selector: CacheSelector): CacheSelector[] {
  const isValid = typeof selector === 'function' || (typeof selector === 'string' && selector !== '');
  checkOption('selector', selector ?? null, isValid, 'a URL as a string, a key or a predicate');
  if (typeof selector === 'function' || selector.includes('\n')) return [selector];
  try {
    return [...new Set([selector, resolveUrl(selector).href])];
  } catch {
    return [selector];
  }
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
    const named = [info.key, info.url, info.cacheKey].some((name) => (this.#strings.get(name) ?? 0) > count);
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
  readonly #all = new InvalidationLog();
  readonly #byCaller = new InvalidationLog();

  constructor(cache: Cache | undefined, emit: Emit) {
    this.inner = cache;
    this.#emit = emit;
  }

  async get(key: string): Promise<CacheEntry | undefined> {
    const [given, resolved] = spellingsOf(key) as string[];
    const entry = (await this.inner?.get(given!)) ?? (resolved ? await this.inner?.get(resolved) : undefined);
    return entry && isMarker(entry) ? undefined : entry;
  }

  async put(key: string, entry: CacheEntry): Promise<void> {
    await this.inner?.put(key, entry);
  }

  async invalidate(selector: CacheSelector, mode: 'soft' | 'full' = 'full'): Promise<void> {
    checkOption('mode', mode, mode === 'soft' || mode === 'full', "'soft' or 'full'");
    await Promise.all(
      spellingsOf(selector).map((each) => this.#track(each, this.inner?.invalidate(each, mode))),
    );
  }

  async remove(selector: CacheSelector): Promise<void> {
    await Promise.all(spellingsOf(selector).map((each) => this.#track(each, this.inner?.remove(each))));
  }

  async clear(): Promise<void> {
    await this.#track(() => true, this.inner?.clear());
  }

  /** For what a write has made out of date. The browser has seen that write, and drops its own copy. */
  async afterWrite(name: string, action: 'remove' | 'invalidate'): Promise<void> {
    await Promise.all(spellingsOf(name).map((each) => this.#track(each, this.inner?.[action](each), false)));
  }

  invalidatedSince(count: number, info: CacheEntryInfo): boolean {
    return count !== this.count && this.#all.hasSince(count, info);
  }

  wasInvalidatedByCaller(info: CacheEntryInfo): boolean {
    return this.#byCaller.hasSince(0, info);
  }

  async #track(
    selector: CacheSelector,
    work: Promise<void> | undefined,
    byCaller: boolean = true,
  ): Promise<void> {
    this.#all.add(selector, ++this.count);
    if (byCaller) this.#byCaller.add(selector, this.count);
    dismissWitnesses(selector);
    this.#emit('invalidate', { matches: (info) => matches(selector, info) });
    return work;
  }
}

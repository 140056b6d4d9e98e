import type { Emit } from '../events.js';
import { resolveUrl } from '../http/urls.js';
import { checkOption } from '../option-checks.js';
import { selects, type Cache, type CacheEntry, type CacheEntryInfo, type CacheSelector } from './cache.js';

/** How many invalidations are remembered. A call that began before them all counts as invalidated. */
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

/**
 * `queue.cache`: the configured cache, plus a record of what was invalidated, so that a reply that was
 * already on its way is not stored afterwards.
 */
export class TrackedCache implements Cache {
  /** The number of the latest invalidation. */
  count = 0;
  readonly #cache: Cache | undefined;
  readonly #emit: Emit;
  readonly #strings = new Map<string, number>();
  readonly #predicates = new Map<Exclude<CacheSelector, string>, number>();
  #forgotten = 0;

  constructor(cache: Cache | undefined, emit: Emit) {
    this.#cache = cache;
    this.#emit = emit;
  }

  async get(key: string): Promise<CacheEntry | undefined> {
    const [given, resolved] = spellingsOf(key) as string[];
    return (await this.#cache?.get(given!)) ?? (resolved ? this.#cache?.get(resolved) : undefined);
  }

  async put(key: string, entry: CacheEntry): Promise<void> {
    await this.#cache?.put(key, entry);
  }

  async invalidate(selector: CacheSelector, mode: 'soft' | 'full' = 'full'): Promise<void> {
    checkOption('mode', mode, mode === 'soft' || mode === 'full', "'soft' or 'full'");
    await Promise.all(
      spellingsOf(selector).map((each) => this.#track(each, this.#cache?.invalidate(each, mode))),
    );
  }

  async remove(selector: CacheSelector): Promise<void> {
    await Promise.all(spellingsOf(selector).map((each) => this.#track(each, this.#cache?.remove(each))));
  }

  async clear(): Promise<void> {
    await this.#track(() => true, this.#cache?.clear());
  }

  invalidatedSince(count: number, info: CacheEntryInfo): boolean {
    if (count === this.count) return false;
    const named = [info.key, info.url, info.cacheKey].some((name) => (this.#strings.get(name) ?? 0) > count);
    const picked = (): boolean =>
      [...this.#predicates].some(([predicate, number]) => number > count && matches(predicate, info));
    return this.#forgotten > count || named || picked();
  }

  async #track(selector: CacheSelector, work: Promise<void> | undefined): Promise<void> {
    const record: Map<CacheSelector, number> =
      typeof selector === 'string' ? this.#strings : this.#predicates;
    record.delete(selector);
    record.set(selector, ++this.count);
    for (const [oldest, number] of record) {
      if (record.size <= REMEMBERED) break;
      record.delete(oldest);
      this.#forgotten = Math.max(this.#forgotten, number);
    }
    this.#emit('invalidate', { matches: (info) => matches(selector, info) });
    return work;
  }
}

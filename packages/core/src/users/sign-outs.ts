import type { CacheEntry } from '../caching/cache.js';
import { isMarker, markerFor } from '../caching/entries.js';
import type { GuardedCache } from '../caching/guarded-cache.js';
import type { Question } from '../prepared/prepared-request.js';
import { namesCookies } from './whose-response.js';

const keyOf = (origin: string): string => `${origin}\n401`;

/** When each origin last answered 401. Removing its entries would empty the cache at each visit of a guest. */
export class SignOuts {
  readonly #cache: GuardedCache;
  readonly #reads = new Map<string, Promise<number>>();

  constructor(cache: GuardedCache) {
    this.#cache = cache;
  }

  note(origin: string): Promise<void> {
    const key = keyOf(origin);
    this.#reads.delete(origin);
    return this.#cache.put(key, markerFor({ url: key, cacheKey: key, partitionDigest: '', parent: '' }));
  }

  /** The time of the last that bears on an entry, or 0. Each use of an entry asks, so pruning drops the note last. */
  timeFor(entry: CacheEntry, question: Question): number | Promise<number> {
    if (!question.asker.knownByCookiesAlone && !namesCookies(entry, question)) return 0;
    const { origin } = question.asked;
    let reading = this.#reads.get(origin);
    if (!reading) {
      reading = this.#cache.get(keyOf(origin)).then((note) => {
        this.#reads.delete(origin);
        return note && isMarker(note) ? note.responseTime : 0;
      });
      this.#reads.set(origin, reading);
    }
    return reading;
  }
}

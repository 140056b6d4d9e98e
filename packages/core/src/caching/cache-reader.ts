import type { PreparedRequest, Question } from '../prepared/prepared-request.js';
import { assessFor } from './assess-request.js';
import { browserCacheClearedAt } from './browser-cache.js';
import type { CacheLookup } from './cache-lookup.js';
import type { CacheMiss, DispatchResult } from './cache-updater.js';
import { isDerived, rangeOf, responseOf } from './entries.js';
import { ageOf, directivesFor, type Assessment } from './freshness.js';
import type { ResponseStore } from './response-store.js';

/** A stored response that can answer the request, and how far. */
export interface CacheHit extends DispatchResult {
  readonly assessment: Assessment;
}

function hitFor(question: Question, stored: CacheLookup, signedOut: boolean): CacheHit | undefined {
  const { entry } = stored;
  const { asked } = question;
  const { cache, redirect = 'follow', mode = 'cors' } = asked.options;
  if (!entry || cache === 'reload') return undefined;
  // It was stored for a request that assumed another Cache-Control.
  if (directivesFor(entry, asked.settings.assumeCacheControl).has('no-store')) return undefined;
  if (entry.redirectedTo && (redirect !== 'follow' || (mode !== 'cors' && entry.type === 'cors')))
    return undefined;
  const assessment = assessFor(question, entry, signedOut);
  const range = asked.header('range');
  try {
    const whole = responseOf(entry, asked.url, 'cache', assessment.stale);
    // RFC 9111 §4 asks for it, but browsers do not add it.
    if (!asked.profile.exactResponse)
      whole.headers.set('age', String(Math.floor(ageOf(entry, Date.now()) / 1000)));
    if (range === undefined) return { assessment, response: whole, stored, derived: isDerived(entry) };
    const response = assessment.state === 'fresh' && rangeOf(whole, range);
    return response ? { assessment, response, stored } : undefined;
  } catch {
    // Only a corrupt record has headers that `Headers` refuses.
    return undefined;
  }
}

/** Finds what the cache has for a request, and what that is good for. */
export class CacheReader {
  readonly #store: ResponseStore;
  readonly #followsBrowserCache: boolean;

  constructor(store: ResponseStore, followsBrowserCache: boolean) {
    this.#store = store;
    this.#followsBrowserCache = followsBrowserCache;
  }

  async lookUp(prepared: PreparedRequest, isFirstLook: boolean = true): Promise<[CacheLookup, CacheHit?]> {
    const store = this.#store;
    const { parts } = prepared.task;
    const derived =
      prepared.asked.options.derivedKey === undefined ? undefined : await store.findDerived(prepared);
    const suits = derived?.entry && (!derived.entry.fromPart || parts?.takesStart);
    let lookup = suits ? derived : await (parts?.find(store, prepared) ?? store.find(prepared));
    const { entry } = lookup;
    if (!entry) return [lookup];
    const [clearedAt, signedOutAt] = await Promise.all([
      this.#followsBrowserCache ? browserCacheClearedAt() : 0,
      store.signOuts.timeFor(entry, prepared),
    ]);
    // A refresh may have ended meanwhile.
    if (isFirstLook && store.isSuperseded(lookup)) return this.lookUp(prepared, false);
    if (entry.requestTime < clearedAt)
      lookup = { ...lookup, entry: { ...entry, invalidated: 'full' }, bypassed: true };
    return [lookup, hitFor(prepared, lookup, signedOutAt > 0 && entry.requestTime <= signedOutAt)];
  }

  missOf({ asked, asker }: Question, lookup: CacheLookup, hit: CacheHit | undefined): CacheMiss {
    const { entry, leftToBrowser, bypassed } = lookup;
    const isSound = entry && !entry.invalidated;
    // Only the browser knows how long a redirect lasts. Any other copy of its own may be one that was invalidated,
    // but a request that defers to it goes past it only when that is known.
    const browserKnows = asked.profile.defersToBrowser
      ? isSound || !(bypassed || this.#store.tracked.wasInvalidatedByCaller(asker.info))
      : isSound && hit && entry.redirectedTo;
    return {
      lookup,
      isStale: hit?.assessment.stale,
      candidate: hit && entry,
      hasFallback: hit?.assessment.usableOffline,
      trustsBrowser: Boolean(leftToBrowser || browserKnows),
      browserMayLag: asked.options.cache === 'force-cache' && this.#store.hasSeenChange(asker),
    };
  }
}

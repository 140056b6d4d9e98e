import { assessFor } from './caching/assess-request.js';
import { browserCacheClearedAt } from './caching/browser-cache.js';
import type { CacheMiss, DispatchResult } from './caching/cache-updater.js';
import { isDerived, partOf, responseOf } from './caching/entries.js';
import { ageOf, directivesFor, type Assessment } from './caching/freshness.js';
import type { CacheLookup, ResponseStore } from './caching/response-store.js';
import { namesCookies } from './caching/variants.js';
import {
  NetworkError,
  NoConnectionError,
  ParseError,
  RedirectError,
  TimeoutError,
  callSafely,
} from './errors.js';
import { cacheDirectives } from './http/header-parsers.js';
import type { NetworkDispatcher } from './network-dispatcher.js';
import { responseFrom, type InternalResponse } from './network-response.js';
import type { TransferLimits } from './network/transfer-limits.js';
import type { PreparedRequest } from './prepared-request.js';
import { RequestTask } from './requests/queue-request.js';
import type { ResponseDelivery } from './response-delivery.js';

/** RFC 5861 §4 */
const ERROR_STATUSES = [500, 502, 503, 504];

/** A stored response that can answer the request, and how far. */
interface CacheHit extends DispatchResult, Assessment {}

/** RFC 9111 §5.2.1.7 */
function gatewayTimeout({ url }: PreparedRequest): InternalResponse {
  const head = { status: 504, statusText: 'Gateway Timeout', headers: new Headers(), redirected: false };
  return responseFrom({ ...head, type: 'default' }, url, { source: 'cache' });
}

function hitFor(prepared: PreparedRequest, stored: CacheLookup, signedOut: boolean): CacheHit | undefined {
  const { entry } = stored;
  const { cache, redirect = 'follow', mode = 'cors' } = prepared.request.options;
  if (!entry || cache === 'reload') return undefined;
  // It was stored for a request that assumed another Cache-Control.
  if (directivesFor(entry, prepared.settings.assumeCacheControl).has('no-store')) return undefined;
  if (entry.redirectedTo && (redirect !== 'follow' || (mode !== 'cors' && entry.type === 'cors')))
    return undefined;
  const assessment = assessFor(prepared, entry, signedOut);
  const range = prepared.headers.get('range');
  try {
    const whole = responseOf(entry, prepared.url, 'cache', assessment.stale);
    // RFC 9111 §4 asks for it, but browsers do not add it.
    if (!prepared.likeFetch) whole.headers.set('age', String(Math.floor(ageOf(entry, Date.now()) / 1000)));
    if (range === null) return { ...assessment, response: whole, stored, derived: isDerived(entry) };
    const response = assessment.state === 'fresh' && partOf(whole, range);
    return response ? { ...assessment, response, stored } : undefined;
  } catch {
    // Only a corrupt record has headers that `Headers` refuses.
    return undefined;
  }
}

/** Answers a request from the cache where it can, and passes it to the network where it must. */
export class CacheDispatcher {
  readonly #store: ResponseStore;
  readonly #network: NetworkDispatcher;
  readonly #delivery: ResponseDelivery;
  readonly #limits: TransferLimits;
  /** The latest lookup for each URL that `asFetch` is reading. */
  readonly #looking = new Map<string, Promise<unknown>>();
  readonly #heldWrites = new Set<() => void>();

  constructor(
    store: ResponseStore,
    network: NetworkDispatcher,
    delivery: ResponseDelivery,
    limits: TransferLimits,
  ) {
    this.#store = store;
    this.#network = network;
    this.#delivery = delivery;
    this.#limits = limits;
  }

  /** Writes stop waiting for reads, or they might leave with the next user's cookies. */
  onLogout(): void {
    for (const release of this.#heldWrites) release();
  }

  #waitBehind(read: Promise<unknown>): Promise<void> {
    return new Promise((release) => {
      this.#heldWrites.add(release);
      void Promise.allSettled([read]).then(() =>
        setTimeout(() => this.#heldWrites.delete(release) && release()),
      );
    });
  }

  async dispatch(prepared: PreparedRequest): Promise<unknown> {
    const { request, task, likeFetch } = prepared;
    const directives = cacheDirectives(prepared.headers);
    let lookup: CacheLookup | undefined;
    let hit: CacheHit | undefined;
    // With fetch, a read that was made first would have left first.
    const earlierRead =
      likeFetch && prepared.isWrite && !request.options.keepalive && this.#looking.get(prepared.url);
    if (earlierRead && prepared.mayChangeToken) await task.race(this.#waitBehind(earlierRead));
    if (this.#store.handles(prepared) && !directives.has('no-store')) {
      request.mark('cache-lookup');
      // No less urgent request may take the slot that this one needs if it misses. The slots are dealt in a
      // microtask, by when a miss is in line itself.
      const giveUpPlace = this.#limits.limitFor(prepared).reserve(task);
      const looking = task.race(this.#lookUp(prepared));
      if (likeFetch) this.#looking.set(prepared.url, looking);
      try {
        [lookup, hit] = await looking;
      } finally {
        if (this.#looking.get(prepared.url) === looking) this.#looking.delete(prepared.url);
        giveUpPlace();
      }
      request.mark('cache-result', hit?.state ?? 'miss');
    } else if (likeFetch && prepared.method === 'GET' && request.options.cache !== 'no-store') {
      // It may replace the browser's copy, and the queue's must not then be the older.
      void this.#store.supersede(prepared.info.key);
    }
    this.#store.emit('lookup', { request, prepared, lookup, hit });

    if (hit && hit.state !== 'expired') {
      try {
        const value = await this.#delivery.deliver(prepared, hit);
        if (hit.state === 'fresh') return value;
        if (!request.options.onStale) {
          // Its failure leaves the stale entry in place, and nobody is waiting to hear of it.
          this.#network
            .dispatch(prepared, new RequestTask(request, 'low'), this.#missOf(prepared, lookup!, hit))
            .catch(() => {});
          return value;
        }
        callSafely(request.options.onStale, value);
      } catch (error) {
        // The entry has been discarded, and the server may have a better one.
        if (!(error instanceof ParseError)) throw error;
        hit = undefined;
      }
    }

    if (directives.has('only-if-cached') && !likeFetch)
      return this.#delivery.deliver(prepared, { response: gatewayTimeout(prepared) });
    if (request.options.cache === 'only-if-cached' && !this.#browserMayAnswer(prepared)) {
      throw new NoConnectionError(
        'it is not in the cache, and the mode is only-if-cached',
        prepared.details(),
      );
    }
    return this.#delivery.deliver(
      prepared,
      await this.#fetch(prepared, lookup && this.#missOf(prepared, lookup, hit), hit),
    );
  }

  /** A queue with no cache of its own leaves caching to the browser, which can be asked only about its own origin. */
  #browserMayAnswer({ likeFetch, personal, isQuery, isWrite, crossOrigin }: PreparedRequest): boolean {
    const isLeftToBrowser =
      !this.#store.hasCache && this.#network.followsBrowserCache && !crossOrigin && !isWrite;
    return (likeFetch || isLeftToBrowser) && !personal && !isQuery;
  }

  async #lookUp(prepared: PreparedRequest, isFirstLook: boolean = true): Promise<[CacheLookup, CacheHit?]> {
    const store = this.#store;
    const derived =
      prepared.request.options.derivedKey === undefined ? undefined : await store.findDerived(prepared);
    const { judge, Download } = prepared.task;
    const suits = derived?.entry && (judge || !derived.entry.fromPart);
    let lookup = suits ? derived : await (Download ? store.findWithPart(prepared) : store.find(prepared));
    const { entry } = lookup;
    if (!entry) return [lookup];
    const [clearedAt, signedOutAt] = await Promise.all([
      this.#network.followsBrowserCache ? browserCacheClearedAt() : 0,
      prepared.knownByCookiesAlone || namesCookies(entry, prepared) ? store.signedOutAt(prepared.origin) : 0,
    ]);
    // A refresh may have ended meanwhile.
    if (isFirstLook && store.isSuperseded(lookup)) return this.#lookUp(prepared, false);
    if (entry.requestTime < clearedAt)
      lookup = { ...lookup, entry: { ...entry, invalidated: 'full' }, bypassed: true };
    return [lookup, hitFor(prepared, lookup, signedOutAt > 0 && entry.requestTime <= signedOutAt)];
  }

  #missOf(prepared: PreparedRequest, lookup: CacheLookup, hit: CacheHit | undefined): CacheMiss {
    const { entry, leftToBrowser, bypassed } = lookup;
    const isSound = entry && !entry.invalidated;
    // Only the browser knows how long a redirect lasts. Any other copy of its own may be one that was invalidated,
    // but `asFetch` goes past it only when that is known.
    const browserKnows = prepared.likeFetch
      ? isSound || !(bypassed || this.#store.tracked.wasInvalidatedByCaller(prepared.info))
      : isSound && hit && entry.redirectedTo;
    const trustsBrowser = Boolean(leftToBrowser || browserKnows);
    return {
      lookup,
      isStale: hit?.stale,
      candidate: hit && entry,
      hasFallback: hit?.usableOffline,
      trustsBrowser,
    };
  }

  async #fetch(
    prepared: PreparedRequest,
    miss: CacheMiss | undefined,
    hit: CacheHit | undefined,
  ): Promise<DispatchResult> {
    const { task, request } = prepared;
    // With a stale entry to fall back on, the deadline ends only the wait for the server.
    const member = hit?.usableOffline ? task.delegateDeadline() : task;
    try {
      const result = await this.#network.dispatch(prepared, member, miss);
      if (!hit?.usableOnError || !ERROR_STATUSES.includes(result.response.status)) return result;
    } catch (error) {
      task.throwIfCancelled();
      const unreachable =
        error instanceof TimeoutError || (error instanceof NetworkError && !(error instanceof RedirectError));
      if (!hit?.usableOffline || !unreachable) throw error;
    } finally {
      task.deadlineTarget = task;
    }
    request.mark('cache-fallback');
    return hit;
  }
}

import { suitsBrowserCache } from './caching/cache-instructions.js';
import type { CacheLookup } from './caching/cache-lookup.js';
import { CacheReader, type CacheHit } from './caching/cache-reader.js';
import type { CacheMiss, DispatchResult } from './caching/cache-updater.js';
import type { ResponseStore } from './caching/response-store.js';
import { LONGEST_RESERVATION } from './caching/time-limits.js';
import {
  NetworkError,
  NoConnectionError,
  ParseError,
  RedirectError,
  TimeoutError,
  callSafely,
} from './errors.js';
import type { NetworkDispatcher } from './network-dispatcher.js';
import { responseFrom, type InternalResponse } from './network-response.js';
import { CallOrder } from './network/call-order.js';
import type { TransferLimits } from './network/transfer-limits.js';
import type { PreparedRequest, Question } from './prepared/prepared-request.js';
import { RequestTask } from './requests/queue-request.js';
import type { ResponseDelivery } from './response-delivery.js';

/** RFC 5861 §4 */
const ERROR_STATUSES = [500, 502, 503, 504];

/** RFC 9111 §5.2.1.7 */
function gatewayTimeout(url: string): InternalResponse {
  const head = { status: 504, statusText: 'Gateway Timeout', headers: new Headers(), redirected: false };
  return responseFrom({ ...head, type: 'default' }, url, { source: 'cache' });
}

/** Answers a request from the cache where it can, and passes it to the network where it must. */
export class CacheDispatcher {
  readonly callOrder = new CallOrder();
  readonly #store: ResponseStore;
  readonly #reader: CacheReader;
  readonly #network: NetworkDispatcher;
  readonly #delivery: ResponseDelivery;
  readonly #limits: TransferLimits;

  constructor(
    store: ResponseStore,
    network: NetworkDispatcher,
    delivery: ResponseDelivery,
    limits: TransferLimits,
  ) {
    this.#store = store;
    this.#reader = new CacheReader(store, network.followsBrowserCache);
    this.#network = network;
    this.#delivery = delivery;
    this.#limits = limits;
  }

  async dispatch(prepared: PreparedRequest): Promise<unknown> {
    const { asked, asker, task } = prepared;
    const { request, options, profile, directives } = asked;
    let lookup: CacheLookup | undefined;
    let hit: CacheHit | undefined;
    const turn = this.callOrder.turnOf(prepared);
    if (turn) await task.race(turn);
    if (this.#store.hasCache && asked.cacheable && !directives.has('no-store')) {
      request.mark('cache-lookup');
      // No less urgent request may take the slot that this one needs if it misses. The slots are dealt in a
      // microtask, by when a miss is in line itself.
      const giveUpPlace = this.#limits.limitFor(asked).reserve(task, LONGEST_RESERVATION);
      const looking = task.race(this.#reader.lookUp(prepared));
      this.callOrder.noteLookup(asked, looking);
      try {
        [lookup, hit] = await looking;
      } finally {
        giveUpPlace();
      }
      request.mark('cache-result', hit?.assessment.state ?? 'miss');
    } else if (profile.defersToBrowser && asked.method === 'GET' && options.cache !== 'no-store') {
      // It may replace the browser's copy, and the queue's must not then be the older.
      void this.#store.supersede(asker.info.key);
    }
    this.#store.emit('lookup', { request, asked, asker, lookup, hit: hit?.assessment });

    if (hit && hit.assessment.state !== 'expired') {
      try {
        const value = await this.#delivery.deliver(prepared, hit);
        if (hit.assessment.state === 'fresh') return value;
        if (!options.onStale) {
          // Its failure leaves the stale entry in place, and nobody is waiting to hear of it.
          this.#network
            .dispatch(prepared, new RequestTask(request, 'low'), this.#reader.missOf(prepared, lookup!, hit))
            .catch(() => {});
          return value;
        }
        callSafely(options.onStale, value);
      } catch (error) {
        // The entry has been discarded, and the server may have a better one.
        if (!(error instanceof ParseError)) throw error;
        hit = undefined;
      }
    }

    if (directives.has('only-if-cached') && profile.obeysCacheHeaders)
      return this.#delivery.deliver(prepared, { response: gatewayTimeout(asked.url) });
    if (options.cache === 'only-if-cached' && !this.#browserMayAnswer(prepared))
      throw new NoConnectionError('it is not in the cache, and the mode is only-if-cached', asked.details());
    const miss = lookup && this.#reader.missOf(prepared, lookup, hit);
    const result = await (hit
      ? this.#fetchOrFallBack(prepared, miss, hit)
      : this.#network.dispatch(prepared, task, miss));
    return await this.#delivery.deliver(prepared, result);
  }

  /** A queue with no cache of its own leaves caching to the browser, which can be asked only about its own origin. */
  #browserMayAnswer(question: Question): boolean {
    const { profile, isWrite, crossOrigin } = question.asked;
    const isLeftToBrowser =
      !this.#store.hasCache && this.#network.followsBrowserCache && !crossOrigin && !isWrite;
    return (profile.defersToBrowser || isLeftToBrowser) && suitsBrowserCache(question);
  }

  async #fetchOrFallBack(
    prepared: PreparedRequest,
    miss: CacheMiss | undefined,
    hit: CacheHit,
  ): Promise<DispatchResult> {
    const { task } = prepared;
    const { usableOffline, usableOnError } = hit.assessment;
    // With a stale entry to fall back on, the deadline ends only the wait for the server.
    const member = usableOffline ? task.delegateDeadline() : task;
    try {
      const result = await this.#network.dispatch(prepared, member, miss);
      if (!usableOnError || !ERROR_STATUSES.includes(result.response.status)) return result;
    } catch (error) {
      task.throwIfCancelled();
      const unreachable =
        error instanceof TimeoutError || (error instanceof NetworkError && !(error instanceof RedirectError));
      if (!usableOffline || !unreachable) throw error;
    } finally {
      task.resumeDeadline();
    }
    task.request.mark('cache-fallback');
    return hit;
  }
}

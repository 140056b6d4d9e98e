import { partOf, responseOf } from './caching/entries.js';
import { assessFor, directivesOf } from './caching/demand.js';
import type { Assessment } from './caching/freshness.js';
import type { ResponseStore, Slot } from './caching/response-store.js';
import type { Call } from './call.js';
import { NetworkError, NoConnectionError, ParseError, TimeoutError, callSafely } from './errors.js';
import type { Outcome } from './caching/cache-updater.js';
import type { NetworkDispatcher } from './network-dispatcher.js';
import { NO_BYTES, type Reply } from './network-response.js';
import { RequestTask } from './requests/queue-request.js';
import type { ResponseDelivery } from './response-delivery.js';
import type { ConcurrencyLimit } from './scheduling/concurrency-limit.js';

/** RFC 5861 §4 */
const ERROR_STATUSES = [500, 502, 503, 504];

/** A stored response that can answer the call, and how far. */
interface Hit extends Outcome, Assessment {
  readonly slot: Slot;
}

/** RFC 9111 §5.2.1.7 */
function gatewayTimeout({ url }: Call): Reply {
  const status = { status: 504, statusText: 'Gateway Timeout', headers: new Headers(), body: NO_BYTES };
  return {
    ...status,
    url,
    redirected: false,
    type: 'default',
    source: 'cache',
    stale: false,
    streaming: false,
  };
}

/** Answers a call from the cache where it can, and passes it to the network where it must. */
export class CacheDispatcher {
  readonly #store: ResponseStore;
  readonly #network: NetworkDispatcher;
  readonly #delivery: ResponseDelivery;
  readonly #slots: ConcurrencyLimit;

  constructor(
    store: ResponseStore,
    network: NetworkDispatcher,
    delivery: ResponseDelivery,
    slots: ConcurrencyLimit,
  ) {
    this.#store = store;
    this.#network = network;
    this.#delivery = delivery;
    this.#slots = slots;
  }

  async dispatch(call: Call): Promise<unknown> {
    const { request, task } = call;
    const directives = directivesOf(call);
    let slot: Slot | undefined;
    if (this.#store.handles(call) && !directives.has('no-store')) {
      request.mark('cache-lookup');
      // No less urgent request may take the slot that this one needs if it misses. The slots are dealt in a
      // microtask, by when a miss is in line itself.
      const giveUpPlace = this.#slots.reserve(task);
      try {
        slot = await task.race(this.#find(call));
      } finally {
        giveUpPlace();
      }
    }
    let hit = slot && this.#hit(call, slot, directives);
    if (slot) request.mark('cache-result', hit?.state ?? 'miss');

    if (hit && hit.state !== 'expired') {
      try {
        const value = await this.#delivery.deliver(call, hit);
        if (hit.state === 'fresh') return value;
        if (!request.options.onStale) {
          this.#refreshBehind(call, hit.slot);
          return value;
        }
        callSafely(request.options.onStale, value);
      } catch (error) {
        // The entry has been discarded, and the server may have a better one.
        if (!(error instanceof ParseError)) throw error;
        hit = undefined;
      }
    }

    if (directives.has('only-if-cached'))
      return this.#delivery.deliver(call, { reply: gatewayTimeout(call) });
    if (request.options.cache === 'only-if-cached') {
      throw new NoConnectionError('it is not in the cache, and the mode is only-if-cached', call.details());
    }
    return this.#delivery.deliver(call, await this.#fetch(call, slot, hit));
  }

  async #find(call: Call): Promise<Slot> {
    const derived =
      call.request.options.derivedKey === undefined ? undefined : await this.#store.findDerived(call);
    return derived?.entry ? derived : this.#store.find(call);
  }

  #hit(call: Call, slot: Slot, directives: ReadonlyMap<string, string>): Hit | undefined {
    const { entry } = slot;
    const { cache, redirect = 'follow' } = call.request.options;
    if (!entry || cache === 'reload' || (entry.redirectedTo && redirect !== 'follow')) return undefined;
    const assessment = assessFor(call, entry, directives);
    const range = call.headers.get('range');
    try {
      const whole = responseOf(entry, call.url, 'cache', assessment.stale, Date.now());
      if (range === null) return { ...assessment, reply: whole, slot, derived: entry.parent !== '' };
      const reply = assessment.state === 'fresh' && partOf(whole, range);
      return reply ? { ...assessment, reply, slot } : undefined;
    } catch {
      // Only a corrupt record has headers that `Headers` refuses.
      return undefined;
    }
  }

  async #fetch(call: Call, slot: Slot | undefined, hit: Hit | undefined): Promise<Outcome> {
    const { task, request } = call;
    const lookup = slot && { slot, revalidate: hit !== undefined, hasFallback: hit?.usableOffline ?? false };
    // With a stale entry to fall back on, the deadline ends only the wait for the server.
    const member = hit?.usableOffline ? task.delegateDeadline() : task;
    try {
      const outcome = await this.#network.dispatch(call, member, lookup);
      if (!hit?.usableOnError || !ERROR_STATUSES.includes(outcome.reply.status)) return outcome;
      outcome.reply.stream?.abort();
    } catch (error) {
      task.throwIfCancelled();
      if (!hit?.usableOffline || !(error instanceof NetworkError || error instanceof TimeoutError))
        throw error;
    } finally {
      task.deadlineTarget = task;
    }
    request.mark('cache-fallback');
    return hit;
  }

  #refreshBehind(call: Call, slot: Slot): void {
    const lookup = { slot, revalidate: true, hasFallback: true };
    // Its failure leaves the stale entry in place, and nobody is waiting to hear of it.
    this.#network.dispatch(call, new RequestTask(call.request, 'low'), lookup).catch(() => {});
  }
}

import type { CacheEntry } from './caching/cache.js';
import { assessFor } from './caching/demand.js';
import type { ResponseStore } from './caching/response-store.js';
import type { Call } from './call.js';
import { ParseError, VolleyError, messageOf, statusError } from './errors.js';
import type { Outcome } from './caching/cache-updater.js';
import { isSuccess, type Reply } from './network-response.js';
import type { RequestQueueOptions } from './options.js';
import type { ParseContext } from './requests/queue-request.js';
import type { ConcurrencyLimit } from './scheduling/concurrency-limit.js';

/** Turns a response into one request's own result, or into its error. */
export class ResponseDelivery {
  readonly #store: ResponseStore;
  readonly #slots: ConcurrencyLimit;
  readonly #afterResponse: RequestQueueOptions['afterResponse'];

  constructor(
    store: ResponseStore,
    slots: ConcurrencyLimit,
    afterResponse: RequestQueueOptions['afterResponse'],
  ) {
    this.#store = store;
    this.#slots = slots;
    this.#afterResponse = afterResponse;
  }

  async deliver(call: Call, outcome: Outcome): Promise<unknown> {
    const { request, task } = call;
    let reply: Reply = outcome.reply;
    task.stream = reply.stream;
    task.throwIfCancelled();
    if (this.#afterResponse) {
      const own = { ...reply, headers: new Headers(reply.headers) };
      reply = (await task.race(this.#afterResponse(own, request))) || own;
      if (reply.body !== own.body) task.stream?.abort();
      reply = { ...reply, stream: reply.body === own.body ? own.stream : undefined };
    }
    task.delivered = { source: reply.source, stale: reply.stale };
    if (!isSuccess(reply.status) && !task.takesAnyStatus) {
      throw statusError(call.method, call.originalUrl, reply);
    }
    request.mark('parse');
    try {
      return await task.race(request.parseNetworkResponse(reply, this.#context(call, outcome)));
    } catch (cause) {
      task.throwIfCancelled();
      if (outcome.slot) await this.#store.discard(call, outcome.slot.key);
      if (cause instanceof VolleyError) throw cause;
      throw new ParseError(messageOf(cause), call.details({ cause, response: reply }));
    }
  }

  #context(call: Call, { slot, derived = false }: Outcome): ParseContext {
    const source = slot?.entry;
    return {
      get signal(): AbortSignal {
        return call.task.signal;
      },
      key: call.info.key,
      derived,
      get expires(): number | undefined {
        return source && assessFor(call, source).expires;
      },
      storeDerived:
        source && call.request.options.derivedKey !== undefined
          ? this.#deriver(call, { ...source, body: new ArrayBuffer(0) })
          : undefined,
      occupySlot: (work) => work.finally(this.#slots.occupy()),
    };
  }

  /** Apart from `#context`, so that the function that it returns does not keep the original body alive. */
  #deriver(call: Call, source: CacheEntry): ParseContext['storeDerived'] {
    return async (body) => {
      if (this.#store.isCurrent(call)) await this.#store.saveDerived(call, source, body.slice().buffer);
    };
  }
}

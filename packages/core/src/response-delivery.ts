import { assessFor } from './caching/assess-request.js';
import type { CacheLookup } from './caching/cache-lookup.js';
import type { DispatchResult } from './caching/cache-updater.js';
import type { CacheEntry } from './caching/cache.js';
import type { ResponseStore } from './caching/response-store.js';
import { ParseError, VolleyError, messageOf, statusError } from './errors.js';
import { isSuccess, type InternalResponse } from './network-response.js';
import type { TransferLimits } from './network/transfer-limits.js';
import type { Pinner } from './pins/pinner.js';
import type { PreparedRequest } from './prepared/prepared-request.js';
import type { RequestQueueOptions } from './queue-options.js';
import type { ParseContext } from './requests/queue-request.js';

/** What a request has stored while it parsed, which is pinned in place of the original. */
interface Derived {
  stored?: CacheLookup;
}

/** Turns a response into one request's own result, or into its error. */
export class ResponseDelivery {
  readonly #store: ResponseStore;
  readonly #pinner: Pinner;
  readonly #limits: TransferLimits;
  readonly #afterResponse: RequestQueueOptions['afterResponse'];

  constructor(
    store: ResponseStore,
    pinner: Pinner,
    limits: TransferLimits,
    afterResponse: RequestQueueOptions['afterResponse'],
  ) {
    this.#store = store;
    this.#pinner = pinner;
    this.#limits = limits;
    this.#afterResponse = afterResponse;
  }

  async deliver(prepared: PreparedRequest, result: DispatchResult): Promise<unknown> {
    const { asked, task } = prepared;
    const { request } = asked;
    let response: InternalResponse = result.response;
    task.throwIfCancelled();
    if (this.#afterResponse) {
      const own = { ...response, headers: new Headers(response.headers) };
      response = (await task.race(this.#afterResponse(own, request))) || own;
      // The hook's headers or body take the place of the server's.
      const native = response.status === 0 ? own.native : undefined;
      response = { ...response, native, stream: response.body === own.body ? own.stream : undefined };
    }
    task.delivered = { source: response.source, stale: response.stale };
    this.#store.emit('deliver', { ...result, request });
    if (!isSuccess(response.status) && !task.takesAnyStatus) {
      throw statusError(asked.method, asked.originalUrl, response);
    }
    const derived: Derived = {};
    const value = await this.#parse(prepared, result, response, derived);
    if (!isSuccess(response.status)) return value;
    try {
      await this.#pinner.keep(prepared, derived.stored ?? result.stored ?? result.overtaken);
      return value;
    } catch (error) {
      task.dropResult?.(value);
      throw error;
    }
  }

  async #parse(
    prepared: PreparedRequest,
    result: DispatchResult,
    response: InternalResponse,
    derived: Derived,
  ): Promise<unknown> {
    const { asked, asker, task } = prepared;
    const { request } = asked;
    request.mark('parse');
    try {
      task.throwIfCancelled();
      return await task.race(
        request.parseNetworkResponse(response, this.#context(prepared, result, derived)),
      );
    } catch (cause) {
      task.throwIfCancelled();
      if (result.stored) await this.#store.discard(asker, [result.stored.key], 'outdate');
      if (cause instanceof VolleyError) throw cause;
      throw new ParseError(messageOf(cause), asked.details({ cause, response }));
    }
  }

  #context(
    prepared: PreparedRequest,
    { stored, derived = false }: DispatchResult,
    made: Derived,
  ): ParseContext {
    const source = stored?.entry;
    return {
      get signal(): AbortSignal {
        return prepared.task.signal;
      },
      key: prepared.asker.info.key,
      derived,
      get expires(): number | undefined {
        return source && assessFor(prepared, source).expires;
      },
      storeDerived:
        source && prepared.asked.options.derivedKey !== undefined
          ? this.#deriver(prepared, { ...source, body: new ArrayBuffer(0) }, made)
          : undefined,
      occupySlot: (work) => work.finally(this.#limits.limitFor(prepared.asked).occupy()),
    };
  }

  /** Apart from `#context`, so that the function that it returns does not keep the original body alive. */
  #deriver(prepared: PreparedRequest, source: CacheEntry, made: Derived): ParseContext['storeDerived'] {
    return async (body) => {
      if (this.#store.isCurrent(prepared))
        made.stored = await this.#store.saveDerived(prepared, source, body.slice().buffer);
    };
  }
}

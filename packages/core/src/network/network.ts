import type { Revalidation } from '../caching/revalidation.js';
import { SAFE_METHODS, type Call } from '../call.js';
import { NetworkError, NoConnectionError, TimeoutError, statusError, type VolleyError } from '../errors.js';
import { isHttp, isOffline } from '../http/urls.js';
import type { RequestTask } from '../requests/queue-request.js';
import { encodeForm } from '../requests/request-body.js';
import type { SharedJob } from '../scheduling/shared-jobs.js';
import type { ConcurrencyLimit } from '../scheduling/concurrency-limit.js';
import { pause } from '../scheduling/timers.js';
import { Attempt, type Exchange } from './attempt.js';
import type { CallAuth } from './call-auth.js';
import type { HttpStack } from './http-stack.js';
import { isMultiplexed } from './multiplexing.js';
import { DefaultRetryPolicy, type RetryPolicy } from './retry-policy.js';

type Job = SharedJob<RequestTask>;

const IDEMPOTENT_METHODS = [...SAFE_METHODS, 'PUT', 'DELETE'];
/** `navigator.onLine` can be wrong, so a request that waits for the connection is tried this often anyway. */
const OFFLINE_POLL = 15_000;

const LIGHT_BYTES = 128 * 1024;
const LIGHT_DURATION = 1000;

/** Whether its time went on the round trip, so that neither the link nor the server is the limit. */
function isLight({ reply, requestTime }: Exchange): boolean {
  const small = !reply.stream && !reply.opaque && reply.body.length <= LIGHT_BYTES;
  return small && reply.status < 400 && Date.now() - requestTime < LIGHT_DURATION;
}

function mark(job: Job, name: string, detail?: string): void {
  for (const { request } of job.members) request.mark(name, detail);
}

function mayRepeat({ method, body, request, url }: Call): boolean {
  if (body instanceof ReadableStream || !isHttp(url)) return false;
  return IDEMPOTENT_METHODS.includes(method) || Boolean(request.options.retry);
}

function wantsRetry(job: Job, error: VolleyError): boolean {
  return job.members.some(({ request }) => request.options.retryIf?.(error) ?? true);
}

/** Gets a reply of any status for a call: attempts, retries and the token refresh. It holds a slot only during an attempt. */
export class Network {
  readonly #stack: HttpStack;
  readonly #slots: ConcurrencyLimit;
  readonly #auth: CallAuth | undefined;
  /** How many attempts have been sent. */
  attempts = 0;

  constructor(stack: HttpStack, slots: ConcurrencyLimit, auth: CallAuth | undefined) {
    this.#stack = stack;
    this.#slots = slots;
    this.#auth = auth;
  }

  /** `hasFallback` says that a stale entry will answer if there is no connection. */
  async perform(call: Call, job: Job, plan: Revalidation, hasFallback: boolean): Promise<Exchange> {
    const { retry, timeout, waitForConnection } = call.settings;
    const policy: RetryPolicy =
      typeof retry === 'number' ? new DefaultRetryPolicy({ retries: retry }) : retry;
    const repeats = mayRepeat(call);
    // A server that deduplicates wants the same bytes each time.
    if (call.body instanceof FormData && call.request.options.retry) call.body = encodeForm(call.body);
    const auth = call.usesAuth ? this.#auth : undefined;
    // What may be sent only once cannot find out by trying.
    const mustWait = (): boolean => Boolean(waitForConnection) && !repeats && isOffline() && isHttp(call.url);

    let retries = 0;
    let refreshed = false;
    for (;;) {
      while (mustWait()) await this.#awaitConnection(job);
      if (auth && call.token === undefined) await job.race(auth.obtainLateToken(call));
      let exchange: Exchange | undefined;
      let failure: VolleyError;
      try {
        const limit = policy.attemptTimeout?.(timeout, retries) ?? timeout;
        exchange = await this.#inSlot(call, job, async () =>
          mustWait() ? undefined : this.#attempt(call, job, plan, limit),
        );
        if (!exchange) continue;
        if (exchange.reply.status < 400) return exchange;
        failure = statusError(call.method, call.originalUrl, exchange.reply);
      } catch (error) {
        if (job.cancelled || !(error instanceof NetworkError || error instanceof TimeoutError)) throw error;
        failure = error;
      }

      if (exchange && !refreshed && auth?.mayMend(call, exchange.reply)) {
        refreshed = true;
        mark(job, 'auth-refresh');
        try {
          if (!(await job.race(auth.replaceToken(call)))) return exchange;
        } catch (cause) {
          return { ...exchange, reply: { ...exchange.reply, cause } };
        }
        exchange.reply.stream?.abort();
        continue;
      }
      if (failure instanceof NoConnectionError && isOffline()) {
        if (hasFallback) throw failure;
        if (waitForConnection && repeats) {
          await this.#awaitConnection(job);
          continue;
        }
      }
      const delay = repeats && wantsRetry(job, failure) ? policy.retryDelay(failure, retries++) : undefined;
      if (typeof delay !== 'number' || !(delay >= 0)) {
        if (exchange) return exchange;
        throw failure;
      }
      exchange?.reply.stream?.abort();
      mark(job, 'retry', failure.name);
      await pause(delay, job.signal);
    }
  }

  #inSlot<T>(call: Call, job: Job, work: () => Promise<T>): Promise<T> {
    mark(job, 'network-queue');
    // The page may be going away, so this cannot wait.
    if (call.request.options.keepalive) return work().finally(this.#slots.occupy());
    return this.#slots.run(job, work, () => isMultiplexed(call.url));
  }

  async #attempt(call: Call, job: Job, plan: Revalidation, timeout: number): Promise<Exchange> {
    const headers = new Headers(call.headers);
    if (call.usesAuth) this.#auth?.authorise(call, headers);
    // One user's validators must not confirm that user's body for the next.
    if (call.scope === plan.scope)
      for (const [name, value] of Object.entries(plan.headers)) headers.set(name, value);
    this.attempts++;
    mark(job, 'network-start');
    let exchange: Exchange | undefined;
    try {
      exchange = await new Attempt(call, job, timeout).run(this.#stack, headers, plan.cache);
      mark(job, 'network-end', String(exchange.reply.status));
      return exchange;
    } finally {
      if (isMultiplexed(call.url) && exchange && isLight(exchange)) this.#slots.widen();
      else this.#slots.narrow();
    }
  }

  async #awaitConnection(job: Job): Promise<void> {
    mark(job, 'offline');
    await pause(OFFLINE_POLL, job.signal, 'online');
    job.throwIfCancelled();
  }
}

import type { Revalidation } from '../caching/revalidation.js';
import { SAFE_METHODS, type Call } from '../call.js';
import {
  AuthFailureError,
  NetworkError,
  NoConnectionError,
  TimeoutError,
  messageOf,
  statusError,
  type VolleyError,
} from '../errors.js';
import { isHttp } from '../http/urls.js';
import type { RequestTask } from '../requests/queue-request.js';
import { encodeForm } from '../requests/request-body.js';
import type { SharedJob } from '../scheduling/shared-jobs.js';
import type { Slots } from '../scheduling/slots.js';
import { pause } from '../scheduling/timers.js';
import { Attempt, type Exchange } from './attempt.js';
import type { Authenticator } from './authenticator.js';
import type { HttpStack } from './http-stack.js';
import { DefaultRetryPolicy, type RetryPolicy } from './retry-policy.js';

export type { Exchange };

type Job = SharedJob<RequestTask>;

const IDEMPOTENT_METHODS = [...SAFE_METHODS, 'PUT', 'DELETE'];
/** `navigator.onLine` can be wrong, so a request that waits for the connection is tried this often anyway. */
const OFFLINE_POLL = 15_000;

const isOffline = (): boolean => globalThis.navigator?.onLine === false;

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
  readonly #slots: Slots;
  readonly #authenticator: Authenticator | undefined;

  constructor(stack: HttpStack, slots: Slots, authenticator: Authenticator | undefined) {
    this.#stack = stack;
    this.#slots = slots;
    this.#authenticator = authenticator;
  }

  /** Decides whether `auth` applies to a call. Without a partition, the token is needed to know the user. */
  enrol(call: Call): void | Promise<void> {
    const wanted = call.request.options.auth !== false && !call.headers.has('authorization');
    call.usesAuth = wanted && Boolean(this.#authenticator?.covers(call.url));
    if (call.usesAuth && !call.partition) return this.#obtainToken(call);
  }

  /** `hasFallback` says that a stale entry will answer if there is no connection. */
  async perform(call: Call, job: Job, plan: Revalidation, hasFallback: boolean): Promise<Exchange> {
    const { retry, timeout, waitForConnection } = call.settings;
    const policy: RetryPolicy =
      typeof retry === 'number' ? new DefaultRetryPolicy({ retries: retry }) : retry;
    const repeats = mayRepeat(call);
    // A server that deduplicates wants the same bytes each time.
    if (call.body instanceof FormData && call.request.options.retry) call.body = encodeForm(call.body);
    // What may be sent only once cannot find out by trying.
    while (waitForConnection && !repeats && isOffline() && isHttp(call.url)) await this.#awaitConnection(job);
    if (call.usesAuth && call.token === undefined) await job.race(this.#obtainLateToken(call));

    let retries = 0;
    let refreshed = false;
    for (;;) {
      let exchange: Exchange | undefined;
      let failure: VolleyError;
      try {
        exchange = await this.#attempt(call, job, plan, policy.attemptTimeout?.(timeout, retries) ?? timeout);
        if (exchange.reply.status < 400) return exchange;
        failure = statusError(call.method, call.originalUrl, exchange.reply);
      } catch (error) {
        if (job.cancelled || !(error instanceof NetworkError || error instanceof TimeoutError)) throw error;
        failure = error;
      }

      if (exchange && !refreshed && this.#tokenWasRefused(call, exchange)) {
        refreshed = true;
        const verdict = await this.#replaceToken(call, job, exchange);
        if (verdict) return verdict;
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
      if (delay === undefined) {
        if (exchange) return exchange;
        throw failure;
      }
      exchange?.reply.stream?.abort();
      mark(job, 'retry', failure.name);
      await pause(delay, job.signal);
    }
  }

  #attempt(call: Call, job: Job, plan: Revalidation, timeout: number): Promise<Exchange> {
    const queued = this.#slots.run(job, async () => {
      const headers = new Headers(call.headers);
      for (const [name, value] of Object.entries(plan.headers)) headers.set(name, value);
      if (call.usesAuth) this.#authorise(call, headers);
      mark(job, 'network-start');
      const exchange = await new Attempt(call, job, timeout).run(this.#stack, headers, plan.cache);
      mark(job, 'network-end', String(exchange.reply.status));
      return exchange;
    });
    mark(job, 'network-queue');
    return queued;
  }

  #authorise(call: Call, headers: Headers): void {
    call.token = this.#authenticator?.latest(call.token) ?? null;
    try {
      if (call.token) headers.set('authorization', this.#authenticator?.headerFor(call.token) ?? '');
    } catch {
      // The browser's own message would quote the token.
      throw new AuthFailureError('the token has characters that a header cannot hold', call.details());
    }
  }

  #obtainToken(call: Call): void | Promise<void> {
    const fail = (cause: unknown): never => {
      throw new AuthFailureError(`auth.getToken failed: ${messageOf(cause)}`, call.details({ cause }));
    };
    try {
      const token = this.#authenticator?.getToken();
      if (typeof token === 'object' && token)
        return token.then((value) => void (call.token = value ?? null), fail);
      call.token = token ?? null;
    } catch (cause) {
      fail(cause);
    }
  }

  /** Offline, a token that cannot be had is a want of connection, which a stale entry may make up for. */
  async #obtainLateToken(call: Call): Promise<void> {
    try {
      await this.#obtainToken(call);
    } catch (cause) {
      throw isOffline()
        ? new NoConnectionError('no connection, and no token', call.details({ cause }))
        : cause;
    }
  }

  /** A 401 from where a redirect led says nothing about the token, which fetch drops between origins. */
  #tokenWasRefused(call: Call, { reply }: Exchange): boolean {
    const sameOrigin = (): boolean => new URL(reply.url).origin === new URL(call.url).origin;
    return reply.status === 401 && call.usesAuth && !(call.body instanceof ReadableStream) && sameOrigin();
  }

  /** Returns the 401 if there is no other token to try. */
  async #replaceToken(call: Call, job: Job, refusal: Exchange): Promise<Exchange | undefined> {
    mark(job, 'auth-refresh');
    try {
      const token = await job.race(this.#authenticator?.replace(call.token, call.settings.timeout));
      if (!token || token === call.token) return refusal;
      call.token = token;
      refusal.reply.stream?.abort();
      return undefined;
    } catch (cause) {
      return { ...refusal, reply: { ...refusal.reply, cause } };
    }
  }

  async #awaitConnection(job: Job): Promise<void> {
    mark(job, 'offline');
    await pause(OFFLINE_POLL, job.signal, 'online');
    job.throwIfCancelled();
  }
}

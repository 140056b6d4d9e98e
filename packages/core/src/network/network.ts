import { instructionsFor, type CacheInstructions } from '../caching/cache-instructions.js';
import {
  NetworkError,
  NoConnectionError,
  RedirectError,
  TimeoutError,
  VolleyError,
  statusError,
} from '../errors.js';
import { isHttp, isOffline } from '../http/urls.js';
import type { ServerResponse } from '../network-response.js';
import type { PreparedRequest } from '../prepared-request.js';
import { isA } from '../realms.js';
import type { RequestTask } from '../requests/queue-request.js';
import { encodeForm } from '../requests/request-body.js';
import type { SharedJob } from '../scheduling/shared-jobs.js';
import { pause } from '../scheduling/timers.js';
import { Attempt } from './attempt.js';
import type { Download } from './download.js';
import type { HttpStack } from './http-stack.js';
import type { RequestAuth } from './request-auth.js';
import { OriginRests, RetrySchedule } from './retry-schedule.js';
import type { TransferLimits } from './transfer-limits.js';
import { WriteOrder, type OrderedWrite } from './write-order.js';

/** `navigator.onLine` can be wrong, so a request that waits for the connection is tried this often anyway. */
const OFFLINE_POLL = 15_000;

/** What all of a queue's transfers share. */
export class Network {
  readonly stack: HttpStack;
  readonly limits: TransferLimits;
  readonly auth: RequestAuth | undefined;
  readonly writes = new WriteOrder();
  readonly rests = new OriginRests();
  /** How many attempts have been sent. */
  attempts = 0;

  constructor(stack: HttpStack, limits: TransferLimits, auth: RequestAuth | undefined) {
    this.stack = stack;
    this.limits = limits;
    this.auth = auth;
  }

  perform(
    prepared: PreparedRequest,
    job: SharedJob<RequestTask>,
    instructions: CacheInstructions,
    download: Download | undefined,
  ): Promise<ServerResponse> {
    return new Transfer(this, prepared, job, instructions, download).run();
  }
}

/** Node shows a redirect's status, and a stack of the application's may follow it regardless. */
function isRedirect({ type, status, headers, redirected }: ServerResponse): boolean {
  if (status === 304) return redirected;
  return type === 'opaqueredirect' || (status > 300 && status < 400 && headers.has('location'));
}

/** Gets a response of any status: attempts, retries and the token refresh. It holds a slot only during an attempt. */
class Transfer {
  readonly #network: Network;
  readonly #prepared: PreparedRequest;
  readonly #job: SharedJob<RequestTask>;
  readonly #retries: RetrySchedule;
  readonly #write: OrderedWrite | undefined;
  readonly #download: Download | undefined;
  #instructions: CacheInstructions;
  #attempt: Attempt | undefined;
  /** The last attempt's outcome, which stands if no other is made. */
  #response: ServerResponse | undefined;
  #failure: VolleyError | undefined;
  #refreshed = false;
  #redirected = false;

  constructor(
    network: Network,
    prepared: PreparedRequest,
    job: SharedJob<RequestTask>,
    instructions: CacheInstructions,
    download: Download | undefined,
  ) {
    this.#network = network;
    this.#prepared = prepared;
    this.#job = job;
    this.#instructions = instructions;
    this.#download = download;
    this.#retries = new RetrySchedule(prepared, job, network.rests);
    this.#write = network.writes.of(prepared);
    // A server that deduplicates wants the same bytes each time.
    if (isA('FormData', prepared.body) && prepared.request.options.retry)
      prepared.body = encodeForm(prepared.body);
  }

  async run(): Promise<ServerResponse> {
    try {
      while ((await this.#sendInTurn()) && (await this.#shouldRepeat()));
    } finally {
      this.#retries.finish(this.#response?.status);
    }
    if (this.#response) return this.#response;
    const details = this.#prepared.details({ cause: this.#failure?.cause });
    if (this.#redirected && this.#failure instanceof NoConnectionError)
      throw new RedirectError('the server redirects to a place that cannot be reached or read', details);
    throw (
      this.#failure ?? new VolleyError('not sent, since a later write to this URL has gone first', details)
    );
  }

  /** What may be sent only once cannot find out by trying. */
  get #needsConnection(): boolean {
    const { settings, url } = this.#prepared;
    return Boolean(settings.waitForConnection) && !this.#retries.mayRepeat && isOffline() && isHttp(url);
  }

  /** Makes one attempt, unless a later write has made that wrong. */
  async #sendInTurn(): Promise<boolean> {
    const [prepared, job, write] = [this.#prepared, this.#job, this.#write];
    const { auth, limits } = this.#network;
    const mayGo = (): boolean => !this.#needsConnection && !write?.overtaken && !write?.mustWait;
    while (!write?.overtaken) {
      if (!mayGo()) {
        await (this.#needsConnection ? this.#awaitConnection() : job.race(write!.nextChange()));
        continue;
      }
      const obtaining = prepared.usesAuth && prepared.token === undefined && auth!.obtainLateToken(prepared);
      // Others may share a read, so its own cancellation must not end the wait.
      if (obtaining) await (write ? prepared.waitToSetOut(obtaining) : job.race(obtaining));
      this.#mark('network-queue');
      try {
        // The wait for a slot may have been long.
        const response = await limits.run(prepared, job, async (connected) =>
          mayGo() ? this.#send(connected) : undefined,
        );
        if (!response) continue;
        this.#response = response;
        this.#failure =
          response.status < 400 ? undefined : statusError(prepared.method, prepared.originalUrl, response);
      } catch (error) {
        if (job.cancelled || !(error instanceof NetworkError || error instanceof TimeoutError)) throw error;
        this.#response = undefined;
        this.#failure = error;
      }
      write?.onOutcome(this.#response?.status);
      return true;
    }
    return false;
  }

  async #send(connected: Promise<void> | undefined): Promise<ServerResponse> {
    const [prepared, network] = [this.#prepared, this.#network];
    prepared.throwIfUserChanged(this.#failure);
    const headers = new Headers(prepared.headers);
    if (prepared.usesAuth) network.auth!.authorise(prepared, headers);
    const { scope, validators, stopsAtRedirect } = this.#instructions;
    const cache = prepared.loggedOut && !prepared.isWrite ? 'no-store' : this.#instructions.cache;
    // One user's validators must not confirm that user's body for the next.
    if (prepared.scope === scope && !prepared.loggedOut)
      for (const [name, value] of Object.entries(validators)) headers.set(name, value);
    const redirect = stopsAtRedirect ? 'manual' : prepared.request.options.redirect;
    this.#attempt?.cancel();
    this.#attempt = new Attempt(prepared, this.#job, this.#retries.timeout, this.#download);
    prepared.attempts++;
    this.#write?.onSend();
    this.#mark('network-start');
    const attemptsBefore = network.attempts++;
    const response = await this.#attempt.run(network.stack, {
      headers,
      cache,
      redirect,
      connected,
      attemptsBefore,
    });
    this.#mark('network-end', String(response.status));
    if (response.partial) this.#mark('network-stop', String(response.body.length));
    return response;
  }

  /** Waits for whatever the next attempt needs, if there is to be one. */
  async #shouldRepeat(): Promise<boolean> {
    const [prepared, response, failure] = [this.#prepared, this.#response, this.#failure];
    if (response && this.#instructions.stopsAtRedirect && isRedirect(response)) return this.#followRedirect();
    if (!failure) return false;
    if (response && !this.#refreshed && this.#network.auth?.mayMend(prepared, response))
      return this.#refreshToken(response);
    if (failure instanceof NoConnectionError && isOffline()) {
      if (this.#instructions.hasFallback) return false;
      if (prepared.settings.waitForConnection && this.#retries.mayRepeat) {
        this.#write?.onRepeat(false);
        await this.#awaitConnection();
        return true;
      }
    }
    const delay = this.#retries.delayAfter(failure);
    if (delay === undefined) return false;
    this.#write?.onRepeat(false);
    if (this.#write?.overtaken) return false;
    this.#mark('retry', failure.name);
    return this.#retries.wait(delay, failure);
  }

  #followRedirect(): true {
    const prepared = this.#prepared;
    if (prepared.request.options.redirect === 'error')
      throw new RedirectError('the server redirects, and redirect is "error"', prepared.details());
    this.#redirected = true;
    this.#instructions = instructionsFor(prepared, {});
    return true;
  }

  async #refreshToken(response: ServerResponse): Promise<boolean> {
    this.#refreshed = true;
    this.#write?.onRepeat(true);
    this.#mark('auth-refresh');
    try {
      return await this.#job.race(this.#network.auth!.replaceToken(this.#prepared));
    } catch (cause) {
      this.#response = { ...response, cause };
      return false;
    }
  }

  async #awaitConnection(): Promise<void> {
    this.#mark('offline');
    await pause(OFFLINE_POLL, this.#job.signal, 'online');
    this.#job.throwIfCancelled();
  }

  #mark(name: string, detail?: string): void {
    for (const { request } of this.#job.members) request.mark(name, detail);
  }
}

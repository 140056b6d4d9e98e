import { instructionsFor, type CacheInstructions } from '../caching/cache-instructions.js';
import {
  NetworkError,
  NoConnectionError,
  RedirectError,
  TimeoutError,
  VolleyError,
  statusError,
} from '../errors.js';
import { isOffline } from '../http/urls.js';
import type { ServerResponse } from '../network-response.js';
import type { Download } from '../parts/download.js';
import type { PreparedRequest } from '../prepared/prepared-request.js';
import { isA } from '../realms.js';
import type { RequestTask } from '../requests/queue-request.js';
import { encodeForm } from '../requests/request-body.js';
import type { SharedJob } from '../scheduling/shared-jobs.js';
import { pause } from '../scheduling/timers.js';
import { Attempt } from './attempt.js';
import type { HttpStack } from './http-stack.js';
import { OFFLINE_POLL, OriginRests, RetrySchedule } from './retry-schedule.js';
import type { TransferLimits } from './transfer-limits.js';
import { WriteOrder, type OrderedWrite } from './write-order.js';

/** What all of a queue's transfers share. */
export class Network {
  readonly stack: HttpStack;
  readonly limits: TransferLimits;
  readonly writes = new WriteOrder();
  readonly rests = new OriginRests();
  #attempts = 0;

  constructor(stack: HttpStack, limits: TransferLimits) {
    this.stack = stack;
    this.limits = limits;
  }

  /** How many attempts have been sent. */
  get attempts(): number {
    return this.#attempts;
  }

  /** Returns how many there were before it. */
  countAttempt(): number {
    return this.#attempts++;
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
  readonly #body: BodyInit | null;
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
    const { body, options } = prepared.asked;
    this.#network = network;
    this.#prepared = prepared;
    this.#job = job;
    this.#instructions = instructions;
    this.#download = download;
    this.#retries = new RetrySchedule(prepared, job, network.rests);
    this.#write = network.writes.of(prepared);
    // A server that deduplicates wants the same bytes each time.
    this.#body = options.retry && isA('FormData', body) ? encodeForm(body) : body;
  }

  async run(): Promise<ServerResponse> {
    try {
      while ((await this.#sendInTurn()) && (await this.#shouldRepeat()));
    } finally {
      this.#retries.finish(this.#response?.status);
    }
    if (this.#response) return this.#response;
    const details = this.#prepared.asked.details({ cause: this.#failure?.cause });
    if (this.#redirected && this.#failure instanceof NoConnectionError)
      throw new RedirectError('the server redirects to a place that cannot be reached or read', details);
    throw (
      this.#failure ?? new VolleyError('not sent, since a later write to this URL has gone first', details)
    );
  }

  /** What may be sent only once cannot find out by trying. */
  get #needsConnection(): boolean {
    const { settings, usesNetwork } = this.#prepared.asked;
    return Boolean(settings.waitForConnection) && !this.#retries.mayRepeat && isOffline() && usesNetwork;
  }

  /** Makes one attempt, unless a later write has made that wrong. */
  async #sendInTurn(): Promise<boolean> {
    const { asked, asker, progress } = this.#prepared;
    const [job, write] = [this.#job, this.#write];
    const mayGo = (): boolean => !this.#needsConnection && !write?.overtaken && !write?.mustWait;
    while (!write?.overtaken) {
      if (!mayGo()) {
        await (this.#needsConnection ? this.#awaitConnection() : job.race(write!.nextChange()));
        continue;
      }
      const obtaining = asker.token?.obtainIfMissing();
      // Others may share a read, so its own cancellation must not end the wait.
      if (obtaining) await (write ? progress.waitToSetOut(obtaining) : job.race(obtaining));
      this.#mark('network-queue');
      try {
        // The wait for a slot may have been long.
        const response = await this.#network.limits.run(asked, job, async (connected) =>
          mayGo() ? this.#send(connected) : undefined,
        );
        if (!response) continue;
        this.#response = response;
        this.#failure =
          response.status < 400 ? undefined : statusError(asked.method, asked.originalUrl, response);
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
    const { asked, asker, progress, task } = this.#prepared;
    asker.throwIfChanged(this.#failure);
    const headers = new Headers(asked.headers);
    asker.token?.addTo(headers);
    const { scope, validators, stopsAtRedirect } = this.#instructions;
    const cache = asker.isGone && !asked.isWrite ? 'no-store' : this.#instructions.cache;
    // One user's validators must not confirm that user's body for the next.
    if (asker.scope === scope && !asker.isGone)
      for (const [name, value] of Object.entries(validators)) headers.set(name, value);
    const redirect = stopsAtRedirect ? 'manual' : asked.options.redirect;
    this.#attempt?.cancel();
    this.#attempt = new Attempt(asked, this.#job, this.#retries.timeout, this.#download);
    progress.onSend();
    this.#write?.onSend();
    this.#mark('network-start');
    // A clone keeps a copy of the body, so it is made only where another attempt may follow.
    const mayRepeat = asker.token || asked.settings.retry !== 0;
    const response = await this.#attempt.run(this.#network.stack, {
      headers,
      body: this.#body,
      original: mayRepeat ? task.original?.clone() : task.original,
      cache,
      redirect,
      connected,
      attemptsBefore: this.#network.countAttempt(),
    });
    this.#mark('network-end', String(response.status));
    if (response.partial) this.#mark('network-stop', String(response.body.length));
    return response;
  }

  /** Waits for whatever the next attempt needs, if there is to be one. */
  async #shouldRepeat(): Promise<boolean> {
    const { asked, asker } = this.#prepared;
    const [response, failure] = [this.#response, this.#failure];
    if (response && this.#instructions.stopsAtRedirect && isRedirect(response)) return this.#followRedirect();
    if (!failure) return false;
    if (response && !this.#refreshed && asker.token?.mayMend(response)) return this.#refreshToken(response);
    if (failure instanceof NoConnectionError && isOffline()) {
      if (this.#instructions.hasFallback) return false;
      if (asked.settings.waitForConnection && this.#retries.mayRepeat) {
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
    const { asked } = this.#prepared;
    if (asked.options.redirect === 'error')
      throw new RedirectError('the server redirects, and redirect is "error"', asked.details());
    this.#redirected = true;
    this.#instructions = instructionsFor(this.#prepared, {});
    return true;
  }

  async #refreshToken(response: ServerResponse): Promise<boolean> {
    this.#refreshed = true;
    this.#write?.onRepeat(true);
    this.#mark('auth-refresh');
    try {
      return await this.#job.race(this.#prepared.asker.token!.replace());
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

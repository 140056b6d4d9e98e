import {
  BodyTooLargeError,
  NetworkError,
  NoConnectionError,
  TimeoutError,
  callSafely,
  messageOf,
} from '../errors.js';
import { hasNoBody, responseFrom, type InternalResponse, type ServerResponse } from '../network-response.js';
import type { Progress } from '../options.js';
import type { Download } from '../parts/download.js';
import type { Asked } from '../prepared/asked.js';
import { taskOf, type RequestTask } from '../requests/queue-request.js';
import { estimateSize } from '../requests/request-body.js';
import type { SharedJob } from '../scheduling/shared-jobs.js';
import { Task, type Priority } from '../scheduling/task.js';
import { after } from '../scheduling/timers.js';
import { SLOWEST_DOWNLOAD, SLOWEST_UPLOAD, SMALL_BODY } from './body-limits.js';
import { BodyReader } from './body-reader.js';
import { EXTRAS, type HttpStack, type SentRequest } from './http-stack.js';
import { isMultiplexed } from './multiplexing.js';
import { bufferOrStream, tieNativeBody } from './streaming-body.js';

/** What can differ between one attempt and the next. */
export interface AttemptSettings {
  readonly headers: Headers;
  readonly body: BodyInit | null;
  /** The caller's own `Request`, where that is to be sent. */
  readonly original: Request | undefined;
  readonly cache: RequestCache;
  readonly redirect: RequestRedirect | undefined;
  /** Present if it may first have to wait for a connection inside the browser, which is no stall. */
  readonly connected: Promise<void> | undefined;
  readonly attemptsBefore: number;
}

const HINTS: Record<Priority, RequestPriority> = {
  immediate: 'high',
  high: 'high',
  normal: 'auto',
  low: 'low',
};

/** One trip to the server and back, which is aborted if it stalls. */
export class Attempt extends Task {
  readonly #asked: Asked;
  readonly #job: SharedJob<RequestTask>;
  readonly #timeout: number;
  readonly #download: Download | undefined;
  #stopTimer: (() => void) | undefined;
  #over = false;

  constructor(asked: Asked, job: SharedJob<RequestTask>, timeout: number, download: Download | undefined) {
    super();
    this.#asked = asked;
    this.#job = job;
    this.#timeout = timeout;
    this.#download = download;
  }

  async run(stack: HttpStack, settings: AttemptSettings): Promise<ServerResponse> {
    const asked = this.#asked;
    const unwatch = this.#job.watch(() => this.#job.cancelled && this.cancel(this.#job.reason));
    const requestTime = Date.now();
    const { connected, attemptsBefore } = settings;
    let response: Response | undefined;
    try {
      const startClock = (): unknown =>
        this.#stopTimer ?? this.#expectMore(estimateSize(settings.body) / SLOWEST_UPLOAD);
      if (connected) void connected.then(startClock);
      else startClock();
      response = await this.race((this.#download ?? stack).execute(this.#httpRequest(settings)));
      if (!response?.headers?.get)
        this.cancel(new TypeError('fetch, or the stack, must resolve with a Response'));
      this.throwIfCancelled();
      const responseTime = Date.now();
      this.#expectMore();
      const head = {
        ...responseFrom(response, response.url || asked.url),
        requestTime,
        responseTime,
        attemptsBefore,
      };
      for (const { observer } of this.#requests()) callSafely(observer?.onHeaders, head);
      return { ...head, ...(await this.#read(response, head)) };
    } catch (cause) {
      this.throwIfCancelled();
      if (response)
        throw new NetworkError(`the connection broke: ${messageOf(cause)}`, asked.details({ cause }));
      const cors = asked.crossOrigin ? ', or CORS or a CSP forbids it' : '';
      throw new NoConnectionError(`no connection${cors} (${messageOf(cause)})`, asked.details({ cause }));
    } finally {
      this.#over = true;
      this.#stopTimer?.();
      unwatch();
    }
  }

  /** A member may only stand for its request, as one with a deadline of its own does. */
  readonly #requests = (): RequestTask[] => this.#job.members.map(({ request }) => taskOf(request));

  #httpRequest({ headers, body, original, cache, redirect, connected }: AttemptSettings): SentRequest {
    const { url, method, options, profile, settings, passedOn, origin, headerNames } = this.#asked;
    const yields =
      connected &&
      profile.yieldsConnection &&
      this.#job.priority === 'normal' &&
      isMultiplexed(origin) === false;
    return {
      ...passedOn,
      url,
      method,
      headers,
      body,
      cache,
      redirect,
      signal: this.signal,
      priority: HINTS[yields ? 'low' : this.#job.priority],
      mode: cache === 'only-if-cached' ? 'same-origin' : options.mode,
      credentials: options.credentials,
      integrity: options.integrity,
      keepalive: options.keepalive,
      referrer: options.referrer,
      referrerPolicy: options.referrerPolicy,
      onUploadProgress:
        options.onUploadProgress && ((progress) => this.#report('onUploadProgress', progress)),
      onDownloadProgress: (progress) => {
        if (progress.loaded > settings.maxBodyBytes) this.#refuseBody();
        else this.#report('onDownloadProgress', progress);
      },
      [EXTRAS]: { original, headerNames },
    };
  }

  async #read(response: Response, head: ServerResponse): Promise<Partial<InternalResponse>> {
    const asked = this.#asked;
    const { maxBodyBytes } = asked.settings;
    const { status, headers, type } = response;
    // Some browsers give these a body object, along with the length of the body that they stand for.
    const bodiless = asked.method === 'HEAD' || hasNoBody(status);
    if (status === 0 || (bodiless && asked.profile.exactResponse && response.url)) {
      const requests = this.#requests();
      if (requests.length === 1 && (type === 'opaque' || response.body)) tieNativeBody(this, requests[0]!);
      return { native: response };
    }
    if (bodiless) return {};

    if (this.#arrivesAtOnce(response)) {
      const body = new Uint8Array(await this.race(response.arrayBuffer()));
      if (body.length > maxBodyBytes) this.#refuseBody();
      this.throwIfCancelled();
      return { body };
    }
    const reader = new BodyReader(response, this, (progress, chunks) => {
      this.#report('onDownloadProgress', progress);
      for (const { observer } of this.#requests()) callSafely(observer?.onChunks, chunks);
      onChunk?.();
    });
    const onChunk = this.#download?.follow(head, reader);
    if (this.#job.members.every(({ streams }) => streams)) {
      // One that joins meanwhile may be unable to take a stream.
      const readers = (): RequestTask[] => this.#requests().filter(({ streams }) => streams);
      return bufferOrStream(reader, headers.get('content-type'), asked, this, readers);
    }
    reader.limit = maxBodyBytes;
    const body = await reader.buffer();
    if (body && reader.stopped) {
      this.#report('onDownloadProgress', { loaded: body.length, total: body.length });
      this.cancel();
      return { body, partial: true };
    }
    if (!body) {
      this.#refuseBody();
      throw this.reason;
    }
    this.#download?.checkEnd(body.length);
    return { body };
  }

  /** A stream costs more than a small body does, and is needed only to report progress or tell slow from stalled. */
  #arrivesAtOnce({ headers }: Response): boolean {
    const length = Number(headers.get('content-length') || Infinity);
    return (
      length <= Math.min(SMALL_BODY, this.#timeout * SLOWEST_DOWNLOAD, this.#asked.settings.maxBodyBytes) &&
      !this.#job.members.some(
        ({ request, streams }) => streams === true || request.options.onDownloadProgress,
      )
    );
  }

  #refuseBody(): void {
    const problem = `the body is larger than maxBodyBytes (${this.#asked.settings.maxBodyBytes})`;
    this.cancel(new BodyTooLargeError(problem, this.#asked.details()));
  }

  #report(kind: 'onUploadProgress' | 'onDownloadProgress', progress: Progress): void {
    this.#expectMore();
    for (const { request } of this.#job.members) callSafely(request.options[kind], progress);
  }

  #expectMore(allowance: number = 0): void {
    this.#stopTimer?.();
    if (this.#over) return;
    this.#stopTimer = after(this.#timeout + allowance, () => {
      this.cancel(new TimeoutError(`nothing arrived for ${this.#timeout} ms`, this.#asked.details()));
    });
  }
}

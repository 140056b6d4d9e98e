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
import type { PreparedRequest } from '../prepared-request.js';
import { taskOf, type RequestTask } from '../requests/queue-request.js';
import { estimateSize } from '../requests/request-body.js';
import type { SharedJob } from '../scheduling/shared-jobs.js';
import { Task, type Priority } from '../scheduling/task.js';
import { after } from '../scheduling/timers.js';
import { BodyReader } from './body-reader.js';
import type { Download } from './download.js';
import { originals, type HttpRequest, type HttpStack } from './http-stack.js';
import { isMultiplexed } from './multiplexing.js';
import { bufferOrStream, tieNativeBody } from './streaming-body.js';

/** What can differ between one attempt and the next. */
export interface AttemptSettings {
  readonly headers: Headers;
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

/** fetch says nothing during an upload, so the wait for the reply allows for one at this many bytes a millisecond. */
const SLOWEST_UPLOAD = 8;
/** A body up to this size, which would arrive within the timeout even at this rate, is read in one piece. */
const SMALL_BODY = 8192;
const SLOWEST_DOWNLOAD = 0.25;

/** One trip to the server and back, which is aborted if it stalls. */
export class Attempt extends Task {
  readonly #prepared: PreparedRequest;
  readonly #job: SharedJob<RequestTask>;
  readonly #timeout: number;
  readonly #download: Download | undefined;
  #stopTimer: (() => void) | undefined;
  #over = false;

  constructor(
    prepared: PreparedRequest,
    job: SharedJob<RequestTask>,
    timeout: number,
    download: Download | undefined,
  ) {
    super();
    this.#prepared = prepared;
    this.#job = job;
    this.#timeout = timeout;
    this.#download = download;
  }

  async run(stack: HttpStack, settings: AttemptSettings): Promise<ServerResponse> {
    const prepared = this.#prepared;
    const unwatch = this.#job.watch(() => this.#job.cancelled && this.cancel(this.#job.reason));
    const requestTime = Date.now();
    const { connected, attemptsBefore } = settings;
    let response: Response | undefined;
    try {
      const startClock = (): unknown =>
        this.#stopTimer ?? this.#expectMore(estimateSize(prepared.body) / SLOWEST_UPLOAD);
      if (connected) void connected.then(startClock);
      else startClock();
      response = await this.race((this.#download ?? stack).execute(this.#httpRequest(settings)));
      if (!response?.headers?.get)
        this.cancel(new TypeError('fetch, or the stack, must resolve with a Response'));
      this.throwIfCancelled();
      const responseTime = Date.now();
      this.#expectMore();
      const head = {
        ...responseFrom(response, response.url || prepared.url),
        requestTime,
        responseTime,
        attemptsBefore,
      };
      for (const { observer } of this.#requests()) callSafely(observer?.onHeaders, head);
      return { ...head, ...(await this.#read(response, head)) };
    } catch (cause) {
      this.throwIfCancelled();
      if (response)
        throw new NetworkError(`the connection broke: ${messageOf(cause)}`, prepared.details({ cause }));
      const cors = prepared.crossOrigin ? ', or CORS or a CSP forbids it' : '';
      throw new NoConnectionError(`no connection${cors} (${messageOf(cause)})`, prepared.details({ cause }));
    } finally {
      this.#over = true;
      this.#stopTimer?.();
      unwatch();
    }
  }

  /** A member may only stand for its request, as one with a deadline of its own does. */
  readonly #requests = (): RequestTask[] => this.#job.members.map(({ request }) => taskOf(request));

  #httpRequest({ headers, cache, redirect, connected }: AttemptSettings): HttpRequest {
    const { url, method, body, request, settings, passedOn, task, usesAuth, isImage, origin } =
      this.#prepared;
    // As an `<img>` does, it lets an API call have the next connection.
    const yields = connected && isImage && this.#job.priority === 'normal' && isMultiplexed(origin) === false;
    const priority = HINTS[yields ? 'low' : this.#job.priority];
    const { credentials, integrity, keepalive, referrer, referrerPolicy } = request.options;
    const mode = cache === 'only-if-cached' ? 'same-origin' : request.options.mode;
    const httpRequest: HttpRequest = {
      ...passedOn,
      ...{ url, method, headers, body, cache, signal: this.signal, priority },
      ...{ credentials, integrity, keepalive, mode, redirect, referrer, referrerPolicy },
      onUploadProgress:
        request.options.onUploadProgress && ((progress) => this.#report('onUploadProgress', progress)),
      onDownloadProgress: (progress) => {
        if (progress.loaded > settings.maxBodyBytes) this.#refuseBody();
        else this.#report('onDownloadProgress', progress);
      },
    };
    // A clone keeps a copy of the body, so it is made only where another attempt may follow.
    const mayRepeat = usesAuth || settings.retry !== 0;
    if (task.original) originals.set(httpRequest, mayRepeat ? task.original.clone() : task.original);
    return httpRequest;
  }

  async #read(response: Response, head: ServerResponse): Promise<Partial<InternalResponse>> {
    const prepared = this.#prepared;
    const { maxBodyBytes } = prepared.settings;
    const { status, headers, type } = response;
    // Some browsers give these a body object, along with the length of the body that they stand for.
    const bodiless = prepared.method === 'HEAD' || hasNoBody(status);
    if (status === 0 || (bodiless && prepared.likeFetch && response.url)) {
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
      return bufferOrStream(reader, headers.get('content-type'), prepared, this, readers);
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
      length <=
        Math.min(SMALL_BODY, this.#timeout * SLOWEST_DOWNLOAD, this.#prepared.settings.maxBodyBytes) &&
      !this.#job.members.some(
        ({ request, streams }) => streams === true || request.options.onDownloadProgress,
      )
    );
  }

  #refuseBody(): void {
    const problem = `the body is larger than maxBodyBytes (${this.#prepared.settings.maxBodyBytes})`;
    this.cancel(new BodyTooLargeError(problem, this.#prepared.details()));
  }

  #report(kind: 'onUploadProgress' | 'onDownloadProgress', progress: Progress): void {
    this.#expectMore();
    for (const { request } of this.#job.members) callSafely(request.options[kind], progress);
  }

  #expectMore(allowance: number = 0): void {
    this.#stopTimer?.();
    if (this.#over) return;
    this.#stopTimer = after(this.#timeout + allowance, () => {
      this.cancel(new TimeoutError(`nothing arrived for ${this.#timeout} ms`, this.#prepared.details()));
    });
  }
}

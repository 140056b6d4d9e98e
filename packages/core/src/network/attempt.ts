import type { Call } from '../call.js';
import {
  BodyTooLargeError,
  NetworkError,
  NoConnectionError,
  TimeoutError,
  callSafely,
  messageOf,
} from '../errors.js';
import { NO_BYTES, type Reply } from '../network-response.js';
import type { Progress } from '../options.js';
import { taskOf, type RequestTask } from '../requests/queue-request.js';
import { estimateSize } from '../requests/request-body.js';
import type { SharedJob } from '../scheduling/shared-jobs.js';
import { Task, type Priority } from '../scheduling/task.js';
import { after } from '../scheduling/timers.js';
import { BodyReader } from './body-reader.js';
import type { HttpRequest, HttpStack } from './http-stack.js';

/** A reply, and the times that its age is counted from. */
export interface Exchange {
  readonly reply: Reply;
  readonly requestTime: number;
  readonly responseTime: number;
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
  readonly #call: Call;
  readonly #job: SharedJob<RequestTask>;
  readonly #timeout: number;
  #stopTimer: (() => void) | undefined;
  #over = false;

  constructor(call: Call, job: SharedJob<RequestTask>, timeout: number) {
    super();
    this.#call = call;
    this.#job = job;
    this.#timeout = timeout;
  }

  async run(stack: HttpStack, headers: Headers, cache: RequestCache): Promise<Exchange> {
    const call = this.#call;
    // Also once it has returned, for a stream that no caller has taken over yet.
    const unwatch = this.#job.watch(() => this.#job.cancelled && this.cancel(this.#job.reason));
    const requestTime = Date.now();
    let response: Response | undefined;
    let reply: Reply | undefined;
    try {
      this.#expectMore(estimateSize(call.body) / SLOWEST_UPLOAD);
      response = await this.race(stack.execute(this.#httpRequest(headers, cache)));
      const responseTime = Date.now();
      this.#expectMore();
      reply = await this.#read(response);
      return { reply, requestTime, responseTime };
    } catch (cause) {
      this.throwIfCancelled();
      if (response)
        throw new NetworkError(`the connection broke: ${messageOf(cause)}`, call.details({ cause }));
      const cors = call.crossOrigin ? ', or CORS or a CSP forbids it' : '';
      throw new NoConnectionError(`no connection${cors} (${messageOf(cause)})`, call.details({ cause }));
    } finally {
      this.#over = true;
      this.#stopTimer?.();
      if (!reply?.stream) unwatch();
    }
  }

  #httpRequest(headers: Headers, cache: RequestCache): HttpRequest {
    const { url, method, body, request, settings } = this.#call;
    const { credentials, integrity, keepalive, mode, redirect, referrer, referrerPolicy } = request.options;
    return {
      ...{ url, method, headers, body, cache, signal: this.signal, priority: HINTS[this.#job.priority] },
      ...{ credentials, integrity, keepalive, mode, redirect, referrer, referrerPolicy },
      onUploadProgress:
        request.options.onUploadProgress && ((progress) => this.#report('onUploadProgress', progress)),
      onDownloadProgress: (progress) => {
        if (progress.loaded > settings.maxBodyBytes) this.#refuseBody();
        else this.#report('onDownloadProgress', progress);
      },
    };
  }

  async #read(response: Response): Promise<Reply> {
    const { settings, method } = this.#call;
    const { status, statusText, headers, redirected, type } = response;
    const url = response.url || this.#call.url;
    const reply: Reply = {
      status,
      statusText,
      headers,
      url,
      redirected,
      type,
      body: NO_BYTES,
      source: 'network',
      stale: false,
      streaming: false,
    };
    for (const { request } of this.#job.members) callSafely(taskOf(request).observer?.onHeaders, reply);
    if (status === 0) return { ...reply, opaque: response };
    // Some browsers give these a body object, along with the length of the body that they stand for.
    if (method === 'HEAD' || status === 304) return reply;

    if (this.#arrivesAtOnce(response)) {
      const body = new Uint8Array(await this.race(response.arrayBuffer()));
      if (body.length > settings.maxBodyBytes) this.#refuseBody();
      this.throwIfCancelled();
      return { ...reply, body };
    }
    const reader = new BodyReader(response, this, (progress, chunks) => {
      this.#report('onDownloadProgress', progress);
      for (const { request } of this.#job.members) callSafely(taskOf(request).observer?.onChunks, chunks);
    });
    const wishes = this.#job.members.map(({ streams }) => streams);
    const body = await (wishes.includes(false)
      ? reader.buffer(settings.maxBodyBytes)
      : reader.bufferOrStream(settings.maxBodyBytes, method === 'GET', wishes.includes(true)));
    if (body)
      return body instanceof Uint8Array ? { ...reply, body } : { ...reply, stream: body, streaming: true };
    this.#refuseBody();
    throw this.reason;
  }

  /** A stream costs more than a small body does, and is needed only to report progress or tell slow from stalled. */
  #arrivesAtOnce({ headers }: Response): boolean {
    const length = Number(headers.get('content-length') || Infinity);
    return (
      length <= Math.min(SMALL_BODY, this.#timeout * SLOWEST_DOWNLOAD, this.#call.settings.maxBodyBytes) &&
      !this.#job.members.some(({ request }) => request.options.onDownloadProgress)
    );
  }

  #refuseBody(): void {
    const problem = `the body is larger than maxBodyBytes (${this.#call.settings.maxBodyBytes})`;
    this.cancel(new BodyTooLargeError(problem, this.#call.details()));
  }

  #report(kind: 'onUploadProgress' | 'onDownloadProgress', progress: Progress): void {
    this.#expectMore();
    for (const { request } of this.#job.members) callSafely(request.options[kind], progress);
  }

  #expectMore(allowance: number = 0): void {
    this.#stopTimer?.();
    if (this.#over) return;
    this.#stopTimer = after(this.#timeout + allowance, () => {
      this.cancel(new TimeoutError(`nothing arrived for ${this.#timeout} ms`, this.#call.details()));
    });
  }
}

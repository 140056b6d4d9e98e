import type { NetworkResponse } from '../network-response.js';
import { REQUEST_FIELDS, plainOptions, type FetchOptions } from '../options.js';
import { mustBeStored } from '../pins/pin-options.js';
import { isA } from '../realms.js';
import { QueueRequest, taskOf } from './queue-request.js';
import { toResponse, type QueueResponse } from './queue-response.js';

/** The request behind `queue.fetch` and `asFetch`. It takes any status, and a body that streams. */
export class FetchRequest extends QueueRequest<QueueResponse> {
  constructor(url: string, options: FetchOptions) {
    super(url, options);
    Object.assign(taskOf(this), {
      streams: !mustBeStored(options) && (options.stream ?? 'auto'),
      takesAnyStatus: true,
    });
  }

  /** Reads a `Request`'s body whole, so that a hook and a stack can see it and it can be sent again. */
  readBodyOf(holder: Request): void {
    const { body, json } = this.options;
    if (body != null || json !== undefined || ['GET', 'HEAD'].includes(holder.method)) return;
    const reading = holder.blob().then((blob) => (blob.size ? blob : null));
    // A failure is heard when the request's turn comes.
    reading.catch(() => {});
    taskOf(this).pendingBody = reading;
  }

  parseNetworkResponse(response: NetworkResponse): QueueResponse {
    return toResponse(response, taskOf(this));
  }
}

export function fieldsOf(request: Request): FetchOptions {
  const options: FetchOptions = Object.fromEntries(REQUEST_FIELDS.map((name) => [name, request[name]]));
  return request.mode === 'navigate' ? { ...options, mode: 'same-origin' } : options;
}

/**
 * Turns the arguments of `queue.fetch` into a request. `mayPassOriginal` says that fetch itself can be given
 * a `Request`.
 */
export function toFetchRequest(
  input: RequestInfo | URL,
  init: FetchOptions | Request,
  mayPassOriginal: boolean,
): FetchRequest {
  const given = isA('Request', init) ? fieldsOf(init) : plainOptions(init);
  // ofetch passes its own options on.
  if ((given.retry as unknown) === false) given.retry = 0;
  const original = isA('Request', input) ? input : undefined;
  const options = { ...(original && fieldsOf(original)), ...given };
  const request = new FetchRequest(original?.url ?? String(input), options);
  if (isA('Request', init)) request.readBodyOf(init);
  // A page that is going away has no time to read a body.
  else if (original && options.keepalive && mayPassOriginal) taskOf(request).original = new Request(original);
  else if (original) request.readBodyOf(original);
  return request;
}

import { hasNoBody, type NetworkResponse, type Reply, type ResponseSource } from '../network-response.js';
import type { QueueRequestInit } from '../options.js';
import { QueueRequest, type ParseContext } from './queue-request.js';

/** What `queue.fetch` resolves with: a `Response` that also says where it came from. */
export interface QueueResponse extends Response {
  readonly source: ResponseSource;
  /** True if it came from the cache past its lifetime: offline, for one. */
  readonly stale: boolean;
  clone(): QueueResponse;
}

/** The constructor of `Response` cannot set these, so they are laid over it and over its clones. */
function describe(response: Response, facts: Partial<QueueResponse>): QueueResponse {
  const clone = (): QueueResponse => describe(Response.prototype.clone.call(response), facts);
  for (const [name, value] of Object.entries({ ...facts, clone })) {
    Object.defineProperty(response, name, {
      value,
      configurable: true,
      writable: typeof value === 'function',
    });
  }
  return response as QueueResponse;
}

/** Chromium's body methods turn any error of a script's stream into a `TypeError`, which would hide an abort. */
function abortAwareReaders(signal: AbortSignal): Partial<QueueResponse> {
  const readers = (['arrayBuffer', 'blob', 'formData', 'json', 'text'] as const).map((name) => [
    name,
    function (this: Response): Promise<unknown> {
      return Response.prototype[name].call(this).catch((error) => Promise.reject(signal.reason ?? error));
    },
  ]);
  return Object.fromEntries(readers);
}

/** The request behind `queue.fetch`. It takes any status, and a body that streams. */
export class FetchRequest extends QueueRequest<QueueResponse> {
  parseNetworkResponse(response: NetworkResponse, context: ParseContext): QueueResponse {
    const { status, statusText, headers, url, redirected, type, source, stale } = response;
    const { body, stream, opaque } = response as Reply;
    if (opaque) return describe(opaque, { source, stale });
    const content = hasNoBody(status) || this.method === 'HEAD' ? null : (stream?.readable ?? body);
    // fetch passes on any three digits and any reason phrase; the constructor does not.
    const init = { status: status > 599 ? 599 : status, headers };
    return describe(new Response(content, init), {
      status,
      statusText,
      url,
      redirected,
      type,
      source,
      stale,
      ...(stream && abortAwareReaders(context.signal)),
    });
  }
}

const REQUEST_FIELDS = [
  'method',
  'headers',
  'cache',
  'credentials',
  'integrity',
  'keepalive',
  'mode',
  'redirect',
  'referrer',
  'referrerPolicy',
  'signal',
] as const;

/** Turns the arguments of fetch into a request. A `Request`'s body is read first, so that it can be sent again. */
export function toFetchRequest(
  input: RequestInfo | URL,
  init?: QueueRequestInit | null,
): FetchRequest | Promise<FetchRequest> {
  if (!(input instanceof Request)) return new FetchRequest(String(input), init ?? {});
  const options: QueueRequestInit = Object.fromEntries([
    ...REQUEST_FIELDS.map((name) => [name, input[name]]),
    ...Object.entries(init ?? {}).filter(([, value]) => value !== undefined),
  ]);
  if (input.mode === 'navigate') options.mode = init?.mode ?? 'same-origin';
  const hasOwnBody = options.body != null || options.json !== undefined;
  if (hasOwnBody || input.method === 'GET' || input.method === 'HEAD')
    return new FetchRequest(input.url, options);
  return input
    .blob()
    .then((body) => new FetchRequest(input.url, { ...options, body: body.size ? body : null }));
}

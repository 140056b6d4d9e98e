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

type Facts = Pick<QueueResponse, (typeof FACTS)[number]>;

const FACTS = ['status', 'statusText', 'url', 'redirected', 'type', 'source', 'stale'] as const;
const factsOf = new WeakMap<Response, Facts>();

/** The constructor of `Response` cannot set the facts, so this prototype lays them over a response and its clones. */
let overlay: object | undefined;

function createOverlay(): object {
  const prototype = {
    clone(this: Response): QueueResponse {
      return describe(Response.prototype.clone.call(this), factsOf.get(this)!);
    },
  };
  for (const name of FACTS) {
    const get = function (this: Response): unknown {
      return factsOf.get(this)?.[name];
    };
    Object.defineProperty(prototype, name, { get, configurable: true, enumerable: true });
  }
  return Object.setPrototypeOf(prototype, Response.prototype) as object;
}

function describe(response: Response, facts: Facts): QueueResponse {
  factsOf.set(response, facts);
  return Object.setPrototypeOf(response, (overlay ??= createOverlay())) as QueueResponse;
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
    const { status, headers, body, stream, opaque } = response as Reply;
    const facts = { ...response, body: undefined };
    if (opaque) return describe(opaque, { ...facts, url: opaque.url });
    const content = hasNoBody(status) || this.method === 'HEAD' ? null : (stream?.readable ?? body);
    // fetch passes on any three digits; the constructor does not.
    const result = describe(new Response(content, { status: Math.min(status, 599), headers }), facts);
    return stream ? Object.assign(result, abortAwareReaders(context.signal)) : result;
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

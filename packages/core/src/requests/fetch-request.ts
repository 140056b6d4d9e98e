import { hasNoBody, type NetworkResponse, type Reply, type ResponseSource } from '../network-response.js';
import type { FetchOptions } from '../options.js';
import { QueueRequest, taskOf, type ParseContext } from './queue-request.js';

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
  constructor(url: string, options: FetchOptions, pendingBody?: Promise<BodyInit | null>) {
    super(url, options);
    // A failure is heard when the request's turn comes.
    pendingBody?.catch(() => {});
    Object.assign(taskOf(this), { streams: options.stream ?? 'auto', takesAnyStatus: true, pendingBody });
  }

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

/** The fields of a `Request` are getters, which spreading would miss. */
function optionsOf(source: Request | FetchOptions): FetchOptions {
  if (!(source instanceof Request)) {
    // ofetch passes its own options on.
    return (source.retry as unknown) === false ? { ...source, retry: 0 } : source;
  }
  const options: FetchOptions = Object.fromEntries(REQUEST_FIELDS.map((name) => [name, source[name]]));
  return source.mode === 'navigate' ? { ...options, mode: 'same-origin' } : options;
}

/** Turns the arguments of fetch into a request. A `Request`'s body is read whole, so that it can be sent again. */
export function toFetchRequest(input: RequestInfo | URL, init: FetchOptions | Request): FetchRequest {
  if (!(input instanceof Request || init instanceof Request))
    return new FetchRequest(String(input), optionsOf(init));
  const given = Object.entries(optionsOf(init)).filter(([, value]) => value !== undefined);
  const options: FetchOptions = {
    ...(input instanceof Request && optionsOf(input)),
    ...Object.fromEntries(given),
  };
  const holder = [init, input].find((each) => each instanceof Request)!;
  const hasBody =
    options.body == null && options.json === undefined && !['GET', 'HEAD'].includes(holder.method);
  const body = hasBody ? holder.blob().then((blob) => (blob.size ? blob : null)) : undefined;
  return new FetchRequest(input instanceof Request ? input.url : String(input), options, body);
}

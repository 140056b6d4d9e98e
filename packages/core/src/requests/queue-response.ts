import { hasNoBody, type Bytes, type InternalResponse, type ResponseSource } from '../network-response.js';
import type { RequestTask } from './queue-request.js';

/** What `queue.fetch` resolves with: a `Response` that also says where it came from. */
export interface QueueResponse extends Response {
  /** Whether the body came from the network, from the cache, or from the cache once the server had confirmed it. */
  readonly source: ResponseSource;
  /** True if it came from the cache past its lifetime: offline, for one. */
  readonly stale: boolean;
  /** As `Response.clone`. The copy has `source` and `stale` too. */
  clone(): QueueResponse;
}

const SHOWN = ['status', 'statusText', 'url', 'redirected', 'type', 'source', 'stale'] as const;
const READERS = ['arrayBuffer', 'blob', 'bytes', 'formData', 'json', 'text'] as const;

interface Facts extends Pick<QueueResponse, (typeof SHOWN)[number]> {
  readonly task: RequestTask;
  /** What the body's stream failed with. */
  failure?: { error: unknown };
}

const factsOf = new WeakMap<Response, Facts>();
/** Keeps a long-lived signal from holding every request that had an empty response. */
const dropped = new FinalizationRegistry<RequestTask>((task) => task.endBody());

/** The constructor of `Response` cannot set the facts, so these prototypes lay them over a response and its clones. */
let overlays: { response: object; headers: object } | undefined;

function createOverlays(): NonNullable<typeof overlays> {
  const response = Object.create(Response.prototype) as Record<string, unknown>;
  response.clone = function (this: Response): QueueResponse {
    return describe(Response.prototype.clone.call(this), factsOf.get(this)!);
  };
  for (const name of SHOWN) {
    const get = function (this: Response): unknown {
      return factsOf.get(this)?.[name];
    };
    Object.defineProperty(response, name, { get, configurable: true, enumerable: true });
  }
  // Browsers turn any error of a script's stream into one of their own, which would hide an abort.
  for (const name of READERS.filter((each) => each in response)) {
    response[name] = function (this: Response): Promise<unknown> {
      const facts = this.bodyUsed ? undefined : factsOf.get(this);
      return Response.prototype[name]
        .call(this)
        .catch((error) => Promise.reject((facts?.failure ?? { error }).error));
    };
  }
  const refuse = (): never => {
    throw new TypeError('Headers are immutable');
  };
  const headers = Object.assign(Object.create(Headers.prototype) as object, {
    append: refuse,
    delete: refuse,
    set: refuse,
  });
  return { response, headers };
}

function describe(response: Response, facts: Facts): QueueResponse {
  overlays ??= createOverlays();
  factsOf.set(response, facts);
  if (facts.task.profile?.exactResponse) Object.setPrototypeOf(response.headers, overlays.headers);
  return Object.setPrototypeOf(response, overlays.response) as QueueResponse;
}

/** As fetch's own, it is a byte stream, and an abort fails it even after the last byte has arrived. */
function streamOf(next: () => Promise<Bytes | undefined> | Bytes | undefined, facts: Facts): ReadableStream {
  const { task } = facts;
  const source: UnderlyingByteSource = {
    async pull(controller) {
      try {
        task.request.options.signal?.throwIfAborted();
        const chunk = await next();
        // A byte stream takes the buffer away, and others share this one.
        if (chunk?.length) return controller.enqueue(new Uint8Array(chunk));
        controller.close();
        controller.byobRequest?.respond(0);
      } catch (error) {
        facts.failure = { error };
        throw error;
      }
    },
    cancel() {
      task.dropBody?.();
      task.request.options.signal?.throwIfAborted();
    },
    type: (globalThis.ReadableByteStreamController && 'bytes') as 'bytes',
  };
  return new ReadableStream(source, { highWaterMark: 0 });
}

export function toResponse(response: InternalResponse, task: RequestTask): QueueResponse {
  const { status, statusText, url, redirected, type, source, stale, headers, body, stream, native } =
    response;
  const facts: Facts = { status, statusText, url, redirected, type, source, stale, task };
  if (native) {
    // Only one that is not shared is tied to its request.
    const own = describe(task.dropBody ? native : native.clone(), { ...facts, url: native.url });
    if (type !== 'opaque') dropped.register(own, task);
    return own;
  }
  let content: BodyInit | null = body;
  if (hasNoBody(status) || task.request.method === 'HEAD') {
    content = null;
  } else if (stream) {
    content = streamOf(stream.take(task), facts);
  } else if (task.profile?.exactResponse && task.request.options.signal) {
    const chunks = [body];
    content = streamOf(() => chunks.pop(), facts);
  }
  // fetch passes on any three digits; the constructor does not.
  return describe(new Response(content, { status: Math.min(status, 599), headers }), facts);
}

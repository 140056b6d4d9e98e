import type { Task } from './scheduling/task.js';

/** `'revalidated'` is a stored body that the server has just confirmed. */
export type ResponseSource = 'network' | 'cache' | 'revalidated';

/** A response, from the network or the cache. */
export interface NetworkResponse {
  /** The HTTP status. After a 304 has confirmed a stored response, it is the stored one's. */
  readonly status: number;
  /** The server's reason phrase, or '' if it sent none, as over HTTP/2. */
  readonly statusText: string;
  /** From another origin, only those that CORS lets script see. */
  readonly headers: Headers;
  /** The URL after any redirects. */
  readonly url: string;
  /** True if a redirect was followed on the way to `url`. */
  readonly redirected: boolean;
  /** As `Response.type`: in a browser, `'basic'` from the page's own origin and `'cors'` from another. */
  readonly type: ResponseType;
  /** Shared with other requests and the cache: copy it before changing or transferring it. */
  readonly body: Uint8Array<ArrayBuffer>;
  /** Whether the body came from the network, from the cache, or from the cache once the server had confirmed it. */
  readonly source: ResponseSource;
  /** True if it came from the cache past its lifetime, and the server has not confirmed it. */
  readonly stale: boolean;
  /** True if `queue.fetch` is streaming the body, in which case `body` is empty. */
  readonly streaming: boolean;
}

export type Bytes = Uint8Array<ArrayBuffer>;

/** A response as it passes between the queue's stages. */
export interface InternalResponse extends NetworkResponse {
  /** A body that is not buffered, in which case `body` is empty. */
  readonly stream?: BodyStream;
  /** The browser's own object, where script cannot make its like. */
  readonly native?: Response;
  /** The body is only the start of the server's, or was derived from that. */
  readonly partial?: boolean;
  /** Why a 401 could not be mended. */
  readonly cause?: unknown;
}

/** What one attempt brought. */
export interface ServerResponse extends InternalResponse {
  /** The times that its age is counted from. */
  readonly requestTime: number;
  readonly responseTime: number;
  /** How many attempts the queue had sent before this one. */
  readonly attemptsBefore: number;
}

/** What the other stages see of a `StreamingBody`. It ends itself, so none of them has to. */
export interface BodyStream {
  /** Resolves with the body if that arrives whole. Absent if it is too large to keep, or endless. */
  readonly whole: Promise<Bytes> | undefined;
  serves(request: Task): boolean;
  /** Gives the function that reads a request's next chunk, and at the end nothing. */
  take(request: Task): () => Promise<Bytes | undefined>;
}

export const NO_BYTES = new Uint8Array(0);

/** A response from the network with no body, as far as `fields` do not say otherwise. */
export function responseFrom(
  {
    status,
    statusText,
    headers,
    redirected,
    type,
  }: Omit<NetworkResponse, 'url' | 'body' | 'source' | 'stale' | 'streaming'>,
  url: string,
  fields?: Partial<InternalResponse>,
): NetworkResponse {
  const usual = { body: NO_BYTES, source: 'network', stale: false, streaming: false } as const;
  return { status, statusText, headers, redirected, type, url, ...usual, ...fields };
}

export function isSuccess(status: number): boolean {
  return status >= 200 && status < 300;
}

/** Statuses whose responses have no body (Fetch, "null body status"). */
export function hasNoBody(status: number): boolean {
  return status === 204 || status === 205 || status === 304;
}

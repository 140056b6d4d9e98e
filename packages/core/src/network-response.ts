/** `'revalidated'` is a stored body that the server has just confirmed. */
export type ResponseSource = 'network' | 'cache' | 'revalidated';

/** A response, from the network or the cache. */
export interface NetworkResponse {
  readonly status: number;
  readonly statusText: string;
  readonly headers: Headers;
  /** The URL after any redirects. */
  readonly url: string;
  readonly redirected: boolean;
  readonly type: ResponseType;
  /** Shared with other requests and the cache: copy it before changing or transferring it. */
  readonly body: Uint8Array<ArrayBuffer>;
  readonly source: ResponseSource;
  /** True if it came from the cache past its lifetime, and the server has not confirmed it. */
  readonly stale: boolean;
  /** True if `queue.fetch` is streaming the body, in which case `body` is empty. */
  readonly streaming: boolean;
}

/** A response as it passes between the queue's stages. */
export interface Reply extends NetworkResponse {
  /** The body of a response that is not buffered, in which case `body` is empty. */
  readonly stream?: BodyStream;
  /** The browser's own object for a response that script may not read. */
  readonly opaque?: Response;
  /** Why a 401 could not be mended. */
  readonly cause?: unknown;
}

/** A body that is still arriving. Only one caller can read it. */
export interface BodyStream {
  claimed: boolean;
  /** Whether `ended` may yet give the whole body. */
  readonly keeps: boolean;
  readonly readable: ReadableStream<Uint8Array<ArrayBuffer>>;
  /** Resolves when the stream is over: with the whole body, if it was read to its end and is small. */
  readonly ended: Promise<Uint8Array<ArrayBuffer> | undefined>;
  abort(reason?: unknown): void;
}

export const NO_BYTES = new Uint8Array(0);

export function isSuccess(status: number): boolean {
  return status >= 200 && status < 300;
}

/** Statuses whose responses have no body (Fetch, "null body status"). */
export function hasNoBody(status: number): boolean {
  return status === 204 || status === 205 || status === 304;
}

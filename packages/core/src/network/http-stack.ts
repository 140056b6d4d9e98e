import type { Progress } from '../options.js';

/** One attempt. Apart from `url` and the callbacks, it is a `RequestInit`. */
export interface HttpRequest extends RequestInit {
  /** Absolute, and after `rewriteUrl`. */
  readonly url: string;
  /** To be sent as it is spelled. It is `'GET'` if the caller named none. */
  readonly method: string;
  /** The caller's, with what `beforeRequest`, `auth` and the cache's revalidation have added. */
  readonly headers: Headers;
  /** What to send, with the `json` option already turned into text, or `null` for nothing. */
  readonly body: BodyInit | null;
  /** Aborts when the attempt times out, or when no request wants its reply any more. */
  readonly signal: AbortSignal;
  /** Present if the caller wants it. A call also shows that the attempt has not stalled. */
  readonly onUploadProgress: ((progress: Progress) => void) | undefined;
  /** For a stack that reads the whole body before it resolves. */
  readonly onDownloadProgress: (progress: Progress) => void;
}

/** Sends one attempt. It resolves for any status, rejects if there is no reply, and obeys `signal`. */
export interface HttpStack {
  /** Sends the request once, since the queue does the retrying. It may resolve before the body has arrived. */
  execute(request: HttpRequest): Promise<Response>;
}

/** The key of what only the built-in stacks read of an attempt. A copy made by spreading keeps it. */
export const EXTRAS = Symbol();

export interface SentRequest extends HttpRequest {
  readonly [EXTRAS]?: {
    /** The caller's own `Request`, where that is to be sent. It holds the body. */
    readonly original: Request | undefined;
    /** As the caller wrote them. */
    readonly headerNames: readonly string[];
  };
}

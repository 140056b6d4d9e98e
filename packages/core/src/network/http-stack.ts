import type { Progress } from '../options.js';

/** One attempt. Apart from `url` and the callbacks, it is a `RequestInit`. */
export interface HttpRequest extends RequestInit {
  readonly url: string;
  readonly method: string;
  readonly headers: Headers;
  readonly body: BodyInit | null;
  readonly signal: AbortSignal;
  /** Present if the caller wants it. A call also shows that the attempt has not stalled. */
  readonly onUploadProgress: ((progress: Progress) => void) | undefined;
  /** For a stack that reads the whole body before it resolves. */
  readonly onDownloadProgress: (progress: Progress) => void;
}

/** Sends one attempt. It resolves for any status, rejects if there is no reply, and obeys `signal`. */
export interface HttpStack {
  execute(request: HttpRequest): Promise<Response>;
}

/** The caller's own `Request` for an attempt, where the `FetchStack` is to send that. It holds the body. */
export const originals = new WeakMap<HttpRequest, Request>();

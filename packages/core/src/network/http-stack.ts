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

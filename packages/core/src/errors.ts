import type { NetworkResponse, InternalResponse } from './network-response.js';

/** What an error says about the request that it belongs to. */
export interface VolleyErrorDetails {
  /** The request's method, which begins the error's message. */
  method: string;
  /** The request's URL. The message has its first 300 characters. */
  url: string;
  /** What was thrown underneath. It becomes the error's `cause`. */
  cause?: unknown;
  /** The server's reply, where there was a whole one. */
  response?: NetworkResponse;
}

const LONGEST_URL_IN_MESSAGE = 300;

/** The base of every failure of a request. Cancellation and bad options are not among them. */
export class VolleyError extends Error {
  /** Tells the kinds of failure apart without `instanceof`, in minified code too. */
  override readonly name: string = 'VolleyError';
  /** The method of the request that failed. */
  readonly method: string;
  /** The URL that was asked for, before `rewriteUrl` and any redirect. */
  readonly url: string;
  /** The server's reply, where there was a whole one. */
  readonly response: NetworkResponse | undefined;

  constructor(problem: string, { method, url, cause, response }: VolleyErrorDetails) {
    const shown = url.length > LONGEST_URL_IN_MESSAGE ? `${url.slice(0, LONGEST_URL_IN_MESSAGE)}…` : url;
    super(`${method} ${shown}: ${problem}`, cause === undefined ? undefined : { cause });
    this.method = method;
    this.url = url;
    this.response = response;
  }
}

/** Nothing arrived for `timeout` ms, or the `deadline` passed. */
export class TimeoutError extends VolleyError {
  /** The same as that of the `DOMException` from `AbortSignal.timeout`. `instanceof` tells the two apart. */
  override readonly name = 'TimeoutError';
}

/** The connection broke during the reply. */
export class NetworkError extends VolleyError {
  /** `'NoConnectionError'` in that subclass, so `instanceof` is the way to catch both. */
  override readonly name: 'NetworkError' | 'NoConnectionError' = 'NetworkError';
}

/** No reply began: the device is offline, the server is down, or CORS or a CSP forbids the request. */
export class NoConnectionError extends NetworkError {
  /** Not `'NetworkError'`, though the error is an instance of that class too. */
  override readonly name = 'NoConnectionError';
}

/** The server answered with a redirect that could not be followed, so no stored response may stand in. */
export class RedirectError extends NoConnectionError {}

/** The status was 401 or 403, or `auth` could not give a token. */
export class AuthFailureError extends VolleyError {
  /** The same for a 401, a 403 and a failure of `auth`. `response?.status` tells them apart. */
  override readonly name = 'AuthFailureError';
}

/** The user changed or logged out while the request waited to be sent. */
export class UserChangedError extends AuthFailureError {}

/** The status was 400 to 499, other than 401 and 403. */
export class ClientError extends VolleyError {
  /** The same for each of these statuses. `response.status` says which it was. */
  override readonly name = 'ClientError';
}

/** The status was 500 or more, or a 3xx that was not followed. */
export class ServerError extends VolleyError {
  /** The same for each of these statuses. `response.status` says which it was. */
  override readonly name = 'ServerError';
}

/** The body arrived but is not what the request expects. */
export class ParseError extends VolleyError {
  /** An `ImageError` has this name too. */
  override readonly name = 'ParseError';
}

/** The body is larger than `maxBodyBytes`. */
export class BodyTooLargeError extends VolleyError {
  /** Identifies the error without `instanceof`, in minified code too. */
  override readonly name = 'BodyTooLargeError';
}

/** `rewriteUrl` returned `null`. */
export class BlockedError extends VolleyError {
  /** Identifies the error without `instanceof`, in minified code too. */
  override readonly name = 'BlockedError';
}

/** The error for a response whose status is not 2xx. */
export function statusError(method: string, url: string, response: InternalResponse): VolleyError {
  const { status, statusText, cause } = response;
  const problem = `the server answered ${status} ${statusText}`.trim();
  const details = { method, url, response, cause };
  if (cause)
    return new AuthFailureError(`${problem}, and the token refresh failed: ${messageOf(cause)}`, details);
  if (status === 401 || status === 403) return new AuthFailureError(problem, details);
  return status >= 400 && status < 500
    ? new ClientError(problem, details)
    : new ServerError(problem, details);
}

export function messageOf(cause: unknown): string {
  return String((cause as Error | undefined)?.message ?? cause);
}

export function reportUncaught(error: unknown): void {
  (globalThis.reportError ?? console.error)(error);
}

/** Reports a fault in an application's callback as uncaught, without disturbing the request. */
export function callSafely<Argument>(
  callback: ((value: Argument) => void) | undefined,
  value: Argument,
): void {
  try {
    callback?.(value);
  } catch (error) {
    reportUncaught(error);
  }
}

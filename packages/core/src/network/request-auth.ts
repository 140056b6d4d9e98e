import type { PreparedRequest } from '../prepared-request.js';
import { AuthFailureError, NoConnectionError, messageOf } from '../errors.js';
import { isOffline, originOf } from '../http/urls.js';
import type { InternalResponse } from '../network-response.js';
import { isStream } from '../requests/request-body.js';
import { within } from '../scheduling/timers.js';
import type { Authenticator } from './authenticator.js';

/** Applies the queue's `auth` to requests, and never gives one the token of a user who came after it. */
export class RequestAuth {
  readonly #authenticator: Authenticator;
  readonly #queueTimeout: number;

  constructor(authenticator: Authenticator, queueTimeout: number) {
    this.#authenticator = authenticator;
    this.#queueTimeout = queueTimeout;
  }

  onLogout(): void {
    this.#authenticator.onLogout();
  }

  /** Decides whether `auth` applies to a request. Without a partition, the token is needed to know the user. */
  enrol(prepared: PreparedRequest): void | Promise<void> {
    const wanted = prepared.request.options.auth !== false && !prepared.headers.has('authorization');
    prepared.usesAuth = wanted && this.#authenticator.covers(prepared.url);
    if (prepared.usesAuth && !prepared.partitionDigest) return this.#obtainToken(prepared);
  }

  /** With a partition, the token is not asked for until the cache has missed. */
  obtainLateToken(prepared: PreparedRequest): void | Promise<void> {
    const fail = (cause: unknown): never => {
      // A stale entry may make up for a want of connection.
      throw isOffline()
        ? new NoConnectionError('no connection, and no token', prepared.details({ cause }))
        : cause;
    };
    prepared.throwIfUserChanged();
    try {
      return this.#obtainToken(prepared)?.then(() => prepared.throwIfUserChanged(), fail);
    } catch (cause) {
      fail(cause);
    }
  }

  authorise(prepared: PreparedRequest, headers: Headers): void {
    prepared.token = this.#authenticator.latest(prepared.token, prepared.startedAt) ?? null;
    try {
      if (prepared.token) headers.set('authorization', this.#authenticator.headerFor(prepared.token));
    } catch {
      // The browser's own message would quote the token.
      throw new AuthFailureError('the token has characters that a header cannot hold', prepared.details());
    }
  }

  /** A 401 from where a redirect led says nothing about the token, which fetch drops between origins. */
  mayMend(prepared: PreparedRequest, { status, url }: InternalResponse): boolean {
    const replayable =
      prepared.usesAuth && prepared.mayChangeToken && !prepared.userHasChanged && !isStream(prepared.body);
    return status === 401 && replayable && originOf(url) === prepared.origin;
  }

  /** Resolves with whether there is another token to try. */
  async replaceToken(prepared: PreparedRequest): Promise<boolean> {
    const token = await this.#authenticator.replace(prepared, this.#timeoutFor(prepared));
    if (!token || token === prepared.token || prepared.userHasChanged) return false;
    prepared.token = token;
    return true;
  }

  /** `asFetch` has no timeout, but a refresh that hung for good would hold the lock against every tab. */
  #timeoutFor({ likeFetch, settings }: PreparedRequest): number {
    return likeFetch && settings.timeout === Infinity ? this.#queueTimeout : settings.timeout;
  }

  #obtainToken(prepared: PreparedRequest): void | Promise<void> {
    const fail = (cause: unknown): never => {
      throw new AuthFailureError(`auth.getToken failed: ${messageOf(cause)}`, prepared.details({ cause }));
    };
    try {
      const token = this.#authenticator.getToken();
      if (typeof token === 'object' && token) {
        return within(this.#timeoutFor(prepared), 'it', token).then(
          (value) => void (prepared.token = value ?? null),
          fail,
        );
      }
      prepared.token = token ?? null;
    } catch (cause) {
      fail(cause);
    }
  }
}

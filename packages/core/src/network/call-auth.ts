import type { Call } from '../call.js';
import { AuthFailureError, NoConnectionError, UserChangedError, messageOf } from '../errors.js';
import { isOffline } from '../http/urls.js';
import type { Reply } from '../network-response.js';
import { within } from '../scheduling/timers.js';
import type { Authenticator } from './authenticator.js';

/** Applies the queue's `auth` to calls, and never gives one the token of a user who came after it. */
export class CallAuth {
  readonly #authenticator: Authenticator;

  constructor(authenticator: Authenticator) {
    this.#authenticator = authenticator;
  }

  /** Decides whether `auth` applies to a call. Without a partition, the token is needed to know the user. */
  enrol(call: Call): void | Promise<void> {
    const wanted = call.request.options.auth !== false && !call.headers.has('authorization');
    call.usesAuth = wanted && this.#authenticator.covers(call.url);
    if (call.usesAuth && !call.partitionDigest) return this.#obtainToken(call);
  }

  /** With a partition, the token is not asked for until the cache has missed. */
  async obtainLateToken(call: Call): Promise<void> {
    try {
      await this.#obtainToken(call);
    } catch (cause) {
      // A stale entry may make up for a want of connection.
      throw isOffline()
        ? new NoConnectionError('no connection, and no token', call.details({ cause }))
        : cause;
    }
    if (call.userHasChanged)
      throw new UserChangedError('the user changed before it was sent', call.details());
  }

  authorise(call: Call, headers: Headers): void {
    call.token = this.#authenticator.latest(call.token) ?? null;
    try {
      if (call.token) headers.set('authorization', this.#authenticator.headerFor(call.token));
    } catch {
      // The browser's own message would quote the token.
      throw new AuthFailureError('the token has characters that a header cannot hold', call.details());
    }
  }

  /** A 401 from where a redirect led says nothing about the token, which fetch drops between origins. */
  mayMend(call: Call, { status, url }: Reply): boolean {
    const replayable = call.usesAuth && !call.userHasChanged && !(call.body instanceof ReadableStream);
    return status === 401 && replayable && new URL(url).origin === new URL(call.url).origin;
  }

  /** Resolves with whether there is another token to try. */
  async replaceToken(call: Call): Promise<boolean> {
    const token = await this.#authenticator.replace(call.token, call.settings.timeout, call.startedAt);
    if (!token || token === call.token || call.userHasChanged) return false;
    call.token = token;
    return true;
  }

  #obtainToken(call: Call): void | Promise<void> {
    const fail = (cause: unknown): never => {
      throw new AuthFailureError(`auth.getToken failed: ${messageOf(cause)}`, call.details({ cause }));
    };
    try {
      const token = this.#authenticator.getToken();
      if (typeof token === 'object' && token) {
        return within(call.settings.timeout, 'it', token).then(
          (value) => void (call.token = value ?? null),
          fail,
        );
      }
      call.token = token ?? null;
    } catch (cause) {
      fail(cause);
    }
  }
}

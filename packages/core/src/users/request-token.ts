import { AuthFailureError, NoConnectionError, messageOf } from '../errors.js';
import { isOffline, originOf } from '../http/urls.js';
import type { InternalResponse } from '../network-response.js';
import type { Asked } from '../prepared/asked.js';
import { isStream } from '../requests/request-body.js';
import { within } from '../scheduling/timers.js';
import type { Authenticator, RefusedRequest, Token } from './authenticator.js';

/** What a token needs of its `Asker`. */
type Holder = RefusedRequest['asker'] & { readonly heardLogout: boolean; throwIfChanged(): void };

/** One request's token, which is never that of a user who came after it. */
export class RequestToken {
  readonly #authenticator: Authenticator;
  readonly #asked: Asked;
  readonly #asker: Holder;
  readonly #startedAt: number;
  #value: Token;

  constructor(authenticator: Authenticator, asked: Asked, asker: Holder, startedAt: number, value: Token) {
    this.#authenticator = authenticator;
    this.#asked = asked;
    this.#asker = asker;
    this.#startedAt = startedAt;
    this.#value = value;
  }

  /** `undefined` until it has been asked for, and `null` if there is none. */
  get value(): Token {
    return this.#value;
  }

  obtain(): void | Promise<void> {
    const keep = (token: Token): void => void (this.#value = token ?? null);
    const fail = (cause: unknown): never => {
      throw new AuthFailureError(`auth.getToken failed: ${messageOf(cause)}`, this.#asked.details({ cause }));
    };
    try {
      const token = this.#authenticator.getToken();
      if (typeof token === 'object' && token) return within(this.#timeout, 'it', token).then(keep, fail);
      keep(token);
    } catch (cause) {
      fail(cause);
    }
  }

  /** With a partition, the token is not asked for until the cache has missed. */
  obtainIfMissing(): void | Promise<void> {
    if (this.#value !== undefined) return;
    const fail = (cause: unknown): never => {
      // A stale entry may make up for a want of connection.
      throw isOffline()
        ? new NoConnectionError('no connection, and no token', this.#asked.details({ cause }))
        : cause;
    };
    this.#asker.throwIfChanged();
    try {
      return this.obtain()?.then(() => this.#asker.throwIfChanged(), fail);
    } catch (cause) {
      fail(cause);
    }
  }

  addTo(headers: Headers): void {
    const token = (this.#value = this.#authenticator.latest(this.#value, this.#startedAt) ?? null);
    try {
      if (token) headers.set('authorization', this.#authenticator.headerFor(token));
    } catch {
      // The browser's own message would quote the token.
      throw new AuthFailureError('the token has characters that a header cannot hold', this.#asked.details());
    }
  }

  /** A 401 from where a redirect led says nothing about the token, which fetch drops between origins. */
  mayMend({ status, url }: InternalResponse): boolean {
    const replayable = !this.#asker.heardLogout && !this.#asker.hasChanged && !isStream(this.#asked.body);
    return status === 401 && replayable && originOf(url) === this.#asked.origin;
  }

  /** Resolves with whether there is another token to try. */
  async replace(): Promise<boolean> {
    const refused = { token: this.#value, asker: this.#asker, startedAt: this.#startedAt };
    const token = await this.#authenticator.replace(refused, this.#timeout);
    if (!token || token === this.#value || this.#asker.hasChanged) return false;
    this.#value = token;
    return true;
  }

  get #timeout(): number {
    const { profile, settings } = this.#asked;
    const needsLimit = profile.limitsTokenWait && settings.timeout === Infinity;
    return needsLimit ? this.#authenticator.queueTimeout : settings.timeout;
  }
}

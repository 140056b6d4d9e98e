import type { CacheEntryInfo } from '../caching/cache.js';
import { digest } from '../caching/digest.js';
import { UserChangedError } from '../errors.js';
import type { Asked } from '../prepared/asked.js';
import type { RequestProgress } from '../prepared/request-progress.js';
import type { Authenticator, Token } from './authenticator.js';
import { CREDENTIAL_HEADER } from './credentials.js';
import { RequestToken } from './request-token.js';
import { LOGOUT_GRACE } from './time-limits.js';

/** What an asker needs of the queue's `Users`. */
interface Users {
  readonly authenticator: Authenticator | undefined;
  current(): string;
}

/** How a queue sees a request. */
export interface RequestIdentity extends CacheEntryInfo {
  /** The URL after `rewriteUrl`. */
  readonly target: string;
  /** Whether it carries a token or another header that says who is asking. */
  readonly authorized: boolean;
}

interface Standing {
  readonly token: Token;
  readonly authorized: boolean;
  /** An API key is often the application's, and the same for all of its users. */
  readonly named: boolean;
  readonly scope: string;
  readonly info: CacheEntryInfo;
}

function standingOf(asked: Asked, partitionDigest: string, token: RequestToken | undefined): Standing {
  const { originalUrl: url, queryDigest } = asked;
  const { credentials = 'same-origin', cacheKey = url } = asked.options;
  let secret = !token ? '' : partitionDigest ? 'auth' : (token.value ?? '');
  let named = secret !== '';
  for (const [name, value] of asked.headerList) {
    if (!CREDENTIAL_HEADER.test(name)) continue;
    secret += `\n${name}:${value}`;
    named ||= !name.endsWith('key');
  }
  const holder = partitionDigest ? secret && 'authorized' : digest(secret);
  const scope = `${partitionDigest} ${holder} ${credentials === 'same-origin' ? '' : credentials}`.trimEnd();
  const key = [cacheKey, scope, queryDigest].filter(Boolean).join('\n');
  const info = { key, url, cacheKey, partitionDigest, parent: '' };
  return { token: token?.value, authorized: secret !== '', named, scope, info };
}

/** Who asks: the user in whose time a request was added, and whether they are still there. */
export class Asker {
  /** A digest, or '' for none. */
  readonly partitionDigest: string;
  readonly #asked: Asked;
  readonly #progress: RequestProgress;
  readonly #users: Users;
  #token: RequestToken | undefined;
  #heardLogout = false;
  #isGone = false;
  /** Kept from when the headers are final until the token changes. */
  #known: Standing | undefined;

  constructor(asked: Asked, progress: RequestProgress, users: Users) {
    this.#asked = asked;
    this.#progress = progress;
    this.#users = users;
    this.partitionDigest = users.current();
  }

  /** Present if the queue's `auth` applies. */
  get token(): RequestToken | undefined {
    return this.#token;
  }

  /** Decides whether `auth` applies. Without a partition, the token is needed to know the user. */
  enrol(): void | Promise<void> {
    const asked = this.#asked;
    if (!this.#users.authenticator?.covers(asked.url)) return;
    if (asked.options.auth === false || asked.header('authorization') !== undefined) return;
    this.#token = this.#newToken();
    if (!this.partitionDigest) return this.#token.obtain();
  }

  /** In place of `enrol`, for a request that is the same as `earlier`'s. */
  takeOver({ token }: Asker): void {
    this.#token = token && this.#newToken(token.value);
  }

  /** After a logout, another token may be the next user's. */
  get heardLogout(): boolean {
    return this.#heardLogout;
  }

  /** The user has gone, so a write is not sent and a read is not kept. */
  get isGone(): boolean {
    return this.#isGone;
  }

  get hasChanged(): boolean {
    return this.#isGone || this.partitionDigest !== this.#users.current();
  }

  /** Forbids a write. `mayStillLeave` spares one that is just setting out. */
  logOut(mayStillLeave: boolean): void {
    this.#heardLogout = true;
    if (!this.#asked.isWrite) return;
    const limit = performance.now() + LOGOUT_GRACE;
    const forbid = (): unknown =>
      this.#progress.isSettingOut && performance.now() < limit ? setTimeout(forbid) : (this.#isGone = true);
    if (mayStillLeave && !this.#progress.wasSent) setTimeout(forbid);
    else this.#isGone = true;
  }

  /** It would go out with the next user's cookies or token. `cause` is why an earlier attempt failed. */
  throwIfChanged(cause?: unknown): void {
    const asked = this.#asked;
    if (!(this.#token || asked.sendsCookies) || !this.hasChanged) return;
    // A read from before anyone signed in harms nobody, so long as it is not kept.
    if (!asked.isWrite && !this.partitionDigest && !asked.profile.keepsResults) this.#isGone = true;
    else throw new UserChangedError('the user changed before it was sent', asked.details({ cause }));
  }

  /** Whether the answer may be one user's, which the browser's cache would hand to the next. */
  get personal(): boolean {
    return this.#standing.authorized || (this.partitionDigest !== '' && this.#asked.sendsCookies);
  }

  /** Whether only cookies, which script cannot see, say who is asking. Under Node, any other header may. */
  get knownByCookiesAlone(): boolean {
    return this.#asked.sendsCookies && !this.partitionDigest && !this.#standing.named;
  }

  /** Who is asking; '' for anybody. Within a partition a token may change without emptying the cache. */
  get scope(): string {
    return this.#standing.scope;
  }

  /** What names this user's response in the cache. */
  get info(): CacheEntryInfo {
    return this.#standing.info;
  }

  get identity(): RequestIdentity {
    return { ...this.info, target: this.#asked.url, authorized: this.#standing.authorized };
  }

  get #standing(): Standing {
    if (this.#known && this.#known.token === this.#token?.value) return this.#known;
    return (this.#known = standingOf(this.#asked, this.partitionDigest, this.#token));
  }

  #newToken(value?: Token): RequestToken {
    return new RequestToken(this.#users.authenticator!, this.#asked, this, this.#progress.startedAt, value);
  }
}

import { inBrowser, resolveUrl } from '../http/urls.js';
import { after, within } from '../scheduling/timers.js';
import { HANDOVER_DELAY } from './time-limits.js';

/** A token, or nothing when nobody is signed in. */
export type Token = string | null | undefined;

/**
 * Gives requests an `Authorization` header. If `getToken` or `refresh` uses the queue, it passes `auth: false`.
 * @example `{ origins: ['https://api.example.com'], getToken: () => store.token, refresh: () => store.renew() }`
 */
export interface Auth {
  /** The only origins that get the token. A relative URL, such as `'/'`, means the page's own. */
  origins: readonly string[];
  /** The current token. For tabs to share a refresh, it must read what they share, such as `localStorage`. */
  getToken(): Token | Promise<Token>;
  /**
   * Called after a 401. It renews the token so that `getToken` gives the new one, and may also return it.
   * @defaultValue none, so a 401 is retried only if `getToken` has another token by then
   */
  refresh?(): Token | void | Promise<Token | void>;
  /**
   * What stands before the token in the header. With '', the token is sent alone.
   * @defaultValue 'Bearer'
   */
  scheme?: string;
}

/** Runs `work` in one tab at a time. Web Locks are missing on plain HTTP and refused in sandboxed frames. */
function exclusively<T>(name: string, patience: number, work: () => Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const waiting = new AbortController();
    const stop = after(patience, () => {
      reject(new Error(`another tab's or queue's auth.refresh took more than ${patience} ms`));
      waiting.abort();
    });
    const hold = async (): Promise<void> => {
      stop();
      const result = work();
      resolve(result);
      await result.catch(() => {});
      await new Promise((done) => setTimeout(done, HANDOVER_DELAY));
    };
    const locks: LockManager | undefined = globalThis.navigator?.locks;
    if (locks)
      locks
        .request(name, { signal: waiting.signal }, hold)
        .catch(() => (waiting.signal.aborted ? undefined : hold()));
    else void hold();
  });
}

/** The request that needs another token. */
export interface RefusedRequest {
  readonly token: Token;
  readonly asker: { readonly partitionDigest: string; readonly hasChanged: boolean };
  readonly startedAt: number;
}

interface Refresh {
  readonly partitionDigest: string;
  readonly failed: Token;
  readonly result: Promise<Token>;
  endedAt: number;
}

/** Hands out the token of `auth`, and refreshes it once however many requests it failed. */
export class Authenticator {
  readonly queueTimeout: number;
  readonly #auth: Auth;
  readonly #origins: string[];
  #lastRefresh: Refresh | undefined;
  /** It holds for requests that began before `until`. */
  #lastChange: { from: Token; to: Token; until: number } | undefined;
  #logouts = 0;

  constructor(auth: Auth, queueTimeout: number) {
    this.queueTimeout = queueTimeout;
    this.#auth = auth;
    this.#origins = auth.origins.flatMap((origin) => {
      if (!/^(https?:)?\//i.test(origin)) {
        throw new TypeError(`auth.origins takes origins such as "https://api.example.com"; got "${origin}"`);
      }
      // A server that renders a page runs its modules too, and has no origin of its own.
      return origin[0] === '/' && !inBrowser() ? [] : resolveUrl(origin).origin;
    });
  }

  covers(url: string): boolean {
    return this.#origins.some((origin) => url.startsWith(`${origin}/`));
  }

  getToken(): Token | Promise<Token> {
    return this.#auth.getToken();
  }

  /** What has replaced `token` while its request waited, or else `token`. */
  latest(token: Token, startedAt: number): Token {
    const change = this.#lastChange;
    return token && change?.from === token && startedAt <= change.until ? change.to : token;
  }

  /** A refresh that is under way may end with either user's token, so it gives none. */
  onLogout(): void {
    this.#logouts++;
    this.#lastChange = undefined;
  }

  headerFor(token: string): string {
    return `${this.#auth.scheme ?? 'Bearer'} ${token}`.trim();
  }

  /**
   * A token to try in place of one that got a 401. A request that began before the last refresh of that token
   * ended shares its result, failure included, or each wave of 401s would refresh again.
   */
  replace({ token: failed, asker, startedAt }: RefusedRequest, timeout: number): Promise<Token> {
    const { partitionDigest } = asker;
    const last = this.#lastRefresh;
    if (
      last &&
      last.failed === failed &&
      last.partitionDigest === partitionDigest &&
      startedAt <= last.endedAt
    )
      return within(timeout, 'auth.refresh', last.result);
    const name = `web-volley auth ${[...this.#origins].sort().join(' ')}`;
    const logouts = this.#logouts;
    const isSameUser = (): boolean => logouts === this.#logouts && !asker.hasChanged;
    // Without Web Locks, nothing else keeps two refreshes apart.
    const inTurn = async (): Promise<Token> => {
      await last?.result.catch(() => {});
      return this.#renew(failed, isSameUser);
    };
    const renew = (): Promise<Token> => within(timeout, 'auth.refresh', inTurn());
    const result = exclusively(name, timeout, renew).finally(() => (refresh.endedAt = performance.now()));
    const refresh: Refresh = (this.#lastRefresh = { failed, partitionDigest, result, endedAt: Infinity });
    return result;
  }

  async #renew(failed: Token, isSameUser: () => boolean): Promise<Token> {
    const current = this.latest(await this.getToken(), performance.now());
    if (!isSameUser()) return undefined;
    if ((current || null) !== (failed || null) || !this.#auth.refresh) return current;
    const returned = await this.#auth.refresh();
    const token = returned || (await this.getToken());
    if (!isSameUser()) return undefined;
    // What `getToken` gives needs no help to reach later requests.
    this.#lastChange = { from: failed, to: token, until: returned ? Infinity : performance.now() };
    return token;
  }
}

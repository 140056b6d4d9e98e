import type { CacheEntryInfo } from './caching/cache.js';
import { digest } from './caching/digest.js';
import { checkOption } from './checks.js';
import { BlockedError, UserChangedError, type VolleyErrorDetails } from './errors.js';
import { CREDENTIAL_HEADER } from './http/credentials.js';
import { isCrossOrigin, isHttp, originOf, resolveUrl } from './http/urls.js';
import { checkRequestOptions } from './option-checks.js';
import { settingsOf, unknownOptions, type Settings } from './options.js';
import type { RequestDraft, RequestQueueOptions } from './queue-options.js';
import { headerList } from './realms.js';
import { checkAsFetchWould, headersOf } from './requests/fetch-rules.js';
import { taskOf, type QueueRequest, type RequestTask } from './requests/queue-request.js';
import { hasQuery, snapshotBody } from './requests/request-body.js';

const CONDITIONAL_HEADER = /^if-(match|none-match|modified-since|unmodified-since|range)$/;

const LOGOUT_GRACE = 1000;

/** How a queue sees a request. */
export interface RequestIdentity extends CacheEntryInfo {
  /** The URL after `rewriteUrl`. */
  readonly target: string;
  /** Whether it carries a token or another header that says who is asking. */
  readonly authorized: boolean;
}

interface User {
  readonly token: PreparedRequest['token'];
  readonly authorized: boolean;
  /** An API key is often the application's, and the same for all of its users. */
  readonly named: boolean;
  readonly scope: string;
  readonly info: CacheEntryInfo;
}

/** A request as one queue will send it: checked, resolved, and tied to a user. */
export class PreparedRequest implements RequestDraft {
  readonly request: QueueRequest<unknown>;
  readonly task: RequestTask;
  readonly settings: Settings;
  /** It comes from `asFetch`, and must behave exactly as fetch does. */
  readonly likeFetch: boolean;
  /** The options that the queue has no use for, which go on to fetch. */
  readonly passedOn: object;
  readonly method: string;
  readonly isWrite: boolean;
  /** A read with a body: a QUERY, or a `safe` POST. */
  readonly isQuery: boolean;
  /** Stands for a query's body, once the hook has run. A stream has none. */
  queryDigest = '';
  readonly isImage: boolean;
  /** Before `rewriteUrl`. */
  readonly originalUrl: string;
  readonly url: string;
  readonly origin: string;
  readonly crossOrigin: boolean;
  headers: Headers;
  body: BodyInit | null;
  /** A digest, or '' for none. */
  readonly partitionDigest: string;
  readonly startedAt: number = performance.now();
  /** Whether the queue's `auth` applies, and the token that it last gave. */
  usesAuth = false;
  token: string | null | undefined;
  /** After a logout, another token may be the next user's. */
  mayChangeToken = true;
  /** How many invalidations the cache had seen, and how many attempts the queue had sent, when it was added. */
  invalidationsBefore = 0;
  attemptsBefore = 0;
  /** How often it has been sent. */
  attempts = 0;
  /** Its user has gone since it was added. */
  loggedOut = false;
  #settingOut = false;
  readonly #currentPartition: () => string;
  /** Kept from when the headers are final until the token changes. */
  #knownUser: User | undefined;

  constructor(request: QueueRequest<unknown>, queue: RequestQueueOptions, currentPartition: () => string) {
    const { options } = request;
    checkRequestOptions(options);
    this.request = request;
    this.task = taskOf(request);
    const { asFetch } = this.task;
    // The hook is promised the whole body.
    if (queue.afterResponse) this.task.judge = undefined;
    this.likeFetch = asFetch !== undefined;
    this.settings = settingsOf(options, asFetch?.defaults ?? queue);
    this.passedOn = asFetch?.passedOn ?? unknownOptions(options);
    this.partitionDigest = currentPartition();
    this.#currentPartition = currentPartition;
    this.method = asFetch?.method ?? request.method;
    const isPlainRead = ['GET', 'HEAD', 'OPTIONS'].includes(this.method);
    this.isQuery = !isPlainRead && hasQuery(this.method, options.safe);
    this.isWrite = !isPlainRead && !this.isQuery;
    checkOption('safe', options.safe, !this.isQuery || /^(POST|QUERY)$/.test(this.method), 'for a POST');
    checkOption('pin', options.pin, !this.isWrite, 'for a read');
    this.isImage = request.accept?.startsWith('image/') ?? false;
    this.url = this.originalUrl = resolveUrl(request.url).href;
    const rewritten = queue.rewriteUrl ? queue.rewriteUrl(this.url) : this.url;
    if (rewritten === null) throw new BlockedError('blocked by rewriteUrl', this.details());
    if (rewritten !== this.url) this.url = resolveUrl(rewritten).href;
    this.origin = originOf(this.url);
    this.crossOrigin = isCrossOrigin(this.url);
    this.headers = headersOf(request);
    this.body = options.json === undefined ? snapshotBody(options.body) : JSON.stringify(options.json);
    if (!asFetch) checkAsFetchWould(request, this.url, this.body);
  }

  details(more?: Partial<VolleyErrorDetails>): VolleyErrorDetails {
    return { method: this.method, url: this.originalUrl, ...more };
  }

  /** Whether its key says all that it asks for, so that one response can serve others like it. */
  get isKeyed(): boolean {
    return this.method === 'GET' || this.queryDigest !== '';
  }

  /** Whether the cache may answer it or store its answer. fetch, too, steps aside for a conditional request. */
  get cacheable(): boolean {
    const { cache, integrity, keepalive, mode = 'cors' } = this.request.options;
    return (
      this.isKeyed &&
      isHttp(this.url) &&
      cache !== 'no-store' &&
      !integrity &&
      !keepalive &&
      (mode === 'cors' || !this.crossOrigin) &&
      !headerList(this.headers).some(([name]) => CONDITIONAL_HEADER.test(name))
    );
  }

  get userHasChanged(): boolean {
    return this.loggedOut || this.partitionDigest !== this.#currentPartition();
  }

  /** Waits for what it needs before it can first join the line, such as its body, a hook or a token. */
  async waitToSetOut<T>(work: Promise<T>): Promise<T> {
    this.#settingOut = true;
    try {
      return await this.task.race(work);
    } finally {
      this.#settingOut = false;
    }
  }

  /** Forbids a write. `mayStillLeave` spares one that is just setting out, as the one that logs out at the server is. */
  logOut(mayStillLeave: boolean): void {
    this.mayChangeToken = false;
    if (!this.isWrite) return;
    const limit = performance.now() + LOGOUT_GRACE;
    const forbid = (): unknown =>
      this.#settingOut && performance.now() < limit ? setTimeout(forbid) : (this.loggedOut = true);
    if (mayStillLeave && this.attempts === 0) setTimeout(forbid);
    else this.loggedOut = true;
  }

  /** It would go out with the next user's cookies or token. `cause` is why an earlier attempt failed. */
  throwIfUserChanged(cause?: unknown): void {
    if (!(this.usesAuth || this.sendsCookies) || !this.userHasChanged) return;
    // A read from before anyone signed in harms nobody, so long as it is not kept. An image would be, in memory.
    if (!this.isWrite && !this.partitionDigest && !this.isImage) this.loggedOut = true;
    else throw new UserChangedError('the user changed before it was sent', this.details({ cause }));
  }

  get sendsCookies(): boolean {
    const { credentials } = this.request.options;
    return credentials === 'include' || (credentials !== 'omit' && !this.crossOrigin);
  }

  /** Whether the answer may be one user's, which the browser's cache would hand to the next. */
  get personal(): boolean {
    return this.#user().authorized || (this.partitionDigest !== '' && this.sendsCookies);
  }

  /** Whether only cookies, which script cannot see, say who is asking. Under Node, any other header may. */
  get knownByCookiesAlone(): boolean {
    return this.sendsCookies && !this.partitionDigest && !this.#user().named;
  }

  /** Who is asking; '' for anybody. Within a partition a token may change without emptying the cache. */
  get scope(): string {
    return this.#user().scope;
  }

  get info(): CacheEntryInfo {
    return this.#user().info;
  }

  get identity(): RequestIdentity {
    return { ...this.info, target: this.url, authorized: this.#user().authorized };
  }

  #user(): User {
    const { token, partitionDigest: partition, originalUrl: url } = this;
    if (this.#knownUser && this.#knownUser.token === token) return this.#knownUser;
    const { credentials = 'same-origin', cacheKey = url } = this.request.options;
    let secret = !this.usesAuth ? '' : partition ? 'auth' : (token ?? '');
    let named = secret !== '';
    for (const [name, value] of headerList(this.headers)) {
      if (!CREDENTIAL_HEADER.test(name)) continue;
      secret += `\n${name}:${value}`;
      named ||= !name.endsWith('key');
    }
    const holder = partition ? secret && 'authorized' : digest(secret);
    const scope = [partition, holder, credentials === 'same-origin' ? '' : credentials].join(' ').trimEnd();
    const key = [cacheKey, scope, this.queryDigest].filter(Boolean).join('\n');
    const info = { key, url, cacheKey, partitionDigest: partition, parent: '' };
    return (this.#knownUser = { token, authorized: secret !== '', named, scope, info });
  }
}

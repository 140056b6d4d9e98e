import type { CacheEntryInfo } from './caching/cache.js';
import { digest } from './caching/digest.js';
import { BlockedError, messageOf, type VolleyErrorDetails } from './errors.js';
import { isCrossOrigin, isHttp, resolveUrl } from './http/urls.js';
import { checkOption, checkRequestOptions } from './option-checks.js';
import { settingsOf, type RequestDraft, type RequestQueueOptions, type Settings } from './options.js';
import { taskOf, type QueueRequest, type RequestTask } from './requests/queue-request.js';
import { snapshotBody } from './requests/request-body.js';

/** Request headers that say who is asking. */
const CREDENTIAL_HEADER = /^(authorization|cookie)$|(^|-)(auth|token|api-?key|session(-?id)?)$/;
const CONDITIONAL_HEADER = /^if-(match|none-match|modified-since|unmodified-since|range)$/;
const METHOD = /^(?!(CONNECT|TRACE|TRACK)$)[\w!#$%&'*+.^`|~-]+$/;

export const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS'];

function headersOf(request: QueueRequest<unknown>): Headers {
  const { headers: given, json } = request.options;
  let headers: Headers;
  try {
    // A Request drops the headers that the browser would not send, so they cannot count in the cache.
    headers = given
      ? new Headers(new Request('http://localhost', { headers: given }).headers)
      : new Headers();
  } catch (cause) {
    throw new TypeError(`headers are not valid: ${messageOf(cause)}`, { cause });
  }
  if (request.accept && !headers.has('accept')) headers.set('accept', request.accept);
  if (json !== undefined && !headers.has('content-type')) headers.set('content-type', 'application/json');
  return headers;
}

/** How a queue sees a request. */
export interface RequestIdentity extends CacheEntryInfo {
  /** The URL after `rewriteUrl`. */
  readonly target: string;
  /** Whether it carries a token or another header that says who is asking. */
  readonly authorized: boolean;
}

interface Who {
  readonly token: Call['token'];
  readonly secret: string;
  readonly scope: string;
  readonly info: CacheEntryInfo;
}

/** A request as one queue will send it: checked, resolved, and tied to a user. */
export class Call implements RequestDraft {
  readonly request: QueueRequest<unknown>;
  readonly task: RequestTask;
  readonly settings: Settings;
  readonly method: string;
  /** Before `rewriteUrl`. */
  readonly originalUrl: string;
  readonly url: string;
  readonly headers: Headers;
  body: BodyInit | null;
  /** A digest, or '' for none. */
  readonly partitionDigest: string;
  readonly startedAt: number = performance.now();
  readonly #currentPartition: () => string;
  /** Whether the queue's `auth` applies, and the token that it last gave. */
  usesAuth = false;
  token: string | null | undefined;
  /** How many invalidations the cache had seen when the call began. */
  since = 0;
  readonly crossOrigin: boolean;
  /** Kept from when the headers are final until the token changes. */
  #known: Who | undefined;

  constructor(request: QueueRequest<unknown>, queue: RequestQueueOptions, currentPartition: () => string) {
    const { method, options } = request;
    checkRequestOptions(options);
    checkOption('method', method, typeof method === 'string' && METHOD.test(method), 'one that fetch allows');
    this.request = request;
    this.task = taskOf(request);
    this.settings = settingsOf(options, queue);
    this.partitionDigest = currentPartition();
    this.#currentPartition = currentPartition;
    this.method = method;
    this.url = this.originalUrl = resolveUrl(request.url).href;
    const rewritten = queue.rewriteUrl ? queue.rewriteUrl(this.url) : this.url;
    if (rewritten === null) throw new BlockedError('blocked by rewriteUrl', this.details());
    if (rewritten !== this.url) this.url = resolveUrl(rewritten).href;
    if (/^(javascript|mailto|ftp|wss?|about|tel):/.test(this.url)) {
      throw new TypeError(`"${this.url}" has a scheme that cannot be fetched`);
    }
    this.crossOrigin = isCrossOrigin(this.url);
    this.headers = headersOf(request);
    this.body = options.json === undefined ? snapshotBody(options.body) : JSON.stringify(options.json);
    if (this.body !== null && (method === 'GET' || method === 'HEAD')) {
      throw new TypeError(`A ${method} request cannot have a body; set method`);
    }
  }

  details(more?: Partial<VolleyErrorDetails>): VolleyErrorDetails {
    return { method: this.method, url: this.originalUrl, ...more };
  }

  /** Whether the cache may answer it or store its answer. fetch, too, steps aside for a conditional request. */
  get cacheable(): boolean {
    const { cache, integrity, keepalive, mode = 'cors' } = this.request.options;
    return (
      this.method === 'GET' &&
      isHttp(this.url) &&
      cache !== 'no-store' &&
      !integrity &&
      !keepalive &&
      (mode === 'cors' || !this.crossOrigin) &&
      ![...this.headers.keys()].some((name) => CONDITIONAL_HEADER.test(name))
    );
  }

  get userHasChanged(): boolean {
    return this.partitionDigest !== this.#currentPartition();
  }

  get sendsCookies(): boolean {
    const { credentials } = this.request.options;
    return credentials === 'include' || (credentials !== 'omit' && !this.crossOrigin);
  }

  /** Whether the answer may be one user's, which the browser's cache would hand to the next. */
  get personal(): boolean {
    return this.#who().secret !== '' || (this.partitionDigest !== '' && this.sendsCookies);
  }

  /** Who is asking; '' for anybody. Within a partition a token may change without emptying the cache. */
  get scope(): string {
    return this.#who().scope;
  }

  get info(): CacheEntryInfo {
    return this.#who().info;
  }

  get identity(): RequestIdentity {
    return { ...this.info, target: this.url, authorized: this.#who().secret !== '' };
  }

  #who(): Who {
    const { token, partitionDigest: partition, originalUrl: url } = this;
    if (this.#known && this.#known.token === token) return this.#known;
    const { credentials = 'same-origin', cacheKey = url } = this.request.options;
    let secret = !this.usesAuth ? '' : partition ? 'auth' : (token ?? '');
    this.headers.forEach((value, name) => {
      if (CREDENTIAL_HEADER.test(name)) secret += `\n${name}:${value}`;
    });
    const holder = partition ? secret && 'authorized' : digest(secret);
    const scope = [partition, holder, credentials === 'same-origin' ? '' : credentials].join(' ').trimEnd();
    const info = {
      key: scope ? `${cacheKey}\n${scope}` : cacheKey,
      url,
      cacheKey,
      partitionDigest: partition,
      parent: '',
    };
    return (this.#known = { token, secret, scope, info });
  }
}

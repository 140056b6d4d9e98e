import { checkOption } from '../checks.js';
import { BlockedError, type VolleyErrorDetails } from '../errors.js';
import { headerNamesIn } from '../http/header-names.js';
import { cacheDirectives } from '../http/header-parsers.js';
import { isCrossOrigin, isHttp, originOf, resolveUrl } from '../http/urls.js';
import { checkRequestOptions } from '../option-checks.js';
import { settingsOf, unknownOptions, type RequestOptions, type Settings } from '../options.js';
import { checkPin } from '../pins/pin-options.js';
import { profileByAccept, type Profile } from '../profiles.js';
import type { RequestQueueOptions } from '../queue-options.js';
import { headerList } from '../realms.js';
import { checkAsFetchWould, headersOf } from '../requests/fetch-rules.js';
import { taskOf, type QueueRequest } from '../requests/queue-request.js';
import { hasQuery, snapshotBody } from '../requests/request-body.js';

const CONDITIONAL_HEADER = /^if-(match|none-match|modified-since|unmodified-since|range)$/;

/** The part of a request that its preparation may still change. */
export interface Content {
  readonly headers: Headers;
  readonly body: BodyInit | null;
  /** Stands for a query's body. A stream has none. */
  readonly queryDigest?: string;
}

/** What is asked: a request, checked and resolved. */
export class Asked {
  readonly request: QueueRequest<unknown>;
  readonly options: Readonly<RequestOptions<unknown>>;
  readonly profile: Profile;
  readonly settings: Settings;
  /** The options that the queue has no use for, which go on to fetch. */
  readonly passedOn: object;
  /** As the caller wrote them. */
  readonly headerNames: readonly string[];
  readonly method: string;
  readonly isWrite: boolean;
  /** A read with a body: a QUERY, or a `safe` POST. */
  readonly isQuery: boolean;
  /** Before `rewriteUrl`. */
  readonly originalUrl: string;
  readonly url: string;
  readonly origin: string;
  readonly crossOrigin: boolean;
  readonly sendsCookies: boolean;
  #content: Content;
  #headerList: readonly [string, string][] | undefined;
  #directives: ReadonlyMap<string, string> | undefined;

  constructor(request: QueueRequest<unknown>, queue: RequestQueueOptions) {
    const { options } = request;
    const { profile, call } = taskOf(request);
    checkRequestOptions(options);
    this.request = request;
    this.options = options;
    this.profile = profile ?? profileByAccept(request.accept);
    this.settings = settingsOf(options, call?.defaults ?? queue);
    this.passedOn = call?.passedOn ?? unknownOptions(options);
    this.headerNames = call?.headerNames ?? headerNamesIn(options.headers);
    const method = (this.method = call?.method ?? request.method);
    const isPlainRead = method === 'GET' || method === 'HEAD' || method === 'OPTIONS';
    this.isQuery = !isPlainRead && hasQuery(method, options.safe);
    this.isWrite = !isPlainRead && !this.isQuery;
    checkOption('safe', options.safe, !this.isQuery || /^(POST|QUERY)$/.test(method), 'for a POST');
    checkPin(options, this.isWrite);
    this.url = this.originalUrl = resolveUrl(request.url).href;
    const rewritten = queue.rewriteUrl ? queue.rewriteUrl(this.url) : this.url;
    if (rewritten === null) throw new BlockedError('blocked by rewriteUrl', this.details());
    if (rewritten !== this.url) this.url = resolveUrl(rewritten).href;
    this.origin = originOf(this.url);
    this.crossOrigin = isCrossOrigin(this.url);
    const { credentials, json } = options;
    this.sendsCookies = credentials === 'include' || (credentials !== 'omit' && !this.crossOrigin);
    const headers = headersOf(request);
    this.#content = { headers, body: json === undefined ? snapshotBody(options.body) : JSON.stringify(json) };
    if (!call) checkAsFetchWould(request, this.url, this.body);
  }

  /** For the `RequestPreparer` alone, before any stage has the request. */
  revise(content: Partial<Content>): void {
    this.#content = { ...this.#content, ...content };
    this.#headerList = this.#directives = undefined;
  }

  get headers(): Headers {
    return this.#content.headers;
  }

  get body(): BodyInit | null {
    return this.#content.body;
  }

  get queryDigest(): string {
    return this.#content.queryDigest ?? '';
  }

  /** Sorted, with names in lower case. */
  get headerList(): readonly [name: string, value: string][] {
    return (this.#headerList ??= headerList(this.headers));
  }

  /** Those of its own `Cache-Control`. */
  get directives(): ReadonlyMap<string, string> {
    return (this.#directives ??= cacheDirectives(Object.fromEntries(this.headerList), 'no-cache'));
  }

  /** Whether its key says all that it asks for, so that one response can serve others like it. */
  get isKeyed(): boolean {
    return this.method === 'GET' || this.queryDigest !== '';
  }

  /** False if the browser answers it by itself, so that neither a retry nor a connection would help. */
  get usesNetwork(): boolean {
    return isHttp(this.url) && this.options.cache !== 'only-if-cached';
  }

  /** Whether the cache may answer it or store its answer. fetch, too, steps aside for a conditional request. */
  get cacheable(): boolean {
    const { cache, integrity, keepalive, mode = 'cors' } = this.options;
    return (
      this.isKeyed &&
      isHttp(this.url) &&
      cache !== 'no-store' &&
      !integrity &&
      !keepalive &&
      (mode === 'cors' || !this.crossOrigin) &&
      !this.headerList.some(([name]) => CONDITIONAL_HEADER.test(name))
    );
  }

  /** By its name in lower case. */
  header(name: string): string | undefined {
    return this.headerList.find((header) => header[0] === name)?.[1];
  }

  details(more?: Partial<VolleyErrorDetails>): VolleyErrorDetails {
    return { method: this.method, url: this.originalUrl, ...more };
  }
}

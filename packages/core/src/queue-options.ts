import type { Cache } from './caching/cache.js';
import type { NetworkResponse } from './network-response.js';
import type { HttpStack } from './network/http-stack.js';
import { checkAmount, checkFunction, checkOption } from './checks.js';
import { checkDefaults } from './option-checks.js';
import type { RequestDefaults } from './options.js';
import type { QueueRequest } from './requests/queue-request.js';
import type { Auth } from './users/authenticator.js';
import type { Partition } from './users/partitions.js';

/** What `beforeRequest` may change. */
export interface RequestDraft {
  /** For the hook to go by. Only `headers` and `body` can be changed. */
  readonly method: string;
  /** Absolute, and after `rewriteUrl`. */
  readonly url: string;
  /** Set or delete headers on this object, and they are sent with every attempt. */
  readonly headers: Headers;
  /** What will be sent, or `null` for nothing. Assign to it to send something else. */
  body: BodyInit | null;
}

/** What `createRequestQueue` takes: the queue's own parts and hooks, and defaults for its requests. */
export interface RequestQueueOptions extends RequestDefaults {
  /**
   * How many transfers run at once, over all origins.
   * @defaultValue for each origin, 6 images and 6 other requests, and more over HTTP/2 or HTTP/3
   */
  concurrency?: number;
  /**
   * Where responses are kept. It cannot be given together with `maxCacheBytes`.
   * @defaultValue an `IndexedDbCache`, or a `MemoryCache` where there is no IndexedDB
   * @example `cache: new NoCache()`
   */
  cache?: Cache;
  /**
   * The limit of the default cache.
   * @defaultValue 50 MiB
   */
  maxCacheBytes?: number;
  /**
   * How much each user may pin, on top of the cache's own limit.
   * @defaultValue 200 MiB
   */
  maxPinnedBytes?: number;
  /**
   * At the first pin, asks the browser never to clear the site's storage by itself. Firefox then asks the user.
   * @defaultValue false
   */
  persistPins?: boolean;
  /**
   * What sends each attempt. An `XhrStack` reports the progress of uploads, and a `FakeStack` suits tests.
   * @defaultValue a `FetchStack`
   */
  stack?: HttpStack;
  /**
   * Gives the URL to send a request to, or `null` to block it. The cache keeps to the original URL.
   * @defaultValue none
   * @example `rewriteUrl: (url) => url.replace('/v1/', '/v2/')`
   */
  rewriteUrl?: (url: string) => string | URL | null;
  /**
   * Gives a token to the requests for the origins that it names, and refreshes it after a 401.
   * @defaultValue none
   */
  auth?: Auth;
  /**
   * Keeps each user's cache apart. A function is asked for every request.
   * @defaultValue none
   * @example `partition: () => account?.id`
   */
  partition?: Partition | (() => Partition);
  /**
   * Runs before the cache is asked, and not again for a retry.
   * @defaultValue none
   * @example `beforeRequest: ({ headers }) => headers.set('Accept-Language', locale)`
   */
  beforeRequest?: (draft: RequestDraft, request: QueueRequest<unknown>) => void | Promise<void>;
  /**
   * Sees each response, of any status and from the cache too, before it is parsed. May return another.
   * @defaultValue none
   */
  afterResponse?: (
    response: NetworkResponse,
    request: QueueRequest<unknown>,
  ) => NetworkResponse | void | Promise<NetworkResponse | void>;
}

function checkMethods(name: string, value: unknown, methods: string[]): void {
  const isValid = methods.every(
    (method) => typeof (value as Record<string, unknown> | null)?.[method] === 'function',
  );
  checkOption(name, value, isValid, `an object with the methods ${methods.join(', ')}`);
}

export function checkQueueOptions(options: RequestQueueOptions): void {
  const { concurrency = 1, auth } = options;
  checkDefaults(options);
  const isLimit = concurrency === Infinity || (Number.isInteger(concurrency) && concurrency > 0);
  checkOption('concurrency', concurrency, isLimit, 'a whole number, 1 or more');
  checkAmount('maxCacheBytes', options.maxCacheBytes);
  checkAmount('maxPinnedBytes', options.maxPinnedBytes);
  checkMethods('cache', options.cache, ['get', 'put', 'invalidate', 'remove', 'clear']);
  checkMethods('stack', options.stack, ['execute']);
  checkMethods('auth', auth, ['getToken']);
  if (auth)
    checkOption('auth.origins', auth.origins ?? null, Array.isArray(auth.origins), 'an array of origins');
  for (const name of ['rewriteUrl', 'beforeRequest', 'afterResponse'] as const)
    checkFunction(name, options[name]);
}

import type { VolleyError } from './errors.js';
import type { RetryPolicy } from './network/retry-policy.js';
import type { Priority } from './scheduling/task.js';

/** Bytes moved so far. `total` is absent when the sender did not say, or the body is compressed. */
export interface Progress {
  /** The bytes of the body that this attempt has moved. A retry counts afresh. */
  loaded: number;
  /** The size of the whole body in bytes, where that is known. */
  total: number | undefined;
}

/** Settings that a queue gives to all of its requests, and that each request can override. */
export interface RequestDefaults {
  /**
   * A count of retries, or a policy. A POST or PATCH is retried only if its own request sets this.
   * @defaultValue 2
   * @example `retry: new DefaultRetryPolicy({ retries: 4, delay: 1000 })`
   */
  retry?: number | RetryPolicy;
  /**
   * Milliseconds that an attempt may go without receiving anything.
   * @defaultValue 30000
   */
  timeout?: number;
  /**
   * Milliseconds from `add` to the result, including waiting and retries.
   * @defaultValue Infinity
   */
  deadline?: number;
  /**
   * While the device is offline, wait for the connection instead of failing.
   * @defaultValue false
   */
  waitForConnection?: boolean;
  /**
   * The largest body that is buffered. `queue.fetch` streams a larger one.
   * @defaultValue 100 MiB
   */
  maxBodyBytes?: number;
  /**
   * Milliseconds that a stored 2xx response is fresh, whatever its headers say. `no-store` still holds.
   * @defaultValue none, so the response's headers decide
   * @example `lifetime: 60_000`
   */
  lifetime?: number;
  /**
   * As `lifetime`, but only for responses with no `max-age`, `Expires` or `no-cache`.
   * @defaultValue none
   */
  defaultLifetime?: number;
  /**
   * Milliseconds past its lifetime that a response is still delivered while it is refreshed, unless it
   * has `no-cache` or `must-revalidate`.
   * @defaultValue the response's `stale-while-revalidate`, and `Infinity` in the image loader
   */
  staleWhileRevalidate?: number;
  /**
   * Milliseconds past its lifetime that a response may still stand in for a server that cannot be reached.
   * 0 is never.
   * @defaultValue Infinity
   */
  staleIfOffline?: number;
  /**
   * A successful response is cached as if it had this `Cache-Control`. The server's `private` and the other rules
   * about users still hold, and the caller sees the real header.
   * @defaultValue none, so the response's own header counts
   * @example `assumeCacheControl: 'max-age=0'`, to read offline from a server that says `no-store`
   */
  assumeCacheControl?: string;
}

/** What both a `QueueRequest` and `queue.fetch` take: all of fetch's options, and these. */
export interface QueueRequestInit extends Omit<RequestInit, 'priority'>, RequestDefaults {
  /**
   * fetch's `'auto'` means `'normal'`.
   * @defaultValue 'normal'
   */
  priority?: Priority | 'auto';
  /**
   * Any value but a function, for `queue.cancelAll(tag)`.
   * @defaultValue none
   */
  tag?: unknown;
  /**
   * A value to send as JSON, in place of `body`.
   * @defaultValue none
   */
  json?: unknown;
  /**
   * Stands for the URL in the cache and among duplicates.
   * @defaultValue the request's URL
   * @example `cacheKey: 'avatar/42'`, for a signed URL that changes
   */
  cacheKey?: string;
  /**
   * Says that this POST only reads. It is then retried, shared and cached by its body, and invalidates nothing.
   * @defaultValue false
   */
  safe?: boolean;
  /**
   * A name under which the response is kept for use offline, out of reach of pruning.
   * @defaultValue none, so the response may be pruned
   * @example `pin: 'holiday album'`
   */
  pin?: string;
  /**
   * Further URLs or cache keys that this write makes out of date. One that ends in `*` is a prefix.
   * @defaultValue none
   * @example `invalidates: ['/counts', '/notes?*']`
   */
  invalidates?: readonly string[];
  /**
   * `false` keeps the queue's `auth` out of this request, as the token refresh itself needs.
   * @defaultValue true
   */
  auth?: boolean;
  /**
   * Rules out a retry that the policy would make.
   * @defaultValue none, so the policy alone decides
   * @example `retryIf: (error) => error.response?.status !== 500`
   */
  retryIf?: (error: VolleyError) => boolean;
  /**
   * Called as the body arrives from the network. It is not called for a body that comes from the cache.
   * @defaultValue none
   */
  onDownloadProgress?: (progress: Progress) => void;
  /**
   * Called as the body leaves, but only with the `XhrStack`: fetch does not report it.
   * @defaultValue none
   */
  onUploadProgress?: (progress: Progress) => void;
  /**
   * A write only invalidates the entry for its URL, which so stays usable offline.
   * @internal
   */
  keepsOutdated?: boolean;
}

/** The second argument of `queue.fetch`: a `RequestInit`, with the queue's options as well. */
export interface FetchOptions extends QueueRequestInit {
  /**
   * `true` streams the body, and `false` buffers it.
   * @defaultValue by the body's type and size
   */
  stream?: boolean;
}

/**
 * The extras that `queue.asFetch` turns on. None of the queue's own defaults applies to it: unless they are given
 * here, `retry`, `staleIfOffline` and `staleWhileRevalidate` are 0, `timeout` is `Infinity` and `stream` is true.
 */
export interface AsFetchDefaults
  extends
    RequestDefaults,
    Pick<FetchOptions, 'priority' | 'tag' | 'auth' | 'retryIf' | 'stream' | 'safe' | 'pin'> {}

/** What a `QueueRequest` for a `T` takes. Those of text, JSON and image requests add to it. */
export interface RequestOptions<T> extends QueueRequestInit {
  /**
   * Receives a stale value at once, and the promise then takes the refreshed one.
   * @defaultValue none, so the promise takes a value that may be delivered stale, and the refresh only fills the
   * cache
   */
  onStale?(value: T): void;
  /**
   * Names something that this request makes from the response and stores with `context.storeDerived`, such
   * as a thumbnail. If that is in the cache, it is parsed in place of the original.
   * @defaultValue none
   */
  derivedKey?: string;
  /**
   * A body larger than this many bytes is written to the cache late and dropped from it first.
   * @defaultValue `Infinity`, and 128 KiB for an `ImageRequest`
   */
  expendableAbove?: number;
}

export const AMOUNT_NAMES = [
  'timeout',
  'deadline',
  'maxBodyBytes',
  'lifetime',
  'defaultLifetime',
  'staleWhileRevalidate',
  'staleIfOffline',
] as const;
const DEFAULT_NAMES = ['retry', 'waitForConnection', 'assumeCacheControl', ...AMOUNT_NAMES] as const;

export type Settings = RequestDefaults &
  Required<Pick<RequestDefaults, 'retry' | 'timeout' | 'deadline' | 'maxBodyBytes' | 'staleIfOffline'>>;

export function settingsOf(own: RequestDefaults, queue: RequestDefaults): Settings {
  return {
    retry: own.retry ?? queue.retry ?? 2,
    timeout: own.timeout ?? queue.timeout ?? 30_000,
    deadline: own.deadline ?? queue.deadline ?? Infinity,
    maxBodyBytes: own.maxBodyBytes ?? queue.maxBodyBytes ?? 100 * 1024 * 1024,
    waitForConnection: own.waitForConnection ?? queue.waitForConnection,
    lifetime: own.lifetime ?? queue.lifetime,
    defaultLifetime: own.defaultLifetime ?? queue.defaultLifetime,
    staleWhileRevalidate: own.staleWhileRevalidate ?? queue.staleWhileRevalidate,
    assumeCacheControl: own.assumeCacheControl ?? queue.assumeCacheControl,
    staleIfOffline: own.staleIfOffline ?? queue.staleIfOffline ?? Infinity,
  };
}

/** A copy of the options that are set. fetch reads inherited ones too, and getters, which spreading would miss. */
export function plainOptions<Options extends object>(options: Options): Options {
  const copy: Record<string, unknown> = {};
  for (
    let holder = options;
    holder && holder !== Object.prototype;
    holder = Object.getPrototypeOf(holder) as Options
  ) {
    for (const name of Object.getOwnPropertyNames(holder)) {
      const value = name in copy ? undefined : options[name as keyof Options];
      if (value !== undefined) copy[name] = value;
    }
  }
  return copy as Options;
}

/** The options that a `Request` also has as properties. */
export const REQUEST_FIELDS = [
  'method',
  'headers',
  'cache',
  'credentials',
  'integrity',
  'keepalive',
  'mode',
  'redirect',
  'referrer',
  'referrerPolicy',
  'signal',
] as const;

export const AS_FETCH_NAMES = [
  ...DEFAULT_NAMES,
  'priority',
  'tag',
  'auth',
  'retryIf',
  'stream',
  'safe',
  'pin',
];

const KNOWN_NAMES = new Set([
  ...AS_FETCH_NAMES,
  ...REQUEST_FIELDS,
  ...'body json cacheKey invalidates keepsOutdated onStale derivedKey expendableAbove charset schema'.split(
    ' ',
  ),
]);

/** The options that the queue does not handle, such as those that are newer than it. */
export function unknownOptions(options: object): object {
  return Object.fromEntries(Object.entries(options).filter(([name]) => !KNOWN_NAMES.has(name)));
}

/** What selects an entry. */
export interface CacheEntryInfo {
  /** What `get` and `put` know the entry by. It differs between users, so to select by address use `url`. */
  readonly key: string;
  /** The absolute URL that was asked for. */
  readonly url: string;
  /** The request's `cacheKey`, or else its URL. */
  readonly cacheKey: string;
  /** A digest of the partition, or '' for none. */
  readonly partitionDigest: string;
  /** A label that the entries derived from one response share; '' on any other entry. */
  readonly parent: string;
}

/** A stored response. It is plain data, fit for structured cloning. */
export interface CacheEntry extends Omit<CacheEntryInfo, 'key'> {
  /** The HTTP status. A failure is stored only if its headers give it a lifetime. */
  readonly status: number;
  /** The server's reason phrase, or '' if it sent none. */
  readonly statusText: string;
  /** By lower-case name. */
  readonly headers: Readonly<Record<string, string>>;
  /** The bytes, after any `Content-Encoding` has been undone. */
  readonly body: ArrayBuffer;
  /** As `Response.type`. A `'cors'` entry has only the headers that the server exposed. */
  readonly type: ResponseType;
  /** Where a redirect led, or '' if there was none. */
  readonly redirectedTo: string;
  /** A digest of the request headers that the response varies on. */
  readonly variant: string;
  /** A digest of all the request's headers. Once stale, the entry answers only a request with the same. */
  readonly headersDigest?: string;
  /** When the request was sent, on the clock of `Date.now()`. */
  readonly requestTime: number;
  /** When the response began to arrive, on the clock of `Date.now()`. Its age is counted from here. */
  readonly responseTime: number;
  /** Set by `invalidate`, and cleared by the next revalidation. */
  readonly invalidated?: 'soft' | 'full';
  /** A cache may write such an entry late and drop it first. */
  readonly expendable?: boolean;
  /** The body is only the start of the server's. Such an entry has a key of its own. */
  readonly partial?: boolean;
  /** The entry was derived from a `partial` one. */
  readonly fromPart?: boolean;
  /** The names that it is pinned under. A built-in cache never prunes it, and hands them on to its successor. */
  readonly pins?: readonly string[];
}

/** A string selects the entries whose `key`, `url`, `cacheKey` or `parent` it equals. */
export type CacheSelector = string | ((entry: CacheEntryInfo) => boolean);

/** Where a queue keeps responses. The queue treats a failure of `get` as a miss, and goes on after one of `put`. */
export interface Cache {
  /** The entry under `key`, fresh or not, or `undefined`. The queue judges whether it can be used. */
  get(key: string): Promise<CacheEntry | undefined>;
  /** Replaces the entry under `key`. If the new one is too large to keep, the old one still goes. */
  put(key: string, entry: CacheEntry): Promise<void>;
  /**
   * After `'soft'`, an entry is still delivered while it is refreshed. After `'full'`, the default, the server
   * is asked first, and the entry serves only to revalidate and when offline.
   */
  invalidate(selector: CacheSelector, mode?: 'soft' | 'full'): Promise<void>;
  /** Deletes the selected entries, pinned ones too, so that they no longer serve even offline. */
  remove(selector: CacheSelector): Promise<void>;
  /** Deletes every user's entries, pinned ones too. */
  clear(): Promise<void>;
}

export function infoOf(
  key: string,
  { url, cacheKey, partitionDigest, parent }: Omit<CacheEntryInfo, 'key'>,
): CacheEntryInfo {
  return { key, url, cacheKey, partitionDigest, parent };
}

/** An image that a CDN has resized has a `cacheKey` made of its original's name, this, and the version. */
export const RESIZED = '#resized=';

/** The strings that select an entry. */
export function namesOf({ key, url, cacheKey, parent }: CacheEntryInfo): string[] {
  return [key, url, cacheKey, cacheKey.split(RESIZED)[0]!, parent].filter(Boolean);
}

export function aliasesOf(info: CacheEntryInfo): string[] {
  return [...new Set(namesOf(info))].filter((alias) => alias !== info.key);
}

export function selects(selector: CacheSelector, info: CacheEntryInfo): boolean {
  return typeof selector === 'function' ? selector(info) : namesOf(info).includes(selector);
}

import type { CacheEntry } from './cache.js';

/** An entry, and the key that it is or will be under. */
export interface CacheLookup {
  readonly key: string;
  readonly entry?: CacheEntry;
  /** Where there is no entry: the start of a response, which is not enough for the request. */
  readonly part?: CacheEntry;
  /** The request's scope when the key was made. */
  readonly scope: string;
  /** The last response was private, so the browser's cache has it in place of this one. */
  readonly leftToBrowser?: boolean;
  /** The browser's cache has been cleared or bypassed since the entry was fetched. */
  readonly bypassed?: boolean;
}

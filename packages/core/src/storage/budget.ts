import type { CacheEntry } from '../caching/cache.js';

export const DEFAULT_MAX_BYTES = 50 * 1024 * 1024;

/** A full cache is pruned this far, so that the next writes need no pruning. No larger entry is kept. */
export function pruneTarget(maxBytes: number): number {
  return maxBytes * 0.9;
}

/** The fixed fields of a record and its index row, roughly. */
const RECORD_OVERHEAD = 128;

export function sizeOf(key: string, entry: CacheEntry): number {
  let size = RECORD_OVERHEAD + key.length + entry.url.length + entry.body.byteLength;
  for (const name in entry.headers) size += name.length + (entry.headers[name]?.length ?? 0);
  return size;
}

/** What an entry of `size` counts against the cache's limit. Pins have a limit of their own. */
export function weightOf({ pins }: Pick<CacheEntry, 'pins'>, size: number): number {
  return pins ? 0 : size;
}

const EXPENDABLE_HANDICAP = 24 * 60 * 60 * 1000;

let lastUse = 0;

/** The order of eviction for an entry used now: lowest first. An expendable entry counts as a day older. */
export function recency(entry: CacheEntry): number {
  lastUse = Math.max(Date.now(), lastUse + 0.01);
  return entry.expendable ? lastUse - EXPENDABLE_HANDICAP : lastUse;
}

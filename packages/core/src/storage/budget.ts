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

type Counted = Pick<CacheEntry, 'pins' | 'partitionDigest'>;

/** What entries take. Pins do not count against the cache's limit, but against one for each user. */
export class Tally {
  bytes: number;
  /** By the partition's digest. */
  readonly pinned: Map<string, number>;

  constructor(bytes: number = 0, pinned: Map<string, number> = new Map()) {
    this.bytes = bytes;
    this.pinned = pinned;
  }

  static of(rows: readonly (Counted & { size: number })[]): Tally {
    const tally = new Tally();
    for (const row of rows) tally.add(row, row.size);
    return tally;
  }

  /** `size` is negative for an entry that goes. */
  add({ pins, partitionDigest: user }: Counted, size: number): void {
    const sum = (this.pinned.get(user) ?? 0) + size;
    if (!pins) this.bytes += size;
    else if (sum > 0) this.pinned.set(user, sum);
    else this.pinned.delete(user);
  }
}

const EXPENDABLE_HANDICAP = 24 * 60 * 60 * 1000;

let lastUse = 0;

/** The order of eviction for an entry used now: lowest first. An expendable entry counts as a day older. */
export function recency(entry: CacheEntry): number {
  lastUse = Math.max(Date.now(), lastUse + 0.01);
  return entry.expendable ? lastUse - EXPENDABLE_HANDICAP : lastUse;
}

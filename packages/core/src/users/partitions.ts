import type { CacheEntryInfo, CacheSelector } from '../caching/cache.js';
import { digest } from '../caching/digest.js';
import { checkOption } from '../checks.js';

/** The user's name or id, or nothing when nobody is signed in. */
export type Partition = string | null | undefined;

/** What stands for a partition in all that is stored; '' for none. */
export function digestOfPartition(partition: Partition): string {
  checkOption('partition', partition ?? undefined, typeof partition === 'string', 'a string');
  return digest(partition ?? '');
}

/** Selects a user's entries. Unlike other predicates, it says what it selects. */
export function partitionSelector(partitionDigest: string): CacheSelector {
  return Object.assign((entry: CacheEntryInfo) => entry.partitionDigest === partitionDigest, {
    partitionDigest,
  });
}

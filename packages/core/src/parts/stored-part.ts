// The start of a body is a cache entry of its own, filed with what is derived from the response.
import type { CacheLookup } from '../caching/cache-lookup.js';
import type { CacheEntry } from '../caching/cache.js';
import { parentOf } from '../caching/entries.js';
import type { ResponseStore } from '../caching/response-store.js';
import type { Asker } from '../users/asker.js';

export function placeOfPart(asker: Asker): CacheLookup {
  return { key: `${parentOf(asker)}\npart`, scope: asker.scope };
}

export function asPart(entry: CacheEntry, asker: Asker): CacheEntry {
  return { ...entry, partial: true, parent: parentOf(asker), expendable: true };
}

/** For when the whole has come. */
export function dropPart({ guarded, tracked }: ResponseStore, asker: Asker): Promise<void> {
  return guarded.write(() => tracked.inner?.remove(placeOfPart(asker).key));
}

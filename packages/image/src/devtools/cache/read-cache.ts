// Reads past `queue.cache`, whose `get` counts as a use, and whose selectors count as invalidations.
import type { Cache, CacheEntry, CacheEntryInfo, RequestQueue } from '@web-volley/core';
import {
  LEDGER,
  affects,
  isEntry,
  isLedgerRow,
  removes,
  sizeOf,
  type CacheContents,
} from '@web-volley/core/internal';

export interface ListedEntry extends CacheEntryInfo, Pick<CacheEntry, 'pins'> {
  readonly size: number;
  read(): Promise<CacheEntry | undefined>;
}

export interface Listing {
  readonly place: 'IndexedDB' | 'memory' | 'your own cache';
  readonly entries: readonly ListedEntry[];
  readonly maxBytes?: number;
  /** IndexedDB could not be read, so these are only the entries that wait in memory. */
  readonly failing?: boolean;
}

function resultOf(request: IDBRequest): Promise<unknown> {
  return new Promise((resolve, reject) => {
    request.onsuccess = (): void => resolve(request.result);
    request.onerror = (): void => reject(request.error);
  });
}

function listed(key: string, entry: CacheEntry, read: ListedEntry['read']): ListedEntry {
  const { url, cacheKey, partitionDigest, parent, pins } = entry;
  return { key, url, cacheKey, partitionDigest, parent, pins, size: sizeOf(key, entry), read };
}

/** A predicate is the only way that the `Cache` interface has to name what it holds. */
async function listOwn(cache: Cache): Promise<Listing> {
  const keys: string[] = [];
  await cache.invalidate(({ key }) => (keys.push(key), false), 'soft');
  const entries: ListedEntry[] = [];
  for (const key of keys) {
    const entry = await cache.get(key);
    if (entry) entries.push(listed(key, entry, reader(cache, key)));
  }
  return { place: 'your own cache', entries };
}

type BuiltIn = Cache & { readonly contents?: CacheContents };

/** It holds the key alone, so that a listing keeps no body alive. */
function reader(cache: BuiltIn, key: string): ListedEntry['read'] {
  return async () => {
    if (!cache.contents) return cache.get(key);
    const { rows, store } = cache.contents;
    const record =
      rows.find((row) => row.key === key)?.entry ??
      (await store?.('readonly', (entries) => resultOf(entries.get(key))));
    return isEntry(record) ? record : undefined;
  };
}

/** What a queue's cache holds; nothing if it has no cache. */
export async function readCache(queue: RequestQueue): Promise<Listing | undefined> {
  const cache = (queue.cache as { inner?: BuiltIn }).inner;
  if (!cache?.contents) return cache && listOwn(cache);
  const { rows, maxBytes, store, changes = [] } = cache.contents;
  const ledger = (await store?.('readonly', ({ transaction }) =>
    resultOf(transaction.objectStore(LEDGER).getAll()),
  ).catch(() => undefined)) as unknown[] | undefined;
  const entries = new Map<string, ListedEntry>();
  for (const row of ledger?.filter(isLedgerRow) ?? []) {
    const isRemoved = changes.some((change) => removes(change.action, row) && affects(change, row));
    if (!isRemoved) entries.set(row.key, { ...row, read: reader(cache, row.key) });
  }
  for (const { key, entry } of rows) entries.set(key, listed(key, entry, reader(cache, key)));
  const place = store ? 'IndexedDB' : 'memory';
  return { place, entries: [...entries.values()], maxBytes, failing: store && !ledger };
}

import type { CacheEntry, CacheEntryInfo } from '../caching/cache.js';
import type { Pinnable } from '../pins/pin-rules.js';
import { isA } from '../realms.js';
import { Tally } from './budget.js';

/**
 * The stored format, described in docs/reference/stored-formats.md. It is also the version of the database.
 * A change needs a new number, a step in `upgrade`, and a test that opens the earlier format.
 */
export const FORMAT_VERSION = 1;

/** Key to `CacheEntry`. */
export const ENTRIES = 'entries';
/** Key to `LedgerRow`: all that pruning and selecting need, so that neither reads a body. */
export const LEDGER = 'ledger';
/** Notes on the whole cache, under the three keys below. Any may be missing. */
export const TOTALS = 'totals';
export const STORES = [ENTRIES, LEDGER, TOTALS];

/** The sum of the ledger's sizes, less those that are pinned. */
export const TOTAL_BYTES = 'bytes';
/** A `Map` from each partition's digest to the sum of its pinned sizes. It counts only beside `TOTAL_BYTES`. */
export const PINNED_BYTES = 'pinned';
/** An `OutdatedLog` */
export const OUTDATED = 'outdated';

export const BY_USE = 'usedAt';
export const BY_ALIAS = 'aliases';

/** The `usedAt` of a pinned entry, by which the index sets those apart. */
export const PINNED = Number.MAX_SAFE_INTEGER;

export interface LedgerRow extends CacheEntryInfo, Pinnable {
  readonly aliases: string[];
  readonly size: number;
  readonly usedAt: number;
}

export function upgrade(database: IDBDatabase): void {
  database.createObjectStore(ENTRIES);
  database.createObjectStore(TOTALS);
  const ledger = database.createObjectStore(LEDGER);
  ledger.createIndex(BY_USE, 'usedAt');
  ledger.createIndex(BY_ALIAS, 'aliases', { multiEntry: true });
}

/** Nothing if the entries have to be counted again. */
export function tallyOf(total: unknown, pinned: unknown): Tally | undefined {
  const isSound = typeof total === 'number' && total >= 0 && pinned instanceof Map;
  return isSound ? new Tally(total, pinned as Map<string, number>) : undefined;
}

const TEXT_FIELDS = [
  'url',
  'cacheKey',
  'partitionDigest',
  'parent',
  'statusText',
  'type',
  'redirectedTo',
  'variant',
] as const;

export function isEntry(record: unknown): record is CacheEntry {
  const entry = record as CacheEntry | null | undefined;
  return (
    entry != null &&
    isA('ArrayBuffer', entry.body) &&
    entry.status >= 200 &&
    Number.isFinite(entry.requestTime + entry.responseTime) &&
    TEXT_FIELDS.every((name) => typeof entry[name] === 'string') &&
    Object.values(entry.headers ?? [null]).every((value) => typeof value === 'string')
  );
}

export function isLedgerRow(record: unknown): record is LedgerRow {
  const row = record as LedgerRow | null | undefined;
  return Number.isFinite(row?.size) && Number.isFinite(row?.usedAt) && typeof row?.url === 'string';
}

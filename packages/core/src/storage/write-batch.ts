import { promisifyRequest } from 'idb-keyval';
import { aliasesOf, infoOf, type CacheSelector } from '../caching/cache.js';
import { withPins } from '../pins/pin-rules.js';
import { lastFreeze } from '../scheduling/page-lifecycle.js';
import { Tally, pruneTarget, sizeOf } from './budget.js';
import { EVERYTHING, changed, removes, type Change } from './changes.js';
import type { Row } from './entry-table.js';
import { withLines, type OutdatedLog } from './outdated-log.js';
import {
  BY_ALIAS,
  BY_USE,
  LEDGER,
  OUTDATED,
  PINNED,
  PINNED_BYTES,
  TOTALS,
  TOTAL_BYTES,
  isEntry,
  isLedgerRow,
  tallyOf,
  type LedgerRow,
} from './schema.js';
import { complete } from './transactions.js';

/** Everything that one transaction writes, in this order. */
export interface Batch {
  readonly changes: readonly Change[];
  /** Key to new `usedAt`. */
  readonly touches: ReadonlyMap<string, number>;
  readonly rows: readonly Row[];
  readonly outdated: OutdatedLog;
}

const PRUNE_PAGE = 200;

function putRow(entries: IDBObjectStore, ledger: IDBObjectStore, { key, entry, size, usedAt }: Row): void {
  const info = infoOf(key, entry);
  const { pins } = entry;
  entries.put(entry, key);
  ledger.put(
    {
      ...info,
      aliases: aliasesOf(info),
      size,
      usedAt,
      ...(pins && { pins, usedAt: PINNED }),
    } satisfies LedgerRow,
    key,
  );
}

/** The three stores within one transaction, so that they agree whatever other tabs do and whenever this one dies. */
class BatchWriter {
  readonly #entries: IDBObjectStore;
  readonly #ledger: IDBObjectStore;
  readonly #totals: IDBObjectStore;
  /** Its bytes are NaN after meeting a corrupt record, which calls for a recount. */
  #tally = new Tally(NaN);

  constructor(entries: IDBObjectStore) {
    this.#entries = entries;
    this.#ledger = entries.transaction.objectStore(LEDGER);
    this.#totals = entries.transaction.objectStore(TOTALS);
  }

  async write({ changes, touches, rows, outdated }: Batch, maxBytes: number, roomFor: number): Promise<void> {
    const note = (key: string): Promise<unknown> => promisifyRequest(this.#totals.get(key));
    const [total, pinned, log] = await Promise.all([
      note(TOTAL_BYTES),
      note(PINNED_BYTES),
      outdated.length > 0 && note(OUTDATED),
    ]);
    this.#tally = tallyOf(total, pinned) ?? this.#tally;
    if (outdated.length > 0) this.#totals.put(withLines(log, outdated), OUTDATED);
    for (const change of changes) await this.#apply(change);
    await Promise.all([...touches].map(([key, usedAt]) => this.#touch(key, usedAt)));
    await Promise.all(rows.map((row) => this.#put(row)));
    if (Number.isNaN(this.#bytes)) await this.#recount();
    if (roomFor > 0 && roomFor < this.#bytes) await this.#prune(this.#bytes / 2);
    if (this.#bytes > maxBytes) await this.#prune(pruneTarget(maxBytes));
    // A full disk still allows a transaction that only deletes.
    if (roomFor > 0) return void this.#totals.delete(TOTAL_BYTES);
    this.#totals.put(this.#bytes, TOTAL_BYTES);
    this.#totals.put(this.#tally.pinned, PINNED_BYTES);
  }

  /** The largest go first, since Chromium frees their room at once, and that of small values only much later. */
  async dropLargest(bytes: number): Promise<boolean> {
    const rows = await this.#list(this.#ledger.index(BY_USE), IDBKeyRange.upperBound(PINNED, true));
    const sizeOf = ([, row]: [IDBValidKey, unknown]): number => (isLedgerRow(row) ? row.size : 0);
    for (const each of rows.sort((a, b) => sizeOf(b) - sizeOf(a))) {
      if (bytes > 0) this.#delete(...each);
      bytes -= sizeOf(each);
    }
    if (rows.length > 0) this.#totals.delete(TOTAL_BYTES);
    return rows.length > 0;
  }

  get #bytes(): number {
    return this.#tally.bytes;
  }

  #row(key: IDBValidKey): Promise<unknown> {
    return promisifyRequest(this.#ledger.get(key));
  }

  /** What another tab has fetched while this one was frozen is newer than `row`. It stays, and gets the pins. */
  async #newest(row: Row): Promise<Row> {
    const { from, to } = lastFreeze();
    const stored: unknown = await promisifyRequest(this.#entries.get(row.key));
    if (!isEntry(stored) || stored.variant !== row.entry.variant) return row;
    if (stored.requestTime < from || stored.requestTime > to) return row;
    return { ...row, entry: withPins(stored, row.entry), size: sizeOf(row.key, stored) };
  }

  async #put(row: Row): Promise<void> {
    const old = await this.#row(row.key);
    if (old && row.entry.requestTime <= lastFreeze().from) row = await this.#newest(row);
    const entry = withPins(row.entry, isLedgerRow(old) ? old : undefined);
    this.#discount(old);
    putRow(this.#entries, this.#ledger, { ...row, entry });
    this.#tally.add(entry, row.size);
  }

  #delete(key: IDBValidKey, row: unknown): void {
    this.#entries.delete(key);
    this.#ledger.delete(key);
    this.#discount(row);
  }

  #discount(row: unknown): void {
    if (isLedgerRow(row)) this.#tally.add(row, -row.size);
    else if (row !== undefined) this.#tally.bytes = NaN;
  }

  async #touch(key: string, usedAt: number): Promise<void> {
    const row = await this.#row(key);
    if (isLedgerRow(row) && row.usedAt < usedAt) this.#ledger.put({ ...row, usedAt }, key);
  }

  async #apply({ selector, action, onlyKey, partitionDigest }: Change): Promise<void> {
    // It has URLs of the user's.
    if (selector === EVERYTHING || partitionDigest !== undefined) this.#totals.delete(OUTDATED);
    if (selector === EVERYTHING) {
      this.#entries.clear();
      this.#ledger.clear();
      this.#tally = new Tally();
      return;
    }
    const applying = (await this.#select(selector, onlyKey)).map(async ([key, row]) => {
      const goes = !isLedgerRow(row) || removes(action, row);
      const stored: unknown = goes || (await promisifyRequest(this.#entries.get(key)));
      const entry = isEntry(stored) && changed(stored, action);
      if (entry) putRow(this.#entries, this.#ledger, { ...(row as LedgerRow), entry });
      else this.#delete(key, row);
    });
    await Promise.all(applying);
  }

  async #select(selector: CacheSelector, onlyKey: boolean = false): Promise<[IDBValidKey, unknown][]> {
    if (typeof selector === 'function') {
      const rows = await this.#list(this.#ledger);
      return rows.filter(([, row]) => !isLedgerRow(row) || selector(infoOf(row.key, row)));
    }
    const [own, aliased] = await Promise.all([
      this.#row(selector),
      onlyKey ? [] : this.#list(this.#ledger.index(BY_ALIAS), selector),
    ]);
    return [[selector, own], ...aliased];
  }

  async #list(
    source: IDBObjectStore | IDBIndex,
    query?: string | IDBKeyRange,
    count?: number,
  ): Promise<[IDBValidKey, unknown][]> {
    const [keys, rows] = await Promise.all([
      promisifyRequest(source.getAllKeys(query, count)),
      promisifyRequest<unknown[]>(source.getAll(query, count)),
    ]);
    return keys.map((key, index) => [key, rows[index]]);
  }

  async #recount(): Promise<void> {
    const rows = await this.#list(this.#ledger);
    for (const [key, row] of rows) if (!isLedgerRow(row)) this.#delete(key, row);
    this.#tally = Tally.of(rows.map(([, row]) => row).filter(isLedgerRow));
  }

  async #prune(target: number): Promise<void> {
    while (this.#bytes > target) {
      const oldest = await this.#list(
        this.#ledger.index(BY_USE),
        IDBKeyRange.upperBound(PINNED, true),
        PRUNE_PAGE,
      );
      for (const [key, row] of oldest) if (this.#bytes > target) this.#delete(key, row);
      if (oldest.length === 0 || Number.isNaN(this.#bytes)) await this.#recount();
      if (oldest.length === 0) return;
    }
  }
}

/** Writes a batch. To make `roomFor` so many bytes it drops the older half of what is stored, if that can help. */
export function writeBatch(
  entries: IDBObjectStore,
  batch: Batch,
  maxBytes: number,
  roomFor: number,
): Promise<void> {
  return complete(entries.transaction, () => new BatchWriter(entries).write(batch, maxBytes, roomFor));
}

export function dropLargest(entries: IDBObjectStore, bytes: number): Promise<boolean> {
  return complete(entries.transaction, () => new BatchWriter(entries).dropLargest(bytes));
}

/** Writes without reading. It cannot keep the total, so it drops that, and the next write counts again and prunes. */
export function writeBlindly(entries: IDBObjectStore, rows: readonly Row[]): void {
  const { transaction } = entries;
  transaction.objectStore(TOTALS).delete(TOTAL_BYTES);
  for (const row of rows) putRow(entries, transaction.objectStore(LEDGER), row);
  transaction.commit();
}

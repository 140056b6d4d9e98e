import { promisifyRequest } from 'idb-keyval';
import { aliasesOf, infoOf, type CacheSelector } from '../caching/cache.js';
import { pruneTarget, weightOf } from './budget.js';
import { EVERYTHING, changed, withPins, type Change } from './changes.js';
import type { Row } from './entry-table.js';
import {
  BY_ALIAS,
  BY_USE,
  LEDGER,
  PINNED,
  TOTALS,
  TOTAL_BYTES,
  isEntry,
  isLedgerRow,
  type LedgerRow,
} from './schema.js';

/** Everything that one transaction writes, in this order. */
export interface Batch {
  readonly changes: readonly Change[];
  /** Key to new `usedAt`. */
  readonly touches: ReadonlyMap<string, number>;
  readonly rows: readonly Row[];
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
  /** NaN after meeting a corrupt record, which calls for a recount. */
  #bytes = NaN;

  constructor(entries: IDBObjectStore) {
    this.#entries = entries;
    this.#ledger = entries.transaction.objectStore(LEDGER);
    this.#totals = entries.transaction.objectStore(TOTALS);
  }

  async write({ changes, touches, rows }: Batch, maxBytes: number, roomFor: number): Promise<void> {
    const total: unknown = await promisifyRequest(this.#totals.get(TOTAL_BYTES));
    if (typeof total === 'number' && total >= 0) this.#bytes = total;
    for (const change of changes) await this.#apply(change);
    await Promise.all([...touches].map(([key, usedAt]) => this.#touch(key, usedAt)));
    await Promise.all(rows.map((row) => this.#put(row)));
    if (Number.isNaN(this.#bytes)) await this.#recount();
    if (roomFor > 0 && roomFor < this.#bytes) await this.#prune(this.#bytes / 2);
    if (this.#bytes > maxBytes) await this.#prune(pruneTarget(maxBytes));
    this.#totals.put(this.#bytes, TOTAL_BYTES);
  }

  #row(key: IDBValidKey): Promise<unknown> {
    return promisifyRequest(this.#ledger.get(key));
  }

  async #put(row: Row): Promise<void> {
    const old = await this.#row(row.key);
    const entry = withPins(row.entry, isLedgerRow(old) ? old : undefined);
    this.#discount(old);
    putRow(this.#entries, this.#ledger, { ...row, entry });
    this.#bytes += weightOf(entry, row.size);
  }

  #delete(key: IDBValidKey, row: unknown): void {
    this.#entries.delete(key);
    this.#ledger.delete(key);
    this.#discount(row);
  }

  #discount(row: unknown): void {
    if (row !== undefined) this.#bytes -= isLedgerRow(row) ? weightOf(row, row.size) : NaN;
  }

  async #touch(key: string, usedAt: number): Promise<void> {
    const row = await this.#row(key);
    if (isLedgerRow(row) && row.usedAt < usedAt) this.#ledger.put({ ...row, usedAt }, key);
  }

  async #apply({ selector, action, onlyKey }: Change): Promise<void> {
    if (selector === EVERYTHING) {
      this.#entries.clear();
      this.#ledger.clear();
      this.#bytes = 0;
      return;
    }
    const applying = (await this.#select(selector, onlyKey)).map(async ([key, row]) => {
      const goes = !isLedgerRow(row) || action === 'remove' || (action === 'outdate' && !row.pins);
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
    let bytes = 0;
    for (const [key, row] of await this.#list(this.#ledger)) {
      if (isLedgerRow(row)) bytes += weightOf(row, row.size);
      else this.#delete(key, row);
    }
    this.#bytes = bytes;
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
export async function writeBatch(
  entries: IDBObjectStore,
  batch: Batch,
  maxBytes: number,
  roomFor: number,
): Promise<void> {
  const { transaction } = entries;
  // A failed request's error event reaches the transaction before that has an error of its own to tell.
  const ended = new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = (): void => reject(transaction.error);
  });
  let fault: unknown;
  new BatchWriter(entries)
    .write(batch, maxBytes, roomFor)
    .catch((error: unknown) => {
      fault = error;
      transaction.abort();
    })
    // It throws only if the transaction has already ended.
    .catch(() => {});
  await ended.catch((error: unknown) => Promise.reject(error ?? fault ?? null));
  if (fault) throw fault;
}

/** Writes without reading. It cannot keep the total, so it drops that, and the next write counts again and prunes. */
export function writeBlindly(entries: IDBObjectStore, rows: readonly Row[]): void {
  const { transaction } = entries;
  transaction.objectStore(TOTALS).delete(TOTAL_BYTES);
  for (const row of rows) putRow(entries, transaction.objectStore(LEDGER), row);
  transaction.commit();
}

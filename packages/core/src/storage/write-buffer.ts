import type { CacheEntry } from '../caching/cache.js';
import { EVERYTHING, type Change } from './changes.js';
import type { Connection } from './connection.js';
import { EntryTable, type Row } from './entry-table.js';
import { writeBatch, writeBlindly, type Batch } from './write-batch.js';
import { WriteSchedule } from './write-schedule.js';

/** Reads wait behind a write, and cloning blocks the thread, so each transaction is kept to this. */
const BYTES_PER_TRANSACTION = 1024 * 1024;
const ROWS_PER_TRANSACTION = 100;

/** Safari has reported a full disk as `null`. */
function mayBeQuota(error: unknown): boolean {
  return !error || (error as Error).name === 'QuotaExceededError';
}

/** The buffers that hold something, so that a page's caches on one database see the same entries. */
const unwritten = new Set<WriteBuffer>();

/** What has been accepted but is not on disk yet. It stays here, and readable, for as long as writing fails. */
export class WriteBuffer {
  readonly #entries: EntryTable;
  /** Oldest first. They apply to what is on disk; the unwritten entries already reflect them. */
  changes: Change[] = [];
  readonly #connection: Connection;
  readonly #maxBytes: number;
  #touches = new Map<string, number>();
  readonly #schedule = new WriteSchedule((everything) => this.#writeDue(everything));
  /** As of this tab's last write. */
  #storedBytes = 0;

  constructor(connection: Connection, maxBytes: number) {
    this.#connection = connection;
    this.#maxBytes = maxBytes;
    this.#entries = new EntryTable(maxBytes, (key) => this.#dropStored(key));
  }

  get(key: string): CacheEntry | undefined {
    for (const table of this.#tables()) {
      const entry = table.get(key);
      if (entry) return entry;
    }
    return undefined;
  }

  async put(key: string, entry: CacheEntry): Promise<void> {
    for (const table of this.#tables()) table.remove(key);
    unwritten.add(this);
    if (!this.#entries.set(key, entry)) {
      this.#dropStored(key);
      return this.#schedule.now();
    }
    return entry.expendable ? this.#schedule.whenQuiet() : this.#schedule.soon();
  }

  async change({ selector, action }: Change): Promise<void> {
    for (const table of this.#tables()) table.apply({ selector, action });
    if (selector === EVERYTHING) this.changes = [];
    // A predicate that throws must not wedge the writes behind it: its caller gets the error instead.
    const faults: unknown[] = [];
    const guarded: Change['selector'] =
      typeof selector === 'string' || selector === EVERYTHING
        ? selector
        : (info) => {
            try {
              return selector(info);
            } catch (error) {
              faults.push(error);
              return false;
            }
          };
    this.changes.push({ selector: guarded, action });
    await this.#schedule.now();
    if (faults.length > 0) throw faults[0];
  }

  touch(key: string, usedAt: number): void {
    this.#touches.set(key, usedAt);
    this.#schedule.whenQuiet();
  }

  /** The last chance of a page that is going away: one transaction that waits for no answer. */
  flushBlindly(begin: () => IDBObjectStore): void {
    const rows = this.#entries.rows.filter(({ entry }) => !entry.expendable);
    const bytes = rows.reduce((sum, { size }) => sum + size, this.#storedBytes);
    if (rows.length > 0 && this.changes.length === 0 && bytes <= this.#maxBytes) writeBlindly(begin(), rows);
  }

  /** An entry that will not be written must still replace the version on disk. */
  #dropStored(key: string): void {
    this.changes.push({ selector: key, action: 'remove', onlyKey: true });
  }

  #tables(): EntryTable[] {
    return [...unwritten]
      .filter((other) => other.#connection.name === this.#connection.name)
      .map((other) => other.#entries);
  }

  async #writeDue(everything: boolean): Promise<void> {
    const due = new Set(this.#entries.rows.filter(({ entry }) => everything || !entry.expendable));
    do {
      const batch = this.#takeBatch(due);
      await this.#write(batch);
      batch.rows.forEach((row) => this.#entries.delete(row));
      this.#forgetChangesOf(batch);
    } while (due.size > 0);
    if (this.#entries.isEmpty) unwritten.delete(this);
  }

  #forgetChangesOf(batch: Batch): void {
    const applied = new Set(batch.changes);
    this.changes = this.changes.filter((change) => !applied.has(change));
  }

  #takeBatch(due: Set<Row>): Batch {
    const rows: Row[] = [];
    let bytes = 0;
    for (const row of due) {
      if (bytes >= BYTES_PER_TRANSACTION || rows.length >= ROWS_PER_TRANSACTION) break;
      due.delete(row);
      if (!this.#entries.holds(row)) continue;
      rows.push(row);
      bytes += row.size;
    }
    const touches = this.#touches;
    this.#touches = new Map();
    return { changes: [...this.changes], touches, rows };
  }

  async #write(batch: Batch): Promise<void> {
    const write = (part: Batch, makeRoom: boolean): Promise<void> =>
      this.#connection.store('readwrite', async (entries) => {
        this.#storedBytes = await writeBatch(entries, part, this.#maxBytes, makeRoom);
      });
    try {
      await write(batch, false);
    } catch (error) {
      if (!mayBeQuota(error)) throw error;
      // The versions that the rows replace go too, in case the rows themselves never fit.
      const replaced = batch.rows.map(({ key }): Change => ({
        selector: key,
        action: 'remove',
        onlyKey: true,
      }));
      await write({ ...batch, changes: [...batch.changes, ...replaced], rows: [] }, true);
      this.#forgetChangesOf(batch);
      await write({ ...batch, changes: [] }, false);
    }
  }
}

import type { CacheEntry } from '../caching/cache.js';
import { EVERYTHING, type Change } from './changes.js';
import type { Connection } from './connection.js';
import { EntryTable, type Row } from './entry-table.js';
import { writeBatch, type Batch } from './write-batch.js';

/** Expendable entries and recency are written after this much quiet, or at the latest after `LONGEST_DELAY`. */
const QUIET_DELAY = 500;
const LONGEST_DELAY = 5000;
/** Reads wait behind a write, and cloning blocks the thread, so each transaction is kept to this. */
const BYTES_PER_TRANSACTION = 4 * 1024 * 1024;
const ROWS_PER_TRANSACTION = 500;

/** Safari has reported a full disk as `null`. */
function mayBeQuota(error: unknown): boolean {
  return !error || (error as Error).name === 'QuotaExceededError';
}

/** What has been accepted but is not on disk yet. It stays here, and readable, for as long as writing fails. */
export class WriteBuffer {
  readonly entries: EntryTable;
  /** Oldest first. They apply to what is on disk; `entries` already reflects them. */
  changes: Change[] = [];
  readonly #connection: Connection;
  readonly #maxBytes: number;
  #touches = new Map<string, number>();
  #running: Promise<unknown> = Promise.resolve();
  #next: Promise<void> | undefined;
  #everythingIsDue = false;
  #quietTimer: ReturnType<typeof setTimeout> | undefined;
  #dueAt = Infinity;

  constructor(connection: Connection, maxBytes: number) {
    this.#connection = connection;
    this.#maxBytes = maxBytes;
    this.entries = new EntryTable(maxBytes);
  }

  async put(key: string, entry: CacheEntry): Promise<void> {
    if (!this.entries.set(key, entry)) return this.change({ selector: key, action: 'remove' });
    return entry.expendable ? this.#flushLater() : this.#flush();
  }

  async change({ selector, action }: Change): Promise<void> {
    this.entries.apply({ selector, action });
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
    await this.#flush();
    if (faults.length > 0) throw faults[0];
  }

  touch(key: string, usedAt: number): void {
    this.#touches.set(key, usedAt);
    this.#flushLater();
  }

  #flushLater(): void {
    this.#dueAt = Math.min(this.#dueAt, Date.now() + LONGEST_DELAY);
    clearTimeout(this.#quietTimer);
    const flush = (): void => {
      this.#dueAt = Infinity;
      this.#everythingIsDue = true;
      this.#flush().catch(() => {});
    };
    this.#quietTimer = setTimeout(flush, Math.min(QUIET_DELAY, this.#dueAt - Date.now()));
  }

  /** One flush runs at a time, and all that arrives meanwhile shares the next. */
  #flush(): Promise<void> {
    if (!this.#next) {
      this.#next = this.#running.then(() => {
        this.#next = undefined;
        return this.#writeDue();
      });
      this.#running = this.#next.catch(() => {});
    }
    return this.#next;
  }

  async #writeDue(): Promise<void> {
    const due = new Set(this.entries.rows.filter(({ entry }) => this.#everythingIsDue || !entry.expendable));
    this.#everythingIsDue = false;
    do {
      const batch = this.#takeBatch(due);
      await this.#write(batch);
      batch.rows.forEach((row) => this.entries.delete(row));
      const applied = new Set(batch.changes);
      this.changes = this.changes.filter((change) => !applied.has(change));
    } while (due.size > 0);
  }

  #takeBatch(due: Set<Row>): Batch {
    const rows: Row[] = [];
    let bytes = 0;
    for (const row of due) {
      if (bytes >= BYTES_PER_TRANSACTION || rows.length >= ROWS_PER_TRANSACTION) break;
      due.delete(row);
      if (!this.entries.holds(row)) continue;
      rows.push(row);
      bytes += row.size;
    }
    const touches = this.#touches;
    this.#touches = new Map();
    return { changes: [...this.changes], touches, rows };
  }

  async #write(batch: Batch): Promise<void> {
    const write = (part: Batch, makeRoom: boolean): Promise<void> =>
      this.#connection.store('readwrite', (entries) => writeBatch(entries, part, this.#maxBytes, makeRoom));
    try {
      await write(batch, false);
    } catch (error) {
      if (!mayBeQuota(error)) throw error;
      // The versions that the rows replace go too, in case the rows themselves never fit.
      const replaced = batch.rows.map(({ key }): Change => ({ selector: key, action: 'remove' }));
      await write({ ...batch, changes: [...batch.changes, ...replaced], rows: [] }, true);
      this.changes = this.changes.filter((change) => !batch.changes.includes(change));
      await write({ ...batch, changes: [] }, false);
    }
  }
}

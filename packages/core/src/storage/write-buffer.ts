import { infoOf, type CacheEntry } from '../caching/cache.js';
import { isPinned, withPins } from '../pins/pin-rules.js';
import { recency } from './budget.js';
import { EVERYTHING, sparesPins, type Change } from './changes.js';
import type { Connection } from './connection.js';
import { isOutOfRoom } from './disk-space.js';
import { EntryTable, type CacheContents, type Row } from './entry-table.js';
import { Journal } from './journal.js';
import { withLines, type OutdatedLog } from './outdated-log.js';
import { abandon } from './transactions.js';
import { dropLargest, writeBatch, writeBlindly, type Batch } from './write-batch.js';
import { WriteSchedule } from './write-schedule.js';

/** Reads wait behind a write, and cloning blocks the thread, so each transaction is kept to this. */
const BYTES_PER_TRANSACTION = 1024 * 1024;
const ROWS_PER_TRANSACTION = 100;

/** While writing fails, more changes than this become one that removes everything. */
const MOST_FAILED_CHANGES = 1000;

const removalOf = (key: string): Change => ({ selector: key, action: 'outdate', onlyKey: true });

/** The buffers that hold something, so that a page's caches on one database see the same entries. */
const unwritten = new Set<WriteBuffer>();

/** What has been accepted but is not on disk yet. It stays here, and readable, for as long as writing fails. */
export class WriteBuffer {
  readonly #entries: EntryTable;
  /** Oldest first. They apply to what is on disk; the unwritten entries already reflect them. */
  changes: Change[] = [];
  readonly #journal: Journal;
  readonly #connection: Connection;
  readonly #maxBytes: number;
  #touches = new Map<string, number>();
  #outdated: OutdatedLog = [];
  /** The keys that have been seen with pins, which a write that reads nothing would lose. */
  readonly #pinned = new Set<string>();
  readonly #schedule = new WriteSchedule((everything) => this.#writeDue(everything));
  #failing = false;
  /** The transaction that is being written. */
  #running: IDBTransaction | undefined;

  constructor(connection: Connection, maxBytes: number) {
    this.#connection = connection;
    this.#maxBytes = maxBytes;
    this.#entries = new EntryTable(maxBytes, (key) => this.#dropStored(key));
    this.#journal = new Journal(connection.name);
    this.#setChanges(this.#journal.inherit());
    if (this.changes.length > 0) this.#schedule.now().catch(() => {});
  }

  get contents(): CacheContents {
    return { ...this.#entries.contents, changes: this.changes, store: this.#connection.store };
  }

  get(key: string): CacheEntry | undefined {
    for (const table of this.#tables()) {
      const entry = table.get(key);
      if (entry) return entry;
    }
    return undefined;
  }

  async put(key: string, entry: CacheEntry, mayWait: boolean): Promise<void> {
    entry = withPins(entry, this.get(key));
    for (const table of this.#tables()) table.remove(key);
    unwritten.add(this);
    this.#see(key, entry);
    if (!this.#entries.set(key, entry)) {
      this.#dropStored(key);
      return this.#schedule.now();
    }
    if (isPinned(entry)) return this.flush();
    if (entry.expendable) return this.#schedule.whenQuiet();
    return this.#schedule.soon(mayWait);
  }

  flush(): Promise<void> {
    return this.#schedule.now();
  }

  async change(change: Change): Promise<void> {
    const { selector } = change;
    for (const table of this.#tables()) table.apply(change);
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
    const { partitionDigest } = selector as Pick<Change, 'partitionDigest'>;
    this.#addChange({ ...change, selector: guarded, partitionDigest });
    await this.#schedule.now();
    if (faults.length > 0) throw faults[0];
  }

  log(lines: OutdatedLog): void {
    this.#outdated = withLines(this.#outdated, lines);
    this.flush().catch(() => {});
  }

  giveWay(bytes: number): Promise<boolean> {
    return this.#connection.store('readwrite', (entries) => dropLargest(entries, bytes));
  }

  touch(key: string, entry: CacheEntry): void {
    this.#touches.set(key, recency(entry));
    this.#see(key, entry);
    this.#schedule.whenQuiet();
  }

  /** The last chance of a page that is going away: one transaction that waits for no answer. */
  flushBlindly(begin: () => IDBObjectStore): void {
    const rows = this.#entries.rows.filter(({ key, entry }) => !entry.expendable && !this.#pinned.has(key));
    if (rows.length === 0) return;
    // It would never get its next answer, and all that waits behind it would be dropped with it.
    if (this.#running) abandon(this.#running);
    writeBlindly(begin(), rows);
  }

  #see(key: string, entry: CacheEntry): void {
    this.#journal.see(infoOf(key, entry));
    if (isPinned(entry)) this.#pinned.add(key);
  }

  /** An entry that will not be written must still replace the version on disk. */
  #dropStored(key: string): void {
    this.#addChange(removalOf(key));
  }

  #addChange(change: Change): void {
    const tooMany = this.#failing && this.changes.length >= MOST_FAILED_CHANGES;
    if (tooMany || change.selector === EVERYTHING) this.changes = [];
    this.changes.push(tooMany ? { selector: EVERYTHING, action: 'remove' } : change);
    this.#journal.update(this.changes, tooMany || change.partitionDigest !== undefined);
  }

  #setChanges(changes: Change[]): void {
    this.#journal.update((this.changes = changes));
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
      try {
        await this.#write(batch);
        this.#failing = false;
      } catch (error) {
        this.#failing = true;
        throw error;
      }
      batch.rows.forEach((row) => this.#entries.delete(row));
      this.#forgetChangesOf(batch);
    } while (due.size > 0);
    if (this.#entries.isEmpty) unwritten.delete(this);
  }

  #forgetChangesOf(batch: Batch): void {
    const applied = new Set(batch.changes);
    this.#setChanges(this.changes.filter((change) => !applied.has(change)));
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
    const [touches, outdated] = [this.#touches, this.#outdated];
    [this.#touches, this.#outdated] = [new Map(), []];
    return { changes: [...this.changes], touches, rows, outdated };
  }

  async #write(batch: Batch): Promise<void> {
    const write = (part: Batch, roomFor: number): Promise<void> =>
      this.#connection.store(
        'readwrite',
        (entries) => {
          this.#running = entries.transaction;
          return writeBatch(entries, part, this.#maxBytes, roomFor);
        },
        part.changes.every(sparesPins),
      );
    try {
      await write(batch, 0);
    } catch (error) {
      const isUnfit = (error as Error | null)?.name === 'DataCloneError';
      if (!isUnfit && !(await isOutOfRoom(error))) throw error;
      // The versions that the rows replace go too, in case the rows themselves never fit.
      const changes = [...batch.changes, ...batch.rows.map(({ key }) => removalOf(key))];
      // With no row to make room for, nothing is pruned.
      const roomFor = batch.rows.reduce((sum, { size }) => sum + size, 0) || Infinity;
      await write({ changes, touches: new Map(), rows: [], outdated: [] }, isUnfit ? 0 : roomFor);
      this.#forgetChangesOf(batch);
      if (batch.rows.length === 0) return;
      await write({ ...batch, changes: [] }, 0).catch((again: unknown) => {
        // Kept, they would fail every later write, and cost half of the cache each time.
        for (const row of batch.rows) this.#entries.delete(row);
        throw again;
      });
    }
  }
}

import { promisifyRequest } from 'idb-keyval';
import { infoOf, type CacheEntry } from '../caching/cache.js';
import { checkAmount, checkOption } from '../checks.js';
import type { Outdated } from './announcements.js';
import { DEFAULT_MAX_BYTES, Tally } from './budget.js';
import { ChangeableCache, affects, changed, type Change, type ListedEntry } from './changes.js';
import { Connection } from './connection.js';
import type { MemoryCacheOptions } from './memory-cache.js';
import type { CacheContents } from './entry-table.js';
import { logLinesFor, outdatedSince } from './outdated-log.js';
import { ReadBatcher } from './read-batcher.js';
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
} from './schema.js';
import { WriteBuffer } from './write-buffer.js';

/** Which database an `IndexedDbCache` uses, and how large it may grow. */
export interface IndexedDbCacheOptions extends MemoryCacheOptions {
  /**
   * The name of the database.
   * @defaultValue 'web-volley'
   */
  name?: string;
}

/** The persistent cache. While IndexedDB is absent or failing, it keeps entries in memory. */
export class IndexedDbCache extends ChangeableCache {
  /** @internal */
  readonly database: string;
  readonly #buffer: WriteBuffer;
  readonly #reading = new Map<string, Promise<CacheEntry | undefined>>();
  readonly #reads: ReadBatcher;

  constructor({ name = 'web-volley', maxBytes = DEFAULT_MAX_BYTES }: IndexedDbCacheOptions = {}) {
    super();
    checkOption('name', name, typeof name === 'string', 'a string');
    checkAmount('maxBytes', maxBytes);
    this.database = name;
    const connection = new Connection(name, {
      onCreate: () => this.#reads.missAll(),
      onLeave: (begin) => this.#buffer.flushBlindly(begin),
    });
    this.#reads = new ReadBatcher(connection.store);
    this.#buffer = new WriteBuffer(connection, maxBytes);
    // Opening takes longer than any read, so it starts before the first. A failure shows on use.
    connection.open().catch(() => {});
  }

  /** @internal */
  get contents(): CacheContents {
    return this.#buffer.contents;
  }

  /** The entry under `key`, even one that has not reached the disk yet. A damaged record is removed, and is a miss. */
  async get(key: string): Promise<CacheEntry | undefined> {
    const unwritten = this.#buffer.get(key);
    if (unwritten) return unwritten;
    let reading = this.#reading.get(key);
    if (!reading) {
      reading = this.#read(key).finally(() => this.#reading.delete(key));
      this.#reading.set(key, reading);
    }
    return reading;
  }

  /** Replaces the entry under `key`. Writes go to the disk in batches. */
  put(key: string, entry: CacheEntry): Promise<void>;
  /** @internal */
  put(key: string, entry: CacheEntry, mayWait: boolean): Promise<void>;
  put(key: string, entry: CacheEntry, mayWait?: boolean): Promise<void> {
    return this.#buffer.put(key, entry, mayWait === true);
  }

  /** @internal */
  async list(names?: readonly string[]): Promise<ListedEntry[]> {
    if (names) await this.#buffer.flush().catch(() => {});
    const found = await this.#ask((ledger) =>
      names
        ? names.flatMap((name) => [ledger.get(name), ledger.index(BY_ALIAS).getAll(name)])
        : [ledger.index(BY_USE).getAll(PINNED)],
    );
    const rows = found.flat().filter(isLedgerRow);
    return [...new Map(rows.map((row) => [row.key, row])).values()].filter(({ pins }) => names ?? pins);
  }

  /** @internal */
  async tallyBeside(key: string): Promise<Tally> {
    const [own, total, pinned] = await this.#ask((ledger, totals) => [
      ledger.get(key),
      totals.get(TOTAL_BYTES),
      totals.get(PINNED_BYTES),
    ]);
    const tally = tallyOf(total, pinned) ?? Tally.of(await this.list());
    if (isLedgerRow(own)) tally.add(own, -own.size);
    return tally;
  }

  /** @internal */
  override giveWay(bytes: number): Promise<boolean> {
    return this.#buffer.giveWay(bytes);
  }

  /** @internal */
  override noteOutdated(outdated: Outdated): void {
    this.#buffer.log(logLinesFor(outdated, Date.now()));
  }

  /** @internal */
  override async outdatedSince(time: number): Promise<Outdated[]> {
    const [log] = await this.#ask((_, totals) => [totals.get(OUTDATED)]);
    return outdatedSince(log, time);
  }

  /** @internal */
  change(change: Change): Promise<void> {
    return this.#buffer.change(change);
  }

  async #ask(ask: (ledger: IDBObjectStore, totals: IDBObjectStore) => IDBRequest[]): Promise<unknown[]> {
    const { store, changes } = this.#buffer.contents;
    if (changes!.length > 0) await this.#buffer.flush();
    return store!('readonly', ({ transaction }) => {
      const requests = ask(transaction.objectStore(LEDGER), transaction.objectStore(TOTALS));
      return Promise.all(requests.map((request) => promisifyRequest<unknown>(request)));
    });
  }

  async #read(key: string): Promise<CacheEntry | undefined> {
    const record = await this.#reads.read(key);
    const newer = this.#buffer.get(key);
    if (newer || record === undefined) return newer;
    if (!isEntry(record)) {
      this.remove(key).catch(() => {});
      return undefined;
    }
    let entry: CacheEntry | undefined = record;
    for (const change of this.#buffer.changes) {
      if (entry && affects(change, infoOf(key, entry))) entry = changed(entry, change.action);
    }
    if (entry) this.#buffer.touch(key, entry);
    return entry;
  }
}

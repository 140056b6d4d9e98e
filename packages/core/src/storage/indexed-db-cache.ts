import { promisifyRequest } from 'idb-keyval';
import { infoOf, type CacheEntry } from '../caching/cache.js';
import { checkAmount, checkOption } from '../checks.js';
import { DEFAULT_MAX_BYTES } from './budget.js';
import { ChangeableCache, affects, changed, type Change, type PinnedEntry } from './changes.js';
import { Connection } from './connection.js';
import type { MemoryCacheOptions } from './memory-cache.js';
import type { CacheContents } from './entry-table.js';
import { ReadBatcher } from './read-batcher.js';
import { BY_USE, LEDGER, PINNED, isEntry } from './schema.js';
import { WriteBuffer } from './write-buffer.js';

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

  put(key: string, entry: CacheEntry): Promise<void> {
    return this.#buffer.put(key, entry);
  }

  /** @internal */
  async pinned(): Promise<PinnedEntry[]> {
    const { store, changes } = this.#buffer.contents;
    if (changes!.length > 0) await this.#buffer.flush();
    return store!('readonly', ({ transaction: { db } }) =>
      promisifyRequest<PinnedEntry[]>(
        db.transaction(LEDGER).objectStore(LEDGER).index(BY_USE).getAll(PINNED),
      ),
    );
  }

  /** @internal */
  change(change: Change): Promise<void> {
    return this.#buffer.change(change);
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

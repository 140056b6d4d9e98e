import type { CacheEntry } from '../caching/cache.js';
import { checkAmount } from '../checks.js';
import { DEFAULT_MAX_BYTES, type Tally } from './budget.js';
import { ChangeableCache, type Change, type ListedEntry } from './changes.js';
import { EntryTable, type CacheContents } from './entry-table.js';

/** How large a cache may grow. */
export interface MemoryCacheOptions {
  /**
   * Past this, the least recently used entries go until 90% is left.
   * @defaultValue 50 MiB
   */
  maxBytes?: number;
}

/** A cache that lasts as long as the page or process. */
export class MemoryCache extends ChangeableCache {
  readonly #table: EntryTable;

  constructor({ maxBytes = DEFAULT_MAX_BYTES }: MemoryCacheOptions = {}) {
    super();
    checkAmount('maxBytes', maxBytes);
    this.#table = new EntryTable(maxBytes);
  }

  /** @internal */
  get contents(): CacheContents {
    return this.#table.contents;
  }

  /** The entry under `key`, fresh or not, which then counts as the most recently used. */
  async get(key: string): Promise<CacheEntry | undefined> {
    return this.#table.get(key);
  }

  /** Replaces the entry under `key`, and prunes the cache if that takes it past `maxBytes`. */
  async put(key: string, entry: CacheEntry): Promise<void> {
    this.#table.set(key, entry);
  }

  /** @internal */
  async list(names?: readonly string[]): Promise<ListedEntry[]> {
    return this.#table.list(names);
  }

  /** @internal */
  async tallyBeside(key: string): Promise<Tally> {
    return this.#table.tallyBeside(key);
  }

  /** @internal */
  async change(change: Change): Promise<void> {
    this.#table.apply(change);
  }
}

/** A cache that keeps nothing, and leaves caching to the browser. */
export class NoCache extends MemoryCache {
  constructor() {
    super({ maxBytes: 0 });
  }
}

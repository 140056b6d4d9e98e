import { aliasesOf, infoOf, type CacheEntry, type CacheSelector } from '../caching/cache.js';
import { isPinned, withPins } from '../pins/pin-rules.js';
import { Tally, pruneTarget, recency, sizeOf } from './budget.js';
import { changed, type Change, type ListedEntry } from './changes.js';
import type { Connection } from './connection.js';

/** A built-in cache's `contents`, which the inspector can read without counting as a use. */
export interface CacheContents {
  /** In memory. They replace what is on disk. */
  readonly rows: readonly Row[];
  readonly maxBytes: number;
  /** Those that have not reached the disk. */
  readonly changes?: readonly Change[];
  readonly store?: Connection['store'];
}

export interface Row {
  readonly key: string;
  readonly entry: CacheEntry;
  readonly size: number;
  usedAt: number;
}

/** Entries in memory, bounded in bytes, least recently used out first. */
export class EntryTable {
  readonly #maxBytes: number;
  readonly #rows = new Map<string, Row>();
  readonly #keysByAlias = new Map<string, Set<string>>();
  readonly #onEvict: ((key: string) => void) | undefined;
  readonly #tally = new Tally();

  /** `onEvict` hears of each entry that is pruned. */
  constructor(maxBytes: number, onEvict?: (key: string) => void) {
    this.#onEvict = onEvict;
    this.#maxBytes = maxBytes;
  }

  get rows(): Row[] {
    return [...this.#rows.values()];
  }

  get contents(): CacheContents {
    return { rows: this.rows, maxBytes: this.#maxBytes };
  }

  list(names?: readonly string[]): ListedEntry[] {
    const rows = names ? [...new Set(names.flatMap((name) => this.#select(name)))] : this.rows;
    return rows.flatMap(({ key, entry, size }) => (names || isPinned(entry) ? { ...entry, key, size } : []));
  }

  tallyBeside(key: string): Tally {
    const own = this.#rows.get(key);
    const tally = new Tally(this.#tally.bytes, new Map(this.#tally.pinned));
    if (own) tally.add(own.entry, -own.size);
    return tally;
  }

  get isEmpty(): boolean {
    return this.#rows.size === 0;
  }

  get(key: string): CacheEntry | undefined {
    const row = this.#rows.get(key);
    if (row) row.usedAt = recency(row.entry);
    return row?.entry;
  }

  /** Returns false if the entry is too large, in which case the key is left empty. */
  set(key: string, entry: CacheEntry, usedAt: number = recency(entry)): boolean {
    entry = withPins(entry, this.get(key));
    this.remove(key);
    const size = sizeOf(key, entry);
    const weight = isPinned(entry) ? 0 : size;
    if (weight > pruneTarget(this.#maxBytes)) return false;
    if (this.#tally.bytes + weight > this.#maxBytes) this.#prune(pruneTarget(this.#maxBytes) - weight);
    this.#rows.set(key, { key, entry, size, usedAt });
    this.#tally.add(entry, size);
    for (const alias of aliasesOf(infoOf(key, entry))) {
      this.#keysByAlias.set(alias, (this.#keysByAlias.get(alias) ?? new Set<string>()).add(key));
    }
    return true;
  }

  remove(key: string): void {
    this.delete(this.#rows.get(key));
  }

  /** False once the row has been replaced or removed. */
  holds(row: Row): boolean {
    return this.#rows.get(row.key) === row;
  }

  delete(row: Row | undefined): void {
    if (!row || !this.holds(row)) return;
    this.#rows.delete(row.key);
    this.#tally.add(row.entry, -row.size);
    for (const alias of aliasesOf(infoOf(row.key, row.entry))) {
      const keys = this.#keysByAlias.get(alias);
      keys?.delete(row.key);
      if (!keys?.size) this.#keysByAlias.delete(alias);
    }
  }

  apply({ selector, action, onlyKey }: Change): void {
    for (const row of this.#select(selector)) {
      if (onlyKey && row.key !== selector) continue;
      const entry = changed(row.entry, action);
      this.delete(row);
      if (entry) this.set(row.key, entry, row.usedAt);
    }
  }

  #select(selector: CacheSelector): Row[] {
    if (typeof selector === 'function')
      return this.rows.filter(({ key, entry }) => selector(infoOf(key, entry)));
    return [selector, ...(this.#keysByAlias.get(selector) ?? [])].flatMap((key) => this.#rows.get(key) ?? []);
  }

  #prune(target: number): void {
    for (const row of this.rows.sort((a, b) => a.usedAt - b.usedAt)) {
      if (this.#tally.bytes <= target) return;
      if (isPinned(row.entry)) continue;
      this.delete(row);
      this.#onEvict?.(row.key);
    }
  }
}

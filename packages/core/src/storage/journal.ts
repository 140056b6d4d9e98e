import type { CacheEntryInfo, CacheSelector } from '../caching/cache.js';
import { onLastChance, watchLifecycle } from '../scheduling/page-lifecycle.js';
import { partitionSelector } from '../users/partitions.js';
import { EVERYTHING, type Change } from './changes.js';
import { noteKeys, readNote, writeNote } from './local-notes.js';

/** A change as it is noted. A predicate cannot be, so it becomes all but the keys that it is known to spare. */
interface NotedChange extends Omit<Change, 'selector'> {
  readonly selector?: string;
  readonly partitionDigest?: string;
  readonly allBut?: string[];
}

const REMEMBERED_ENTRIES = 5000;

function selectorOf({ selector, partitionDigest, allBut }: NotedChange): CacheSelector {
  if (typeof selector === 'string') return selector;
  if (typeof partitionDigest === 'string') return partitionSelector(partitionDigest);
  if (!Array.isArray(allBut) || allBut.length === 0) return EVERYTHING;
  const spared = new Set(allBut);
  return ({ key }) => !spared.has(key);
}

/**
 * Carries removals and invalidations over to the next page. Each takes several trips to the database, for which a
 * page that is going away has no time.
 */
export class Journal {
  readonly #prefix: string;
  readonly #key: string;
  /** The notes that this page is to act on and then remove. */
  #held: string[] = [];
  readonly #seen = new Map<string, CacheEntryInfo>();
  #changes: readonly Change[] = [];
  #stopWatching: (() => void) | undefined;

  constructor(database: string) {
    this.#prefix = `web-volley changes ${JSON.stringify(database)} `;
    this.#key = this.#prefix + Math.random();
    watchLifecycle();
  }

  /** What earlier pages left undone. */
  inherit(): Change[] {
    this.#held = noteKeys(this.#prefix);
    const noted = this.#held.flatMap((key) => readNote(key) as NotedChange[] | undefined);
    return noted.flatMap((change) => (change?.action ? { ...change, selector: selectorOf(change) } : []));
  }

  see(info: CacheEntryInfo): void {
    if (this.#seen.size < REMEMBERED_ENTRIES) this.#seen.set(info.key, info);
  }

  /** Hears what is undone now. A logout is noted at once, and the rest when the page goes away. */
  update(changes: readonly Change[], urgent: boolean = false): void {
    this.#changes = changes;
    this.#stopWatching?.();
    this.#stopWatching = changes.length > 0 ? onLastChance(() => this.#save()) : undefined;
    if (urgent) this.#save();
    if (changes.length === 0) this.#release();
  }

  #save(): void {
    const noted = this.#changes.map(({ selector, action, onlyKey, partitionDigest }): NotedChange => {
      if (typeof selector === 'string') return { selector, action, onlyKey };
      if (partitionDigest !== undefined) return { partitionDigest, action };
      return {
        // This reaches more than the predicate would have, so it only outdates.
        action: action === 'remove' && selector !== EVERYTHING ? 'outdate' : action,
        allBut: [...this.#seen.values()].filter((info) => !selector(info)).map(({ key }) => key),
      };
    });
    this.#release();
    writeNote(this.#key, noted);
    // Too long a list of keys does not fit.
    if (!readNote(this.#key)) writeNote(this.#key, [{ action: 'remove' }]);
    this.#held = [this.#key];
  }

  #release(): void {
    for (const key of this.#held.splice(0)) writeNote(key, undefined);
  }
}

import {
  selects,
  type Cache,
  type CacheEntry,
  type CacheEntryInfo,
  type CacheSelector,
} from '../caching/cache.js';
import type { Outdated } from './announcements.js';

/** A removal, an invalidation, or the taking away of a pin. */
export interface Change {
  readonly selector: CacheSelector;
  /** `'outdate'` removes an entry unless it is pinned, in which case it invalidates it. */
  readonly action: 'remove' | 'outdate' | 'soft' | 'full' | `unpin ${string}`;
  /** The selector is one entry's key, and not also a URL that others have. */
  readonly onlyKey?: boolean;
  /** Set for a logout. */
  readonly partitionDigest?: string;
}

export function affects({ selector, onlyKey }: Change, info: CacheEntryInfo): boolean {
  return onlyKey ? selector === info.key : selects(selector, info);
}

/** What is left of a selected entry. */
export function changed(entry: CacheEntry, action: Change['action']): CacheEntry | undefined {
  if (action === 'soft' || action === 'full')
    return entry.invalidated === 'full' ? entry : { ...entry, invalidated: action };
  if (action === 'outdate') return entry.pins && changed(entry, 'full');
  const pins = action !== 'remove' && entry.pins?.filter((name) => action !== `unpin ${name}`);
  return pins && pins.length > 0 ? { ...entry, pins } : undefined;
}

/** `entry` with the pins of the one that it replaces. */
export function withPins(entry: CacheEntry, old: Pick<CacheEntry, 'pins'> | undefined): CacheEntry {
  return old?.pins ? { ...entry, pins: [...new Set([...old.pins, ...(entry.pins ?? [])])] } : entry;
}

/** What a built-in cache tells of an entry. */
export interface ListedEntry extends CacheEntryInfo, Pick<CacheEntry, 'pins'> {
  readonly size: number;
}

export const EVERYTHING: CacheSelector = () => true;

/** The base of the built-in caches, for which invalidating, removing and clearing are one operation. */
export abstract class ChangeableCache implements Cache {
  abstract get(key: string): Promise<CacheEntry | undefined>;
  abstract put(key: string, entry: CacheEntry): Promise<void>;
  /** @internal */
  abstract change(change: Change): Promise<void>;
  /**
   * The entries that one of `names` selects, or without names all that are pinned.
   * @internal
   */
  abstract list(names?: readonly string[]): Promise<ListedEntry[]>;
  /**
   * What a user's pins take, apart from the entry under `key`.
   * @internal
   */
  abstract pinnedBeside(key: string, partitionDigest: string): Promise<number>;

  /**
   * Frees about so many bytes of the disk, at the cost of no pin. Resolves with whether it had any to free.
   * @internal
   */
  giveWay?(bytes: number): Promise<boolean>;
  /** @internal */
  noteOutdated?(outdated: Outdated): void;
  /** @internal */
  outdatedSince?(time: number): Promise<Outdated[]>;

  invalidate(selector: CacheSelector, mode: 'soft' | 'full' = 'full'): Promise<void> {
    return this.change({ selector, action: mode });
  }

  remove(selector: CacheSelector): Promise<void>;
  /** @internal */
  remove(selector: CacheSelector, how: 'outdate'): Promise<void>;
  remove(selector: CacheSelector, how?: 'outdate'): Promise<void> {
    return this.change({ selector, action: how === 'outdate' ? how : 'remove' });
  }

  clear(): Promise<void> {
    return this.remove(EVERYTHING);
  }
}

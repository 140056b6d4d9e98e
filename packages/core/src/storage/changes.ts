import {
  selects,
  type Cache,
  type CacheEntry,
  type CacheEntryInfo,
  type CacheSelector,
} from '../caching/cache.js';
import { isPinned, unpinned, type Pinnable } from '../pins/pin-rules.js';
import type { Outdated } from './announcements.js';
import type { Tally } from './budget.js';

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

/** Whether a selected entry goes, whatever else it holds. */
export function removes(action: Change['action'], entry: Pinnable): boolean {
  return action === 'remove' || (action === 'outdate' && !isPinned(entry));
}

/** Whether it costs no pin, even if it is applied after what other tabs have stored since. */
export function sparesPins({ action }: Change): boolean {
  return action === 'outdate' || action === 'soft' || action === 'full';
}

/** What is left of a selected entry. */
export function changed(entry: CacheEntry, action: Change['action']): CacheEntry | undefined {
  if (removes(action, entry)) return undefined;
  if (action === 'soft' || action === 'full')
    return entry.invalidated === 'full' ? entry : { ...entry, invalidated: action };
  return action === 'outdate' ? changed(entry, 'full') : unpinned(entry, action.slice('unpin '.length));
}

/** What a built-in cache tells of an entry. */
export interface ListedEntry extends CacheEntryInfo, Pinnable {
  readonly size: number;
}

export const EVERYTHING: CacheSelector = () => true;

/** The base of the built-in caches, for which invalidating, removing and clearing are one operation. */
export abstract class ChangeableCache implements Cache {
  abstract get(key: string): Promise<CacheEntry | undefined>;
  abstract put(key: string, entry: CacheEntry): Promise<void>;
  /** @internal */
  abstract put(key: string, entry: CacheEntry, mayWait: boolean): Promise<void>;
  /** @internal */
  abstract change(change: Change): Promise<void>;
  /**
   * The entries that one of `names` selects, or without names all that are pinned.
   * @internal
   */
  abstract list(names?: readonly string[]): Promise<ListedEntry[]>;
  /**
   * What the entries take, apart from the one under `key`.
   * @internal
   */
  abstract tallyBeside(key: string): Promise<Tally>;

  /**
   * Frees about so many bytes of the disk, at the cost of no pin. Resolves with whether it had any to free.
   * @internal
   */
  giveWay?(bytes: number): Promise<boolean>;
  /** @internal */
  noteOutdated?(outdated: Outdated): void;
  /** @internal */
  outdatedSince?(time: number): Promise<Outdated[]>;

  /** Marks entries as out of date. After `'soft'` they are delivered while refreshed, and after `'full'` revalidated first. */
  invalidate(selector: CacheSelector, mode: 'soft' | 'full' = 'full'): Promise<void> {
    return this.change({ selector, action: mode });
  }

  /** Deletes the selected entries, pinned ones too, so that they no longer serve even offline. */
  remove(selector: CacheSelector): Promise<void>;
  /** @internal */
  remove(selector: CacheSelector, how: 'outdate'): Promise<void>;
  remove(selector: CacheSelector, how?: 'outdate'): Promise<void> {
    return this.change({ selector, action: how === 'outdate' ? how : 'remove' });
  }

  /** Deletes every user's entries, pinned ones too. */
  clear(): Promise<void> {
    return this.remove(EVERYTHING);
  }
}

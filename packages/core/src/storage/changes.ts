import {
  selects,
  type Cache,
  type CacheEntry,
  type CacheEntryInfo,
  type CacheSelector,
} from '../caching/cache.js';

/** A removal or invalidation. */
export interface Change {
  readonly selector: CacheSelector;
  readonly action: 'remove' | 'soft' | 'full';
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
  if (action === 'remove') return undefined;
  return entry.invalidated === 'full' ? entry : { ...entry, invalidated: action };
}

export const EVERYTHING: CacheSelector = () => true;

/** The base of the built-in caches, for which invalidating, removing and clearing are one operation. */
export abstract class ChangeableCache implements Cache {
  abstract get(key: string): Promise<CacheEntry | undefined>;
  abstract put(key: string, entry: CacheEntry): Promise<void>;
  /** @internal */
  protected abstract change(change: Change): Promise<void>;

  invalidate(selector: CacheSelector, mode: 'soft' | 'full' = 'full'): Promise<void> {
    return this.change({ selector, action: mode });
  }

  remove(selector: CacheSelector): Promise<void> {
    return this.change({ selector, action: 'remove' });
  }

  clear(): Promise<void> {
    return this.remove(EVERYTHING);
  }
}

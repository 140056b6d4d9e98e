// What all copies of the library on a page share. A widget may bring its own, and only one of them defines the tag.
import type { InvalidateEvent } from '@web-volley/core';

/** The server may have newer versions of some of a loader's images. */
export interface Change extends Pick<InvalidateEvent, 'matches'> {
  readonly loader: object;
}

interface PageState {
  /** The last that `setDefaultLoader` was given. */
  loader?: object;
  /** Oldest first. The browser may still give a wrapped `<img>` that comes later its old copy. */
  readonly changes: Change[];
  readonly changeListeners: Set<(change: Change) => void>;
}

/** The number goes up whenever an element could no longer work with an earlier release's loader. */
const NAME = 'web-volley page 1';
const REMEMBERED_CHANGES = 500;

export function pageState(): PageState {
  const holder = globalThis as { [key: symbol]: PageState | undefined };
  return (holder[Symbol.for(NAME)] ??= { changes: [], changeListeners: new Set() });
}

export function noteChange(change: Change): void {
  const { changes, changeListeners } = pageState();
  if (changes.push(change) > REMEMBERED_CHANGES) changes.shift();
  for (const listener of changeListeners) listener(change);
}

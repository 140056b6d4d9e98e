import type { InvalidateEvent } from '@web-volley/core';

/** The server may have newer versions of some of a loader's images. */
export interface Change extends Pick<InvalidateEvent, 'matches'> {
  readonly loader: object;
}

const REMEMBERED = 500;

/** Oldest first. The browser may still give a wrapped `<img>` that comes later its old copy. */
export const recentChanges: Change[] = [];
export const changeListeners: Set<(change: Change) => void> = new Set();

export function noteChange(change: Change): void {
  if (recentChanges.push(change) > REMEMBERED) recentChanges.shift();
  for (const listener of changeListeners) listener(change);
}

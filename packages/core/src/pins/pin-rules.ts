// What a pin means for an entry. The cache and its storage ask here.
import type { CacheEntry } from '../caching/cache.js';
import { parseContentType } from '../http/header-parsers.js';

/** An entry, or its row in the ledger. */
export type Pinnable = Pick<CacheEntry, 'pins'>;

/** A pinned entry is never pruned, is only invalidated where another would be removed, and always serves offline. */
export function isPinned({ pins }: Pinnable): boolean {
  return pins !== undefined;
}

/** `entry` with the pins of the one that it replaces. */
export function withPins(entry: CacheEntry, old: Pinnable | undefined): CacheEntry {
  return old?.pins ? { ...entry, pins: [...new Set([...old.pins, ...(entry.pins ?? [])])] } : entry;
}

/** For an entry that was made from another. The cache hands the pins on, unless they have been removed meanwhile. */
export function withoutPins(entry: CacheEntry): CacheEntry {
  if (!entry.pins) return entry;
  const { pins, ...rest } = entry;
  return rest;
}

/** Nothing if no other pin keeps it. */
export function unpinned(entry: CacheEntry, name: string): CacheEntry | undefined {
  const pins = entry.pins?.filter((other) => other !== name);
  return pins?.length ? { ...entry, pins } : undefined;
}

const isPage = ({ headers }: CacheEntry): boolean =>
  parseContentType(headers['content-type']).type === 'text/html';

/** A login page or a notice of maintenance must not take the place of what is pinned. */
export function withstands(old: CacheEntry, answer: CacheEntry): boolean {
  return isPinned(old) && answer.status === 200 && isPage(answer) && !isPage(old);
}

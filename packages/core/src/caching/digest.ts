import { sha256 } from '@noble/hashes/sha2.js';
import { RecentMap } from '../recent-map.js';

/** A request has up to three: its partition's, its token's and its headers'. */
const known = new RecentMap<string, string>(8);

export function digestOfBytes(bytes: Uint8Array): string {
  return btoa(String.fromCharCode(...sha256(bytes).subarray(0, 18)));
}

/**
 * Stands in for a token or a user's name in what is stored. It is synchronous, since an image in memory must be
 * found at once.
 */
export function digest(text: string): string {
  if (text && !known.has(text)) known.set(text, digestOfBytes(new TextEncoder().encode(text)));
  return known.get(text) ?? '';
}

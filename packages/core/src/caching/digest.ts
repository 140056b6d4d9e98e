import { sha256 } from '@noble/hashes/sha2.js';

/** A request has up to three: its partition's, its token's and its headers'. */
const REMEMBERED = 8;
const known = new Map<string, string>();

export function digestOfBytes(bytes: Uint8Array): string {
  return btoa(String.fromCharCode(...sha256(bytes).subarray(0, 18)));
}

/**
 * Stands in for a token or a user's name in what is stored. It is synchronous, since an image in memory must be
 * found at once.
 */
export function digest(text: string): string {
  if (text && !known.has(text)) {
    if (known.size >= REMEMBERED) known.clear();
    known.set(text, digestOfBytes(new TextEncoder().encode(text)));
  }
  return known.get(text) ?? '';
}

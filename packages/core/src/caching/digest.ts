import { sha256 } from '@noble/hashes/sha2';

/** A request has up to three: its partition's, its token's and its headers'. */
const REMEMBERED = 8;
const known = new Map<string, string>();

/** Text counts as its UTF-8. */
export function digestOfBytes(bytes: Uint8Array | string): string {
  return btoa(String.fromCharCode(...sha256(bytes).subarray(0, 18)));
}

/**
 * Stands in for a token or a user's name in what is stored. `crypto.subtle` would do, but it is missing
 * on plain HTTP and is asynchronous, and an image in memory must be found at once.
 */
export function digest(text: string): string {
  if (text && !known.has(text)) {
    if (known.size >= REMEMBERED) known.clear();
    known.set(text, digestOfBytes(text));
  }
  return known.get(text) ?? '';
}

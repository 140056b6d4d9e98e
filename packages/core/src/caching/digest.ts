import { sha256 } from '@noble/hashes/sha2';

let last = { text: '', digest: '' };

/**
 * Stands in for a token or a user's name in what is stored. `crypto.subtle` would do, but it is missing
 * on plain HTTP and is asynchronous, and an image in memory must be found at once.
 */
export function digest(text: string): string {
  if (text !== last.text) {
    last = { text, digest: text && btoa(String.fromCharCode(...sha256(text).subarray(0, 18))) };
  }
  return last.digest;
}

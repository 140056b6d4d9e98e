/** Tells a changed file from the same one sent again, which spares a decode. Not for security. */
export function fingerprintOf(data: Uint8Array): number {
  const aligned = data.byteOffset % 4 === 0 ? data : data.slice();
  const words = new Int32Array(aligned.buffer, aligned.byteOffset, data.length >> 2);
  let hash = data.subarray(words.length * 4).reduce((sum, byte) => sum * 257 + byte, data.length) | 0;
  for (let index = 0; index < words.length; index++) {
    hash = Math.imul((hash << 5) ^ (hash >>> 27) ^ words[index]!, 0x9e3779b1);
  }
  return hash >>> 0;
}

/** Less than this is never enough of a file. */
const ALWAYS_READ = 256;

/** For a file of which one request may have the start and the next the whole. Nothing if it has no validator. */
export function fingerprintOfVersion(start: Uint8Array, headers: Headers): number | undefined {
  const names = ['etag', 'last-modified', 'content-length'].map((name) => headers.get(name));
  if (!names[0] && !names[1]) return undefined;
  return fingerprintOf(new TextEncoder().encode(`${names} ${start.subarray(0, ALWAYS_READ)}`));
}

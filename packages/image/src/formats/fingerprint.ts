import { ScanReader } from './scans.js';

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

/** One request may have only the start of a progressive JPEG, so its first scan and its declared length stand for it. */
export function fingerprintOfProgressive(data: Uint8Array, length: number): number {
  return (fingerprintOf(data.subarray(0, new ScanReader().next(data))) ^ length) >>> 0;
}

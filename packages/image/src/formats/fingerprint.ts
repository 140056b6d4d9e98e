/** Tells a changed file from the same one sent again, which spares a decode. Not for security. */
export function fingerprintOf(data: Uint8Array): number {
  const view = new DataView(data.buffer, data.byteOffset, data.byteLength);
  const mix = (hash: number, value: number): number =>
    Math.imul((hash << 5) ^ (hash >>> 27) ^ value, 0x9e3779b1);
  let hash = data.length;
  let offset = 0;
  for (; offset + 4 <= data.length; offset += 4) hash = mix(hash, view.getInt32(offset, true));
  for (; offset < data.length; offset++) hash = mix(hash, view.getUint8(offset));
  return hash >>> 0;
}

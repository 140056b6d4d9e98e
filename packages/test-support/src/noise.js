/** Bytes that do not compress. Those of one `seed` differ by `edition` only at their two ends. It runs in a browser too. */
export function noise({ size, seed = 1, edition = 0 }) {
  let state = seed;
  const bytes = new Uint8Array(size).map(() => (state = (Math.imul(state, 1664525) + 1013904223) | 0) >>> 24);
  bytes[0] = bytes[size - 1] = edition;
  return bytes;
}

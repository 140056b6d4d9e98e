import { createHash } from 'node:crypto';

/** A repeatable source of numbers from `low` up to `high`. */
export function seededRandom(seed) {
  let state = createHash('sha256').update(String(seed)).digest().readUInt32BE();
  return (low = 0, high = 1) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return low + (state / 2 ** 32) * (high - low);
  };
}

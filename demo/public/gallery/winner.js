/** A lead must be this large in proportion, and at least this much, or it may be noise. */
const MARGIN = 1.2;
const LEAST_LEAD = { time: 200, bytes: 20_000, memory: 100_000 };

/** The figures in which `own` beats `other`. Only a full screen wins, since showing nothing costs nothing. */
export function winsOf(own, other) {
  if (own.state !== 'full') return [];
  if (other.state === 'failed') return ['time'];
  return Object.keys(LEAST_LEAD).filter(
    (name) => other[name] >= own[name] * MARGIN && other[name] - own[name] >= LEAST_LEAD[name],
  );
}

/** What a side must beat. At a second visit that is its own first, except in memory, which no cache saves. */
export function rivalOf(firstVisit, otherSide) {
  return firstVisit ? { ...firstVisit, memory: otherSide.memory } : otherSide;
}

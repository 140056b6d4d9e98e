// Waking an element, or putting it to sleep, has its parent lay out every child. A long list that is scrolled would
// pay for that in each frame, so there it is done for many at a time.

/** An element's layout, which has content only while it is awake. */
export interface Sleeper {
  /** Measures it if it never has been, and has it updated. */
  rouse(): void;
}

const LONG_LIST = 200;
/** How many are woken on either side of the one that has come near. */
const NEIGHBOURS = 80;

/** In the order in which they came into the page. */
const sleepers = new Set<Sleeper>();
/** Those that stay awake though nothing calls for it. */
let lingering = new Set<Sleeper>();

function wakeAround(sleeper: Sleeper): void {
  const all = [...sleepers];
  const place = all.indexOf(sleeper);
  const before = lingering;
  lingering = new Set(all.slice(Math.max(0, place - NEIGHBOURS), place + NEIGHBOURS));
  for (const each of [...before, ...lingering]) if (before.has(each) !== lingering.has(each)) each.rouse();
}

export function isLongList(): boolean {
  return sleepers.size > LONG_LIST;
}

/** Whether it is awake for its list's sake. `need` says if its own need has only just begun or ended. */
export function staysAwake(sleeper: Sleeper, need: 'new' | 'ended' | false): boolean {
  sleepers.add(sleeper);
  if (isLongList() && !lingering.has(sleeper)) {
    if (need === 'new') wakeAround(sleeper);
    if (need === 'ended') lingering.add(sleeper);
  }
  return lingering.has(sleeper);
}

export function forgetSleeper(sleeper: Sleeper): void {
  sleepers.delete(sleeper);
  lingering.delete(sleeper);
}

/** Each picture costs a little in every frame too, so their number is limited as well as their bytes. */
const MOST_BYTES = 64 * 1024 * 1024;
const MOST_PICTURES = 200;
/** Many are taken down together, since each time costs a layout of the list. */
const SHARE_LEFT = 0.75;

/** The functions that take each picture down, oldest first, with its size. */
const kept = new Map<() => void, number>();
let keptBytes = 0;

function isWithin(share: number): boolean {
  return keptBytes <= MOST_BYTES * share && kept.size <= MOST_PICTURES * share;
}

/** Lets a picture stay up far from the screen, until newer ones need the room and `takeDown` is called. */
export function keepPicture(takeDown: () => void, bytes: number): void {
  if (kept.has(takeDown)) return;
  kept.set(takeDown, bytes);
  keptBytes += bytes;
  if (isWithin(1)) return;
  for (const oldest of kept.keys()) {
    if (isWithin(SHARE_LEFT)) break;
    unkeepPicture(oldest);
    oldest();
  }
}

export function unkeepPicture(takeDown: () => void): void {
  keptBytes -= kept.get(takeDown) ?? 0;
  kept.delete(takeDown);
}

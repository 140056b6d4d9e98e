/** Each picture costs a little in every frame too, so their number is limited as well as their bytes. */
const MOST_BYTES = 64 * 1024 * 1024;
const MOST_PICTURES = 200;

/** The functions that take each picture down, oldest first, with its size. */
const kept = new Map<() => void, number>();
let keptBytes = 0;

/** Lets a picture stay up far from the screen, until newer ones need the room and `takeDown` is called. */
export function keepPicture(takeDown: () => void, bytes: number): void {
  if (kept.has(takeDown)) return;
  kept.set(takeDown, bytes);
  keptBytes += bytes;
  for (const oldest of kept.keys()) {
    if (keptBytes <= MOST_BYTES && kept.size <= MOST_PICTURES) break;
    unkeepPicture(oldest);
    oldest();
  }
}

export function unkeepPicture(takeDown: () => void): void {
  keptBytes -= kept.get(takeDown) ?? 0;
  kept.delete(takeDown);
}

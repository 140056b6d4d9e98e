import { Lull } from '@web-volley/core/scheduling';
import { canvasReadsTrue } from '../decoding/canvas.js';
import type { LoadedImage } from '../loaded-image.js';
import { writeThumbnail } from './thumbnail-format.js';

/** Encoding waits for this long a lull in decoding, so that it does not delay what is to be shown. */
const LULL = 150;
/** It stops waiting after this long, or once this many bytes of pixels are waiting. */
const LONGEST_WAIT = 3000;
const LARGEST_BACKLOG = 8 * 1024 * 1024;
/** While this many bytes of pixels are waiting or being encoded, further images get no thumbnail. */
const LARGEST_HOLD = 48 * 1024 * 1024;
/** Starting more in one task would make a long one. */
const STARTS_PER_TASK = 8;

type Store = (body: Uint8Array<ArrayBuffer>) => Promise<void>;

/** The functions that start each encoding. */
const backlog: (() => void)[] = [];
const unfinished = new Set<Promise<void>>();
let backlogBytes = 0;
let heldBytes = 0;

async function write(image: LoadedImage, lossy: boolean, store: Store): Promise<void> {
  try {
    if (canvasReadsTrue()) await store(await writeThumbnail(image, lossy));
  } catch {
    // Without a thumbnail, the next visit decodes the original.
  } finally {
    heldBytes -= image.byteLength;
    image.release();
  }
}

/** None waits for another: on a busy page Chromium puts each encoding off for up to a second. */
function startBacklog(): void {
  backlogBytes = 0;
  for (const start of backlog.splice(0, STARTS_PER_TASK)) start();
  if (backlog.length > 0) setTimeout(startBacklog);
}

const lull = new Lull(LONGEST_WAIT, startBacklog);

/** Resolves when every thumbnail so far has been stored. */
export function flushThumbnails(): Promise<unknown> {
  startBacklog();
  return Promise.all(unfinished);
}

/** Takes a handle of its own on `image`. */
export function storeThumbnail(image: LoadedImage, lossy: boolean, store: Store): void {
  if (heldBytes >= LARGEST_HOLD) return;
  const own = image.clone();
  heldBytes += own.byteLength;
  backlogBytes += own.byteLength;
  const written = new Promise<void>((start) => backlog.push(start))
    .then(() => write(own, lossy, store))
    .then(() => void unfinished.delete(written));
  unfinished.add(written);
  lull.postpone(backlogBytes > LARGEST_BACKLOG ? 0 : LULL);
}

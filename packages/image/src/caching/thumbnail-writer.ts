import { Lull } from '@web-volley/core/scheduling';
import { canvasReadsTrue } from '../decoding/canvas.js';
import type { LoadedImage } from '../loaded-image.js';
import { inTurn } from '../scheduling/turns.js';
import { writeThumbnail } from './thumbnail-format.js';

/** Encoding waits for this long a lull in decoding, longer than a large photo takes, so that it delays no picture. */
const LULL = 500;
/** It stops waiting after this long, or once this many bytes of pixels are waiting. */
const LONGEST_WAIT = 3000;
const LARGEST_BACKLOG = 16 * 1024 * 1024;
/** While this many bytes of pixels are waiting or being encoded, further images get no thumbnail. */
const LARGEST_HOLD = 64 * 1024 * 1024;

interface Job {
  readonly image: LoadedImage;
  readonly mayBeLossy: boolean;
  readonly store: (body: Uint8Array<ArrayBuffer>) => Promise<void>;
}

const backlog: Job[] = [];
const writing = new Set<Promise<unknown>>();
let backlogBytes = 0;
let heldBytes = 0;

async function write({ image, mayBeLossy, store }: Job): Promise<void> {
  try {
    if (canvasReadsTrue()) await store(await writeThumbnail(image, mayBeLossy));
  } catch {
    // Without a thumbnail, the next visit decodes the original.
  } finally {
    heldBytes -= image.byteLength;
    image.release();
  }
}

/** Resolves when every thumbnail so far has been stored. */
export function flushThumbnails(): Promise<unknown> {
  backlogBytes = 0;
  // None waits for another, since on a busy page Chromium puts off each encoding until it is idle.
  for (const job of backlog.splice(0)) {
    const written: Promise<unknown> = inTurn(() => write(job)).then(() => writing.delete(written));
    writing.add(written);
  }
  return Promise.all(writing);
}

const lull = new Lull(LONGEST_WAIT, () => void flushThumbnails());

function jobFor(image: LoadedImage, mayBeLossy: boolean, store: Job['store']): Job {
  heldBytes += image.byteLength;
  return { image: image.clone(), mayBeLossy, store };
}

/** It never rejects. */
export function storeThumbnailNow(
  image: LoadedImage,
  mayBeLossy: boolean,
  store: Job['store'],
): Promise<void> {
  return write(jobFor(image, mayBeLossy, store));
}

/** Takes a handle of its own on `image`. */
export function storeThumbnail(image: LoadedImage, mayBeLossy: boolean, store: Job['store']): void {
  if (heldBytes >= LARGEST_HOLD) return;
  backlog.push(jobFor(image, mayBeLossy, store));
  backlogBytes += image.byteLength;
  lull.postpone(backlogBytes > LARGEST_BACKLOG ? 0 : LULL);
}

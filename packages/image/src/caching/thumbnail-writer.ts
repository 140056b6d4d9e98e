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

function flushBacklog(): Promise<unknown> {
  backlogBytes = 0;
  // None waits for another, since on a busy page Chromium puts off each encoding until it is idle.
  for (const job of backlog.splice(0)) {
    const written: Promise<unknown> = inTurn(() => write(job)).then(() => writing.delete(written));
    writing.add(written);
  }
  return Promise.all(writing);
}

const lull = new Lull(LONGEST_WAIT, () => void flushBacklog());

/** The browser goes on decoding for a while after the last picture has loaded. */
const LONG_LULL = 3000;
const undecoded: (() => Promise<void>)[] = [];
let decoding: Promise<void> = Promise.resolve();
const longLull = new Lull(10 * LONG_LULL, () => void decodeAll());

/** One at a time, since nobody waits for them. */
function decodeAll(): Promise<void> {
  for (const decode of undecoded.splice(0)) decoding = decoding.then(decode);
  return decoding;
}

/** Resolves when every thumbnail so far has been stored. */
export function flushThumbnails(): Promise<unknown> {
  return Promise.all([flushBacklog(), decodeAll()]);
}

/** For a copy that has yet to be made, from a file of this `size`. */
export function storeThumbnailLater(
  decode: () => Promise<LoadedImage>,
  size: number,
  mayBeLossy: boolean,
  store: Job['store'],
): void {
  if (heldBytes >= LARGEST_HOLD) return;
  heldBytes += size;
  undecoded.push(async () => {
    const image = await decode().catch(() => undefined);
    heldBytes -= size;
    if (image) await storeThumbnailNow(image, mayBeLossy, store).finally(() => image.release());
  });
  longLull.postpone(LONG_LULL);
}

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

import { Lull } from '@web-volley/core/scheduling';
import { canvasReadsTrue } from '../decoding/canvas.js';
import type { LoadedImage } from '../loaded-image.js';
import { writeThumbnail } from './thumbnail-format.js';

/** Encoding waits for this long a lull in decoding, so that it does not delay what is to be shown. */
const LULL = 150;
/** It stops waiting after this long, or once it is holding this many bytes of pixels. */
const LONGEST_WAIT = 3000;
const LARGEST_BACKLOG = 16 * 1024 * 1024;

interface Job {
  readonly image: LoadedImage;
  readonly lossy: boolean;
  readonly store: (body: Uint8Array<ArrayBuffer>) => Promise<void>;
}

let backlog: Job[] = [];
let backlogBytes = 0;
let writing: Promise<unknown> = Promise.resolve();

async function write({ image, lossy, store }: Job): Promise<void> {
  try {
    if (canvasReadsTrue()) await store(await writeThumbnail(image, lossy));
  } catch {
    // Without a thumbnail, the next visit decodes the original.
  } finally {
    image.release();
  }
}

/** Eight at a time: one by one would wait for each store, and all at once would make a long task. */
const AT_ONCE = 8;

/** Resolves when every thumbnail so far has been stored. */
export function flushThumbnails(): Promise<unknown> {
  const jobs = backlog;
  [backlog, backlogBytes] = [[], 0];
  for (let start = 0; start < jobs.length; start += AT_ONCE) {
    writing = writing.then(() => Promise.all(jobs.slice(start, start + AT_ONCE).map(write)));
  }
  return writing;
}

const lull = new Lull(LONGEST_WAIT, () => void flushThumbnails());

/** Takes a handle of its own on `image`. */
export function storeThumbnail(image: LoadedImage, lossy: boolean, store: Job['store']): void {
  backlog.push({ image: image.clone(), lossy, store });
  backlogBytes += image.byteLength;
  lull.postpone(backlogBytes > LARGEST_BACKLOG ? 0 : LULL);
}

// An image is kept at the size that it was shown in. A lightbox, or a phone that is turned, wants another while offline.
import type { RequestQueue } from '@web-volley/core';
import { listEntries, mustBeStored } from '@web-volley/core/internal';
import { isThumbnailKey } from '../caching/thumbnail-format.js';
import { loadBlob } from '../decoding/decode-native.js';
import { resample } from '../decoding/resample.js';
import { stillsAs } from '../decode-options.js';
import { ImageRequest } from '../image-request.js';
import { imageOf, type LoadedImage } from '../loaded-image.js';
import { accessTo } from '../pins/stored-copies.js';
import { covers, serves, targetSize } from '../target-size.js';
import { isUnreached } from './error-kinds.js';
import { subjectOf, type ImageJob } from './image-job.js';
import type { ImageOptions } from './image-options.js';
import { unresizedName } from './resized-url.js';

function mayStandIn(options: ImageOptions, error: unknown): boolean {
  const { resizing, cache = 'default', staleIfOffline } = options;
  const wantsNoOther = mustBeStored(options) || resizing || cache !== 'default' || staleIfOffline === 0;
  return isUnreached(error) && !wantsNoOther && (options.withOriginal || stillsAs(options) !== 'original');
}

/** Takes over the handle. */
function shrunkFor(options: ImageOptions, image: LoadedImage): LoadedImage {
  const { source, provenance } = image.pixels;
  const target = targetSize(provenance.natural, options);
  if (options.transform || !(source instanceof ImageBitmap)) return image;
  if (!covers(image, target) || serves(image, target, options.exact ?? true)) return image;
  try {
    return imageOf(resample(source, image, target, provenance.colorSpace), provenance);
  } finally {
    image.release();
  }
}

async function fromMemory({ cached, options }: ImageJob): Promise<LoadedImage | undefined> {
  const copy = cached.copies.at(-1)?.clone();
  const { original, ...facts } = copy?.pixels.provenance ?? {};
  if (!original || options.transform) return copy;
  const whole = await loadBlob(original, { ...facts, original, undecoded: true }).catch(() => undefined);
  if (whole) copy!.release();
  return whole ?? copy;
}

async function fromCache(
  queue: RequestQueue,
  { options, identity }: ImageJob,
): Promise<LoadedImage | undefined> {
  const names = [
    unresizedName(identity.cacheKey),
    ...(options.alternatives ?? []).map((url) => subjectOf(url)),
  ];
  const copies = (await listEntries(queue, names).catch(() => []))
    .filter(({ cacheKey }) => names.includes(unresizedName(cacheKey)))
    .sort((a, b) => b.size - a.size);
  for (const copy of copies) {
    const { url, cacheKey, key, parent } = copy;
    const access = accessTo(copy, options);
    const derivedKey = key.slice(parent.length + 1);
    if (!access || (parent && !isThumbnailKey(derivedKey, options.transform?.key))) continue;
    // Through the queue, which knows whether this user and these headers may have it.
    const request = new ImageRequest(url, {
      ...options,
      ...access,
      cacheKey,
      exact: false,
      wholeFile: false,
      withOriginal: false,
      way: options.way && 'auto',
    });
    if (parent) Object.assign(request.options, { derivedKey });
    const image = await queue.add(request).catch(() => undefined);
    if (image) return image;
  }
  return undefined;
}

/** The largest copy there is of an image that could not be fetched, or else `error` again. It goes in no cache. */
export async function bestCopy(queue: RequestQueue, job: ImageJob, error: unknown): Promise<LoadedImage> {
  if (!mayStandIn(job.options, error)) throw error;
  const found = await Promise.all([fromCache(queue, job), job.options.way && fromMemory(job)]);
  const [best, other] = found.flatMap((image) => image ?? []).sort((a, b) => b.width - a.width);
  other?.release();
  if (!best) throw error;
  return shrunkFor(job.options, best);
}

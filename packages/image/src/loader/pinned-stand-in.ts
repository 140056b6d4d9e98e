// An image is pinned at the size that it was shown in. A phone that is turned while offline wants another.
import { NetworkError, TimeoutError, type RequestQueue } from '@web-volley/core';
import { pinnedEntries } from '@web-volley/core/internal';
import { isThumbnailKey } from '../caching/thumbnail-format.js';
import { resample } from '../decoding/resample.js';
import { ImageRequest, stillsAs } from '../image-request.js';
import { imageOf, pixelsOf, type LoadedImage } from '../loaded-image.js';
import { covers, serves, targetSize } from '../target-size.js';
import { subjectOf, type ImageJob } from './image-job.js';
import type { ImageOptions } from './image-options.js';
import { unresizedName } from './resized-url.js';

function mayStandIn(options: ImageOptions, error: unknown): boolean {
  const { pin, resizing, cache = 'default', staleIfOffline } = options;
  const isUnreached = error instanceof NetworkError || error instanceof TimeoutError;
  const wantsNoOther = pin || resizing || cache !== 'default' || staleIfOffline === 0;
  return isUnreached && !wantsNoOther && stillsAs(options) !== 'original';
}

/** Takes over the handle. */
function shrunkFor(options: ImageOptions, image: LoadedImage): LoadedImage {
  const { source, provenance } = pixelsOf(image);
  const target = targetSize(provenance.natural, options);
  if (options.transform || !(source instanceof ImageBitmap)) return image;
  if (!covers(image, target) || serves(image, target, options.exact ?? true)) return image;
  try {
    return imageOf(resample(source, image, target, provenance.colorSpace), provenance);
  } finally {
    image.release();
  }
}

/** The largest pinned copy of an image that could not be fetched, or else `error` again. It goes in no cache. */
export async function pinnedStandIn(
  queue: RequestQueue,
  job: ImageJob,
  error: unknown,
): Promise<LoadedImage> {
  const { options, identity } = job;
  if (!mayStandIn(options, error)) throw error;
  const names = [
    unresizedName(identity.cacheKey),
    ...(options.alternatives ?? []).map((url) => subjectOf(url)),
  ];
  const copies = (await pinnedEntries(queue, names).catch(() => []))
    .filter(({ cacheKey }) => names.includes(unresizedName(cacheKey)))
    .sort((a, b) => b.size - a.size);
  for (const { url, cacheKey, key, parent } of copies) {
    const derivedKey = key.slice(parent.length + 1);
    if (parent && !isThumbnailKey(derivedKey, options.transform?.key)) continue;
    // Through the queue, which knows whether this user and these headers may have it.
    const request = new ImageRequest(url, {
      ...options,
      cacheKey,
      cache: 'only-if-cached',
      exact: false,
      wholeFile: false,
    });
    if (parent) Object.assign(request.options, { derivedKey });
    const image = await queue.add(request).catch(() => undefined);
    if (image) return shrunkFor(options, image);
  }
  throw error;
}

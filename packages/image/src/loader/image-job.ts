import type { RequestIdentity } from '@web-volley/core';
import type { CachedImage } from '../caching/cached-image.js';
import type { ImageName } from '../caching/memory-index.js';
import type { LoadedImage } from '../loaded-image.js';
import { absoluteUrl, fragmentOf } from '../urls.js';
import { askerOf, claim } from '../users/whose-image.js';
import type { ImageLoaderOptions, ImageOptions } from './image-options.js';
import { resizedLocation, unresizedName } from './resized-url.js';

/** The URL to ask for, after `resizeUrl`, and the options with their defaults. */
export interface ImageAddress {
  readonly url: string;
  readonly options: ImageOptions;
}

/** The loading of one size of one image, for one user. */
export interface ImageJob extends ImageAddress {
  readonly identity: RequestIdentity;
  readonly cached: CachedImage;
}

export function addressOf(url: string | URL, given: ImageOptions, loader: ImageLoaderOptions): ImageAddress {
  if (!url) throw new TypeError(`url must be a non-empty string or a URL; got ${JSON.stringify(url)}`);
  const resized = resizedLocation(String(url), given, loader);
  const options = {
    ...given,
    signal: undefined,
    maxPixels: given.maxPixels ?? loader.maxPixels,
    wholeFile: given.wholeFile ?? loader.wholeFile,
    staleWhileRevalidate: given.staleWhileRevalidate ?? Infinity,
    cacheKey: resized?.cacheKey ?? given.cacheKey,
  };
  return { url: resized?.url ?? String(url), options };
}

/** The subject that `nameOf` will give, worked out without running the queue's hooks. */
export function subjectOf(url: string, cacheKey?: string): string {
  return cacheKey ?? absoluteUrl(url).split('#')[0]!;
}

export function nameOf({ url, options }: ImageAddress, info: RequestIdentity): ImageName {
  const { transform, credentials, cacheKey } = options;
  const variant = JSON.stringify([
    ...askerOf(info, options),
    fragmentOf(url),
    transform?.key,
    // Given at all, it makes an image without CORS fail.
    credentials,
  ]);
  return { subject: subjectOf(url, cacheKey && unresizedName(cacheKey)), variant, info };
}

/** Puts an image in memory, unless it is another user's. */
export function keep({ cached, options, identity }: ImageJob, image: LoadedImage): LoadedImage {
  if (claim(image, identity) && !options.transient) cached.keep(options, image);
  return image;
}

// Keeps one user's pictures from the next: in memory, and where the browser would load them with no token.
import type { RequestIdentity } from '@web-volley/core';
import { UserChangedError } from '@web-volley/core/internal';
import { provenanceOf, type LoadedImage } from '../loaded-image.js';
import type { ImageOptions } from '../loader/image-options.js';

/** How often one load starts again because the user has changed. */
const MOST_RESTARTS = 3;

/** What tells one user's picture from another's in memory. */
export function askerOf({ key, cacheKey }: RequestIdentity, { headers }: ImageOptions): unknown[] {
  // The rest of the key says who is asking.
  return [
    key.replace(cacheKey, ''),
    headers && [...new Headers(headers)].filter(([name]) => name !== 'authorization'),
  ];
}

/** Notes whose an image is. False if the user has changed between the job's start and its request. */
export function claim(image: LoadedImage, identity: RequestIdentity): boolean {
  const provenance = provenanceOf(image);
  if (identity.authorized) provenance.tookToken = true;
  return (provenance.owner ?? identity.key) === identity.key;
}

/** An `<img>` cannot send headers, and without them it might get someone else's picture. */
export function needsHeaders({ authorized }: RequestIdentity, { headers }: ImageOptions): boolean {
  return authorized || (headers !== undefined && [...new Headers(headers)].length > 0);
}

/** The browser's cache does not keep users apart. */
export function mayBeOneUsers(
  identity: RequestIdentity,
  options: ImageOptions,
  sendsCookies: boolean,
): boolean {
  return Boolean(identity.authorized || options.headers || (identity.partitionDigest && sendsCookies));
}

/** Whether its URL alone would not give this picture, or would show what a transform hides. */
export function isPrivate({ headers, transform }: ImageOptions = {}, image?: LoadedImage): boolean {
  return Boolean(headers ?? transform ?? (image && provenanceOf(image).tookToken));
}

/** The options with which a load starts again for a new user. Throws `error` if it is not to. */
export function restartAfter(error: unknown, options: ImageOptions, restarts: number): ImageOptions {
  if (!(error instanceof UserChangedError) || restarts === MOST_RESTARTS) throw error;
  // The caller's headers may be the last user's, so what they fetch is not filed under this one.
  return options.headers ? { ...options, cache: 'no-store', transient: true } : options;
}

import type { CacheEntry, RequestOptions } from '@web-volley/core';
import type { ImageOptions } from '../loader/image-options.js';

/**
 * The options with which a stored copy may stand in for an image that could not be fetched, if it may. A pin outranks
 * the server's word on stale copies, and callers other than the element get no copy without one.
 */
export function accessTo(
  { pins }: Pick<CacheEntry, 'pins'>,
  options: ImageOptions,
): Pick<RequestOptions<unknown>, 'cache' | 'headers'> | undefined {
  const headers = new Headers(options.headers);
  if (pins) return { headers, cache: 'only-if-cached' };
  headers.set('cache-control', 'only-if-cached, max-stale');
  return options.way && { headers, cache: undefined };
}

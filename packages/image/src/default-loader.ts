import { createRequestQueue } from '@web-volley/core';
import { ImageLoader } from './image-loader.js';
import { adoptLoader, defaultLoader } from './set-default-loader.js';

/** The loader of elements that have none of their own. Unless one was set, it is made on first use. */
export function getDefaultLoader(): ImageLoader {
  return defaultLoader ?? adoptLoader(new ImageLoader(createRequestQueue()));
}

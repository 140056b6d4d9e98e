import { createRequestQueue } from '@web-volley/core';
import { ImageLoader } from './image-loader.js';

let defaultLoader: ImageLoader | undefined;

/** The loader of elements that have none of their own. Unless one was set, it is made on first use. */
export function getDefaultLoader(): ImageLoader {
  return (defaultLoader ??= new ImageLoader(createRequestQueue()));
}

export function existingDefaultLoader(): ImageLoader | undefined {
  return defaultLoader;
}

/** Applies to the loads that begin after it. */
export function setDefaultLoader(loader: ImageLoader): void {
  if (typeof loader?.get !== 'function') throw new TypeError('setDefaultLoader takes an ImageLoader');
  defaultLoader = loader;
}

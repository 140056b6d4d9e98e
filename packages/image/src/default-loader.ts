import { createRequestQueue } from '@web-volley/core';
import { ImageLoader } from './image-loader.js';

let defaultLoader: ImageLoader | undefined;

/** The inspector may be bundled apart from this module, so it asks through the window, and is answered there. */
function announce(): void {
  globalThis.dispatchEvent?.(new CustomEvent('web-volley-loader', { detail: defaultLoader }));
}

/** The loader of elements that have none of their own. Unless one was set, it is made on first use. */
export function getDefaultLoader(): ImageLoader {
  if (!defaultLoader) setDefaultLoader(new ImageLoader(createRequestQueue()));
  return defaultLoader!;
}

export function existingDefaultLoader(): ImageLoader | undefined {
  return defaultLoader;
}

/** Applies to the loads that begin after it. */
export function setDefaultLoader(loader: ImageLoader): void {
  if (typeof loader?.get !== 'function') throw new TypeError('setDefaultLoader takes an ImageLoader');
  defaultLoader = loader;
  globalThis.addEventListener?.('web-volley-inspector', announce);
  announce();
}

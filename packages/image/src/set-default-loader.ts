// Apart from default-loader.ts, so that the first chunk of a lazy entry can have it without the loader.
import type { ImageLoader } from './image-loader.js';
import { pageState } from './page-state.js';

/** This copy's own. Another's would refuse this one's requests. */
export let defaultLoader: ImageLoader | undefined;

/** The inspector may be bundled apart from this module, so it asks through the window, and is answered there. */
function announce(): void {
  globalThis.dispatchEvent?.(new CustomEvent('web-volley-loader', { detail: defaultLoader }));
}

export function adoptLoader(loader: ImageLoader): ImageLoader {
  defaultLoader = loader;
  globalThis.addEventListener?.('web-volley-inspector', announce);
  announce();
  return loader;
}

/** Applies to the loads that begin after it, also in elements that another copy of the library has defined. */
export function setDefaultLoader(loader: ImageLoader): void {
  if (typeof loader?.get !== 'function') throw new TypeError('setDefaultLoader takes an ImageLoader');
  pageState().loader = adoptLoader(loader);
}

/** The one that elements go by, if any copy has been given one. */
export function pageLoader(): ImageLoader | undefined {
  return pageState().loader as ImageLoader | undefined;
}

import {
  ImageLoader,
  IndexedDbCache,
  LruImageCache,
  createRequestQueue,
  setDefaultLoader,
} from '/standalone.js';

// The defaults that <network-image> would use by itself, made here so that the page can watch and clear them.
export const stored = new IndexedDbCache();
export const memory = new LruImageCache();
export const queue = createRequestQueue({ cache: stored });
export const loader = new ImageLoader(queue, memory);

setDefaultLoader(loader);

import { memory, stored } from './queue.js';

const EPOCH = 'web-volley-demo-epoch';

/** Part of each photo's URL. It outlasts a reload, as the browser's cache does. */
export const browserEpoch = () => localStorage.getItem(EPOCH) ?? '0';

export const clearCache = {
  memory: () => memory.clear(),
  // `queue.cache.clear()` would reach the loader's memory too, and these controls clear one cache each.
  stored: () => stored.clear(),
  // Clear-Site-Data is missing from some browsers, and leaves the page's own list of images in others. New URLs
  // miss everywhere, while `cache-key` keeps the library's two caches as they were.
  browser: () => localStorage.setItem(EPOCH, Date.now().toString(36)),
};

// The second of the pair of files for plain HTML. It has what a page needs to set up a loader of its own.
export * from '@web-volley/core';
export { LruImageCache } from './caching/image-cache.js';
export { getDefaultLoader } from './default-loader.js';
export { presenterFor } from './element/presenters.js';
export { ImageError } from './image-error.js';
export { ImageLoader } from './image-loader.js';
export { ImageRequest } from './image-request.js';
export { setDefaultLoader } from './set-default-loader.js';

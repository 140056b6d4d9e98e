import { defineNetworkImage } from './element/lazy/lazy-image.js';

export { NetworkImage, defineNetworkImage } from './element/lazy/lazy-image.js';
export { setDefaultLoader } from './set-default-loader.js';
// For the tag's type.
export type {} from './element/network-image.js';

defineNetworkImage();

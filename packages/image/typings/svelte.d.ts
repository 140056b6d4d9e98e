// Generated from custom-elements.json by `npm run generate`.
import type { HTMLAttributes } from 'svelte/elements';
import type { NetworkImage } from '../dist/index.js';

export interface NetworkImageProps extends Omit<
  HTMLAttributes<NetworkImage>,
  `on${'' | ':'}${'load' | 'error' | 'pinerror' | 'progress'}`
> {
  /** The image's URL. */
  src?: NetworkImage['src'] | null | undefined;
  /** Candidates, as for `<img>`. */
  srcset?: NetworkImage['srcset'] | null | undefined;
  /** As for `<img>`, but the default is the element's measured width. */
  sizes?: NetworkImage['sizes'] | null | undefined;
  /** An image to show while waiting. */
  default?: NetworkImage['default'] | null | undefined;
  /** An image to show on failure. */
  error?: NetworkImage['error'] | null | undefined;
  /** `default`, under a name that Vue's server renderer does not take for a boolean. */
  'default-src'?: NetworkImage['defaultSrc'] | null | undefined;
  /** `error`, under a name to match `default-src`. */
  'error-src'?: NetworkImage['errorSrc'] | null | undefined;
  /** A base64 ThumbHash to show while waiting. */
  thumbhash?: NetworkImage['thumbhash'] | null | undefined;
  /** The URL of a small version, to show until the image is there. */
  preview?: NetworkImage['preview'] | null | undefined;
  /** Stands for `src` in the caches, for a signed URL that changes. */
  'cache-key'?: NetworkImage['cacheKey'] | null | undefined;
  /** A name under which the image is kept for use offline, at the size shown. It then loads wherever it is. */
  pin?: NetworkImage['pin'] | null | undefined;
  /** `'eager'` loads at once, and keeps the picture however far it is from the screen. */
  loading?: NetworkImage['loading'] | null | undefined;
  /** As for `<img>`. */
  referrerPolicy?: NetworkImage['referrerPolicy'] | null | undefined;
  /** As for `<img>`. */
  referrerpolicy?: NetworkImage['referrerPolicy'] | null | undefined;
  /** The queue's priority once the element is visible. */
  fetchPriority?: NetworkImage['fetchPriority'] | null | undefined;
  /** The queue's priority once the element is visible. */
  fetchpriority?: NetworkImage['fetchPriority'] | null | undefined;
  /** The name for screen readers. Empty means decorative. */
  alt?: NetworkImage['alt'] | null | undefined;
  /** Reserves space, in CSS pixels. The page's CSS overrides it. */
  width?: NetworkImage['width'] | null | undefined;
  /** Reserves space, in CSS pixels. The page's CSS overrides it. */
  height?: NetworkImage['height'] | null | undefined;
  /** As for `<img>`. When it is set, an image without CORS headers fails. */
  crossOrigin?: NetworkImage['crossOrigin'] | null | undefined;
  /** As for `<img>`. When it is set, an image without CORS headers fails. */
  crossorigin?: NetworkImage['crossOrigin'] | null | undefined;
  /** Fades the picture in, unless it came from memory or the user prefers reduced motion. */
  fade?: true | null | undefined;
  /** When the source changes, the old picture stays up until the new one is there. */
  'keep-previous'?: true | null | undefined;
  /** Leaves the loading to the browser, which sends cookies to other origins. */
  native?: true | null | undefined;
  /** A wrapped `<img>` holds only a reduced copy, which saves bytes in a gallery. Scripts then see that copy. */
  thumbnail?: true | null | undefined;
  /** The loader to use in place of the default one. */
  loader?: NetworkImage['loader'] | null | undefined;
  /** Headers to send, such as `Authorization`. */
  headers?: NetworkImage['headers'] | null | undefined;
  /** Changes the image after it has been resized. */
  transform?: NetworkImage['transform'] | null | undefined;
  /** The image is shown, or a newer version of it. */
  onload?: ((event: Event & { currentTarget: NetworkImage }) => void) | undefined;
  /** The image could not be shown. `event.error` says why. */
  onerror?: ((event: ErrorEvent & { currentTarget: NetworkImage }) => void) | undefined;
  /** The image could not be kept under its `pin`. `event.error` says why. */
  onpinerror?: ((event: ErrorEvent & { currentTarget: NetworkImage }) => void) | undefined;
  /** Bytes have arrived. */
  onprogress?: ((event: ProgressEvent & { currentTarget: NetworkImage }) => void) | undefined;
  /** The image is shown, or a newer version of it. */
  'on:load'?: ((event: Event & { currentTarget: NetworkImage }) => void) | undefined;
  /** The image could not be shown. `event.error` says why. */
  'on:error'?: ((event: ErrorEvent & { currentTarget: NetworkImage }) => void) | undefined;
  /** The image could not be kept under its `pin`. `event.error` says why. */
  'on:pinerror'?: ((event: ErrorEvent & { currentTarget: NetworkImage }) => void) | undefined;
  /** Bytes have arrived. */
  'on:progress'?: ((event: ProgressEvent & { currentTarget: NetworkImage }) => void) | undefined;
}

declare module 'svelte/elements' {
  interface SvelteHTMLElements {
    'network-image': NetworkImageProps;
  }
}

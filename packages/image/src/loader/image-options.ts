import type { Priority, Progress, QueueRequestInit } from '@web-volley/core';
import type { ImageDecodeOptions } from '../decode-options.js';
import type { Size } from '../target-size.js';
import type { ResizeUrlOptions } from './resized-url.js';

/** The third argument of `new ImageLoader`, which holds for every image that it loads. */
export interface ImageLoaderOptions
  extends ResizeUrlOptions, Pick<ImageDecodeOptions, 'maxPixels' | 'wholeFile'> {
  /**
   * Milliseconds for which finished images are collected, to be delivered together.
   * @defaultValue until the next frame
   */
  batchDelay?: number;
}

/** How one image is fetched and decoded, for the loader's `get`, `load` and `prefetch`. */
export interface ImageOptions
  extends
    ImageDecodeOptions,
    Pick<
      QueueRequestInit,
      'headers' | 'credentials' | 'referrerPolicy' | 'cache' | 'cacheKey' | 'tag' | 'auth' | 'pin'
    >,
    Pick<
      QueueRequestInit,
      | 'retry'
      | 'timeout'
      | 'lifetime'
      | 'defaultLifetime'
      | 'staleWhileRevalidate'
      | 'staleIfOffline'
      | 'assumeCacheControl'
    > {
  /**
   * Its place among the requests that wait. `container.priority` changes it later.
   * @defaultValue 'normal', and 'low' for `prefetch`
   */
  priority?: Priority;
  /**
   * Aborting it cancels the container.
   * @defaultValue none
   */
  signal?: AbortSignal | null;
  /**
   * Called as the file arrives from the network. It is not called for an image that comes from a cache.
   * @defaultValue none
   */
  onProgress?: (progress: Progress) => void;
  /**
   * A small version of the image, for the listener's `onPreview`. It is loaded at low priority, with the same options.
   * @defaultValue none
   * @example `preview: '/barn-tiny.jpg'`
   */
  preview?: string | URL;
  /**
   * The width for `resizeUrl`, where that is not `maxWidth`.
   * @internal
   */
  sourceWidth?: number;
  /**
   * Other URLs of the same picture, whose copies in memory can be previews.
   * @internal
   */
  alternatives?: readonly string[];
  /**
   * The browser is loading this URL already.
   * @internal
   */
  preloaded?: boolean;
  /**
   * Hears the natural size of a slow file, from its header.
   * @internal
   */
  onSize?: (size: Size) => void;
  /**
   * As for an `<img>`, a picture counts whatever its status.
   * @internal
   */
  anyStatus?: boolean;
  /**
   * The page's own `<img>` has just failed to load it.
   * @internal
   */
  failedInImg?: boolean;
  /**
   * The caller has the image at another size already.
   * @internal
   */
  resizing?: boolean;
  /**
   * The caller has an older version, which is what an `<img>` would give.
   * @internal
   */
  renewing?: boolean;
  /**
   * The result is not put in memory.
   * @internal
   */
  transient?: boolean;
}

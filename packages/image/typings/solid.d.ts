// Generated from custom-elements.json by `npm run generate`.
import type { JSX } from 'solid-js';
import type { NetworkImage } from '../dist/index.js';

/** Solid's own `onLoad`, `onError` and `onProgress` already have the element's types of event. */
export interface NetworkImageProps extends JSX.HTMLAttributes<NetworkImage> {
  /** The image's URL. */
  src?: NetworkImage['src'] | null | undefined;
  /** The image's URL. */
  'prop:src'?: NetworkImage['src'] | null | undefined;
  /** The image's URL. */
  'attr:src'?: NetworkImage['src'] | null | undefined;
  /** Candidates, as for `<img>`. */
  srcset?: NetworkImage['srcset'] | null | undefined;
  /** Candidates, as for `<img>`. */
  'prop:srcset'?: NetworkImage['srcset'] | null | undefined;
  /** Candidates, as for `<img>`. */
  'attr:srcset'?: NetworkImage['srcset'] | null | undefined;
  /** As for `<img>`, but the default is the element's measured width. */
  sizes?: NetworkImage['sizes'] | null | undefined;
  /** As for `<img>`, but the default is the element's measured width. */
  'prop:sizes'?: NetworkImage['sizes'] | null | undefined;
  /** As for `<img>`, but the default is the element's measured width. */
  'attr:sizes'?: NetworkImage['sizes'] | null | undefined;
  /** An image to show while waiting. */
  default?: NetworkImage['default'] | null | undefined;
  /** An image to show while waiting. */
  'prop:default'?: NetworkImage['default'] | null | undefined;
  /** An image to show while waiting. */
  'attr:default'?: NetworkImage['default'] | null | undefined;
  /** An image to show on failure. */
  error?: NetworkImage['error'] | null | undefined;
  /** An image to show on failure. */
  'prop:error'?: NetworkImage['error'] | null | undefined;
  /** An image to show on failure. */
  'attr:error'?: NetworkImage['error'] | null | undefined;
  /** `default`, under a name that Vue's server renderer does not take for a boolean. */
  'default-src'?: NetworkImage['defaultSrc'] | null | undefined;
  /** `default`, under a name that Vue's server renderer does not take for a boolean. */
  'prop:defaultSrc'?: NetworkImage['defaultSrc'] | null | undefined;
  /** `default`, under a name that Vue's server renderer does not take for a boolean. */
  'attr:default-src'?: NetworkImage['defaultSrc'] | null | undefined;
  /** `error`, under a name to match `default-src`. */
  'error-src'?: NetworkImage['errorSrc'] | null | undefined;
  /** `error`, under a name to match `default-src`. */
  'prop:errorSrc'?: NetworkImage['errorSrc'] | null | undefined;
  /** `error`, under a name to match `default-src`. */
  'attr:error-src'?: NetworkImage['errorSrc'] | null | undefined;
  /** A base64 ThumbHash to show while waiting. */
  thumbhash?: NetworkImage['thumbhash'] | null | undefined;
  /** A base64 ThumbHash to show while waiting. */
  'prop:thumbhash'?: NetworkImage['thumbhash'] | null | undefined;
  /** A base64 ThumbHash to show while waiting. */
  'attr:thumbhash'?: NetworkImage['thumbhash'] | null | undefined;
  /** The URL of a small version, to show until the image is there. */
  preview?: NetworkImage['preview'] | null | undefined;
  /** The URL of a small version, to show until the image is there. */
  'prop:preview'?: NetworkImage['preview'] | null | undefined;
  /** The URL of a small version, to show until the image is there. */
  'attr:preview'?: NetworkImage['preview'] | null | undefined;
  /** Stands for `src` in the caches, for a signed URL that changes. */
  'cache-key'?: NetworkImage['cacheKey'] | null | undefined;
  /** Stands for `src` in the caches, for a signed URL that changes. */
  'prop:cacheKey'?: NetworkImage['cacheKey'] | null | undefined;
  /** Stands for `src` in the caches, for a signed URL that changes. */
  'attr:cache-key'?: NetworkImage['cacheKey'] | null | undefined;
  /** A name under which the image is kept for use offline, at the size shown. It then loads wherever it is. */
  pin?: NetworkImage['pin'] | null | undefined;
  /** A name under which the image is kept for use offline, at the size shown. It then loads wherever it is. */
  'prop:pin'?: NetworkImage['pin'] | null | undefined;
  /** A name under which the image is kept for use offline, at the size shown. It then loads wherever it is. */
  'attr:pin'?: NetworkImage['pin'] | null | undefined;
  /** `'eager'` loads at once, and keeps the picture however far it is from the screen. */
  loading?: NetworkImage['loading'] | null | undefined;
  /** `'eager'` loads at once, and keeps the picture however far it is from the screen. */
  'prop:loading'?: NetworkImage['loading'] | null | undefined;
  /** `'eager'` loads at once, and keeps the picture however far it is from the screen. */
  'attr:loading'?: NetworkImage['loading'] | null | undefined;
  /** As for `<img>`. */
  'prop:referrerPolicy'?: NetworkImage['referrerPolicy'] | null | undefined;
  /** As for `<img>`. */
  'attr:referrerpolicy'?: NetworkImage['referrerPolicy'] | null | undefined;
  /** The queue's priority once the element is visible. */
  'prop:fetchPriority'?: NetworkImage['fetchPriority'] | null | undefined;
  /** The queue's priority once the element is visible. */
  'attr:fetchpriority'?: NetworkImage['fetchPriority'] | null | undefined;
  /** The name for screen readers. Empty means decorative. */
  alt?: NetworkImage['alt'] | null | undefined;
  /** The name for screen readers. Empty means decorative. */
  'prop:alt'?: NetworkImage['alt'] | null | undefined;
  /** The name for screen readers. Empty means decorative. */
  'attr:alt'?: NetworkImage['alt'] | null | undefined;
  /** Reserves space, in CSS pixels. The page's CSS overrides it. */
  width?: NetworkImage['width'] | null | undefined;
  /** Reserves space, in CSS pixels. The page's CSS overrides it. */
  'prop:width'?: NetworkImage['width'] | null | undefined;
  /** Reserves space, in CSS pixels. The page's CSS overrides it. */
  'attr:width'?: NetworkImage['width'] | null | undefined;
  /** Reserves space, in CSS pixels. The page's CSS overrides it. */
  height?: NetworkImage['height'] | null | undefined;
  /** Reserves space, in CSS pixels. The page's CSS overrides it. */
  'prop:height'?: NetworkImage['height'] | null | undefined;
  /** Reserves space, in CSS pixels. The page's CSS overrides it. */
  'attr:height'?: NetworkImage['height'] | null | undefined;
  /** As for `<img>`. When it is set, an image without CORS headers fails. */
  'prop:crossOrigin'?: NetworkImage['crossOrigin'] | null | undefined;
  /** As for `<img>`. When it is set, an image without CORS headers fails. */
  'attr:crossorigin'?: NetworkImage['crossOrigin'] | null | undefined;
  /** Fades the picture in, unless it came from memory or the user prefers reduced motion. */
  fade?: NetworkImage['fade'] | null | undefined;
  /** Fades the picture in, unless it came from memory or the user prefers reduced motion. */
  'prop:fade'?: NetworkImage['fade'] | null | undefined;
  /** Fades the picture in, unless it came from memory or the user prefers reduced motion. */
  'bool:fade'?: NetworkImage['fade'] | null | undefined;
  /** When the source changes, the old picture stays up until the new one is there. */
  'keep-previous'?: NetworkImage['keepPrevious'] | null | undefined;
  /** When the source changes, the old picture stays up until the new one is there. */
  'prop:keepPrevious'?: NetworkImage['keepPrevious'] | null | undefined;
  /** When the source changes, the old picture stays up until the new one is there. */
  'bool:keep-previous'?: NetworkImage['keepPrevious'] | null | undefined;
  /** Leaves the loading to the browser, which sends cookies to other origins. */
  native?: NetworkImage['native'] | null | undefined;
  /** Leaves the loading to the browser, which sends cookies to other origins. */
  'prop:native'?: NetworkImage['native'] | null | undefined;
  /** Leaves the loading to the browser, which sends cookies to other origins. */
  'bool:native'?: NetworkImage['native'] | null | undefined;
  /** A wrapped `<img>` holds only a reduced copy, which saves bytes in a gallery. Scripts then see that copy. */
  thumbnail?: NetworkImage['thumbnail'] | null | undefined;
  /** A wrapped `<img>` holds only a reduced copy, which saves bytes in a gallery. Scripts then see that copy. */
  'prop:thumbnail'?: NetworkImage['thumbnail'] | null | undefined;
  /** A wrapped `<img>` holds only a reduced copy, which saves bytes in a gallery. Scripts then see that copy. */
  'bool:thumbnail'?: NetworkImage['thumbnail'] | null | undefined;
  /** The loader to use in place of the default one. */
  loader?: NetworkImage['loader'] | null | undefined;
  /** The loader to use in place of the default one. */
  'prop:loader'?: NetworkImage['loader'] | null | undefined;
  /** Headers to send, such as `Authorization`. */
  headers?: NetworkImage['headers'] | null | undefined;
  /** Headers to send, such as `Authorization`. */
  'prop:headers'?: NetworkImage['headers'] | null | undefined;
  /** Changes the image after it has been resized. */
  transform?: NetworkImage['transform'] | null | undefined;
  /** Changes the image after it has been resized. */
  'prop:transform'?: NetworkImage['transform'] | null | undefined;
}

declare module 'solid-js' {
  namespace JSX {
    interface IntrinsicElements {
      'network-image': NetworkImageProps;
      'volley-inspector': JSX.HTMLAttributes<HTMLElement> & {
        queue?: NonNullable<NetworkImage['loader']>['queue'] | null | undefined;
      };
    }
  }
}

import { LitElement, type PropertyDeclarations } from 'lit';
import type { ImageTransform } from '../decoding/transform.js';
import { getDefaultLoader } from '../default-loader.js';
import type { ImageLoader } from '../image-loader.js';
import type { Wish } from './plan.js';

const text = (attribute: string): PropertyDeclarations[string] => ({
  attribute,
  reflect: true,
  useDefault: true,
});

const REFERRER_POLICY =
  /^(no-referrer(-when-downgrade)?|(strict-)?origin(-when-cross-origin)?|same-origin|unsafe-url)$/;

/** The attributes and properties of `<network-image>`. Frameworks may assign `null` or `undefined` to any of them. */
export abstract class ImageAttributes extends LitElement {
  static override properties: PropertyDeclarations = {
    src: text('src'),
    srcset: text('srcset'),
    sizes: text('sizes'),
    default: text('default'),
    error: text('error'),
    defaultSrc: text('default-src'),
    errorSrc: text('error-src'),
    thumbhash: text('thumbhash'),
    cacheKey: text('cache-key'),
    loading: text('loading'),
    referrerPolicy: text('referrerpolicy'),
    fetchPriority: text('fetchpriority'),
    alt: { reflect: true },
    width: { reflect: true },
    height: { reflect: true },
    crossOrigin: { attribute: 'crossorigin', reflect: true },
    fade: { type: Boolean, reflect: true },
    loader: { attribute: false },
    headers: { attribute: false },
    transform: { attribute: false },
  };

  /** The image's URL. */
  declare src: string;
  /** Candidates, as for `<img>`. */
  declare srcset: string;
  /** As for `<img>`, but the default is the element's measured width. */
  declare sizes: string;
  /** An image to show while waiting. */
  declare default: string;
  /** An image to show on failure. */
  declare error: string;
  /** `default`, under a name that Vue's server renderer does not take for a boolean. */
  declare defaultSrc: string;
  /** `error`, under a name to match `default-src`. */
  declare errorSrc: string;
  /** A base64 ThumbHash to show while waiting. */
  declare thumbhash: string;
  /** Stands for `src` in the caches, for a signed URL that changes. */
  declare cacheKey: string;
  /** `'eager'` loads at once, and keeps the picture however far it is from the screen. */
  declare loading: 'lazy' | 'eager';
  /** As for `<img>`. */
  declare referrerPolicy: ReferrerPolicy;
  /** The queue's priority once the element is visible. */
  declare fetchPriority: 'high' | 'low' | 'auto';
  /** The name for screen readers. Empty means decorative. */
  declare alt: string | null | undefined;
  /** Reserves space, in CSS pixels. The page's CSS overrides it. */
  declare width: number | string | null | undefined;
  /** Reserves space, in CSS pixels. The page's CSS overrides it. */
  declare height: number | string | null | undefined;
  /** As for `<img>`. When it is set, an image without CORS headers fails. */
  declare crossOrigin: 'anonymous' | 'use-credentials' | '' | null | undefined;
  /** Fades the picture in, unless it came from memory or the user prefers reduced motion. */
  declare fade: boolean | undefined;
  /** The loader to use in place of the default one. */
  declare loader: ImageLoader | undefined;
  /** Headers to send, such as `Authorization`. */
  declare headers: HeadersInit | undefined;
  /** Changes the image after it has been resized. */
  declare transform: ImageTransform | undefined;

  constructor() {
    super();
    this.src = this.srcset = this.sizes = this.thumbhash = this.cacheKey = this.referrerPolicy = '';
    this.default = this.error = this.defaultSrc = this.errorSrc = '';
    this.loading = 'lazy';
    this.fade = false;
    this.fetchPriority = 'auto';
  }
}

/** What the element is to show, if anything. */
export function wishOf(element: ImageAttributes): Wish | undefined {
  const { crossOrigin, headers, transform } = element;
  const [src, srcset] = [element.src, element.srcset].map((value) => String(value ?? '').trim());
  if (!src && !srcset) return undefined;
  const policy = String(element.referrerPolicy).toLowerCase();
  const options: Wish['options'] = {
    headers: headers ?? undefined,
    transform: transform ?? undefined,
    // One key cannot stand for several candidates.
    cacheKey: (!srcset && element.cacheKey) || undefined,
    referrerPolicy: REFERRER_POLICY.test(policy) ? (policy as ReferrerPolicy) : undefined,
    credentials:
      crossOrigin == null
        ? undefined
        : crossOrigin.toLowerCase() === 'use-credentials'
          ? 'include'
          : 'same-origin',
  };
  return {
    src: src!,
    srcset: srcset!,
    // These two can change without starting the image over.
    get sizes(): string {
      return element.sizes ?? '';
    },
    base: element.baseURI,
    options,
    get loader(): ImageLoader {
      return element.loader ?? getDefaultLoader();
    },
  };
}

/** Equal for wishes that ask for the same picture, as when a framework passes equal objects on each render. */
export function signatureOf(wish: Wish | undefined): string {
  if (!wish) return '';
  const { headers, transform, ...rest } = wish.options;
  return JSON.stringify([
    wish.src,
    wish.srcset,
    rest,
    headers instanceof Headers ? [...headers] : headers,
    transform?.key,
  ]);
}

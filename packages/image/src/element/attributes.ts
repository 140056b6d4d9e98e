import { LitElement, type PropertyDeclaration, type PropertyDeclarations } from 'lit';
import type { ImageTransform } from '../decoding/transform.js';
import type { ImageLoader } from '../image-loader.js';

/** A string that reads as `absent` when it has no attribute. */
const text = (attribute: string, absent: string | null = ''): PropertyDeclaration => ({
  attribute,
  converter: (value) => value ?? absent,
});

const flag = (attribute: string): PropertyDeclaration => ({ attribute, type: Boolean });

/** The classes that are known to set no property in their constructors, where an element may not get attributes. */
export const ownClasses = new WeakSet<object>();

/** The attributes and properties of `<network-image>`. Frameworks may assign `null` or `undefined` to any of them. */
export abstract class ImageAttributes extends LitElement {
  /** Tells Lit which properties cause an update, and which attribute each has. */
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
    preview: text('preview'),
    pin: text('pin'),
    loading: text('loading', 'lazy'),
    referrerPolicy: text('referrerpolicy'),
    fetchPriority: text('fetchpriority', 'auto'),
    alt: text('alt', null),
    width: text('width', null),
    height: text('height', null),
    crossOrigin: text('crossorigin', null),
    fade: flag('fade'),
    keepPrevious: flag('keep-previous'),
    native: flag('native'),
    thumbnail: flag('thumbnail'),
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
  /** The URL of a small version, to show until the image is there. */
  declare preview: string;
  /** Stands for `src` in the caches, for a signed URL that changes. */
  declare cacheKey: string;
  /** A name under which the image is kept for use offline, at the size shown. It then loads wherever it is. */
  declare pin: string;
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
  /** When the source changes, the old picture stays up until the new one is there. */
  declare keepPrevious: boolean | undefined;
  /** Leaves the loading to the browser, which sends cookies to other origins. */
  declare native: boolean | undefined;
  /** A wrapped `<img>` holds only a reduced copy, which saves bytes in a gallery. Scripts then see that copy. */
  declare thumbnail: boolean | undefined;
  /** The loader to use in place of the default one. */
  declare loader: ImageLoader | undefined;
  /** Headers to send, such as `Authorization`. */
  declare headers: HeadersInit | undefined;
  /** Changes the image after it has been resized. */
  declare transform: ImageTransform | undefined;

  /** True while a property and its attribute are being brought into line, and until the defaults are in place. */
  #syncing = true;

  constructor() {
    super();
    this.src = this.srcset = this.sizes = this.thumbhash = this.cacheKey = this.referrerPolicy = '';
    this.default = this.error = this.defaultSrc = this.errorSrc = this.preview = this.pin = '';
    this.loading = 'lazy';
    this.fade = this.keepPrevious = this.native = this.thumbnail = false;
    this.fetchPriority = 'auto';
    this.#syncing = false;
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    this.#oneWay(() => super.attributeChangedCallback(name, old, value));
  }

  /**
   * Lit would reflect a property at the next update. An `<img>` does so at once.
   * @internal
   */
  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    super.requestUpdate(name, old, options);
    const { attribute, type } = (name && ImageAttributes.elementProperties.get(name)) || {};
    if (typeof attribute !== 'string' || this.#syncing) return;
    const reflect = (): void =>
      this.#oneWay(() => {
        const value: unknown = this[name as keyof this];
        if (type === Boolean) this.toggleAttribute(attribute, Boolean(value));
        else if (value == null) this.removeAttribute(attribute);
        else this.setAttribute(attribute, String(value));
      });
    if (this.isConnected || ownClasses.has(this.constructor)) reflect();
    else queueMicrotask(reflect);
  }

  #oneWay(change: () => void): void {
    if (this.#syncing) return;
    this.#syncing = true;
    try {
      change();
    } finally {
      this.#syncing = false;
    }
  }
}

export function saysEager({ loading }: ImageAttributes): boolean {
  return /^eager$/i.test(loading);
}

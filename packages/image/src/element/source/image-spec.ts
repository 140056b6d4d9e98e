import { existingDefaultLoader, getDefaultLoader } from '../../default-loader.js';
import type { ImageLoader } from '../../image-loader.js';
import type { ImageOptions } from '../../loader/image-options.js';
import type { ImageAttributes } from '../attributes.js';

/** The attributes that name an image: the element's own, or those of the `<img>` that it wraps. */
export interface SourceAttributes {
  readonly src: unknown;
  readonly srcset: unknown;
  readonly sizes: string | null | undefined;
  readonly crossOrigin: string | null | undefined;
  readonly referrerPolicy: string;
  readonly isWhole?: boolean;
}

/** The image that an element's markup asks for, whatever its box. */
export interface ImageSpec {
  readonly src: string;
  readonly srcset: string;
  readonly sizes: string;
  readonly preview: string;
  /** A script may read its pixels, so a reduced copy will not do. */
  readonly isWhole: boolean;
  /** The document's base URL when the source was set. An `<img>`, too, does not follow a later one. */
  readonly base: string;
  readonly loader: ImageLoader;
  /** Whether anything is in its memory. Asking does not make a default loader. */
  readonly isLoaderWarm: boolean;
  readonly options: Pick<
    ImageOptions,
    | 'headers'
    | 'credentials'
    | 'referrerPolicy'
    | 'cacheKey'
    | 'transform'
    | 'way'
    | 'wholeRatio'
    | 'anyStatus'
  >;
}

const REFERRER_POLICY =
  /^(no-referrer(-when-downgrade)?|(strict-)?origin(-when-cross-origin)?|same-origin|unsafe-url)$/;

/** What the element is to show, if anything. */
export function specOf(element: ImageAttributes, source: () => SourceAttributes): ImageSpec | undefined {
  const { src, srcset, crossOrigin, referrerPolicy } = source();
  const urls = { src: String(src ?? '').trim(), srcset: String(srcset ?? '').trim() };
  if (!urls.src && !urls.srcset) return undefined;
  const policy = String(referrerPolicy).toLowerCase();
  const withCookies = crossOrigin?.toLowerCase() === 'use-credentials';
  const isWrapped = source() !== element;
  return {
    ...urls,
    base: element.baseURI,
    options: {
      headers: element.headers ?? undefined,
      transform: element.transform ?? undefined,
      // One key cannot stand for several candidates.
      cacheKey: (!urls.srcset && element.cacheKey) || undefined,
      referrerPolicy: REFERRER_POLICY.test(policy) ? (policy as ReferrerPolicy) : undefined,
      credentials: crossOrigin == null ? undefined : withCookies ? 'include' : 'same-origin',
      wholeRatio: isWrapped,
      anyStatus: isWrapped,
      way: element.native ? 'browser' : 'auto',
    },
    // These can change without starting the image over.
    get sizes(): string {
      return source().sizes ?? '';
    },
    get isWhole(): boolean {
      return source().isWhole ?? false;
    },
    get preview(): string {
      return element.preview ?? '';
    },
    get isLoaderWarm(): boolean {
      return (element.loader ?? existingDefaultLoader())?.mayHave() ?? false;
    },
    get loader(): ImageLoader {
      return element.loader ?? getDefaultLoader();
    },
  };
}

/** Equal for specs that ask for the same picture, as when a framework passes equal objects on each render. */
export function signatureOf(spec: ImageSpec | undefined): string {
  if (!spec) return '';
  const { headers, transform, ...rest } = spec.options;
  return JSON.stringify([
    spec.src,
    spec.srcset,
    rest,
    headers instanceof Headers ? [...headers] : headers,
    transform?.key,
  ]);
}

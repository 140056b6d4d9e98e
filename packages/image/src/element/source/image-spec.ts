import { getDefaultLoader } from '../../default-loader.js';
import type { ImageLoader } from '../../image-loader.js';
import type { ImageOptions } from '../../loader/image-options.js';
import { defaultLoader, pageLoader } from '../../set-default-loader.js';
import type { ImageAttributes } from '../attributes.js';

/** The attributes that name an image: the element's own, or those of the `<img>` that it wraps. */
export interface SourceAttributes {
  readonly src: unknown;
  readonly srcset: unknown;
  readonly sizes: string | null | undefined;
  readonly crossOrigin: string | null | undefined;
  readonly referrerPolicy: string;
}

const REFERRER_POLICY =
  /^(no-referrer(-when-downgrade)?|(strict-)?origin(-when-cross-origin)?|same-origin|unsafe-url)$/;

/** The image that an element's markup asks for, whatever its box. The getters can change without starting it over. */
export class ImageSpec {
  readonly src: string;
  readonly srcset: string;
  /** The document's base URL when the source was set. An `<img>`, too, does not follow a later one. */
  readonly base: string;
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
    | 'withOriginal'
  >;
  readonly #element: ImageAttributes;
  readonly #source: () => SourceAttributes;

  constructor(element: ImageAttributes, source: () => SourceAttributes, formOptions: ImageSpec['options']) {
    const { src, srcset, crossOrigin, referrerPolicy } = source();
    const policy = String(referrerPolicy).toLowerCase();
    const withCookies = crossOrigin?.toLowerCase() === 'use-credentials';
    this.#element = element;
    this.#source = source;
    this.src = String(src ?? '').trim();
    this.srcset = String(srcset ?? '').trim();
    this.base = element.baseURI;
    this.options = {
      headers: element.headers ?? undefined,
      transform: element.transform ?? undefined,
      // One key cannot stand for several candidates.
      cacheKey: (!this.srcset && element.cacheKey) || undefined,
      referrerPolicy: REFERRER_POLICY.test(policy) ? (policy as ReferrerPolicy) : undefined,
      credentials: crossOrigin == null ? undefined : withCookies ? 'include' : 'same-origin',
      ...formOptions,
      way: element.native ? 'browser' : 'auto',
    };
  }

  get sizes(): string {
    return this.#source().sizes ?? '';
  }

  get preview(): string {
    return this.#element.preview ?? '';
  }

  /** Whether anything is in the loader's memory. Asking does not make a default loader. */
  get isLoaderWarm(): boolean {
    return (this.#element.loader ?? pageLoader() ?? defaultLoader)?.mayHave() ?? false;
  }

  get loader(): ImageLoader {
    return this.#element.loader ?? pageLoader() ?? getDefaultLoader();
  }
}

/** None if the markup names no image. */
export function specOf(...parts: ConstructorParameters<typeof ImageSpec>): ImageSpec | undefined {
  const spec = new ImageSpec(...parts);
  return spec.src || spec.srcset ? spec : undefined;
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

import { encodeSoon } from './decoding/canvas.js';
import type { Size } from './target-size.js';

/** A bitmap; or an `<img>` for an SVG, an animation, or an image that script may not read. */
export type ImageSource = ImageBitmap | HTMLImageElement;

/** What shows a picture in the page. */
export type PictureNode = HTMLCanvasElement | HTMLImageElement;

/** Facts about an image that carry over to its copies of other sizes. */
export interface Provenance {
  readonly natural: Size;
  readonly colorSpace?: PredefinedColorSpace;
  readonly ratioOnly?: boolean;
  /** A bitmap with pixels that came without CORS, so a canvas that it is drawn on may never be read again. */
  readonly foreign?: boolean;
  /** Of the original's bytes. */
  readonly fingerprint?: number;
  /** The queue's key for the response, which says whose it is. */
  readonly owner?: string;
  /** When the response turns stale, on the clock of `Date.now()`. Absent if the queue has not stored it. */
  readonly expires?: number;
  /** For the element: the file. It stays if the queue has not stored it, since its URL may expire or be revoked. */
  original?: Blob;
  /** An `<img>` with the URL alone would get the same picture. */
  readonly behindUrl?: boolean;
  /** And from the browser's cache. */
  readonly inBrowser?: boolean;
  /** It was asked for with a token. */
  tookToken?: boolean;
  /** A still in an `<img>`. It is for the element: other callers get stills as bitmaps. */
  readonly undecoded?: boolean;
  /** A bitmap of a high dynamic range image, which looks different in an `<img>`. */
  readonly clipped?: boolean;
  /** A bitmap from only the first scans of a progressive JPEG. */
  readonly fromPart?: boolean;
  /** An `<img>` that is still loading, whose size is not known. */
  readonly unfinished?: boolean;
  /** An `<img>` on an endless stream. */
  readonly live?: boolean;
}

// Covers an application that drops an image without releasing it. Bitmaps are collected by themselves.
const abandonedUrls = new FinalizationRegistry<string>((url) => URL.revokeObjectURL(url));

/** Decoded pixels, freed when the last handle on them is released. */
export class Pixels {
  readonly source: ImageSource;
  readonly size: Size;
  readonly provenance: Provenance;
  /** The file that a bitmap was decoded from, if that has the same size. It spares an encoding. */
  file: Blob | undefined;
  readonly #cleanups: (() => void)[] = [];
  #holders = 0;
  #url: Promise<string> | undefined;

  constructor(source: ImageSource, provenance: Provenance) {
    this.source = source;
    this.provenance = provenance;
    this.size =
      source instanceof ImageBitmap ? { width: source.width, height: source.height } : provenance.natural;
    if (source instanceof ImageBitmap) this.onFree(() => source.close());
  }

  onFree(cleanup: () => void): void {
    this.#cleanups.push(cleanup);
  }

  /** Takes over an object URL, to revoke it when the pixels are freed. */
  own(url: string): string {
    abandonedUrls.register(this, url);
    this.onFree(() => URL.revokeObjectURL(url));
    return url;
  }

  hold(): void {
    this.#holders++;
  }

  drop(): void {
    if (--this.#holders === 0) for (const cleanup of this.#cleanups.splice(0)) cleanup();
  }

  async url(): Promise<string> {
    const { source } = this;
    if (!(source instanceof ImageBitmap)) return source.src;
    this.hold();
    try {
      this.#url ??= Promise.resolve(this.file ?? encodeSoon(source, this.provenance.colorSpace)).then(
        (blob) => this.own(URL.createObjectURL(blob)),
      );
      return await this.#url;
    } finally {
      this.drop();
    }
  }
}

/**
 * A handle on a decoded image. Whoever is given a handle releases it, and the pixels are freed with the last one.
 * The exception is `container.image`, which belongs to its container.
 */
export class LoadedImage {
  /**
   * Not private, since the element may come from another copy of the library than the loader.
   * @internal
   */
  readonly pixels: Pixels;
  #released = false;

  /** @internal */
  constructor(pixels: Pixels) {
    this.pixels = pixels;
    pixels.hold();
  }

  /** For `drawImage` or `texImage2D`. Others share it: do not close, transfer or change it. */
  get source(): ImageSource {
    return this.#held().source;
  }

  /** As decoded. An `<img>` source is not resized. */
  get width(): number {
    return this.pixels.size.width;
  }

  /** In pixels, as decoded. An `<img>` source is not resized. */
  get height(): number {
    return this.pixels.size.height;
  }

  /** Of the original, upright. */
  get naturalWidth(): number {
    return this.pixels.provenance.natural.width;
  }

  /** In pixels of the original, upright, whatever size it was decoded at. */
  get naturalHeight(): number {
    return this.pixels.provenance.natural.height;
  }

  /** The memory that the pixels take. */
  get byteLength(): number {
    return this.width * this.height * 4;
  }

  /** A URL for an `<img>` or for CSS. It is valid for as long as this handle is held. */
  async toUrl(): Promise<string> {
    return this.#held().url();
  }

  /** Another handle on the same pixels. */
  clone(): LoadedImage {
    return new LoadedImage(this.#held());
  }

  /** Calling it again does nothing. */
  release(): void {
    if (this.#released) return;
    this.#released = true;
    this.pixels.drop();
  }

  #held(): Pixels {
    if (this.#released) throw new DOMException('The image has been released', 'InvalidStateError');
    return this.pixels;
  }
}

export function imageOf(source: ImageSource, provenance: Provenance): LoadedImage {
  return new LoadedImage(new Pixels(source, provenance));
}

export function provenanceOf(image: LoadedImage): Provenance {
  return image.pixels.provenance;
}

export type UrlFacts = Pick<Provenance, 'behindUrl' | 'inBrowser'>;

/** What is known of an image's response, before it is decoded. */
export type ResponseFacts = Pick<Provenance, 'fingerprint' | 'owner' | 'expires' | 'fromPart'> & UrlFacts;

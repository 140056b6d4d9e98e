import type { CacheEntryInfo } from '@web-volley/core';
import { resample } from '../decoding/resample.js';
import { stillsAs, type ImageDecodeOptions } from '../decode-options.js';
import { mayUsePart } from '../parts/use-of-parts.js';
import { imageOf, provenanceOf, type LoadedImage } from '../loaded-image.js';
import { area, boundsKey, covers, serves, targetSize } from '../target-size.js';
import type { ImageCache } from './image-cache.js';

/** Whether a copy is of the kind that was asked for, whatever its size. */
function suits(copy: LoadedImage, wanted: ImageDecodeOptions): boolean {
  const { undecoded, clipped, fromPart } = provenanceOf(copy);
  if (fromPart && !mayUsePart(wanted)) return false;
  const kind = stillsAs(wanted);
  if (kind === 'bitmap') return !undecoded;
  return kind === 'either' ? !clipped : !(copy.source instanceof ImageBitmap);
}

let lastId = 0;

/** One image as one user sees it, in all the sizes that are in memory. */
export class CachedImage {
  readonly info: CacheEntryInfo;
  /** Differs from that of an invalidated entry for the same image. */
  readonly id = ++lastId;
  invalidated = false;
  readonly #name: string;
  readonly #cache: ImageCache;
  readonly #forget: () => void;
  /** The keys that were put in the cache, each with a mark of its latest `keep`. Some may have been evicted. */
  readonly #keys = new Map<string, symbol>();
  #users = 0;
  #listed = true;
  #fingerprint: number | undefined;

  constructor(name: string, info: CacheEntryInfo, cache: ImageCache, forget: () => void) {
    this.#name = name;
    // The queue ties the object itself to the first request, and so to that one's caller.
    this.info = { ...info };
    this.#cache = cache;
    this.#forget = forget;
  }

  /** The cache's own handles, smallest first. */
  get copies(): LoadedImage[] {
    const keys = this.#listed ? [...this.#keys.keys()] : [];
    return keys.flatMap((key) => this.#cache.get(key) ?? []).sort((a, b) => area(a) - area(b));
  }

  /** Keeps the image listed, so that an invalidation reaches it, until `work` is over. */
  async during<T>(work: Promise<T>): Promise<T> {
    this.#users++;
    try {
      return await work;
    } finally {
      this.#users--;
      this.forgetIfUnused();
    }
  }

  forgetIfUnused(): void {
    if (this.#listed && this.#users === 0 && this.#keys.size === 0) this.#end();
  }

  /** The smallest copy in memory that is large enough. The handle is the cache's. */
  peek(wanted: ImageDecodeOptions): LoadedImage | undefined {
    if (!this.#listed) return undefined;
    const own = this.#cache.get(this.#keyFor(wanted));
    if (own && suits(own, wanted)) return own;
    // What a transform makes of one size says nothing of another.
    if (wanted.transform) return undefined;
    return this.copies.find(
      (copy) => suits(copy, wanted) && covers(copy, targetSize(provenanceOf(copy).natural, wanted)),
    );
  }

  /** A handle on the image at the wanted size, shrunk from a larger copy if need be. */
  take(wanted: ImageDecodeOptions): LoadedImage | undefined {
    const copy = this.peek(wanted);
    if (!copy) return undefined;
    const { source, provenance } = copy.pixels;
    const target = targetSize(provenance.natural, wanted);
    if (wanted.transform || !(source instanceof ImageBitmap) || serves(copy, target, wanted.exact ?? true))
      return copy.clone();
    try {
      const image = imageOf(resample(source, copy, target, provenance.colorSpace), provenance);
      this.keep(wanted, image);
      return image;
    } catch {
      // No canvas was to be had; decoding has another way.
      return undefined;
    }
  }

  /** Gives the cache a handle of its own on `image`. */
  keep(wanted: ImageDecodeOptions, image: LoadedImage): void {
    if (!this.#listed) return;
    const { fingerprint, undecoded } = provenanceOf(image);
    const key = undecoded ? `${this.#name}\noriginal` : this.#keyFor(wanted);
    const mark = Symbol();
    // The other sizes show what the server had before.
    const outdated = fingerprint === this.#fingerprint ? [] : [...this.#keys.keys()];
    this.#fingerprint = fingerprint;
    this.#keys.set(key, mark);
    image.pixels.onFree(() => {
      if (this.#keys.get(key) === mark) this.#keys.delete(key);
      this.forgetIfUnused();
    });
    for (const old of outdated) this.#cache.remove(old);
    this.#cache.put(key, image.clone());
  }

  /** Also keeps what is still loading out of memory. */
  invalidate(): void {
    if (!this.#listed) return;
    this.invalidated = true;
    this.#end();
    for (const key of [...this.#keys.keys()]) this.#cache.remove(key);
  }

  #end(): void {
    this.#listed = false;
    this.#forget();
  }

  #keyFor(wanted: ImageDecodeOptions): string {
    return `${this.#name}\n${boundsKey(wanted)}${(wanted.exact ?? true) ? '' : ' inexact'}`;
  }
}

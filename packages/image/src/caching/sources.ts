import type { CacheEntryInfo } from '@web-volley/core';
import { resample } from '../decoding/resample.js';
import { imageOf, pixelsOf, type LoadedImage } from '../loaded-image.js';
import { area, boundsKey, covers, serves, targetSize, type ImageBounds } from '../target-size.js';
import type { ImageCache } from './image-cache.js';

/** A size of an image, and whether a copy of another size will do. */
export interface Wanted extends ImageBounds {
  exact?: boolean;
  transform?: unknown;
}

let lastId = 0;

/** One image as one user sees it, in all the sizes that are in memory. */
export class Source {
  readonly info: CacheEntryInfo;
  /** Differs from that of an invalidated source for the same image. */
  readonly id = ++lastId;
  invalidated = false;
  readonly #name: string;
  readonly #cache: ImageCache;
  readonly #forget: () => void;
  /** The keys that were put in the cache, each with a mark of its latest `keep`. Some may have been evicted. */
  readonly #copies = new Map<string, symbol>();
  #users = 0;
  #valid = true;
  #fingerprint: number | undefined;

  constructor(name: string, info: CacheEntryInfo, cache: ImageCache, forget: () => void) {
    this.#name = name;
    this.info = info;
    this.#cache = cache;
    this.#forget = forget;
  }

  /** Keeps the source listed, so that an invalidation reaches it, until `work` is over. */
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
    if (this.#valid && this.#users === 0 && this.#copies.size === 0) this.#end();
  }

  /** The smallest copy in memory that is large enough. The handle is the cache's. */
  peek(wanted: Wanted): LoadedImage | undefined {
    if (!this.#valid) return undefined;
    const own = this.#cache.get(this.#keyFor(wanted));
    // What a transform makes of one size says nothing of another.
    if (own || wanted.transform) return own;
    return [...this.#copies.keys()]
      .flatMap((key) => this.#cache.get(key) ?? [])
      .filter((copy) => covers(copy, targetSize(pixelsOf(copy).provenance.natural, wanted)))
      .sort((a, b) => area(a) - area(b))[0];
  }

  /** A handle on the image at the wanted size, shrunk from a larger copy if need be. */
  take(wanted: Wanted): LoadedImage | undefined {
    const copy = this.peek(wanted);
    if (!copy) return undefined;
    const { source, provenance } = pixelsOf(copy);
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
  keep(wanted: Wanted, image: LoadedImage): void {
    if (!this.#valid) return;
    const key = this.#keyFor(wanted);
    const mark = Symbol();
    const { fingerprint } = pixelsOf(image).provenance;
    // The other sizes show what the server had before.
    const outdated = fingerprint === this.#fingerprint ? [] : [...this.#copies.keys()];
    this.#fingerprint = fingerprint;
    this.#copies.set(key, mark);
    pixelsOf(image).onFree(() => {
      if (this.#copies.get(key) === mark) this.#copies.delete(key);
      this.forgetIfUnused();
    });
    for (const old of outdated) this.#cache.remove(old);
    this.#cache.put(key, image.clone());
  }

  /** Also keeps what is still loading out of memory. */
  invalidate(): void {
    this.invalidated = true;
    this.#end();
    for (const key of [...this.#copies.keys()]) this.#cache.remove(key);
  }

  #end(): void {
    this.#valid = false;
    this.#forget();
  }

  #keyFor(wanted: Wanted): string {
    return `${this.#name}\n${boundsKey(wanted)}${(wanted.exact ?? true) ? '' : ' inexact'}`;
  }
}

/** The sources that are in memory or loading. */
export class Sources {
  readonly #cache: ImageCache;
  readonly #sources = new Map<string, Source>();

  constructor(cache: ImageCache) {
    this.#cache = cache;
  }

  get size(): number {
    return this.#sources.size;
  }

  /** Lends the source to `use`. It stays listed only if it then has a copy or is loading. */
  with<T>(name: string, info: CacheEntryInfo, use: (source: Source) => T): T {
    const source =
      this.#sources.get(name) ?? new Source(name, info, this.#cache, () => this.#sources.delete(name));
    this.#sources.set(name, source);
    try {
      return use(source);
    } finally {
      source.forgetIfUnused();
    }
  }

  invalidate(matches: (info: CacheEntryInfo) => boolean): void {
    for (const source of [...this.#sources.values()]) if (matches(source.info)) source.invalidate();
  }
}

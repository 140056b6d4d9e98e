import { LRUCache } from 'lru-cache';
import type { LoadedImage } from '../loaded-image.js';

/** Decoded images in memory. It is synchronous, so that a hit can be shown in the same frame. */
export interface ImageCache {
  /** The cache's own handle, which the loader clones. */
  get(key: string): LoadedImage | undefined;
  /** The cache takes over the handle, and releases it when it evicts, replaces or refuses it. */
  put(key: string, image: LoadedImage): void;
  /** Drops the image under `key`, if there is one, and releases the cache's handle. */
  remove(key: string): void;
}

/** How much memory an `LruImageCache` may take. */
export interface LruImageCacheOptions {
  /**
   * The limit, in decoded bytes: four for each pixel.
   * @defaultValue 64 MiB
   */
  maxBytes?: number;
}

/** An `ImageCache` that evicts the least recently used. An evicted image lives on while anyone holds it. */
export class LruImageCache implements ImageCache {
  readonly #images: LRUCache<string, LoadedImage>;
  readonly #maxBytes: number;

  constructor({ maxBytes = 64 * 1024 * 1024 }: LruImageCacheOptions = {}) {
    if (typeof maxBytes !== 'number' || !(maxBytes >= 0)) {
      throw new TypeError(`maxBytes must be a number, 0 or more; got ${String(maxBytes)}`);
    }
    this.#maxBytes = maxBytes;
    this.#images = new LRUCache({
      maxSize: Math.min(Math.ceil(maxBytes) || 1, Number.MAX_SAFE_INTEGER),
      sizeCalculation: (image) => image.byteLength,
      dispose: (image) => image.release(),
    });
  }

  /** The decoded bytes that the cache holds now. */
  get bytes(): number {
    return this.#images.calculatedSize;
  }

  /** The cache's own handle, which then counts as the most recently used. To keep the image, `clone` it. */
  get(key: string): LoadedImage | undefined {
    return this.#images.get(key);
  }

  /** Takes over the handle. An image larger than `maxBytes` is released at once, and leaves `key` empty. */
  put(key: string, image: LoadedImage): void {
    if (image.byteLength <= this.#maxBytes) return void this.#images.set(key, image);
    this.remove(key);
    image.release();
  }

  /** Drops the image under `key`, if there is one, and releases the cache's handle. */
  remove(key: string): void {
    this.#images.delete(key);
  }

  /** Drops every image. Those that others still hold stay usable. */
  clear(): void {
    this.#images.clear();
  }
}

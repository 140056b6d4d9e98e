import { LRUCache } from 'lru-cache';
import type { LoadedImage } from '../loaded-image.js';

/** Decoded images in memory. It is synchronous, so that a hit can be shown in the same frame. */
export interface ImageCache {
  /** The cache's own handle, which the loader clones. */
  get(key: string): LoadedImage | undefined;
  /** The cache takes over the handle, and releases it when it evicts, replaces or refuses it. */
  put(key: string, image: LoadedImage): void;
  remove(key: string): void;
}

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

  get(key: string): LoadedImage | undefined {
    return this.#images.get(key);
  }

  put(key: string, image: LoadedImage): void {
    if (image.byteLength <= this.#maxBytes) return void this.#images.set(key, image);
    this.remove(key);
    image.release();
  }

  remove(key: string): void {
    this.#images.delete(key);
  }

  clear(): void {
    this.#images.clear();
  }
}

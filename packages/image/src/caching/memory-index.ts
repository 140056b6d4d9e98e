import type { CacheEntryInfo } from '@web-volley/core';
import type { LoadedImage } from '../loaded-image.js';
import { CachedImage } from './cached-image.js';
import type { ImageCache } from './image-cache.js';

/** Where an image is listed. */
export interface ImageName {
  /** Its URL or `cacheKey`, before any resizing by a CDN. */
  readonly subject: string;
  /** All else that makes one picture differ from another: the user, the headers and the transform. */
  readonly variant: string;
  /** The queue's view of the very file. */
  readonly info: CacheEntryInfo;
}

/** Lists the images that are in memory or loading, which an `ImageCache` cannot do. */
export class MemoryIndex {
  readonly #cache: ImageCache;
  readonly #subjects = new Map<string, Map<string, CachedImage>>();

  constructor(cache: ImageCache) {
    this.#cache = cache;
  }

  get isEmpty(): boolean {
    return this.#subjects.size === 0;
  }

  /** Lends the image to `use`. It stays listed only if it then has a copy or is loading. */
  with<T>({ subject, variant, info }: ImageName, use: (cached: CachedImage) => T): T {
    const name = `${info.cacheKey}\n${variant}`;
    const files = this.#subjects.get(subject) ?? new Map<string, CachedImage>();
    const forget = (): void => {
      files.delete(name);
      if (files.size === 0) this.#subjects.delete(subject);
    };
    const cached = files.get(name) ?? new CachedImage(name, info, this.#cache, forget);
    this.#subjects.set(subject, files.set(name, cached));
    try {
      return use(cached);
    } finally {
      cached.forgetIfUnused();
    }
  }

  /** The cache's own handles on a subject at every size: in one variant, or else in any. */
  copiesOf(subject: string, variant?: string): LoadedImage[] {
    return [...(this.#subjects.get(subject) ?? [])]
      .filter(([name, { info }]) => variant === undefined || name === `${info.cacheKey}\n${variant}`)
      .flatMap(([, { copies }]) => copies);
  }

  invalidate(matches: (info: CacheEntryInfo) => boolean): void {
    const all = [...this.#subjects.values()].flatMap((files) => [...files.values()]);
    for (const cached of all) if (matches(cached.info)) cached.invalidate();
  }
}

import type { Priority, Progress, QueueRequestInit, RequestIdentity, RequestQueue } from '@web-volley/core';
import { SharedJobs, type SharedJob } from '@web-volley/core/scheduling';
import { LruImageCache, type ImageCache } from './caching/image-cache.js';
import { Sources } from './caching/sources.js';
import { flushThumbnails } from './caching/thumbnail-writer.js';
import {
  ImageRequest,
  checkImageOptions,
  type ImageDecodeOptions,
  type ImageRequestOptions,
} from './image-request.js';
import { pixelsOf, type LoadedImage } from './loaded-image.js';
import { Batch, runSafely } from './loading/frame.js';
import { Subscription, type ImageContainer, type ImageListener } from './loading/image-container.js';
import { ImageFetcher, type Order } from './loading/image-fetcher.js';
import { imageListenerFor } from './loading/image-listener.js';
import {
  checkResizeOptions,
  resizedLocation,
  resizedPrefix,
  type ResizeUrlOptions,
} from './loading/resized-url.js';
import { boundsKey } from './target-size.js';
import { absoluteUrl, fragmentOf } from './urls.js';

export interface ImageLoaderOptions extends ResizeUrlOptions, Pick<ImageDecodeOptions, 'maxPixels'> {
  /**
   * Milliseconds for which finished images are collected, to be delivered together.
   * @defaultValue until the next frame
   */
  batchDelay?: number;
}

export interface ImageOptions
  extends
    ImageDecodeOptions,
    Pick<
      QueueRequestInit,
      'headers' | 'credentials' | 'referrerPolicy' | 'cache' | 'cacheKey' | 'tag' | 'auth'
    >,
    Pick<QueueRequestInit, 'retry' | 'timeout' | 'lifetime' | 'defaultLifetime' | 'staleWhileRevalidate'> {
  /** @defaultValue 'normal', and 'low' for `prefetch` */
  priority?: Priority;
  /** Aborting it cancels the container. */
  signal?: AbortSignal | null;
  onProgress?: (progress: Progress) => void;
  /**
   * The width for `resizeUrl`, where that is not `maxWidth`.
   * @internal
   */
  sourceWidth?: number;
}

type Located = Pick<Order, 'url' | 'options'>;

const SKIPS_MEMORY = ['reload', 'no-cache', 'no-store'];

/** All that makes one image differ from another, apart from its size. The key covers the user. */
function sourceName({ url, options }: Located, { key }: RequestIdentity): string {
  const headers =
    options.headers && [...new Headers(options.headers)].filter(([name]) => name !== 'authorization');
  return [key + fragmentOf(url), headers ?? '', options.transform ? `#${options.transform.key}` : ''].join(
    '\n',
  );
}

/** Loads images at the size that they are needed, with a memory cache in front of the queue's. */
export class ImageLoader {
  readonly queue: RequestQueue;
  readonly cache: ImageCache;
  readonly #options: ImageLoaderOptions;
  readonly #sources: Sources;
  readonly #fetcher: ImageFetcher;
  readonly #inFlight = new SharedJobs<LoadedImage, Subscription>();
  readonly #batched: Batch;

  constructor(
    queue: RequestQueue,
    cache: ImageCache = new LruImageCache(),
    options: ImageLoaderOptions = {},
  ) {
    if (typeof queue?.identify !== 'function')
      throw new TypeError('queue must come from createRequestQueue()');
    if (![cache?.get, cache?.put, cache?.remove].every((method) => typeof method === 'function')) {
      throw new TypeError('cache must be an ImageCache, with the methods get, put, remove');
    }
    checkImageOptions(options);
    checkResizeOptions(options);
    this.queue = queue;
    this.cache = cache;
    this.#options = { ...options };
    this.#sources = new Sources(cache);
    this.#fetcher = new ImageFetcher(queue);
    this.#batched = new Batch(options.batchDelay);
    queue.addEventListener('invalidate', ({ matches }) => this.#sources.invalidate(matches));
  }

  /** A listener that shows `defaultSrc` in an `<img>`, and then the image or `errorSrc`. It suits recycled rows. */
  static getImageListener(element: HTMLImageElement, defaultSrc?: string, errorSrc?: string): ImageListener {
    return imageListenerFor(element, defaultSrc, errorSrc);
  }

  /** Starts to load an image. Call `cancelRequest` on the container when the image is no longer shown. */
  get(url: string | URL, listener: ImageListener, options: ImageOptions = {}): ImageContainer {
    if (typeof listener?.onResponse !== 'function')
      throw new TypeError('listener must have an onResponse method');
    checkImageOptions(options);
    const subscription = new Subscription(
      String(url),
      listener,
      options.priority ?? 'normal',
      options.onProgress,
    );
    const unfollow = options.signal && subscription.follow(options.signal);
    if (unfollow) subscription.watch(() => subscription.cancelled && unfollow());
    const image = this.#obtain(subscription, url, options);
    const watch = (first: LoadedImage): LoadedImage => {
      void this.#swapIfChanged(subscription, url, options, first);
      return first;
    };
    if (image instanceof Promise) {
      image.then(watch).then(
        (loaded) => this.#batched.add(() => subscription.respond(loaded, false)),
        (error: unknown) => this.#batched.add(() => subscription.fail(error)),
      );
    }
    subscription.respond(image instanceof Promise ? null : watch(image), true);
    return subscription.container;
  }

  /** The caller releases the image. */
  load(url: string | URL, options: ImageOptions = {}): Promise<LoadedImage> {
    const { signal } = options;
    let abort: () => void;
    return new Promise<LoadedImage>((resolve, reject) => {
      signal?.throwIfAborted();
      abort = (): void => reject(signal?.reason);
      signal?.addEventListener('abort', abort);
      const onResponse = (container: ImageContainer): void => {
        if (!container.image) return;
        resolve(container.image.clone());
        container.cancelRequest();
      };
      const onError = (error: Error, container: ImageContainer): void => {
        reject(error);
        container.cancelRequest();
      };
      this.get(url, { onResponse, onError }, options);
    }).finally(() => signal?.removeEventListener('abort', abort));
  }

  /** Whether `get` would deliver the image at once. */
  isCached(url: string | URL, options: ImageOptions = {}): boolean {
    checkImageOptions(options);
    try {
      const located = this.#locate(url, options);
      const identity = this.#identify(located);
      if (identity instanceof Promise) {
        identity.catch(() => {});
        return false;
      }
      return this.#sources.with(sourceName(located, identity), identity, (source) =>
        Boolean(source.peek(options)),
      );
    } catch {
      return false;
    }
  }

  /** Loads images into both caches. It never rejects for an image: the result says what became of each. */
  async prefetch(
    urls: Iterable<string | URL> | string | URL,
    options: ImageOptions = {},
  ): Promise<PromiseSettledResult<void>[]> {
    checkImageOptions(options);
    const list = typeof urls === 'string' || urls instanceof URL ? [urls] : [...urls];
    const loads = list.map(async (url) => (await this.load(url, { priority: 'low', ...options })).release());
    const results = await Promise.allSettled(loads);
    await flushThumbnails();
    return results;
  }

  /** Removes an image, by its URL or its `cacheKey`: every size, from memory and from the queue's cache. */
  async evict(url: string | URL): Promise<void> {
    const name = String(url);
    const prefixes = [name, absoluteUrl(name)].map(resizedPrefix);
    await Promise.all([
      this.queue.cache.remove(name),
      this.#options.resizeUrl &&
        this.queue.cache.remove(({ cacheKey }) => prefixes.some((start) => cacheKey.startsWith(start))),
    ]);
  }

  /**
   * False while nothing can be in memory.
   * @internal
   */
  get isWarm(): boolean {
    return this.#sources.size > 0;
  }

  /**
   * The URL that `get` would ask for.
   * @internal
   */
  urlFor(url: string, options: ImageOptions): string {
    return this.#locate(url, options).url;
  }

  #locate(url: string | URL, given: ImageOptions): Located {
    if (!url) throw new TypeError(`url must be a non-empty string or a URL; got ${JSON.stringify(url)}`);
    const resized = resizedLocation(String(url), given, this.#options);
    const options: ImageRequestOptions = {
      ...given,
      signal: undefined,
      maxPixels: given.maxPixels ?? this.#options.maxPixels,
      staleWhileRevalidate: given.staleWhileRevalidate ?? Infinity,
      cacheKey: resized?.cacheKey ?? given.cacheKey,
    };
    return { url: resized?.url ?? String(url), options };
  }

  #identify({ url, options }: Located): RequestIdentity | Promise<RequestIdentity> {
    return this.queue.identify(new ImageRequest(url, options));
  }

  /** A handle for the subscriber: at once from memory, or else later. */
  #obtain(
    subscription: Subscription,
    url: string | URL,
    options: ImageOptions,
  ): LoadedImage | Promise<LoadedImage> {
    try {
      const located = this.#locate(url, options);
      const take = (identity: RequestIdentity): LoadedImage | Promise<LoadedImage> =>
        this.#sources.with(sourceName(located, identity), identity, (source) => {
          const order = { ...located, identity, source };
          const found = SKIPS_MEMORY.includes(options.cache ?? '') ? undefined : source.take(options);
          if (found) this.#fetcher.refreshIfDue(order, found);
          return found ?? this.#join(subscription, order);
        });
      const identity = this.#identify(located);
      return identity instanceof Promise ? identity.then(take) : take(identity);
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /** If `image` is stale and turns out to have changed, delivers the new one. */
  async #swapIfChanged(
    subscription: Subscription,
    url: string | URL,
    options: ImageOptions,
    image: LoadedImage,
  ): Promise<void> {
    if (!(await pixelsOf(image).refresh) || subscription.cancelled) return;
    // Having shown a picture, the subscriber does not hear of a failure to get the next.
    const next = await Promise.resolve(this.#obtain(subscription, url, options)).catch(() => undefined);
    if (next) this.#batched.add(() => subscription.respond(next, false));
  }

  async #join(subscription: Subscription, order: Order): Promise<LoadedImage> {
    const { exact = true, cache = 'default', maxPixels, tag } = order.options;
    // A tagged request can be cancelled in the queue, which must not fail others. It still shares the download.
    const key =
      tag === undefined
        ? [order.source.id, boundsKey(order.options), exact, cache, maxPixels].join()
        : undefined;
    const run = async (job: SharedJob<Subscription>): Promise<LoadedImage> => {
      const report = (progress: Progress): void => {
        for (const { onProgress } of job.members) runSafely(() => onProgress?.(progress));
      };
      const image = await order.source.during(this.#fetcher.fetch(order, job, report));
      // By then each subscriber has a handle of its own.
      this.#batched.add(() => image.release());
      return image;
    };
    return (await this.#inFlight.join(key, subscription, run)).clone();
  }
}

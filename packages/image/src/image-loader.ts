import type { RequestIdentity, RequestQueue } from '@web-volley/core';
import { mustBeStored, type Emitted } from '@web-volley/core/internal';
import { LruImageCache, type ImageCache } from './caching/image-cache.js';
import { MemoryIndex } from './caching/memory-index.js';
import { flushThumbnails } from './caching/thumbnail-writer.js';
import { checkImageOptions } from './decode-options.js';
import { ImageRequest } from './image-request.js';
import type { LoadedImage } from './loaded-image.js';
import { Subscription, type ImageContainer, type ImageListener } from './loader/image-container.js';
import { ImageFetcher } from './loader/image-fetcher.js';
import { addressOf, nameOf, subjectOf, type ImageAddress } from './loader/image-job.js';
import { imageListenerFor } from './loader/image-listener.js';
import type { ImageLoaderOptions, ImageOptions } from './loader/image-options.js';
import { InFlight } from './loader/in-flight.js';
import { previewFromMemory, previewOptions } from './loader/previews.js';
import { Refresher } from './loader/refresher.js';
import { pictureInReply } from './loader/error-replies.js';
import { checkResizeOptions, resizedPrefix } from './loader/resized-url.js';
import { noteChange } from './page-state.js';
import { Batch } from './scheduling/frame.js';
import { absoluteUrl } from './urls.js';
import { restartAfter } from './users/whose-image.js';

const SKIPS_MEMORY = ['reload', 'no-cache', 'no-store'];

/** Loads images at the size that they are needed, with a memory cache in front of the queue's. */
export class ImageLoader {
  /** The queue that downloads the files, and whose cache keeps them and their thumbnails. */
  readonly queue: RequestQueue;
  /** The decoded images in memory. It is an `LruImageCache` unless the constructor was given another. */
  readonly cache: ImageCache;
  readonly #options: ImageLoaderOptions;
  readonly #memory: MemoryIndex;
  readonly #refresher: Refresher;
  readonly #inFlight: InFlight;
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
    this.#memory = new MemoryIndex(cache);
    this.#refresher = new Refresher(queue);
    this.#batched = new Batch(options.batchDelay);
    this.#inFlight = new InFlight(new ImageFetcher(queue, this.#refresher), this.#batched);
    queue.addEventListener('invalidate', (event) => {
      const { matches, cause } = event as Emitted['invalidate'];
      this.#memory.invalidate(matches);
      if (cause === 'change' || cause === 'doubt') noteChange({ loader: this, matches });
    });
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
    const subscription = new Subscription(String(url), listener, options);
    const unfollow = options.signal && subscription.follow(options.signal);
    if (unfollow) subscription.watch(() => subscription.cancelled && unfollow());
    const image = this.#obtain(subscription, url, options);
    const watch = (first: LoadedImage): LoadedImage => {
      void this.#followRefresh(subscription, url, options, first);
      return first;
    };
    if (image instanceof Promise) {
      if (options.preview && subscription.wantsPreviews) this.#loadPreview(subscription, options, image);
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
      const address = addressOf(url, options, this.#options);
      const identity = this.#identify(address);
      if (identity instanceof Promise) {
        identity.catch(() => {});
        return false;
      }
      return this.#memory.with(nameOf(address, identity), (cached) => Boolean(cached.peek(options)));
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
    const loads = list.map(async (url) =>
      (await this.load(url, { priority: 'low', wholeFile: true, ...options })).release(),
    );
    const results = await Promise.allSettled(loads);
    await flushThumbnails();
    return results;
  }

  /**
   * Removes an image, by its URL or its `cacheKey`: every size, from memory and from the queue's cache. Elements
   * that show it load it again.
   */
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
   * Whether memory has this URL, at any size and for any user; without one, whether it has anything. It runs no hooks.
   * @internal
   */
  mayHave(url?: string, cacheKey?: string): boolean {
    return url ? this.#memory.copiesOf(subjectOf(url, cacheKey)).length > 0 : !this.#memory.isEmpty;
  }

  /**
   * The URL that `get` would ask for.
   * @internal
   */
  urlFor(url: string, options: ImageOptions): string {
    return addressOf(url, options, this.#options).url;
  }

  /**
   * The picture that the server sent with an error status, if any. The caller releases it.
   * @internal
   */
  pictureIn(error: Error, options: ImageOptions): Promise<LoadedImage> | undefined {
    return pictureInReply(error, { ...options, maxPixels: this.#options.maxPixels });
  }

  #identify({ url, options }: ImageAddress): RequestIdentity | Promise<RequestIdentity> {
    return this.queue.identify(new ImageRequest(url, options));
  }

  /** A handle for the subscriber: at once from memory, or else later. */
  #obtain(
    subscription: Subscription,
    url: string | URL,
    options: ImageOptions,
    restarts: number = 0,
  ): LoadedImage | Promise<LoadedImage> {
    const restart = (error: unknown): LoadedImage | Promise<LoadedImage> =>
      this.#obtain(subscription, url, restartAfter(error, options, restarts), restarts + 1);
    try {
      const address = addressOf(url, options, this.#options);
      const take = (identity: RequestIdentity): LoadedImage | Promise<LoadedImage> => {
        const name = nameOf(address, identity);
        return this.#memory.with(name, (cached) => {
          const job = { ...address, identity, cached };
          const usesMemory = !mustBeStored(options) && !SKIPS_MEMORY.includes(options.cache ?? '');
          const found = usesMemory ? cached.take(options) : undefined;
          if (found) this.#refresher.refreshIfDue(job, found);
          else if (usesMemory) previewFromMemory(subscription, this.#memory, name, options);
          return found ?? this.#inFlight.join(subscription, job);
        });
      };
      const identity = this.#identify(address);
      const image = identity instanceof Promise ? identity.then(take) : take(identity);
      return image instanceof Promise ? image.catch(restart) : image;
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /** It is asked for after the image, and given up as soon as that is there. Its failure is nobody's concern. */
  #loadPreview(subscription: Subscription, options: ImageOptions, image: Promise<unknown>): void {
    const onResponse = ({ image: preview }: ImageContainer): unknown =>
      preview && subscription.preview(preview, 'url');
    const { cancelRequest } = this.get(options.preview!, { onResponse }, previewOptions(options));
    image.then(cancelRequest, cancelRequest);
  }

  /** If `image` is stale, passes on what the server says of it. */
  async #followRefresh(
    subscription: Subscription,
    url: string | URL,
    options: ImageOptions,
    image: LoadedImage,
  ): Promise<void> {
    const result = await this.#refresher.pending(image);
    if (result instanceof Error) return this.#batched.add(() => subscription.fail(result));
    if (result !== 'changed' || subscription.cancelled) return;
    // Having shown a picture, the subscriber does not hear of a failure to get the next.
    const next = await Promise.resolve(this.#obtain(subscription, url, options)).catch(() => undefined);
    if (next) this.#batched.add(() => subscription.respond(next, false));
  }
}

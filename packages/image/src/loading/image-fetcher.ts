import { NoConnectionError, type Progress, type RequestIdentity, type RequestQueue } from '@web-volley/core';
import type { Task } from '@web-volley/core/scheduling';
import type { Source } from '../caching/sources.js';
import { ImageRequest, type ImageRequestOptions } from '../image-request.js';
import { pixelsOf, type LoadedImage } from '../loaded-image.js';
import { NativeFallback } from './native-fallback.js';

/** One size of one image, for one user. */
export interface Order {
  readonly url: string;
  readonly options: ImageRequestOptions;
  readonly identity: RequestIdentity;
  readonly source: Source;
}

/** An image that is never fresh is asked about at most this often, or a scrolling list would ask all the time. */
const CHECK_INTERVAL = 10_000;

/** Gets images through the queue, or through an `<img>` where only that can, and puts them in memory. */
export class ImageFetcher {
  readonly #queue: RequestQueue;
  readonly #native = new NativeFallback();

  constructor(queue: RequestQueue) {
    this.#queue = queue;
  }

  /** Asks the server about an image from memory, if that is due. */
  refreshIfDue(order: Order, image: LoadedImage): void {
    const pixels = pixelsOf(image);
    if (pixels.refresh || Date.now() < (pixels.provenance.checkAt ?? Infinity)) return;
    const onStale = (stale: LoadedImage): void => stale.release();
    const request = new ImageRequest(order.url, { ...order.options, priority: 'low', onStale });
    this.#watchRefresh(order, request, image, this.#queue.add(request));
  }

  /** The caller releases the result. If it is stale, its pixels have a `refresh`. */
  async fetch(order: Order, job: Task, onProgress: (progress: Progress) => void): Promise<LoadedImage> {
    const { url, identity, options } = order;
    const native = this.#native;
    const throughQueue = (more?: ImageRequestOptions): Promise<LoadedImage> =>
      this.#request(order, job, { onDownloadProgress: onProgress, ...more });
    const throughImg = (): Promise<LoadedImage | undefined> =>
      native.load(url, identity, { ...options, priority: job.priority }, job.signal).then(
        (image) => keep(order, image),
        () => undefined,
      );

    if (!native.isPossible(identity, options)) return throughQueue();
    if (native.isNeeded(identity)) return (await throughImg()) ?? throughQueue({ retry: 0 });
    try {
      return await throughQueue({ retryIf: (error) => !(error instanceof NoConnectionError) });
    } catch (error) {
      if (!native.mayMend(error, identity, options)) throw error;
      const image = await throughImg();
      if (!(error instanceof NoConnectionError)) return image ?? Promise.reject(error);
      if (image) native.fetchFailed(identity);
      // If the <img> failed too, the fault is the network's, and the retries are still to come.
      return image ?? throughQueue();
    }
  }

  /** Resolves with the first image that the queue has. After a stale one, the request goes on by itself. */
  #request(order: Order, job: Task, more: ImageRequestOptions): Promise<LoadedImage> {
    return new Promise((resolve, reject) => {
      job.throwIfCancelled();
      let stale = false;
      const onStale = (image: LoadedImage): void => {
        stale = true;
        unwatch();
        request.priority = 'low';
        this.#watchRefresh(order, request, image, result);
        resolve(keep(order, image, request));
      };
      const request = new ImageRequest(order.url, {
        ...order.options,
        ...more,
        priority: job.priority,
        onStale,
      });
      const unwatch = job.watch(() => (job.cancelled ? request.cancel() : (request.priority = job.priority)));
      const result = this.#queue.add(request);
      const onResult = (image: LoadedImage): void => {
        if (request.source === 'network') this.#native.fetchWorked(order.identity);
        if (!stale) resolve(keep(order, postponeCheck(image), request));
      };
      void result.then(onResult, reject).then(unwatch);
    });
  }

  #watchRefresh(order: Order, request: ImageRequest, stale: LoadedImage, result: Promise<LoadedImage>): void {
    const known = (request.known = stale.clone());
    const pixels = pixelsOf(known);
    const compare = (image: LoadedImage): boolean => {
      const changed = pixelsOf(image) !== pixels;
      if (changed) keep(order, postponeCheck(image), request);
      image.release();
      return changed && !order.source.invalidated;
    };
    pixels.refresh = order.source.during(result.then(compare, () => false)).finally(() => {
      pixels.refresh = undefined;
      postponeCheck(known).release();
    });
  }
}

/** The user may have changed between the order and the request. */
function keep({ source, options, identity }: Order, image: LoadedImage, request?: ImageRequest): LoadedImage {
  if (!request || request.parsedKey === identity.key) source.keep(options, image);
  return image;
}

function postponeCheck(image: LoadedImage): LoadedImage {
  const { provenance } = pixelsOf(image);
  if ((provenance.checkAt ?? Infinity) <= Date.now()) provenance.checkAt = Date.now() + CHECK_INTERVAL;
  return image;
}

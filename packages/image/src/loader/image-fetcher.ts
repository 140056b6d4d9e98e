import { NoConnectionError, type Progress, type RequestQueue, type RetryPolicy } from '@web-volley/core';
import { databaseOf, observeTransfer, retryPolicyOf, reusePreparation } from '@web-volley/core/internal';
import type { Task } from '@web-volley/core/scheduling';
import { chooseWay } from '../choose-way.js';
import { ImageRequest, type ImageRequestOptions } from '../image-request.js';
import type { LoadedImage } from '../loaded-image.js';
import { bestCopy } from './best-copy.js';
import { whatUrlGives } from './browser-copy.js';
import { BrowserFallback, EndlessStreamError, isCrossOrigin } from './browser-fallback.js';
import { throwIfKnownMissing } from './error-replies.js';
import { keep, type ImageJob } from './image-job.js';
import { PartialPreviews, type PreviewAudience } from './partial-previews.js';
import type { Refresher } from './refresher.js';

export interface TransferAudience extends PreviewAudience {
  onProgress(progress: Progress): void;
}

/** The rest of a policy, for a request that follows `made` failed attempts. */
function after(made: number, policy: RetryPolicy): RetryPolicy {
  return {
    retryDelay: (error, retries) => policy.retryDelay(error, retries + made),
    attemptTimeout: (timeout, retries) => policy.attemptTimeout?.(timeout, retries + made) ?? timeout,
  };
}

/** Gets images through the queue, or through an `<img>` where only that can, and puts them in memory. */
export class ImageFetcher {
  readonly #queue: RequestQueue;
  readonly #refresher: Refresher;
  readonly #browser: BrowserFallback;

  constructor(queue: RequestQueue, refresher: Refresher) {
    this.#queue = queue;
    this.#refresher = refresher;
    this.#browser = new BrowserFallback(databaseOf(queue));
  }

  /** The caller releases the result. If it is stale, the refresher has it pending. */
  fetch(job: ImageJob, task: Task, audience: TransferAudience): Promise<LoadedImage> {
    return this.#fetch(job, task, audience).catch((error: unknown) => bestCopy(this.#queue, job, error));
  }

  async #fetch(job: ImageJob, task: Task, audience: TransferAudience): Promise<LoadedImage> {
    const browser = this.#browser;
    const { way, preloaded } = job.options;
    const throughQueue = (more?: ImageRequestOptions): Promise<LoadedImage> =>
      this.#request(job, task, audience, more);
    const throughImg = (failure?: unknown): Promise<LoadedImage | undefined> =>
      browser.load(job, task, audience, failure);
    const needsScript = !browser.isPossible(job);
    const unfetchable = browser.isNeeded(job);
    if (!needsScript) throwIfKnownMissing(job);

    if (chooseWay({ needsScript, unfetchable, begun: way === 'browser' || preloaded }) === 'browser') {
      const image = await throughImg();
      if (image) return image;
      if (way !== 'browser' && !(unfetchable && isCrossOrigin(job))) return throughQueue();
      // Asking the server again would tell no more, but a stored copy may stand in.
      const problem = 'an <img> could not load it, and without CORS the browser does not say why';
      const error = new NoConnectionError(problem, { method: 'GET', url: job.identity.url });
      if (way === 'browser') throw error;
      return throughQueue({ cache: 'only-if-cached' }).catch(() => Promise.reject(error));
    }
    if (needsScript) return throughQueue();
    try {
      return await throughQueue({ retryIf: (error) => !(error instanceof NoConnectionError) });
    } catch (error) {
      if (!browser.mayMend(job, error)) throw error;
      const image = await throughImg(error);
      if (image) return image;
      if (!(error instanceof NoConnectionError)) throw error;
      return throughQueue({ retry: await this.#awaitRetry(job, task, error) });
    }
  }

  /** Both fetch and an `<img>` have failed. Waits for the next attempt, or throws `error` if there is to be none. */
  async #awaitRetry(job: ImageJob, task: Task, error: NoConnectionError): Promise<RetryPolicy> {
    const probe = this.#prepared(job, { method: 'HEAD', mode: 'no-cors', retry: 0, signal: task.signal });
    const policy = retryPolicyOf(this.#queue, new ImageRequest(job.url, job.options));
    let made = 1;
    const delay = (): number => {
      const pause = /^http/.test(job.identity.target) ? policy.retryDelay(error, made - 1) : undefined;
      if (pause === undefined || !(pause >= 0)) throw error;
      return pause;
    };
    let pause = delay();
    if (isCrossOrigin(job) && !this.#browser.hasFetched(job)) {
      // A 404 without CORS looks like no connection. Any answer to this shows that retries would be in vain.
      if (!((await this.#queue.add(probe).catch((reason: unknown) => reason)) instanceof NoConnectionError))
        throw error;
      made++;
      pause = delay();
    }
    await task.race(new Promise((resolve) => setTimeout(resolve, pause)));
    return after(made, policy);
  }

  #prepared(job: ImageJob, more: ImageRequestOptions): ImageRequest {
    const request = new ImageRequest(job.url, { ...job.options, ...more });
    reusePreparation(request, job.identity);
    return request;
  }

  /** Resolves with the first image that the queue has. After a stale one, the request goes on by itself. */
  #request(
    job: ImageJob,
    task: Task,
    audience: TransferAudience,
    more?: ImageRequestOptions,
  ): Promise<LoadedImage> {
    return new Promise((resolve, reject) => {
      task.throwIfCancelled();
      let stale = false;
      let previews: PartialPreviews | undefined;
      const onStale = (image: LoadedImage): void => {
        stale = true;
        unwatch();
        this.#refresher.follow(job, image, request, result);
        resolve(keep(job, image));
      };
      const { priority } = task;
      const request = this.#prepared(job, {
        ...more,
        priority,
        onStale,
        onDownloadProgress: audience.onProgress,
      });
      if (job.options.way) request.askBrowser = (response) => whatUrlGives(job, response);
      const unwatch = task.watch(() =>
        task.cancelled ? request.cancel() : (request.priority = task.priority),
      );
      observeTransfer(request, {
        onHeaders({ status, headers }) {
          previews?.stop();
          // Part of an image must not show what its transform is there to hide.
          const showsParts = status === 200 && !stale && !job.options.transform;
          previews = showsParts ? new PartialPreviews(headers, job.options, task, audience) : undefined;
          if (!/^multipart\/x-mixed-replace/i.test(headers.get('content-type') ?? '')) return;
          const problem = 'only an <img> can play this stream, and it cannot send a token or headers';
          reject(new EndlessStreamError('unsupported', problem, { method: 'GET', url: job.identity.url }));
          request.cancel();
        },
        onChunks: (chunks) => previews?.update(chunks),
      });
      const result = this.#queue.add(request);
      const onResult = (image: LoadedImage): void => {
        if (request.source === 'network') this.#browser.noteFetched(job);
        if (!stale) resolve(keep(job, this.#refresher.noteChecked(image)));
      };
      void result.then(onResult, reject).then(() => (unwatch(), previews?.stop()));
    });
  }
}

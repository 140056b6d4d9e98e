import { SharedJobs, type SharedJob } from '@web-volley/core/scheduling';
import type { LoadedImage } from '../loaded-image.js';
import { runSafely, type Batch } from '../scheduling/frame.js';
import { boundsKey } from '../target-size.js';
import type { Subscription } from './image-container.js';
import type { ImageFetcher, TransferAudience } from './image-fetcher.js';
import type { ImageJob } from './image-job.js';

const KEY_OPTIONS = ['maxPixels', 'wholeFile', 'way', 'withOriginal', 'anyStatus', 'pin'] as const;

function audienceOf(shared: SharedJob<Subscription>): TransferAudience {
  return {
    wantsPreviews: () => shared.members.some(({ wantsPreviews }) => wantsPreviews),
    onPreview(image): void {
      for (const subscription of shared.members) subscription.preview(image, 'partial');
      image.release();
    },
    onSize(size): void {
      for (const { options } of shared.members) options.onSize?.(size);
    },
    onProgress(progress): void {
      for (const { options } of shared.members) runSafely(() => options.onProgress?.(progress));
    },
  };
}

/** The images that are loading. Callers of one image at one size share the work. */
export class InFlight {
  readonly #jobs = new SharedJobs<LoadedImage, Subscription>();
  readonly #fetcher: ImageFetcher;
  readonly #deliveries: Batch;

  constructor(fetcher: ImageFetcher, deliveries: Batch) {
    this.#fetcher = fetcher;
    this.#deliveries = deliveries;
  }

  /** Resolves with a handle for the subscriber. */
  async join(subscription: Subscription, job: ImageJob): Promise<LoadedImage> {
    const { exact = true, cache = 'default', tag } = job.options;
    const others = KEY_OPTIONS.map((name) => job.options[name]);
    const key = [job.cached.id, boundsKey(job.options), exact, cache, ...others].join();
    const run = async (shared: SharedJob<Subscription>): Promise<LoadedImage> => {
      const image = await job.cached.during(this.#fetcher.fetch(job, shared, audienceOf(shared)));
      // By then each subscriber has a handle of its own.
      this.#deliveries.add(() => image.release());
      return image;
    };
    // A tagged request can be cancelled in the queue, which must not fail others. It still shares the download.
    return (await this.#jobs.join(tag === undefined ? key : undefined, subscription, run)).clone();
  }
}

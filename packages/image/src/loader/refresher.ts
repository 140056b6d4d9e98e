import type { RequestQueue } from '@web-volley/core';
import { ImageRequest } from '../image-request.js';
import { provenanceOf, type LoadedImage, type Provenance } from '../loaded-image.js';
import { saysDeleted } from './error-kinds.js';
import { keep, type ImageJob } from './image-job.js';

/** An image that is never fresh is asked about at most this often, or a scrolling list would ask all the time. */
const CHECK_INTERVAL = 10_000;

/** What the server said of a stale image. An error means that it has been deleted. */
export type RefreshResult = 'same' | 'changed' | Error;

/** Asks the server about stale images, and brings memory up to date with the answer. */
export class Refresher {
  readonly #queue: RequestQueue;
  /** For all sizes of an image: the answer that is awaited, or the time before which not to ask again. */
  readonly #states = new WeakMap<Provenance, Promise<RefreshResult> | number>();

  constructor(queue: RequestQueue) {
    this.#queue = queue;
  }

  /** The answer that is awaited for an image, if any. */
  pending(image: LoadedImage): Promise<RefreshResult> | undefined {
    const state = this.#states.get(provenanceOf(image));
    return state instanceof Promise ? state : undefined;
  }

  /** For an image that the server has just given or confirmed. */
  noteChecked(image: LoadedImage, expires: number = provenanceOf(image).expires ?? Infinity): LoadedImage {
    this.#states.set(provenanceOf(image), expires > Date.now() ? expires : Date.now() + CHECK_INTERVAL);
    return image;
  }

  /** For an image from memory. */
  refreshIfDue(job: ImageJob, image: LoadedImage): void {
    const state = this.#states.get(provenanceOf(image)) ?? Infinity;
    if (state instanceof Promise || Date.now() < state) return;
    const request = new ImageRequest(job.url, { ...job.options, onStale: (stale) => stale.release() });
    request.priority = 'low';
    this.follow(job, image, request, this.#queue.add(request));
  }

  /** Takes over a request that has given `stale`, and goes on to the server. */
  follow(job: ImageJob, stale: LoadedImage, request: ImageRequest, result: Promise<LoadedImage>): void {
    const held = stale.clone();
    const known = provenanceOf(held);
    let { expires } = known;
    request.priority = 'low';
    request.reuse = (facts) => {
      if (facts.fingerprint !== known.fingerprint || facts.owner !== known.owner) return undefined;
      ({ expires } = facts);
      return held.clone();
    };
    const onImage = (image: LoadedImage): RefreshResult => {
      const changed = provenanceOf(image) !== known;
      if (changed) keep(job, this.noteChecked(image));
      image.release();
      return changed && !job.cached.invalidated ? 'changed' : 'same';
    };
    const onError = (error: unknown): RefreshResult => {
      if (!saysDeleted(error)) return 'same';
      job.cached.invalidate();
      return error;
    };
    const answer = job.cached.during(result.then(onImage, onError));
    this.#states.set(
      known,
      answer.finally(() => this.noteChecked(held, expires).release()),
    );
  }
}

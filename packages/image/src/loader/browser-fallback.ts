import { AuthFailureError, ClientError, NoConnectionError } from '@web-volley/core';
import { mustBeStored } from '@web-volley/core/internal';
import { isReadable } from '../decoding/canvas.js';
import {
  NativeImageError,
  hasNativeImages,
  loadNative,
  nativeSettings,
  type NativeSettings,
} from '../decoding/decode-native.js';
import { applyTransform } from '../decoding/transform.js';
import { currentEngine } from '../engine.js';
import { ImageError } from '../image-error.js';
import { imageOf, type LoadedImage } from '../loaded-image.js';
import { fragmentOf } from '../urls.js';
import { needsHeaders } from '../users/whose-image.js';
import { fileInReply } from './error-replies.js';
import { keep, type ImageJob } from './image-job.js';
import type { PreviewAudience } from './partial-previews.js';
import { RefusingPlaces } from './refusing-places.js';
import type { Task } from '@web-volley/core/scheduling';

/** No event tells that an `<img>` has its header, so it is looked at this often. */
const SIZE_INTERVAL = 100;

/** The reply is a stream of pictures, as from a camera, which only an `<img>` can play. */
export class EndlessStreamError extends ImageError {}

export function isCrossOrigin({ identity: { target } }: ImageJob): boolean {
  return /^https?:/.test(target) && !target.startsWith(`${globalThis.origin}/`);
}

function isPageFromElsewhere(error: unknown): boolean {
  return error instanceof ImageError && error.reason === 'not-an-image' && error.response?.type === 'cors';
}

/** Another origin is taken as a whole. On the page's own, where only some paths redirect, the first folder counts. */
function placeOf(job: ImageJob): string {
  return (
    (isCrossOrigin(job) ? /^\w+:\/\/[^/]+/ : /^\w+:\/\/[^/]+\/[^/?]*/).exec(job.identity.target)?.[0] ?? ''
  );
}

/** A dropped request looks just like a refusal. What the `<img>` has since left in the browser's cache tells which. */
async function allowsFetch({ identity, options: { referrerPolicy } }: ImageJob): Promise<boolean> {
  // In WebKit that would cost the `<img>` its copy.
  const init: RequestInit =
    currentEngine() === 'webkit' ? { method: 'HEAD', cache: 'no-store' } : { cache: 'force-cache' };
  const response = await fetch(identity.target, { ...init, referrerPolicy }).catch(() => undefined);
  response?.body?.cancel().catch(() => {});
  return response?.ok ?? false;
}

/** Loads through a plain `<img>` what fetch cannot get, and remembers the places where that is so. */
export class BrowserFallback {
  readonly #refusing: RefusingPlaces;
  /** The other origins in which fetch has worked. */
  readonly #fetched = new Set<string>();

  constructor(database: string | undefined) {
    this.#refusing = new RefusingPlaces(database);
  }

  /** An `<img>` sends no headers, and neither reads nor fills the queue's cache. */
  isPossible({ identity, options }: ImageJob): boolean {
    return (
      hasNativeImages() &&
      !needsHeaders(identity, options) &&
      !mustBeStored(options) &&
      options.cache !== 'only-if-cached'
    );
  }

  isNeeded(job: ImageJob): boolean {
    return !job.options.credentials && this.#refusing.has(placeOf(job));
  }

  hasFetched(job: ImageJob): boolean {
    return this.#fetched.has(placeOf(job));
  }

  noteFetched(job: ImageJob): void {
    if (!isCrossOrigin(job)) return;
    this.#fetched.add(placeOf(job));
    this.#refusing.delete(placeOf(job));
  }

  /** Whether an `<img>` might get what fetch failed to. */
  mayMend(job: ImageJob, error: unknown): boolean {
    if (job.options.renewing) return false;
    // An `<img>` sends cookies to other origins, which fetch does not. Some hosts answer a stranger with 404.
    if (error instanceof AuthFailureError || (error instanceof ClientError && error.response?.status === 404))
      return Boolean(error.response) && !job.options.credentials && isCrossOrigin(job);
    // Others send a stranger to a login page.
    if (isPageFromElsewhere(error)) return !job.options.credentials;
    // A CSP may forbid the data: or blob: URL that an SVG or an animation is shown through.
    const isForbidden = error instanceof ImageError && error.cause instanceof NativeImageError;
    return isForbidden || error instanceof NoConnectionError || error instanceof EndlessStreamError;
  }

  /** Resolves with nothing if the `<img>` fails. `failure` is why fetch did, if it was tried. */
  async load(
    job: ImageJob,
    task: Task,
    audience: PreviewAudience,
    failure?: unknown,
  ): Promise<LoadedImage | undefined> {
    const { transform, way, anyStatus } = job.options;
    const settings: NativeSettings = {
      ...nativeSettings(job.options),
      fetchPriority: task.priority === 'low' ? 'low' : task.priority === 'normal' ? 'auto' : 'high',
    };
    const live = failure instanceof EndlessStreamError;
    let timer: ReturnType<typeof setInterval> | undefined;
    const onStart = (element: HTMLImageElement): void => {
      if (!way || transform) return;
      audience.onPreview(imageOf(element, { natural: { width: 1, height: 1 }, unfinished: true }));
      timer = setInterval(() => {
        const { naturalWidth: width, naturalHeight: height } = element;
        if (width) audience.onSize({ width, height });
      }, SIZE_INTERVAL);
    };
    try {
      const url = job.identity.target + fragmentOf(job.url);
      const image = await loadNative(url, task.signal, settings, { live }, onStart);
      const element = image.source as HTMLImageElement;
      // An `<img>` hides the status. A picture like the one that came with fetch's error is taken for that again.
      const { width, height } = fileInReply(failure)?.header.size ?? {};
      if (width === image.width && height === image.height) return anyStatus ? image : void image.release();
      if (isPageFromElsewhere(failure) || (failure instanceof Error && !(failure instanceof ImageError)))
        void this.#remember(job, element, failure);
      else if (!isCrossOrigin(job) && this.isNeeded(job) && isReadable(element))
        this.#refusing.delete(placeOf(job));
      // Any such image may be a stream, whose connection stays open for as long as an `<img>` has its URL.
      const mayPlay = live || (way && !transform);
      if (mayPlay) image.pixels.onFree(() => element.removeAttribute('src'));
      const result = transform ? await applyTransform(image, transform, job.options) : image;
      return mayPlay ? result : keep(job, result);
    } catch {
      task.throwIfCancelled();
      return undefined;
    } finally {
      clearInterval(timer);
    }
  }

  /** On the page's own origin, pixels that cannot be read are the proof of a redirect to another. */
  async #remember(job: ImageJob, element: HTMLImageElement, failure: unknown): Promise<void> {
    const place = placeOf(job);
    const isLasting = isCrossOrigin(job) ? !this.hasFetched(job) && navigator.onLine : !isReadable(element);
    if (!isLasting || job.options.credentials || this.#refusing.has(place)) return;
    this.#refusing.add(place, false);
    if (failure instanceof NoConnectionError && isCrossOrigin(job) && (await allowsFetch(job)))
      this.noteFetched(job);
    else if (!this.hasFetched(job) && navigator.onLine) this.#refusing.add(place, true);
  }
}

import { AuthFailureError, NoConnectionError, type RequestIdentity } from '@web-volley/core';
import {
  NativeImageError,
  hasNativeImages,
  loadNative,
  type NativeSettings,
} from '../decoding/decode-native.js';
import { applyTransform } from '../decoding/transform.js';
import { ImageError } from '../image-error.js';
import type { ImageRequestOptions } from '../image-request.js';
import type { LoadedImage } from '../loaded-image.js';
import { fragmentOf } from '../urls.js';

/** A passing network fault looks just like a want of CORS, so an origin gets another chance after this long. */
const REMEMBER_FOR = 5 * 60 * 1000;

function originOf({ target }: RequestIdentity): string {
  return /^https?:\/\/[^/]+/.exec(target)?.[0] ?? globalThis.origin;
}

/** Shows through a plain `<img>` what fetch cannot get, and remembers the origins where that is so. */
export class NativeFallback {
  /** Origin to the time until which fetch is skipped there; 0 once fetch has worked. */
  readonly #origins = new Map<string, number>();

  /** An `<img>` cannot send headers, and without them it might get someone else's picture. */
  isPossible(identity: RequestIdentity, options: ImageRequestOptions): boolean {
    const hasHeaders = [...new Headers(options.headers)].length > 0;
    return hasNativeImages() && !identity.authorized && !hasHeaders && options.cache !== 'only-if-cached';
  }

  isNeeded(identity: RequestIdentity): boolean {
    return Date.now() < (this.#origins.get(originOf(identity)) ?? 0);
  }

  fetchWorked(identity: RequestIdentity): void {
    this.#origins.set(originOf(identity), 0);
  }

  /** Fetch found no connection where an `<img>` did. */
  fetchFailed(identity: RequestIdentity): void {
    const origin = originOf(identity);
    if (origin === globalThis.origin || this.#origins.get(origin) === 0 || !navigator.onLine) return;
    this.#origins.set(origin, Date.now() + REMEMBER_FOR);
  }

  mayMend(error: unknown, identity: RequestIdentity, { credentials }: ImageRequestOptions): boolean {
    // An `<img>` sends cookies to other origins, which fetch does not.
    if (error instanceof AuthFailureError) return !credentials && originOf(identity) !== globalThis.origin;
    // A CSP may forbid the data: or blob: URL that an SVG or an animation is shown through.
    if (error instanceof ImageError) return error.cause instanceof NativeImageError;
    return error instanceof NoConnectionError;
  }

  async load(
    url: string,
    identity: RequestIdentity,
    options: ImageRequestOptions,
    signal: AbortSignal,
  ): Promise<LoadedImage> {
    const { credentials, referrerPolicy = '', priority, transform } = options;
    const settings: NativeSettings = {
      crossOrigin: credentials ? (credentials === 'include' ? 'use-credentials' : 'anonymous') : null,
      referrerPolicy,
      fetchPriority:
        priority === 'low' ? 'low' : priority === 'high' || priority === 'immediate' ? 'high' : 'auto',
    };
    const image = await loadNative(identity.target + fragmentOf(url), signal, settings);
    return transform ? applyTransform(image, transform, options) : image;
  }
}

import { NetworkError, ServerError, TimeoutError, VolleyError } from '@web-volley/core';
import { recentChanges, type Change } from '../loader/changes.js';
import type { LoadController } from './load-controller.js';
import type { SourceController } from './source/source-controller.js';

/** An `error` listener that evicts the image would otherwise have it loaded for ever. */
const MOST_TRIES_AFTER_FAILURE = 3;
const FORGOTTEN_AFTER = 5000;
/** A newer version that could not be had is asked for again after this long, and then twice as long each time. */
const FIRST_PAUSE = 5000;
const LONGEST_PAUSE = 5 * 60 * 1000;

const mayPass = (error: Error): boolean =>
  [NetworkError, TimeoutError, ServerError].some((kind) => error instanceof kind) ||
  (error instanceof VolleyError && [408, 429].includes(error.response?.status ?? 0));

const withoutFragment = (url: string): string => url.split('#')[0]!;

/** Has an element load its image again when a write or an invalidation has made that out of date. */
export class Follower {
  readonly #load: LoadController;
  readonly #source: SourceController;
  #tries = 0;
  #triedAt = 0;
  #pause = FIRST_PAUSE;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** The URL of the browser's own picture, which the queue was last to replace. */
  #takenOver: string | undefined;

  constructor(load: LoadController, source: SourceController) {
    this.#load = load;
    this.#source = source;
  }

  onChange(changes: readonly Change[]): void {
    const { spec, shown, wanted, failure } = this.#load.state;
    const { browserUrl, wrapped } = this.#source;
    const { url = browserUrl ?? '', finalUrl = url } = (browserUrl === undefined && (shown ?? wanted)) || {};
    if (!spec || !url) return;
    const key = withoutFragment(url);
    const cacheKey = spec.options.cacheKey ?? key;
    const info = { key, url: withoutFragment(finalUrl), cacheKey, partitionDigest: '', parent: '' };
    if (!changes.some(({ loader, matches }) => loader === spec.loader && matches(info))) return;
    if (failure && !this.#mayTryAgain()) return;
    clearTimeout(this.#timer);
    if (changes !== recentChanges) this.#pause = FIRST_PAUSE;
    if (!browserUrl) return this.#load.renew();
    if (spec.options.way === 'browser') return;
    // A user's own requests go past the browser's cache, which would give its old copy again after a reload.
    if (spec.loader.queue.partition)
      fetch(browserUrl, { cache: 'no-cache', mode: 'no-cors', credentials: 'include' })
        .then((response) => response.blob())
        .catch(() => {});
    this.#takenOver = browserUrl;
    wrapped!.takeOver();
    this.#source.sync();
    this.#load.renew(true);
  }

  /** For a picture that the browser has just given, or that was out of the page. */
  catchUp(): void {
    queueMicrotask(() => {
      const { browserUrl } = this.#source;
      if (browserUrl && browserUrl !== this.#takenOver) this.onChange(recentChanges);
    });
  }

  /** Tries again what a want of connection may have left as it was. */
  onReconnect(): void {
    clearTimeout(this.#timer);
    if (this.#load.state.isOutdated) this.#load.renew();
    else if (this.#source.browserUrl) this.onChange(recentChanges);
  }

  /** No event says that a server has recovered. */
  tryLater(error: Error, isInPage: () => boolean): void {
    clearTimeout(this.#timer);
    if (!mayPass(error)) return;
    this.#timer = setTimeout(() => isInPage() && this.onReconnect(), this.#pause);
    this.#pause = Math.min(2 * this.#pause, LONGEST_PAUSE);
  }

  /** After a failure: gives a wrapped `<img>` back to the browser, if that still shows its old picture. */
  giveUp(): boolean {
    const { wrapped } = this.#source;
    if (this.#takenOver !== wrapped?.img.currentSrc || !wrapped?.showsOwnPicture) return false;
    wrapped.isTakenOver = false;
    this.#source.sync();
    return true;
  }

  #mayTryAgain(): boolean {
    if (performance.now() - this.#triedAt > FORGOTTEN_AFTER) this.#tries = 0;
    this.#triedAt = performance.now();
    return ++this.#tries <= MOST_TRIES_AFTER_FAILURE;
  }
}

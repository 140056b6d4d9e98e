import { isUnreached, mayPass } from '../../loader/error-kinds.js';
import { pageState, type Change } from '../../page-state.js';
import type { LoadController } from './load-controller.js';
import type { Load } from './load.js';

/** An `error` listener that evicts the image would otherwise have it loaded for ever. */
const MOST_TRIES_AFTER_FAILURE = 3;
const FORGOTTEN_AFTER = 5000;
/** A newer version that could not be had is asked for again after this long, and then twice as long each time. */
const FIRST_PAUSE = 5000;
const LONGEST_PAUSE = 5 * 60 * 1000;

const withoutFragment = (url: string): string => url.split('#')[0]!;

/** What the follower needs of its presenter. */
interface Followed {
  readonly host: Element;
  readonly load: Load;
  readonly controller: LoadController;
  renew(): void;
}

/** Has an element load its image again when a write or an invalidation has made that out of date. */
export class Follower {
  readonly #followed: Followed;
  #tries = 0;
  #triedAt = 0;
  #pause = FIRST_PAUSE;
  /** An attempt from before the connection came back may fail after that. */
  #reconnectedMidLoad = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(followed: Followed) {
    this.#followed = followed;
  }

  onChange(change: Change): void {
    if (this.#follow([change])) this.#pause = FIRST_PAUSE;
  }

  /** For a picture that the browser has given, which knows nothing of the changes so far. */
  catchUp(): void {
    if (this.#followed.load.state.browserUrl) this.#follow(pageState().changes);
  }

  /** Tries again what a want of connection may have left as it was. */
  onReconnect(): void {
    const { load, controller } = this.#followed;
    clearTimeout(this.#timer);
    this.#reconnectedMidLoad = load.state.status === 'loading';
    if (isUnreached(load.state.failure)) return controller.retry();
    if (load.state.isOutdated) return controller.renew();
    this.catchUp();
    controller.pictures.makeGood();
    controller.review();
  }

  /** A newer version that could not be had is tried later, since no event says that a server has recovered. */
  onFailure(error: Error): void {
    const { host, load } = this.#followed;
    const tryIn = (delay: number): unknown =>
      (this.#timer = setTimeout(() => host.isConnected && this.onReconnect(), delay));
    if (load.state.occasion === 'change') {
      clearTimeout(this.#timer);
      if (!mayPass(error)) return;
      tryIn(this.#pause);
      this.#pause = Math.min(2 * this.#pause, LONGEST_PAUSE);
    } else if (this.#reconnectedMidLoad && isUnreached(error)) tryIn(0);
    this.#reconnectedMidLoad = false;
  }

  #follow(changes: readonly Change[]): boolean {
    const { spec, shown, wanted, failure, browserUrl = '' } = this.#followed.load.state;
    const { url = browserUrl, finalUrl = url } = shown ?? wanted ?? {};
    if (!spec || !url) return false;
    const key = withoutFragment(url);
    const cacheKey = spec.options.cacheKey ?? key;
    const info = { key, url: withoutFragment(finalUrl), cacheKey, partitionDigest: '', parent: '' };
    if (!changes.some(({ loader, matches }) => loader === spec.loader && matches(info))) return false;
    if (failure && !this.#mayTryAgain()) return false;
    clearTimeout(this.#timer);
    this.#followed.renew();
    return true;
  }

  #mayTryAgain(): boolean {
    if (performance.now() - this.#triedAt > FORGOTTEN_AFTER) this.#tries = 0;
    this.#triedAt = performance.now();
    return ++this.#tries <= MOST_TRIES_AFTER_FAILURE;
  }
}

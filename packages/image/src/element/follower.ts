import type { InvalidateEvent } from '@web-volley/core';
import type { LoadController } from './load-controller.js';
import type { SourceController } from './source/source-controller.js';

/** An `error` listener that evicts the image would otherwise have it loaded for ever. */
const MOST_TRIES_AFTER_FAILURE = 3;
const FORGOTTEN_AFTER = 5000;

/** Has an element load its image again when a write or an invalidation has made that out of date. */
export class Follower {
  readonly #load: LoadController;
  readonly #source: SourceController;
  #tries = 0;
  #triedAt = 0;
  /** The generation of the browser's own picture, while the queue is getting its successor. */
  #takenOver: number | undefined;

  constructor(load: LoadController, source: SourceController) {
    this.#load = load;
    this.#source = source;
  }

  onChange(loader: object, matches: InvalidateEvent['matches']): void {
    const { spec, shown, wanted, failure, generation } = this.#load.state;
    const { browserUrl, wrapped } = this.#source;
    const rendition =
      browserUrl === undefined ? (shown ?? wanted) : { url: browserUrl, finalUrl: browserUrl };
    if (!spec || !rendition?.url) return;
    const [url, source] = [rendition.finalUrl, rendition.url].map((each) => each.split('#')[0]) as [
      string,
      string,
    ];
    const cacheKey = spec.options.cacheKey ?? source;
    const info = { key: source, url, cacheKey, partitionDigest: '', parent: '' };
    if (!matches(info) || spec.loader !== loader || (failure && !this.#mayTryAgain())) return;
    if (browserUrl === undefined) return this.#load.renew();
    if (spec.options.way === 'browser') return;
    this.#takenOver = generation;
    wrapped!.takeOver();
    this.#source.sync();
    this.#load.retry(true);
  }

  /** After a failure: gives a wrapped `<img>` back to the browser, if that still shows its old picture. */
  giveUp(): boolean {
    const { wrapped } = this.#source;
    if (this.#takenOver !== this.#load.state.generation || !wrapped?.showsOwnPicture) return false;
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

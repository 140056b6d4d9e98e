import { getDefaultLoader } from '/standalone.js';
import { setText } from './dom.js';
import { album, resetTraffic, setConditions } from './server-api.js';

const POLL = 100;

const $ = (selector) => document.querySelector(selector);

/** What one playing of a scene works with. Once `signal` aborts, each of its waits throws. */
export class Stage {
  loader = getDefaultLoader();
  #signal;

  constructor(comparison, signal) {
    this.comparison = comparison;
    this.#signal = signal;
  }

  get files() {
    return $('#controls').elements.files.value;
  }

  get markup() {
    return $('#controls').elements.markup.value;
  }

  get speed() {
    return $('#controls').elements.speed.value;
  }

  say(text) {
    setText($('#status'), text);
  }

  async after(work) {
    const result = await work;
    this.#signal.throwIfAborted();
    return result;
  }

  wait(delay) {
    return this.after(new Promise((resolve) => setTimeout(resolve, delay)));
  }

  async until(isDone) {
    do await this.wait(POLL);
    while (!isDone());
  }

  /** New URLs miss in every cache, and not every browser lets a page empty its own. Resolves with the visit's id. */
  async firstVisit(options) {
    const visit = Date.now().toString(36);
    this.comparison.stop();
    // So that the inspector lists this visit alone.
    await this.after(this.loader.queue.cache.clear().catch(() => {}));
    await this.visit(visit, options);
    return visit;
  }

  async visit(visit, { loader = this.loader, folder = 'photos' } = {}) {
    await this.after(setConditions({ offline: false, hurry: false }));
    const { traffic } = await this.after(resetTraffic());
    $('volley-inspector').replaceWith(
      Object.assign(document.createElement('volley-inspector'), { queue: loader.queue }),
    );
    const photos = album.photos.filter(
      ({ progressive }) => this.files === 'both' || progressive === (this.files === 'progressive'),
    );
    const { markup } = this;
    setText($('#markup'), `<network-image ${markup}>`);
    this.comparison.showTraffic(traffic);
    this.comparison.start((number, side) => {
      const { id, name, type } = photos[(number - 1) % photos.length];
      // The number is in the URL, so a photo that comes round again is new to every cache.
      const path = `${folder}/${encodeURIComponent(visit)}/${id}/${number}.${type.split('/')[1]}`;
      return { name, loader, markup, url: `${album.origins[side]}/${path}` };
    });
  }
}

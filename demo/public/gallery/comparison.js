import { browserEpoch } from '../caches.js';
import { resetTraffic } from '../server-api.js';
import { throttle } from '../throttle.js';
import { Figures } from './figures.js';
import { fling } from './fling.js';
import { Gallery } from './gallery.js';
import { PICTURES } from './pictures.js';

/** Fills whole rows of one, two, three or four columns. */
const BATCH = 24;
/** Pixels of tiles below the view: more than either side looks ahead, so that the list's end holds neither back. */
const RUNWAY = 3000;

/** Two endless galleries of the same photos in one scroller, each with its figures. */
export class Comparison {
  #album;
  #scroller = document.querySelector('#scroller');
  #sides;
  #length = 0;
  #running = false;
  #redrawSoon = throttle(() => this.#redraw());
  #stopFling;

  constructor(album) {
    this.#album = album;
    this.#sides = Object.entries(PICTURES).map(([name, pictures]) => ({
      name,
      gallery: new Gallery(document.querySelector(`#${name}-tiles`), pictures, {
        onChange: this.#redrawSoon,
        onEnter: () => this.#restartClocks(),
      }),
      figures: new Figures(document.querySelector(`#${name}-figures`)),
    }));
    this.#scroller.addEventListener('scroll', () => this.#onMove());
    addEventListener('online', () => this.#restartClocks());
    addEventListener('resize', () => this.#extendPast(this.#scroller.scrollTop));
  }

  async start() {
    this.showTraffic((await resetTraffic()).traffic);
    this.#running = true;
    this.#onMove();
  }

  stop() {
    this.#running = false;
    this.#stopFling?.();
    for (const { gallery, figures } of this.#sides) {
      gallery.clear();
      figures.reset();
    }
    this.#length = this.#scroller.scrollTop = 0;
  }

  fling() {
    this.#stopFling?.();
    this.#stopFling = fling(this.#scroller, (top) => this.#extendPast(top));
  }

  showTraffic(traffic) {
    for (const { name, figures } of this.#sides) figures.showTraffic(traffic[name]);
  }

  #onMove() {
    this.#restartClocks();
    this.#extendPast(this.#scroller.scrollTop);
    this.#redrawSoon();
  }

  #extendPast(top) {
    const scroller = this.#scroller;
    while (
      this.#running &&
      scroller.clientHeight > 0 &&
      scroller.scrollHeight < top + scroller.clientHeight + RUNWAY
    ) {
      for (let added = 0; added < BATCH; added++) this.#addPhoto(++this.#length);
    }
  }

  /** The number is in the URL, so a photo that comes round again is new to every cache. */
  #addPhoto(number) {
    const { photos, origins } = this.#album;
    const { id, name } = photos[(number - 1) % photos.length];
    const key = `photos/${id}/${number}`;
    for (const side of this.#sides) {
      side.gallery.add({ number, name, key, url: `${origins[side.name]}/${key}?epoch=${browserEpoch()}` });
    }
  }

  #restartClocks() {
    for (const { figures } of this.#sides) figures.restartClock();
  }

  /** Returns whether either side's clock is still running. */
  #redraw() {
    return this.#sides.map(({ gallery, figures }) => figures.showSurvey(gallery.survey())).includes(true);
  }
}

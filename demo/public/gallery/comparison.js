import { throttle } from '../throttle.js';
import { Figures } from './figures.js';
import { fling } from './fling.js';
import { Gallery } from './gallery.js';
import { PICTURES } from './pictures.js';
import { rivalOf, winsOf } from './winner.js';

/** Fills whole rows of one, two, three or four columns. */
const BATCH = 24;
/** Pixels of tiles below the view: more than either side looks ahead, so that the list's end holds neither back. */
const RUNWAY = 3000;

/** Two endless galleries of the same photos in one scroller, each with its figures. */
export class Comparison {
  #scroller = document.querySelector('#scroller');
  #sides;
  #length = 0;
  #photoAt;
  #redrawSoon = throttle(() => this.#redraw());
  #stopFling;
  #lastTraffic = 0;

  constructor() {
    this.#sides = Object.entries(PICTURES).map(([name, pictures]) => ({
      name,
      gallery: new Gallery(document.querySelector(`#${name}-tiles`), pictures, this.#redrawSoon),
      figures: new Figures(document.querySelector(`#${name}-figures`)),
    }));
    this.#scroller.addEventListener('scroll', () => {
      // The first visit's figures are for the top of the list.
      this.compareWith(undefined);
      this.#onMove();
    });
    for (const type of ['wheel', 'pointerdown', 'keydown'])
      this.#scroller.addEventListener(type, () => this.#stopFling?.(), { passive: true });
    addEventListener('resize', () => this.#extendPast(this.#scroller.scrollTop));
  }

  /** Whether every photo in view has been shown or has failed. */
  get isSettled() {
    return this.#sides.every(({ figures }) => figures.score.state !== 'waiting');
  }

  /** Whether each side is being measured against its first visit. */
  get isSecondVisit() {
    return this.#sides.every(({ figures }) => figures.firstVisit);
  }

  /** Each side's figures as they are now, by its name. */
  get scores() {
    return Object.fromEntries(this.#sides.map(({ name, figures }) => [name, { ...figures.score }]));
  }

  /** For how many milliseconds neither link has carried anything. */
  get quietFor() {
    return performance.now() - this.#lastTraffic;
  }

  /** `photoAt(number, side)` gives each tile's `url`, `name`, `loader` and `markup`. */
  start(photoAt) {
    this.#photoAt = photoAt;
    this.#onMove();
  }

  stop() {
    this.#photoAt = undefined;
    this.#stopFling?.();
    for (const { gallery, figures } of this.#sides) {
      gallery.clear();
      figures.reset();
    }
    this.#length = this.#scroller.scrollTop = 0;
  }

  /** Has each side measured against its own first visit, whose `scores` these are. */
  compareWith(scores) {
    for (const { name, figures } of this.#sides) figures.showFirstVisit(scores?.[name]);
  }

  fling() {
    this.#stopFling = fling(this.#scroller, (top) => this.#extendPast(top));
  }

  showTraffic(traffic) {
    this.#lastTraffic = performance.now();
    for (const { name, figures } of this.#sides) figures.showTraffic(traffic[name]);
    this.#redrawSoon();
  }

  #onMove() {
    for (const { figures } of this.#sides) figures.restartClock();
    this.#extendPast(this.#scroller.scrollTop);
    this.#redrawSoon();
  }

  #extendPast(top) {
    const scroller = this.#scroller;
    while (
      this.#photoAt &&
      scroller.clientHeight > 0 &&
      scroller.scrollHeight < top + scroller.clientHeight + RUNWAY
    ) {
      for (let added = 0; added < BATCH; added++) {
        const number = ++this.#length;
        for (const { name, gallery } of this.#sides) gallery.add(number, this.#photoAt(number, name));
      }
    }
  }

  /** Returns whether either side's clock is still running. */
  #redraw() {
    const running = this.#sides.map(({ gallery, figures }) => figures.showSurvey(gallery.survey()));
    const [left, right] = this.#sides.map(({ figures }) => figures);
    left.showWins(winsOf(left.score, rivalOf(left.firstVisit, right.score)));
    right.showWins(winsOf(right.score, rivalOf(right.firstVisit, left.score)));
    return running.includes(true);
  }
}

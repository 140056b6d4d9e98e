import { create } from '../dom.js';

/** The share of a tile that must show. A row that only touches the edge is not in view. */
const IN_VIEW = 0.01;

/** A list of tiles that knows which are in view, and when each one loaded or failed. */
export class Gallery {
  #list;
  #pictures;
  #onChange;
  #observer = new IntersectionObserver((entries) => this.#onSight(entries), { threshold: IN_VIEW });
  #inView = new Set();
  #settledAt = new WeakMap();

  /** `onChange` hears of anything that `survey` tells. */
  constructor(list, pictures, onChange) {
    this.#list = list;
    this.#pictures = pictures;
    this.#onChange = onChange;
  }

  add(number, photo) {
    const picture = this.#pictures.create(photo);
    const tile = create('li', { 'data-state': 'waiting', 'data-number': number }, picture);
    picture.addEventListener('load', () => this.#settle(tile, 'loaded'));
    picture.addEventListener('error', () => this.#settle(tile, 'failed'));
    this.#list.append(tile);
    this.#observer.observe(tile);
  }

  clear() {
    this.#observer.disconnect();
    this.#inView.clear();
    for (const tile of this.#list.children) this.#pictures.abandon(tile.firstChild);
    this.#list.replaceChildren();
  }

  /** The state of the tiles in view. */
  survey() {
    const tiles = [...this.#inView];
    // A <network-image> that gave its pixels back while far away fires no second `load`, so pixels count too.
    const loaded = tiles.filter((tile) => tile.dataset.state === 'loaded');
    const pixels = loaded.map((tile) => this.#pictures.pixelsOf(tile.firstChild)).filter(Boolean);
    return {
      total: tiles.length,
      shown: pixels.length,
      failed: tiles.filter((tile) => tile.dataset.state === 'failed').length,
      pixels: pixels.reduce((sum, count) => sum + count, 0),
      lastSettledAt: Math.max(0, ...tiles.map((tile) => this.#settledAt.get(tile) ?? 0)),
    };
  }

  #settle(tile, state) {
    tile.dataset.state = state;
    this.#settledAt.set(tile, performance.now());
    this.#onChange();
  }

  #onSight(entries) {
    for (const { target, intersectionRatio } of entries) {
      if (intersectionRatio >= IN_VIEW && target.isConnected) this.#inView.add(target);
      else this.#inView.delete(target);
    }
    this.#onChange();
  }
}

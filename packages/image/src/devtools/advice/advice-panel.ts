import { create } from '../dom.js';
import type { Panel } from '../tabs.js';
import type { Watch } from '../watch.js';
import { checkCookies } from './cookies.js';
import { checkCors } from './cors.js';
import { watchElements } from './elements.js';
import { ADVICE, type Findings, type Misuse } from './finding.js';
import { checkOfflineReading } from './offline-reading.js';
import { checkDownloads, checkNativeSize, watchWeights } from './oversized.js';
import { checkLists } from './unsized.js';

/** A few examples lead to the mistake. */
const MOST_PLACES = 5;

const ALL_WELL =
  'Nothing to point out. This looks for images with no size in a list, files far larger than their boxes, origins without CORS, cookies with no partition, and headers that forbid reading offline.';

/** Runs the checks, and shows each kind of mistake once, with where it was seen and what to do. */
export class AdvicePanel implements Panel, Findings {
  readonly element: HTMLElement = create('div', { class: 'advice', tabindex: '0' });
  readonly #watch: Watch;
  readonly #found = new Map<Misuse, Map<string, string>>();
  #isDrawn = false;

  constructor(watch: Watch, page: Document) {
    this.#watch = watch;
    watch.onUserChange(() => {
      this.#found.clear();
      this.#changed();
    });
    checkCookies(watch, this);
    checkCors(watch, this);
    checkOfflineReading(watch, this);
    checkDownloads(watch, this);
    const weightOf = watchWeights(watch);
    watchElements(watch, page, (loaded, all) => {
      for (const element of loaded) checkNativeSize(element, weightOf(element.currentSrc), this);
      checkLists(loaded, all, this);
    });
  }

  get count(): number {
    return this.#found.size;
  }

  add(misuse: Misuse, place: string, detail: string = ''): void {
    const places = this.#found.get(misuse) ?? new Map<string, string>();
    if (places.has(place) || places.size === MOST_PLACES) return;
    this.#found.set(misuse, places.set(place, detail));
    this.#changed();
  }

  withdraw(misuse: Misuse, place: string): void {
    const places = this.#found.get(misuse);
    if (!places?.delete(place)) return;
    if (places.size === 0) this.#found.delete(misuse);
    this.#changed();
  }

  draw(): void {
    if (this.#isDrawn) return;
    this.#isDrawn = true;
    const articles = [...this.#found].map(([misuse, places]) => {
      const { title, harm, remedy } = ADVICE[misuse];
      const items = [...places].map(([place, detail]) =>
        create(
          'li',
          {},
          create('span', { class: 'url' }, place),
          ' ',
          create('span', { class: 'note' }, detail),
        ),
      );
      return create(
        'article',
        { 'aria-labelledby': misuse },
        create('p', { class: 'title', id: misuse }, title),
        create('p', {}, harm),
        create('p', { class: 'remedy' }, create('b', {}, 'What to do: '), remedy),
        create('ul', { 'aria-label': 'Where it was seen' }, ...items),
      );
    });
    this.element.replaceChildren(
      ...(articles.length > 0 ? articles : [create('p', { class: 'empty' }, ALL_WELL)]),
    );
  }

  #changed(): void {
    this.#isDrawn = false;
    this.#watch.changed();
  }
}

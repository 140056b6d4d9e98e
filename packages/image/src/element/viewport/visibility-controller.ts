import { currentEngine } from '../../engine.js';
import { inTurns } from '../../scheduling/turns.js';
import { parentOf } from '../layout/box.js';
import { distanceFromView, scrollerAround, seemsVisible } from './scrollers.js';
import { measureDue } from './size-controller.js';

/** Where an element is. `'hidden'` has no box at all, and `'unknown'` has not been observed yet. */
export type Zone = 'unknown' | 'visible' | 'near' | 'far' | 'hidden';

/** How far past the edge of the viewport, or of a scroller, counts as near. */
const MARGIN = '600px';

type Sighting = 'visible' | 'near' | 'nearInScroller';

const controllers = new WeakMap<Element, VisibilityController>();
const observers = new WeakMap<object, Partial<Record<Sighting, IntersectionObserver>>>();

const OPTIONS: Record<Sighting, IntersectionObserverInit & { scrollMargin?: string }> = {
  // With a threshold of 0, a row that only touches the edge would count.
  visible: { threshold: 0.0001 },
  near: { rootMargin: MARGIN, scrollMargin: MARGIN },
  nearInScroller: { rootMargin: MARGIN },
};

/** All elements share their observers. */
function observerFor(sighting: Sighting, root?: Element | Document): IntersectionObserver {
  const shared = observers.get(root ?? window) ?? {};
  observers.set(root ?? window, shared);
  const onEntries = (entries: IntersectionObserverEntry[], source: IntersectionObserver): void => {
    const changed = new Set<VisibilityController>();
    const record = (kind: Sighting, list: IntersectionObserverEntry[]): void => {
      for (const entry of list) {
        const controller = controllers.get(entry.target);
        if (controller) changed.add(controller.record(kind, entry));
      }
    };
    record(sighting, entries);
    // The other observers' news of the same frame, so that nothing is taken for near on its way to visible.
    const all = { ...observers.get(window), ...observers.get(document), ...shared };
    for (const [kind, other] of Object.entries(all)) {
      if (other !== source) record(kind as Sighting, other.takeRecords());
    }
    // All are placed before any acts, so that there is one layout.
    const moved = [...changed].filter((controller) => controller.place());
    const actsIn = (...zones: Zone[]): (() => void)[] =>
      moved.filter(({ zone }) => zones.includes(zone)).map(({ onChange }) => onChange);
    inTurns([...actsIn('visible'), ...actsIn('near'), measureDue, ...actsIn('far', 'hidden')]);
  };
  return (shared[sighting] ??= new IntersectionObserver(onEntries, { ...OPTIONS[sighting], root }));
}

/** Knows how near the element is to the screen. */
export class VisibilityController {
  zone: Zone = 'unknown';
  readonly onChange: () => void;
  #host!: Element;
  #seen: Partial<Record<Sighting, boolean>> = {};
  #boxless = false;
  #closely = false;
  #observers: IntersectionObserver[] = [];
  #scroller: Element | undefined;

  constructor(onChange: () => void) {
    this.onChange = onChange;
  }

  /** Also after a move, which may have changed the scroller. */
  start(host: Element): void {
    if (host !== this.#host) this.stop();
    this.#host = host;
    this.#unobserve();
    controllers.set(this.#host, this);
    // With a root, a margin applies in a frame of another origin too, and each element costs Chromium half as much.
    // But WebKit then ignores `scrollMargin`.
    const takesRoot =
      host.ownerDocument === document && (window.top !== window || currentEngine() === 'blink');
    this.#observe(observerFor('near', takesRoot ? document : undefined));
  }

  stop(): void {
    this.#unobserve();
    this.#watchClosely(false);
    controllers.delete(this.#host);
    this.#seen = {};
    this.zone = 'unknown';
  }

  record(
    sighting: Sighting,
    { isIntersecting, intersectionRatio, boundingClientRect: rect }: IntersectionObserverEntry,
  ): this {
    this.#seen[sighting] = isIntersecting && (sighting !== 'visible' || intersectionRatio > 0);
    this.#boxless = !isIntersecting && !(rect.width || rect.height || rect.x || rect.y);
    return this;
  }

  /** Works out the zone. True if that has changed. */
  place(): boolean {
    // Without `scrollMargin`, only an observer rooted at the scroller can see past its edge.
    if (!('scrollMargin' in IntersectionObserver.prototype) && !this.#scroller) {
      this.#scroller = scrollerAround(parentOf(this.#host));
      if (this.#scroller) this.#observe(observerFor('nearInScroller', this.#scroller));
    }
    const { visible, near, nearInScroller } = this.#seen;
    const isNear = near || (nearInScroller && distanceFromView(this.#host) <= parseFloat(MARGIN));
    const isVisible = isNear && (visible ?? seemsVisible(this.#host));
    this.#watchClosely(Boolean(isNear));
    const zone = isVisible ? 'visible' : isNear ? 'near' : this.#boxless ? 'hidden' : 'far';
    if (zone === this.zone) return false;
    this.zone = zone;
    return true;
  }

  /** Each observed element costs time in every frame, so only near ones are watched for being visible. */
  #watchClosely(closely: boolean): void {
    if (closely === this.#closely) return;
    this.#closely = closely;
    this.#seen.visible = undefined;
    observerFor('visible')[closely ? 'observe' : 'unobserve'](this.#host);
  }

  #observe(observer: IntersectionObserver): void {
    this.#observers.push(observer);
    observer.observe(this.#host);
  }

  #unobserve(): void {
    for (const observer of this.#observers.splice(0)) observer.unobserve(this.#host);
    this.#scroller = this.#seen.nearInScroller = undefined;
  }
}

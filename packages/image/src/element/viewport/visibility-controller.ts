import type { ReactiveController } from 'lit';
import { inTurns } from '../../scheduling/turns.js';
import { ifRemoved } from '../presenter.js';
import { hasQuirk } from '../quirks.js';
import { distanceFromView, gapBetween, parentOf, scrollerAround } from './scrollers.js';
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

/** What clips each ancestor's content, if anything does. Neighbours share their ancestors. */
type Clips = Map<Element, DOMRect | undefined>;

/** A guess for until an observer has reported. A carousel's other slides are in the viewport, but clipped. */
function seemsVisible(element: Element, rect: DOMRect, clips: Clips): boolean {
  if (distanceFromView(element, rect) >= 0) return false;
  if (!rect.width || !rect.height) return true;
  for (let each = parentOf(element); each && each !== document.body; each = parentOf(each)) {
    if (!clips.has(each))
      clips.set(
        each,
        getComputedStyle(each).overflow === 'visible' ? undefined : each.getBoundingClientRect(),
      );
    const clip = clips.get(each);
    if (clip && gapBetween(rect, clip) >= 0) return false;
  }
  return true;
}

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
    const clips: Clips = new Map();
    const moved = [...changed].filter((controller) => controller.place(clips));
    const actsIn = (...zones: Zone[]): (() => void)[] =>
      moved.filter(({ zone }) => zones.includes(zone)).map(({ onChange }) => onChange);
    inTurns([...actsIn('visible'), ...actsIn('near'), measureDue, ...actsIn('far', 'hidden')]);
  };
  return (shared[sighting] ??= new IntersectionObserver(onEntries, { ...OPTIONS[sighting], root }));
}

/** Knows how near the element is to the screen. */
export class VisibilityController implements ReactiveController {
  zone: Zone = 'unknown';
  readonly onChange: () => void;
  readonly #host: Element;
  readonly #node: Element;
  #rect: DOMRect | undefined;
  #seen: Partial<Record<Sighting, boolean>> = {};
  #closely = false;
  #observers: IntersectionObserver[] = [];
  #scroller: Element | undefined;

  constructor(host: Element, node: Element, onChange: () => void) {
    this.#host = host;
    this.#node = node;
    this.onChange = onChange;
  }

  /** Also after a move, which may have changed the scroller. */
  hostConnected(): void {
    const last = controllers.get(this.#node);
    if (last !== this) last?.stop();
    this.#unobserve();
    controllers.set(this.#node, this);
    // With a root, a margin applies in a frame of another origin too.
    const takesRoot =
      this.#node.ownerDocument === document &&
      (window.top !== window || hasQuirk('rootedObserversAreCheaper'));
    this.#observe(observerFor('near', takesRoot ? document : undefined));
  }

  hostDisconnected(): void {
    ifRemoved(this.#host, () => this.stop());
  }

  stop(): void {
    // A wrapped `<img>` may have been moved to another element, which now observes it.
    if (controllers.get(this.#node) === this) {
      this.#unobserve();
      this.#watchClosely(false);
      controllers.delete(this.#node);
    }
    this.#seen = {};
    this.zone = 'unknown';
  }

  record(
    sighting: Sighting,
    { isIntersecting, intersectionRatio, boundingClientRect: rect }: IntersectionObserverEntry,
  ): this {
    this.#seen[sighting] = isIntersecting && (sighting !== 'visible' || intersectionRatio > 0);
    this.#rect = rect;
    return this;
  }

  /** Works out the zone. True if that has changed. */
  place(clips: Clips): boolean {
    const rect = this.#rect!;
    this.#rect = undefined;
    // Without `scrollMargin`, only an observer rooted at the scroller can see past its edge.
    if (!('scrollMargin' in IntersectionObserver.prototype) && !this.#scroller) {
      this.#scroller = scrollerAround(parentOf(this.#node));
      if (this.#scroller) this.#observe(observerFor('nearInScroller', this.#scroller));
    }
    const { visible, near, nearInScroller } = this.#seen;
    const isNear = near || (nearInScroller && distanceFromView(this.#node, rect) <= parseFloat(MARGIN));
    const isVisible = isNear && (visible ?? seemsVisible(this.#node, rect, clips));
    this.#watchClosely(Boolean(isNear));
    const hasBox = rect.width || rect.height || rect.x || rect.y;
    const zone = isVisible ? 'visible' : isNear ? 'near' : hasBox ? 'far' : 'hidden';
    if (zone === this.zone) return false;
    this.zone = zone;
    return true;
  }

  /** Each observed element costs time in every frame, so only near ones are watched for being visible. */
  #watchClosely(closely: boolean): void {
    if (closely === this.#closely) return;
    this.#closely = closely;
    this.#seen.visible = undefined;
    observerFor('visible')[closely ? 'observe' : 'unobserve'](this.#node);
  }

  #observe(observer: IntersectionObserver): void {
    this.#observers.push(observer);
    observer.observe(this.#node);
  }

  #unobserve(): void {
    for (const observer of this.#observers.splice(0)) observer.unobserve(this.#node);
    this.#scroller = this.#seen.nearInScroller = undefined;
  }
}

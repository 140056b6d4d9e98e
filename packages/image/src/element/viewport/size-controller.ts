import { nextFrame, runSafely } from '../../scheduling/frame.js';
import { inTurns } from '../../scheduling/turns.js';
import { measure, paintedScale, type Box } from '../layout/box.js';
import { poll } from './polling.js';

/** A box must keep its size this long before it counts, so that a drag costs a decode or two. */
const SETTLE_DELAY = 150;
/** How many elements in one frame may be measured early. */
const EARLY_MEASUREMENTS = 200;

const watched = new Map<Element, SizeController>();
const due = new Set<SizeController>();
const dueEarly = new Set<SizeController>();
const dueForLimit = new Set<SizeController>();
const observers = new WeakMap<Document, ResizeObserver>();
let frameIsBooked = false;
/** Those that have been measured early in this frame, and how far the page was scrolled then. */
const measuredEarly = new Set<SizeController>();
let scrolledTo = 0;

/** Reads all the boxes before anything changes, so that there is one layout and not one for each. */
function readAll(set: Set<SizeController>): (() => void)[] {
  const controllers = [...set];
  set.clear();
  return controllers.map((controller) => controller.read());
}

export function measureDue(): void {
  inTurns(readAll(due));
}

/** For what must be in the next paint, however long it takes. */
export function measureAtOnce(set: Set<SizeController> = due): void {
  readAll(set).forEach(runSafely);
}

function bookFrame(): void {
  if (frameIsBooked) return;
  frameIsBooked = true;
  nextFrame(() => {
    frameIsBooked = false;
    // Going back to a list restores its scroll position only after it has been rendered.
    const early = [...measuredEarly].filter(({ box }) => box && !box.levelWithViewport);
    measuredEarly.clear();
    if (early.length > 0 && scrollY !== scrolledTo) measureAtOnce(new Set(early));
    for (const controller of dueForLimit) controller.readLimit();
    dueForLimit.clear();
    measureDue();
  });
}

function remeasureAll(): void {
  for (const controller of watched.values()) controller.measureOnceSettled();
}

function watchPixelRatio(): void {
  const onChange = (): void => {
    watchPixelRatio();
    remeasureAll();
  };
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', onChange, { once: true });
}

/** An observer of one document that watches an element in another reports a loop. */
function observerFor(owner: Document): ResizeObserver {
  if (!observers.has(owner)) observers.set(owner, createObserver(owner.defaultView ?? window));
  return observers.get(owner)!;
}

function createObserver(view: typeof window): ResizeObserver {
  if (view === window) watchPixelRatio();
  addEventListener('resize', remeasureAll);
  visualViewport?.addEventListener('resize', remeasureAll);
  // The callback changes nothing, so it cannot start a ResizeObserver loop.
  return new view.ResizeObserver((entries) => {
    for (const { target } of entries) watched.get(target)?.measureOnceSettled();
  });
}

/** What the controller needs of its element. */
export interface SizeHost {
  /** The node whose box counts: the element, or the `<img>` that it wraps. */
  element(): Element;
  hasIntrinsicSize(): boolean;
  onChange(): void;
}

/** Knows the element's box. */
export class SizeController {
  /** The last measurement. */
  box: Box | undefined;
  /** Whether `max-width` is a percentage. */
  relativeLimit = false;
  /** Whether the page's CSS has been seen to say `display: inline`. */
  inline = false;
  readonly #host: SizeHost;
  readonly #onMeasure: () => void;
  /** The sides that were 0 while there was no picture, which a picture therefore decides. */
  #auto = { width: false, height: false };
  #watching = false;
  #unobserve: (() => void) | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(host: SizeHost, onMeasure: () => void) {
    this.#host = host;
    this.#onMeasure = onMeasure;
  }

  /** The box as the page's CSS sets it, without what an earlier picture or a placeholder has added. */
  get ownBox(): Box | undefined {
    const { box } = this;
    return (
      box && { ...box, width: this.#auto.width ? 0 : box.width, height: this.#auto.height ? 0 : box.height }
    );
  }

  /** Only elements near the screen are watched, so that a resize costs the same in a list of any length. */
  watch(): void {
    if (!this.#watching) this.box = undefined;
    this.#watching = true;
    if (!this.box) this.measureSoon();
  }

  unwatch(): void {
    this.#unobserve?.();
    this.#unobserve = undefined;
    clearTimeout(this.#timer);
    due.delete(this);
    dueEarly.delete(this);
    this.#watching = false;
    this.box = undefined;
  }

  /** No observer reports a transform, least of all an ancestor's. */
  followScale(wanted: boolean): void {
    poll(this.#checkScale, wanted);
  }

  readonly #checkScale = (): void => {
    if (this.box && paintedScale(this.#host.element()) !== this.box.scale) this.measureOnceSettled();
  };

  /** Measures at the next `measureDue`, or else in the next frame. */
  measureSoon(): void {
    due.add(this);
    bookFrame();
  }

  /** Measures in a microtask, which is before the next paint even for an element made during a frame. */
  measureEarly(insists: boolean): void {
    if (measuredEarly.size >= EARLY_MEASUREMENTS && !insists) return;
    measuredEarly.add(this);
    if (dueEarly.size === 0)
      queueMicrotask(() => {
        measureAtOnce(dueEarly);
        scrolledTo = scrollY;
      });
    dueEarly.add(this);
    bookFrame();
  }

  measureOnceSettled(): void {
    clearTimeout(this.#timer);
    if (this.#watching) this.#timer = setTimeout(() => this.measureSoon(), SETTLE_DELAY);
  }

  /** For an element at any distance, since it bears on the size of a grid. It needs styles but no layout. */
  readLimitSoon(): void {
    dueForLimit.add(this);
    bookFrame();
  }

  readLimit(): void {
    const { maxWidth, display } = getComputedStyle(this.#host.element());
    const [relativeLimit, inline] = [maxWidth.includes('%'), this.inline || display === 'inline'];
    if (relativeLimit === this.relativeLimit && inline === this.inline) return;
    Object.assign(this, { relativeLimit, inline });
    this.#host.onChange();
  }

  /** Measures, and returns the function that tells the host. */
  read(): () => void {
    const element = this.#host.element();
    const box = (this.box = measure(element));
    if (box.rendered && !this.#host.hasIntrinsicSize())
      this.#auto = { width: !box.width, height: !box.height };
    // Where the browser tells what the CSS says, that is better than the guess.
    for (const side of ['width', 'height'] as const) {
      const value = (box.rendered && box.declared[side]) || 'auto';
      if (value !== 'auto') this.#auto[side] = value === 'fit-content';
    }
    this.readLimit();
    // Not sooner: to start observing from within the page's own ResizeObserver callback is a loop error.
    if (this.#watching && element.isConnected && !watched.has(element)) {
      watched.set(element, this);
      const observer = observerFor(element.ownerDocument);
      observer.observe(element);
      this.#unobserve = () => watched.delete(element) && observer.unobserve(element);
    }
    return this.#onMeasure;
  }
}

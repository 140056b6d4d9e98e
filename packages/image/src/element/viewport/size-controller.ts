import type { ReactiveController } from 'lit';
import { nextFrame, runSafely } from '../../scheduling/frame.js';
import { inTurns } from '../../scheduling/turns.js';
import { ifRemoved } from '../presenter.js';
import { measure, paintedScale, type Box } from './box.js';
import { watchRect } from './rect-watch.js';

/** A box must keep its size this long before it counts, so that a drag costs a decode or two. */
const SETTLE_DELAY = 150;
/** How many elements in one frame may be measured early. */
const EARLY_MEASUREMENTS = 200;

const watched = new Map<Element, SizeController>();
const due = new Set<SizeController>();
const dueEarly = new Set<SizeController>();
const observers = new WeakMap<Document, ResizeObserver>();
let frameIsBooked = false;
/** How many have been measured early in this frame. */
let measuredEarly = 0;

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
    measuredEarly = 0;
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
    for (const { target, contentRect } of entries) {
      const controller = watched.get(target);
      const isKnown = (side: 'width' | 'height'): boolean =>
        Math.abs(contentRect[side] - (controller?.box?.[side] ?? NaN)) < 0.1;
      if (!isKnown('width') || !isKnown('height')) controller?.measureOnceSettled();
    }
  });
}

/** What the controller needs of its presenter. */
export interface Measured {
  readonly hasIntrinsicSize: boolean;
  /** May read more of the layout, and must change none of it. */
  onRead?(box: Box): void;
}

/** Knows the box of an element, or of the `<img>` that it wraps. */
export class SizeController implements ReactiveController {
  /** The last measurement. */
  box: Box | undefined;
  readonly #host: Element;
  readonly #node: Element;
  readonly #measured: Measured;
  readonly #onMeasure: (isNew: boolean) => void;
  /** The sides that were 0 while there was no picture, which a picture therefore decides. */
  #auto = { width: false, height: false };
  #watching = false;
  #observer: ResizeObserver | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #rectWatch: IntersectionObserver | undefined;

  constructor(host: Element, node: Element, measured: Measured, onMeasure: (isNew: boolean) => void) {
    this.#host = host;
    this.#node = node;
    this.#measured = measured;
    this.#onMeasure = onMeasure;
  }

  /** The box as the page's CSS sets it, without what an earlier picture or a placeholder has added. */
  get ownBox(): Box | undefined {
    const { box } = this;
    const { width, height } = this.#auto;
    return box && (width || height)
      ? { ...box, width: width ? 0 : box.width, height: height ? 0 : box.height }
      : box;
  }

  hostDisconnected(): void {
    ifRemoved(this.#host, () => this.unwatch());
  }

  /** Only elements near the screen are watched, so that a resize costs the same in a list of any length. */
  watch(): void {
    if (!this.#watching) this.box = undefined;
    this.#watching = true;
    if (!this.box) this.measureSoon();
  }

  unwatch(): void {
    if (watched.get(this.#node) === this && watched.delete(this.#node)) this.#observer!.unobserve(this.#node);
    this.#timer = void clearTimeout(this.#timer);
    this.followScale(false);
    due.delete(this);
    dueEarly.delete(this);
    this.#watching = false;
    this.box = undefined;
  }

  /** Notices a zoom by transform. It begins once the box has settled. */
  followScale(wanted: boolean): void {
    if (!wanted) this.#rectWatch = void this.#rectWatch?.disconnect();
    if (!wanted || !this.box || this.#rectWatch || this.#timer || due.has(this)) return;
    const rect = this.#node.getBoundingClientRect();
    if (paintedScale(this.#node, rect) !== this.box.scale) return this.measureOnceSettled();
    this.#rectWatch = watchRect(this.#node, rect, this.box.scale, () => {
      this.followScale(false);
      if (!this.#timer) this.#onceSettled(() => this.#onMeasure(false));
    });
  }

  /** Measures at the next `measureDue`, or else in the next frame. */
  measureSoon(): void {
    due.add(this);
    bookFrame();
  }

  /** Measures in a microtask, which is before the next paint even for an element made during a frame. */
  measureEarly(insists: boolean): void {
    if (dueEarly.has(this) || (measuredEarly++ >= EARLY_MEASUREMENTS && !insists)) return;
    if (dueEarly.size === 0) queueMicrotask(() => measureAtOnce(dueEarly));
    dueEarly.add(this);
    bookFrame();
  }

  measureOnceSettled(): void {
    this.#onceSettled(() => this.measureSoon());
  }

  /** For after a picture has come. A box in which that has no say need not be read again. */
  confirmOnceSettled(): void {
    if (!this.box?.fixed) this.measureOnceSettled();
    else if (!this.#timer) this.#onceSettled(() => this.#onMeasure(false));
  }

  /** Measures, and returns the function that tells the host. */
  read(): () => void {
    const node = this.#node;
    const box = (this.box = measure(node));
    if (box.rendered && !this.#measured.hasIntrinsicSize)
      this.#auto = { width: !box.width, height: !box.height };
    // Where the browser tells what the CSS says, that is better than the guess.
    for (const side of ['width', 'height'] as const) {
      const value = (box.rendered && box.declared[side]) || 'auto';
      if (value !== 'auto') this.#auto[side] = value === 'fit-content';
    }
    this.#measured.onRead?.(box);
    this.followScale(false);
    // Not sooner: to start observing from within the page's own ResizeObserver callback is a loop error.
    if (this.#watching && node.isConnected && watched.get(node) !== this) {
      watched.set(node, this);
      (this.#observer = observerFor(node.ownerDocument)).observe(node);
    }
    return () => this.#onMeasure(true);
  }

  #onceSettled(callback: () => void): void {
    clearTimeout(this.#timer);
    this.#timer = this.#watching
      ? setTimeout(() => ((this.#timer = undefined), callback()), SETTLE_DELAY)
      : undefined;
  }
}

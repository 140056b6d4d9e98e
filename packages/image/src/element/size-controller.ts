import { nextFrame, runSafely } from '../loading/frame.js';
import { measure, type Box } from './box.js';

/** A box must keep its size this long before it counts, so that a drag costs a decode or two. */
const SETTLE_DELAY = 150;
const CHEAP_MEASUREMENTS = 200;

const watched = new Map<Element, SizeController>();
const due = new Set<SizeController>();
let observer: ResizeObserver | undefined;
let frameIsBooked = false;

/** Reads all the boxes before anything changes, so that there is one layout and not one for each. */
export function measureDue(): void {
  const controllers = [...due];
  due.clear();
  controllers.map((controller) => controller.read()).forEach((report) => runSafely(report));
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

function createObserver(): ResizeObserver {
  watchPixelRatio();
  addEventListener('resize', remeasureAll);
  // The callback changes nothing, so it cannot start a ResizeObserver loop.
  return new ResizeObserver((entries) => {
    for (const { target } of entries) watched.get(target)?.measureOnceSettled();
  });
}

/** Knows the element's box. */
export class SizeController {
  /** The last measurement. */
  box: Box | undefined;
  readonly #host: Element;
  readonly #hasIntrinsicSize: () => boolean;
  readonly #onMeasure: () => void;
  /** The sides that were 0 while there was no picture, which a picture therefore decides. */
  #auto = { width: false, height: false };
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(host: Element, hasIntrinsicSize: () => boolean, onMeasure: () => void) {
    this.#host = host;
    this.#hasIntrinsicSize = hasIntrinsicSize;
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
  set watching(watching: boolean) {
    if (watching) {
      if (!watched.has(this.#host)) (observer ??= createObserver()).observe(this.#host);
      watched.set(this.#host, this);
    } else {
      if (watched.delete(this.#host)) observer?.unobserve(this.#host);
      clearTimeout(this.#timer);
      due.delete(this);
      this.box = undefined;
    }
  }

  /** Measures at the next `measureDue`, which is before the next paint. */
  measureSoon(): void {
    due.add(this);
    if (frameIsBooked) return;
    frameIsBooked = true;
    nextFrame(() => {
      frameIsBooked = false;
      measureDue();
    });
  }

  /** As `measureSoon`, unless so many are due that it would slow the frame. */
  measureIfCheap(): void {
    if (due.size < CHEAP_MEASUREMENTS) this.measureSoon();
  }

  measureOnceSettled(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.measureSoon(), SETTLE_DELAY);
  }

  /** Measures, and returns the function that tells the host. */
  read(): () => void {
    const box = measure(this.#host);
    if (!this.#hasIntrinsicSize()) this.#auto = { width: box.width === 0, height: box.height === 0 };
    this.box = box;
    return this.#onMeasure;
  }
}

import { currentEngine, type Engine } from '../engine.js';

/** Where engines differ in a way that cannot be detected. */
const QUIRKS = {
  /** An IntersectionObserver with a root costs half as much for each element. WebKit would ignore `scrollMargin`. */
  rootedObserversAreCheaper: ['blink'],
  /** Printing waits for any `<img>` that is loading, even outside the document. */
  printWaitsForImages: ['blink'],
  /** `drawImage` forgets the density of a `srcset` candidate while CSS paints another picture in its place. */
  contentLosesDensity: ['blink', 'webkit'],
  /** It prints the picture that an `<img>` has and not one that it is loading, but waits for one in CSS. */
  printWaitsOnlyForCss: ['gecko'],
  /** An `<img>` whose picture changes twice in two seconds is decoded on the main thread, against flicker. */
  takesQuickChangeForAnimation: ['gecko'],
  /** It paints no `content` for an `<img>` whose load is put off, and does not repaint once that has loaded. */
  paintsNothingWhileLazy: ['webkit'],
  /** Frames cost more with a `bitmaprenderer` than with a 2D context. In Chromium they cost far less. */
  bitmapRendererIsSlow: ['gecko'],
  /** A flex item whose height comes from a ratio gets it right only in a second layout. */
  flexHeightNeedsSecondLayout: ['webkit'],
  /** It neither clips to the content box nor takes a percentage of it where a ratio gives the height. */
  ignoresContentBox: ['webkit'],
  /** It takes a percentage of an automatic height for 0, even in a flex row that stretches its items. */
  percentOfAutoIsZero: ['webkit'],
  /** An `<img>` that is given a `srcset` drops its picture before it has the next. */
  dropsPictureEarly: ['webkit'],
} satisfies Record<string, Engine[]>;

export function hasQuirk(name: keyof typeof QUIRKS): boolean {
  return (QUIRKS[name] as Engine[]).includes(currentEngine());
}

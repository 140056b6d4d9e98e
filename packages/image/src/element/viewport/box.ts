import type { ImageBounds, Size } from '../../target-size.js';
import { parentOf } from './scrollers.js';

/** An element's content box in CSS pixels, and the styles that bear on how much of an image it needs. */
export interface Box extends Size {
  readonly objectFit: string;
  readonly objectPosition: string;
  /** The padding and border that `width` and `height` include. */
  readonly edges: Size;
  /** How much larger it is painted, through transforms or `zoom`. */
  readonly scale: number;
  /** The most that a width which depends on the image could come to; 0 if there is no telling. */
  readonly widthLimit: number;
  readonly heightLimit: number;
  /** Both sides are set in pixels, so that the picture has no say. */
  readonly fixed: boolean;
  /** What the CSS sets each side to; `auto` also where the browser does not tell. */
  readonly declared: Record<keyof Size, string>;
  /** False under `display: none`, and outside the document. */
  readonly rendered: boolean;
  readonly levelWithViewport: boolean;
}

const PIXELS = /^[\d.]+px$/;

/** Less than this is a hover effect, for which a sharper picture is not worth a decode. */
const LEAST_SCALE = 1.15;

/** It goes up in steps of √2, so that a zoom costs few decodes. */
export function paintedScale(element: Element, { width, height }: Size): number {
  const { offsetWidth, offsetHeight } = element as HTMLElement;
  let scale = offsetWidth && offsetHeight && Math.max(width / offsetWidth, height / offsetHeight);
  // Where `zoom` is not the standard one, as in WebKit, the rectangle leaves it out.
  const isStandard = 'currentCSSZoom' in Element.prototype;
  for (let each = isStandard ? null : element; each; each = parentOf(each))
    scale *= Number(getComputedStyle(each).zoom) || 1;
  return scale < LEAST_SCALE ? 1 : 2 ** (Math.ceil(Math.log2(scale) * 2 - 0.1) / 2);
}

/** Firefox has no typed styles, but a pseudo-element without a box has the values that it inherits, unresolved. */
export function declaredSide(element: Element, side: keyof Size): string {
  return String(element.computedStyleMap?.().get(side) ?? getComputedStyle(element, '::after')[side]);
}

/** Computed styles ignore transforms, unlike `getBoundingClientRect`, and keep fractions, unlike `clientWidth`. */
export function measure(element: Element): Box {
  const style = getComputedStyle(element);
  const pixels = (name: string): number => {
    const value = style.getPropertyValue(name);
    return value.endsWith('px') ? parseFloat(value) : 0;
  };
  const edge = (side: string): number =>
    style.boxSizing === 'border-box' ? pixels(`padding-${side}`) + pixels(`border-${side}-width`) : 0;
  const edges = { width: edge('left') + edge('right'), height: edge('top') + edge('bottom') };
  const declared = { width: declaredSide(element, 'width'), height: declaredSide(element, 'height') };
  const relativeLimit = style.maxWidth.endsWith('%');
  const rect = element.getBoundingClientRect();
  return {
    width: Math.max(0, pixels('width') - edges.width),
    height: Math.max(0, pixels('height') - edges.height),
    objectFit: style.objectFit,
    objectPosition: style.objectPosition,
    edges,
    scale: paintedScale(element, rect),
    widthLimit: relativeLimit ? parentOf(element)?.clientWidth || innerWidth : pixels('max-width'),
    heightLimit: pixels('max-height'),
    declared,
    fixed: PIXELS.test(declared.width) && PIXELS.test(declared.height),
    rendered: rect.width > 0 || element.getClientRects().length > 0,
    levelWithViewport: rect.bottom >= 0 && rect.top <= innerHeight,
  };
}

/**
 * What to decode for a box; a side of 0 is one that the image will decide. `fill` gets the `cover` size, so that
 * the bitmap keeps its shape and still suits the box if `object-fit` changes.
 */
export function boundsFor(
  { width, height, objectFit, widthLimit, heightLimit }: Box,
  pixelRatio: number,
): ImageBounds {
  if (objectFit === 'none') return {};
  const unsized = !width && !height;
  // `scale-down` goes by the bitmap's size, which must therefore not be less than the box's.
  const device = (length: number): number => Math.ceil(length * Math.max(1, pixelRatio) - 0.01);
  return {
    maxWidth: device(unsized ? widthLimit : width) || 0,
    maxHeight: device(unsized ? heightLimit : height) || 0,
    fit: unsized || objectFit === 'contain' || objectFit === 'scale-down' ? 'contain' : 'cover',
  };
}

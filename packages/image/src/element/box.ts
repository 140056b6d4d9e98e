import type { Bounds, Size } from '../target-size.js';

/** An element's content box in CSS pixels, and the styles that bear on how much of an image it needs. */
export interface Box extends Size {
  readonly objectFit: string;
  /** The most that a width which depends on the image could come to; 0 if there is no telling. */
  readonly widthLimit: number;
  readonly stretched: boolean;
  readonly levelWithViewport: boolean;
}

/** The parent in the tree that is laid out. */
export function parentOf(element: Element): Element | null {
  return element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as ShadowRoot).host ?? null;
}

/** Whether the parent would size an `<img>` by its own rules, which `fit-content` would override. */
function isStretched(style: CSSStyleDeclaration, parent: Element | null): boolean {
  if (!parent || style.position === 'absolute' || style.position === 'fixed') return false;
  const { display, flexDirection, alignItems, justifyItems } = getComputedStyle(parent);
  const own = (value: string, inherited: string): string => (value === 'auto' ? inherited : value);
  if (display.endsWith('grid')) return own(style.justifySelf, justifyItems) === 'stretch';
  if (!display.endsWith('flex')) return false;
  return flexDirection.startsWith('row') || ['normal', 'stretch'].includes(own(style.alignSelf, alignItems));
}

/** Computed styles ignore transforms, unlike `getBoundingClientRect`, and keep fractions, unlike `clientWidth`. */
export function measure(element: Element): Box {
  const style = getComputedStyle(element);
  const pixels = (name: string): number => {
    const value = style.getPropertyValue(name);
    return value.endsWith('px') ? parseFloat(value) : 0;
  };
  const content = (length: string, ...sides: string[]): number => {
    const edges =
      style.boxSizing === 'border-box'
        ? sides.map((side) => pixels(`padding-${side}`) + pixels(`border-${side}-width`))
        : [];
    return Math.max(
      0,
      edges.reduce((rest, edge) => rest - edge, pixels(length)),
    );
  };
  const parent = parentOf(element);
  const relativeLimit = style.maxWidth.endsWith('%');
  const { top, bottom } = element.getBoundingClientRect();
  return {
    width: content('width', 'left', 'right'),
    height: content('height', 'top', 'bottom'),
    objectFit: style.objectFit,
    widthLimit: relativeLimit ? parent?.clientWidth || innerWidth : pixels('max-width'),
    stretched: isStretched(style, parent),
    levelWithViewport: bottom >= 0 && top <= innerHeight,
  };
}

/**
 * What to decode for a box; a side of 0 is one that the image will decide. `fill` gets the `cover` size, so that
 * the bitmap keeps its shape and still suits the box if `object-fit` changes.
 */
export function boundsFor({ width, height, objectFit, widthLimit }: Box, pixelRatio: number): Bounds {
  if (objectFit === 'none') return {};
  // `scale-down` goes by the bitmap's size, which must therefore not be less than the box's.
  const device = (length: number): number => Math.ceil(length * Math.max(1, pixelRatio) - 0.01);
  return {
    maxWidth: device(width || (height ? 0 : widthLimit)) || 0,
    maxHeight: device(height) || 0,
    fit: objectFit === 'contain' || objectFit === 'scale-down' ? 'contain' : 'cover',
  };
}

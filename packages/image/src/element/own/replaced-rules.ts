// Styles that make up for the element's not being a replaced element, where that depends on the page's own.
import type { Size } from '../../target-size.js';
import { hasQuirk } from '../quirks.js';
import type { Box } from '../viewport/box.js';
import { parentOf } from '../viewport/scrollers.js';

/** A percentage in `max-width` lets a row squeeze the `<svg>`, where an `<img>` keeps its automatic minimum. */
function keepsWidth(style: CSSStyleDeclaration, { width, height }: Record<keyof Size, string>): boolean {
  const hasMinimum = style.minWidth === 'auto' && /visible|clip/.test(style.overflowX);
  return hasMinimum && style.maxWidth.includes('%') && height === 'auto' && !/[1-9][\d.]*%/.test(width);
}

/** The page's `flex: 1` outweighs `flex-shrink`, so there the `<svg>` has to hold the minimum. */
function minimumRules(style: CSSStyleDeclaration, placement: string): string {
  return placement.includes('flex-shrink') && style.flexBasis !== 'auto'
    ? 'svg{width:auto;max-width:none}'
    : '';
}

/** Declarations that make a flex or grid parent treat the element as it would an `<img>`. */
function placementIn(
  parent: CSSStyleDeclaration,
  style: CSSStyleDeclaration,
  element: Element,
  declared: Record<keyof Size, string>,
): string {
  if (style.position === 'absolute' || style.position === 'fixed') {
    const isSet = (side: string): boolean =>
      String(element.computedStyleMap?.().get(side) ?? 'auto') !== 'auto';
    return isSet('top') && isSet('bottom') ? 'align-self:unsafe start;' : '';
  }
  const { display, flexDirection, alignItems, justifyItems } = parent;
  const align = style.alignSelf === 'auto' ? alignItems : style.alignSelf;
  if (display.endsWith('flex')) {
    if (flexDirection.startsWith('row'))
      return `width:auto;${keepsWidth(style, declared) ? 'flex-shrink:0;' : ''}`;
    return align === 'normal' || align === 'stretch' ? 'width:auto;' : '';
  }
  if (!display.endsWith('grid')) return '';
  const justify = style.justifySelf === 'auto' ? justifyItems : style.justifySelf;
  return (justify === 'stretch' ? 'width:auto;' : '') + (alignItems === 'normal' ? 'align-self:start;' : '');
}

/** Each corner's radius less the border and padding beside it (CSS Backgrounds 3, "Corner Shaping"). */
function innerRadius({ offsetWidth, offsetHeight }: HTMLElement, style: CSSStyleDeclaration): string {
  const read = (name: string): string => style.getPropertyValue(name);
  const radii = (axis: 0 | 1, length: number): string[] =>
    ['top-left', 'top-right', 'bottom-right', 'bottom-left'].map((corner) => {
      const outer = read(`border-${corner}-radius`).split(' ').at(-axis)!;
      const side = corner.split('-')[1 - axis];
      const pixels = parseFloat(outer) * (outer.endsWith('%') ? length / 100 : 1);
      return `max(0px,${pixels}px - ${read(`padding-${side}`)} - ${read(`border-${side}-width`)})`;
    });
  return [...radii(0, offsetWidth), '/', ...radii(1, offsetHeight)].join(' ');
}

function paddingRules(element: HTMLElement, style: CSSStyleDeclaration): string {
  if (!hasQuirk('ignoresContentBox') || style.padding === '0px') return '';
  const content = `inset:${style.padding};width:auto;height:auto;overflow:clip;border-radius:${innerRadius(element, style)}`;
  return `div:not(.over,.by-content){position:static;contain:size}div:not(.by-content)>div{${content}}`;
}

/** The size that the `<svg>` inherits may include the padding and border, which an `<img>`'s ratio leaves out. */
function borderBoxRules(
  style: CSSStyleDeclaration,
  declared: Record<keyof Size, string>,
  edges: Size,
): string {
  const side = style.writingMode === 'horizontal-tb' ? 'height' : 'width';
  const less = (name: string, length: string): string =>
    edges[side] && length.endsWith('px') ? `svg{${name}:calc(${length} - ${edges[side]}px)}` : '';
  return less(side, declared[side]) + less(`max-${side}`, style.getPropertyValue(`max-${side}`));
}

/** The height that a flex row gives an `<img>` decides its width. */
function stretchRules(parent: Element, row: CSSStyleDeclaration, style: CSSStyleDeclaration): string {
  const align = style.alignSelf === 'auto' ? row.alignItems : style.alignSelf;
  const isItem =
    row.display.endsWith('flex') &&
    row.flexDirection.startsWith('row') &&
    !/absolute|fixed/.test(style.position);
  const resolves =
    !hasQuirk('percentOfAutoIsZero') || /px$/.test(String(parent.computedStyleMap?.().get('height')));
  return isItem && resolves && /normal|stretch/.test(align) && style.maxHeight === 'none'
    ? 'svg{height:100%}'
    : '';
}

export interface ReplacedRules {
  /** Declarations for the host. */
  readonly placement: string;
  /** Rules for the shadow tree. */
  readonly inner: string;
  /** The picture has no say in the box. */
  readonly fixed: boolean;
}

export function replacedRules(element: HTMLElement, style: CSSStyleDeclaration, box: Box): ReplacedRules {
  const { declared, edges } = box;
  const parent = parentOf(element);
  const parentStyle = parent && getComputedStyle(parent);
  const inFlex = /flex|contents/.test(parentStyle?.display ?? '');
  const placement = parentStyle ? placementIn(parentStyle, style, element, declared) : '';
  const inner =
    paddingRules(element, style) +
    minimumRules(style, placement) +
    borderBoxRules(style, declared, edges) +
    (inFlex && declared.height === 'auto' ? stretchRules(parent!, parentStyle!, style) : '');
  // A flex item's content also decides how far it can shrink.
  return { placement, inner, fixed: box.fixed && !inFlex };
}

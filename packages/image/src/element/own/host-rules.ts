import type { NaturalSize } from '../loading/natural-sizes.js';
import type { Size } from '../../target-size.js';
import type { ImageAttributes } from '../attributes.js';
import { ATOMIC_RULE } from '../sheets.js';

/** All that an element needs while it is far from the screen, unless it reserves space. */
export const BASE_RULES: string =
  ATOMIC_RULE +
  ':host{display:inline-block;inline-size:fit-content}:host([hidden]){display:none}' +
  // For `measure`.
  '@supports(-moz-orient:inline){:host::after{width:inherit;height:inherit}}';

export interface LayoutFacts {
  /** In CSS pixels. */
  readonly natural?: NaturalSize;
  /** What a flex or grid parent calls for. */
  readonly placement?: string;
  /** `max-width` is a percentage. */
  readonly relativeLimit?: boolean;
}

export interface Layout {
  /** The `:host` rule, if one is needed. */
  readonly rules: string;
  /** Its `aspect-ratio` declaration, if it has one. */
  readonly ratio: string;
  /** The size of the `<svg>`, if one is needed. */
  readonly sizer: Size | undefined;
}

/** As HTML reads a dimension attribute. */
function dimension(value: unknown): { css?: string; pixels?: number } {
  const [, number, percent] = /^\s*(\d+(?:\.\d+)?)(%?)/.exec(String(value)) ?? [];
  return {
    css: number && number + (percent || 'px'),
    pixels: number && !percent ? Number(number) : undefined,
  };
}

/** HTML's rendering of an image's `align`. */
function alignment(align: string): string | false {
  if (/^(left|right)$/.test(align)) return `float:${align}`;
  const vertical = { top: 'top', texttop: 'text-top', absbottom: 'bottom' }[align];
  return /^(abs)?(middle|center)$/.test(align)
    ? 'vertical-align:middle'
    : typeof vertical === 'string' && `vertical-align:${vertical}`;
}

/** Wider than any container, so that `max-width` decides. */
const BOUNDLESS = 100_000;

export function layoutFor(
  host: ImageAttributes,
  { natural, placement = '', relativeLimit }: LayoutFacts = {},
): Layout {
  const [width, height] = [dimension(host.width), dimension(host.height)];
  const reserved = width.pixels && height.pixels ? { width: width.pixels, height: height.pixels } : undefined;
  const shape = natural ?? reserved;
  const fillsParent = natural?.ratioOnly && !width.css && !height.css;
  const [hspace, vspace] = [
    dimension(host.getAttribute('hspace')).css,
    dimension(host.getAttribute('vspace')).css,
  ];
  const ratio = shape ? `aspect-ratio:auto ${shape.width}/${shape.height}` : '';
  const declarations = [
    alignment(host.getAttribute('align')?.toLowerCase() ?? ''),
    hspace && `margin-inline:${hspace}`,
    vspace && `margin-block:${vspace}`,
    // A percentage, even 0, lets the <svg> speak for the width, so that a wide image does not widen a grid.
    width.pixels && relativeLimit ? `width:calc(${width.css} + 0%)` : width.css && `width:${width.css}`,
    height.css && `height:${height.css}`,
    ratio,
    fillsParent && 'max-width:100%',
  ];
  const text = placement + declarations.filter(Boolean).join(';');
  const scale = natural ? (fillsParent ? BOUNDLESS : (width.pixels ?? natural.width)) / natural.width : 1;
  return {
    rules: text && `:host{${text}}`,
    ratio,
    sizer: shape && { width: shape.width * scale, height: shape.height * scale },
  };
}

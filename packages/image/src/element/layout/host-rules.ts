import { css } from 'lit';
import type { NaturalSize } from './natural-sizes.js';
import type { Size } from '../../target-size.js';

/** In editable content the caret then stops on either side of the element, and a key deletes it whole. */
export const ATOMIC_RULE = ':host{-webkit-user-modify:read-only}';

/** All that an element needs while it is far from the screen, unless it reserves space. */
export const BASE_RULES: string =
  ATOMIC_RULE +
  ':host{display:inline-block;inline-size:fit-content}:host([hidden]){display:none}' +
  // For `measure`.
  '@supports(-moz-orient:inline){:host::after{width:inherit;height:inherit}}';

/*
 * A custom element cannot be a replaced element, so three things stand in for that:
 * - The picture is positioned absolutely, which keeps the bitmap's size out of layout.
 * - An empty <svg> of the natural size gives the width. It inherits the host's sizes, so it can be squeezed by
 *   a flex or grid parent just when an <img> could: when they are percentages. Its margin cancels its height.
 *   WebKit also needs the ::before, or a flex column would squeeze a height that the page sets.
 * - The host's aspect-ratio gives the height, and `fit-content` stops a block from filling its parent.
 * The transition shows nothing. Its event is the only notice of a change of these two properties.
 */
export const FULL_RULES: string = css`
  :host {
    contain: content;
    break-inside: avoid;
  }
  @supports (overflow-clip-margin: content-box) {
    :host {
      overflow: clip;
      overflow-clip-margin: content-box;
    }
  }
  @supports (-webkit-nbsp-mode: space) {
    :host::before {
      content: '';
      float: left;
      block-size: inherit;
    }
  }
  svg {
    float: left;
    width: inherit;
    height: inherit;
    max-width: inherit;
    max-height: inherit;
    aspect-ratio: inherit;
    visibility: hidden;
  }
  svg,
  svg + div {
    margin-block-end: -1e6px;
  }
  div {
    position: relative;
    block-size: 100%;
  }
  div:not(.by-content) {
    contain: size layout;
  }
  div.over {
    transition:
      object-fit 1ms step-start allow-discrete,
      object-position 1ms step-start;
  }
  div,
  img,
  canvas {
    object-fit: inherit;
    object-position: inherit;
  }
  div > img,
  canvas,
  .over {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }
  .original {
    opacity: 0;
  }
  @media print {
    .original {
      opacity: 1;
    }
    :has(~ .whole) {
      visibility: hidden;
    }
  }
  slot {
    display: block;
    position: relative;
    height: 100%;
  }
  .quirky,
  .quirky [name='error'] {
    position: static;
    height: auto;
  }
`.cssText;

export interface LayoutFacts {
  /** The attributes. */
  readonly width: unknown;
  readonly height: unknown;
  readonly align: string | null;
  readonly hspace: string | null;
  readonly vspace: string | null;
  /** In CSS pixels. */
  readonly natural: NaturalSize | undefined;
  /** What a flex or grid parent calls for. */
  readonly placement: string;
  /** `max-width` is a percentage. */
  readonly relativeLimit: boolean;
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

export function layoutFor({ natural, placement, relativeLimit, ...attributes }: LayoutFacts): Layout {
  const [width, height] = [dimension(attributes.width), dimension(attributes.height)];
  const reserved = width.pixels && height.pixels ? { width: width.pixels, height: height.pixels } : undefined;
  const shape = natural ?? reserved;
  const fillsParent = natural?.ratioOnly && !width.css && !height.css;
  const [hspace, vspace] = [dimension(attributes.hspace).css, dimension(attributes.vspace).css];
  const ratio = shape ? `aspect-ratio:auto ${shape.width}/${shape.height}` : '';
  const declarations = [
    alignment(attributes.align?.toLowerCase() ?? ''),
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

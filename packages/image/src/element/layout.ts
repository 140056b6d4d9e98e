import { css, type CSSResult } from 'lit';
import type { Size } from '../target-size.js';

/**
 * Size containment keeps the bitmap out of layout, and `contain-intrinsic-size` stands in for the natural size.
 * `fit-content` stops a block from filling its parent, which an `<img>` does not do.
 */
export const styles: CSSResult = css`
  :host {
    display: inline-block;
    width: fit-content;
    contain: strict;
  }
  :host([hidden]) {
    display: none;
  }
  div {
    position: relative;
    height: 100%;
  }
  div,
  img,
  canvas {
    object-fit: inherit;
    object-position: inherit;
  }
  img,
  canvas,
  [name='placeholder'],
  .over {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }
  slot {
    display: block;
  }
`;

export interface Layout {
  /** The attributes. */
  readonly width: unknown;
  readonly height: unknown;
  /** In CSS pixels. */
  readonly natural: Size | undefined;
  readonly ratioOnly: boolean;
  /** The parent stretches its items, as it would an `<img>`. */
  readonly stretched: boolean;
  /** Text or slotted content is shown in place of a picture. */
  readonly sizedByContent: boolean;
}

/** As HTML reads a dimension attribute. */
function dimension(value: unknown): string | undefined {
  const [, number, percent] = /^\s*(\d+(?:\.\d+)?)(%?)/.exec(String(value)) ?? [];
  return number && number + (percent || 'px');
}

/** Wider than any container, so that `max-width` decides. */
const BOUNDLESS = 100_000;

function declarationsFor(layout: Layout): string {
  const { natural, ratioOnly, stretched, sizedByContent } = layout;
  const [width, height] = [dimension(layout.width), dimension(layout.height)];
  const inPixels = width?.endsWith('px') && height?.endsWith('px');
  const shape =
    natural ?? (inPixels ? { width: parseFloat(width!), height: parseFloat(height!) } : undefined);
  const scale = natural && ratioOnly ? BOUNDLESS / natural.width : 1;
  return [
    (width || stretched) && `width:${width ?? 'auto'}`,
    height && `height:${height}`,
    shape && `aspect-ratio:auto ${shape.width}/${shape.height}`,
    natural && `contain-intrinsic-size:${natural.width * scale}px ${natural.height * scale}px`,
    natural && ratioOnly && !width && !height && 'max-width:100%',
    sizedByContent && 'contain:content',
  ]
    .filter(Boolean)
    .join(';');
}

const sheets = new Map<string, CSSStyleSheet>();
const REMEMBERED_SHEETS = 500;

/**
 * The `:host` rule for a layout, if it needs one. Like an `<img>`'s attributes it yields to the page's CSS. A
 * `style` attribute would not, and would trouble hydration and a strict CSP.
 */
export function sheetFor(layout: Layout): CSSStyleSheet | undefined {
  const declarations = declarationsFor(layout);
  let sheet = sheets.get(declarations);
  if (declarations && !sheet) {
    if (sheets.size >= REMEMBERED_SHEETS) sheets.clear();
    sheet = new CSSStyleSheet();
    sheet.replaceSync(`:host{${declarations}}`);
    sheets.set(declarations, sheet);
  }
  return sheet;
}

import type { Size } from '../target-size.js';
import type { ImageAttributes } from './attributes.js';
import type { Box } from './box.js';
import { BASE_RULES, FULL_RULES, layoutFor, type LayoutFacts } from './layout.js';
import type { LoadController } from './load-controller.js';

/** A constructed sheet belongs to one document. */
const sheets = new WeakMap<Document, Map<string, CSSStyleSheet>>();
const REMEMBERED_SHEETS = 500;

function sheetWith(rules: string, owner: Document): CSSStyleSheet {
  const known = sheets.get(owner) ?? new Map<string, CSSStyleSheet>();
  sheets.set(owner, known);
  let sheet = known.get(rules);
  if (!sheet) {
    if (known.size >= REMEMBERED_SHEETS) known.clear();
    sheet = new (owner.defaultView ?? window).CSSStyleSheet();
    sheet.replaceSync(rules);
    known.set(rules, sheet);
  }
  return sheet;
}

/**
 * Gives an element the layout of an `<img>`, through sheets in its shadow root. Like an `<img>`'s attributes they
 * yield to the page's CSS. A `style` attribute would not, and would trouble hydration and a strict CSP.
 */
export class LayoutController {
  /** The size that layout goes by. As with an `<img>`, the last picture's holds until the next is known. */
  natural: LayoutFacts['natural'];
  /** A dormant element has no content, which keeps a list of thousands cheap to style and lay out. */
  awake = false;
  sizer: SVGElement | undefined;
  #sizerKey = '';
  readonly #host: ImageAttributes;
  /** The last box, which outlasts the element's time near the screen. */
  #box: Box | undefined;
  #applied: { rules: string; owner: Document; sheet: CSSStyleSheet } | undefined;

  constructor(host: ImageAttributes) {
    this.#host = host;
  }

  update({ status, shown, picture, size }: LoadController, standInSize: Size | undefined): void {
    const { width, height } = this.#host;
    // A stand-in does not reshape a box that has been reserved.
    const fallback = width && height ? undefined : standInSize;
    if (shown) {
      const { naturalWidth, naturalHeight, density, ratioOnly } = shown;
      this.natural = { width: naturalWidth / density, height: naturalHeight / density, ratioOnly };
    } else if (status === 'loading') {
      this.natural ??= fallback;
    } else if (size.box) {
      this.natural = fallback;
    }
    this.#box = size.box ?? this.#box;
    const { fixed = false, placement = '' } = this.#box ?? {};
    const { relativeLimit } = size;
    const layout = layoutFor({
      width,
      height,
      natural: fixed ? undefined : this.natural,
      placement,
      relativeLimit,
    });
    this.#size(layout.sizer);
    this.awake = Boolean(size.box ?? picture ?? this.sizer) || status === 'failed';
    this.#apply(BASE_RULES + (this.awake ? FULL_RULES : '') + layout.rules);
  }

  /** A new one for each size, since WebKit does not lay out again when the attributes change. */
  #size(size: Size | undefined): void {
    const key = size ? `${size.width} ${size.height}` : '';
    if (key === this.#sizerKey) return;
    this.#sizerKey = key;
    this.sizer = size && document.createElementNS('http://www.w3.org/2000/svg', 'svg');
    this.sizer?.setAttribute('width', String(size?.width));
    this.sizer?.setAttribute('height', String(size?.height));
  }

  #apply(rules: string): void {
    const { ownerDocument: owner, renderRoot } = this.#host;
    const previous = this.#applied;
    if (!owner.defaultView || (previous?.rules === rules && previous.owner === owner)) return;
    const root = renderRoot as ShadowRoot;
    const sheet = sheetWith(rules, owner);
    root.adoptedStyleSheets = [
      sheet,
      ...root.adoptedStyleSheets.filter((other) => other !== previous?.sheet),
    ];
    this.#applied = { rules, owner, sheet };
  }
}

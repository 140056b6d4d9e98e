import type { Size } from '../../target-size.js';
import type { ImageAttributes } from '../attributes.js';
import { declaredSide, measure, type Box } from './box.js';
import { poll } from '../viewport/polling.js';
import type { SizeController } from '../viewport/size-controller.js';
import { BASE_RULES, FULL_RULES, layoutFor } from './host-rules.js';
import type { NaturalSize } from './natural-sizes.js';
import { forgetSleeper, staysAwake, type Sleeper } from './waking.js';

/** A constructed sheet belongs to one document. */
const sheets = new WeakMap<Document, Map<string, CSSStyleSheet>>();
const REMEMBERED_SHEETS = 500;
/** An inline `<img>` has a size, as only an inline block has among other elements. */
const INLINE_RULE = ':host(:not([hidden])){display:inline-block!important}';
/** With `width: auto` a block fills its parent, and an `<img>` does not. */
const AUTO_WIDTH_RULE = ':host{inline-size:fit-content!important}';

export function sheetWith(rules: string, owner: Document): CSSStyleSheet {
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
export class HostLayout implements Sleeper {
  /** A dormant element has no content, which keeps a list of thousands cheap to style and lay out. */
  awake = false;
  sizer: SVGElement | undefined;
  #isWaiting = false;
  #sizerKey = '';
  #fills = false;
  /** The ratio that the rules give, and whether the page's CSS has undone it, as `all: unset` does. */
  #ratio = '';
  #lacksRatio = false;
  #stopPolling: (() => void) | undefined;
  readonly #host: ImageAttributes;
  /** The last box, which outlasts the element's time near the screen. */
  #box: Box | undefined;
  #applied: { rules: string; owner: Document; sheet: CSSStyleSheet } | undefined;

  constructor(host: ImageAttributes) {
    this.#host = host;
  }

  /** `hasContent` says that there is a picture or an error to show. */
  update(size: SizeController, natural: NaturalSize | undefined, hasContent: boolean): void {
    const host = this.#host;
    const isNeeded = Boolean(size.box) || hasContent;
    const isNew = isNeeded && !(this.awake && this.#box);
    const lingers = staysAwake(this, isNew ? 'new' : this.#isWaiting && !isNeeded && 'ended');
    this.#isWaiting = isNeeded && !hasContent;
    if (!host.isConnected) forgetSleeper(this);
    if (size.box && size.box !== this.#box) this.#note(size.box);
    const { fixed = false, placement = '', innerRules = '' } = this.#box ?? {};
    const layout = layoutFor({
      width: host.width,
      height: host.height,
      align: host.getAttribute('align'),
      hspace: host.getAttribute('hspace'),
      vspace: host.getAttribute('vspace'),
      natural: fixed ? undefined : natural,
      placement,
      relativeLimit: size.relativeLimit,
    });
    // Once both sides are `auto`, the `width` and `height` attributes no longer count.
    this.#size(this.#fills && natural && !natural.ratioOnly ? natural : layout.sizer);
    this.#ratio = layout.ratio;
    this.awake = isNeeded || lingers || Boolean(this.sizer);
    const rules = BASE_RULES + (this.awake ? FULL_RULES : '') + layout.rules + innerRules;
    this.#apply(rules + this.#corrections(size));
    this.#stopPolling?.();
    if ((size.inline || ((this.#fills || this.#lacksRatio) && size.box)) && host.isConnected)
      this.#watchCorrections(size, rules);
  }

  rouse(): void {
    if (!this.#box) this.#note(measure(this.#host));
    this.#host.requestUpdate();
  }

  dispose(): void {
    forgetSleeper(this);
    this.#stopPolling?.();
    this.#apply('');
  }

  #note(box: Box): void {
    this.#fills = !box.placement.includes('width') && (this.#fills || box.fills);
    this.#lacksRatio ||= Boolean(this.#ratio) && box.lacksRatio;
    this.#box = box;
  }

  /** Corrections hide what the page's CSS says now, so they are lifted for a look from time to time. */
  #watchCorrections(size: SizeController, rules: string): void {
    const check = (): void => {
      this.#apply(rules);
      const { display, aspectRatio } = getComputedStyle(this.#host);
      size.inline = display === 'inline';
      this.#lacksRatio &&= aspectRatio === 'auto';
      this.#fills &&= declaredSide(this.#host, 'width') === 'auto';
      this.#apply(rules + this.#corrections(size));
      if (!this.#corrections(size)) poll(check, false);
    };
    poll(check, true);
    this.#stopPolling = () => poll(check, false);
  }

  #corrections({ inline }: SizeController): string {
    const ratio = this.#lacksRatio && this.#ratio ? `:host{${this.#ratio}!important}` : '';
    return (inline ? INLINE_RULE : '') + (this.#fills ? AUTO_WIDTH_RULE : '') + ratio;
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

import { Batch } from '../../scheduling/frame.js';
import type { Size } from '../../target-size.js';
import type { ImageAttributes } from '../attributes.js';
import type { NaturalSize } from '../loading/natural-sizes.js';
import { applyRules } from '../sheets.js';
import { declaredSide, measure, type Box } from '../viewport/box.js';
import { CONTENT_RULES } from './content-rules.js';
import { BASE_RULES, layoutFor } from './host-rules.js';
import { replacedRules, type ReplacedRules } from './replaced-rules.js';
import { unwatchRestyles, watchRestyles } from './restyles.js';
import { forgetSleeper, isLongList, staysAwake, type Sleeper } from './waking.js';

/** An inline `<img>` has a size, as only an inline block has among other elements. */
const INLINE_RULE = ':host(:not([hidden])){display:inline-block!important}';
/** With `width: auto` a block fills its parent, and an `<img>` does not. */
const AUTO_WIDTH_RULE = ':host{inline-size:fit-content!important}';

const styleReads = /* @__PURE__ */ new Batch();

/** Gives an element the layout of an `<img>`, through a sheet in its shadow root. */
export class HostLayout implements Sleeper {
  /** A dormant element has no content, which keeps a list of thousands cheap to style and lay out. */
  awake = false;
  sizer: SVGElement | undefined;
  readonly #host: ImageAttributes;
  #isWaiting = false;
  #sizerKey = '';
  /** For the last box. They outlast the element's time near the screen. */
  #replaced: ReplacedRules | undefined;
  /** `max-width` is a percentage. */
  #relativeLimit = false;
  /** What the page's CSS has been seen to do that would not affect an `<img>`. `all: unset` undoes the ratio. */
  #seen = { inline: false, fills: false, lacksRatio: false };
  #ratio = '';
  #rules = '';

  constructor(host: ImageAttributes) {
    this.#host = host;
  }

  /** Whether its box calls for more than it would have without one. */
  get dependsOnBox(): boolean {
    const { placement, inner } = this.#replaced ?? {};
    return Boolean(placement || inner || this.#relativeLimit || this.#corrections()) || isLongList();
  }

  read(box: Box): void {
    const style = getComputedStyle(this.#host);
    const { placement } = (this.#replaced = replacedRules(this.#host, style, box));
    const seen = this.#seen;
    const isAuto = box.declared.width === 'auto' && box.declared.height === 'auto';
    seen.fills =
      !placement.includes('width') && (seen.fills || (isAuto && !style.display.startsWith('inline')));
    seen.lacksRatio ||= Boolean(this.#ratio) && style.aspectRatio === 'auto';
    this.#readLimit(style);
  }

  /** For an element at any distance, since it bears on the size of a grid. It needs styles but no layout. */
  readLimitSoon(): void {
    styleReads.add(() => this.#readLimit(getComputedStyle(this.#host)) && this.#host.requestUpdate());
  }

  /** `hasContent` says that there is a picture or an error to show. */
  update(isNear: boolean, natural: NaturalSize | undefined, hasContent: boolean): void {
    const host = this.#host;
    const isNeeded = isNear || hasContent;
    const isNew = isNeeded && !(this.awake && this.#replaced);
    const lingers = staysAwake(this, isNew ? 'new' : this.#isWaiting && !isNeeded && 'ended');
    this.#isWaiting = isNeeded && !hasContent;
    if (!host.isConnected) forgetSleeper(this);
    const { fixed, placement, inner = '' } = this.#replaced ?? {};
    const layout = layoutFor(host, {
      natural: fixed ? undefined : natural,
      placement,
      relativeLimit: this.#relativeLimit,
    });
    // Once both sides are `auto`, the `width` and `height` attributes no longer count.
    this.#size(this.#seen.fills && natural && !natural.ratioOnly ? natural : layout.sizer);
    this.#ratio = layout.ratio;
    this.awake = isNeeded || lingers || Boolean(this.sizer);
    this.#rules = BASE_RULES + (this.awake ? CONTENT_RULES : '') + layout.rules + inner;
    const corrections = this.#corrections();
    applyRules(host, this.#rules + corrections);
    if (corrections && (isNear || this.#seen.inline) && host.isConnected)
      watchRestyles(host, this.#checkCorrections);
    else unwatchRestyles(this.#checkCorrections);
  }

  rouse(): void {
    if (!this.#replaced) this.read(measure(this.#host));
    this.#host.requestUpdate();
  }

  dispose(): void {
    forgetSleeper(this);
    unwatchRestyles(this.#checkCorrections);
    applyRules(this.#host, '');
  }

  /** True if it has found a change. */
  #readLimit({ maxWidth, display }: CSSStyleDeclaration): boolean {
    const [relativeLimit, inline] = [maxWidth.includes('%'), this.#seen.inline || display === 'inline'];
    const isNew = relativeLimit !== this.#relativeLimit || inline !== this.#seen.inline;
    [this.#relativeLimit, this.#seen.inline] = [relativeLimit, inline];
    return isNew;
  }

  /** Corrections hide what the page's CSS says now, so they are lifted for a look. */
  readonly #checkCorrections = (): void => {
    const [host, seen] = [this.#host, this.#seen];
    applyRules(host, this.#rules);
    const { display, aspectRatio } = getComputedStyle(host);
    seen.inline = display === 'inline';
    seen.lacksRatio &&= aspectRatio === 'auto';
    seen.fills &&= declaredSide(host, 'width') === 'auto';
    applyRules(host, this.#rules + this.#corrections());
    if (!this.#corrections()) unwatchRestyles(this.#checkCorrections);
  };

  #corrections(): string {
    const { inline, fills, lacksRatio } = this.#seen;
    const ratio = lacksRatio && this.#ratio ? `:host{${this.#ratio}!important}` : '';
    return (inline ? INLINE_RULE : '') + (fills ? AUTO_WIDTH_RULE : '') + ratio;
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
}

import type { PropertyDeclaration, PropertyValues, TemplateResult, nothing } from 'lit';
import { nextFrame } from '../scheduling/frame.js';
import { ImageAttributes } from './attributes.js';
import { DisplayController } from './display/display-controller.js';
import { Follower } from './follower.js';
import { LoadController } from './load-controller.js';
import { WITHOUT_LAYOUT, lacksLayout } from './no-layout.js';
import { delist, enlist, loadForPrinting } from './page-events.js';
import { watchChildren } from './source/child-watch.js';
import { SourceController } from './source/source-controller.js';
import { findWrapped } from './source/wrapped-image.js';

/**
 * An image that loads through the request queue and is decoded at the size of its box. It takes a `src`, or
 * wraps the page's own `<img>` or `<picture>`.
 *
 * @tagname network-image
 * @slot - The `<img>` or `<picture>` to wrap.
 * @slot placeholder - Shown while waiting.
 * @slot error - Shown on failure.
 * @csspart image - The picture.
 * @csspart placeholder - The `default` image or the ThumbHash.
 * @csspart preview - A smaller copy, the `preview` image, or the part of the file that has arrived.
 * @csspart error - The `error` image.
 * @csspart alt - The `alt` text, shown on failure when there is nothing else.
 * @cssstate loading - The image is waiting or loading.
 * @cssstate loaded - The image has loaded.
 * @cssstate failed - The image could not be shown.
 * @fires {Event} load - The image is shown, or a newer version of it.
 * @fires {ErrorEvent} error - The image could not be shown. `event.error` says why.
 * @fires {ErrorEvent} pinerror - The image could not be kept under its `pin`. `event.error` says why.
 * @fires {ProgressEvent} progress - Bytes have arrived.
 */
export class NetworkImage extends ImageAttributes {
  static {
    if (lacksLayout()) Object.assign(this.prototype, WITHOUT_LAYOUT);
  }

  /** Loads every element on the page at full resolution, and keeps it until after the next print. It never rejects. */
  static loadAll(): Promise<void> {
    return loadForPrinting();
  }

  readonly #load: LoadController = new LoadController({
    element: () => this.#source.wrapped?.img ?? this,
    sync: () => this.#source.sync(),
    rendered: () => this.#rendered(),
    isLeftToBrowser: () => this.#source.browserUrl !== undefined,
    leaveToBrowser: () => this.#follower.giveUp(),
    onRenewalError: (error) => this.#follower.tryLater(error, () => this.isConnected),
    isEager: () => this.#source.isEager,
    pinName: () => this.pin ?? '',
    priority: () => this.#source.priority,
    hasIntrinsicSize: () => this.#display.natural !== undefined || this.failure !== undefined,
    onChange: () => this.requestUpdate(),
    onLoad: (fromMemory) => {
      this.#display.fadesNext = Boolean(this.fade) && !fromMemory;
      this.#announce(() => new Event('load'));
    },
    onError: () => {
      const { failure: error } = this;
      this.#announce(() => new ErrorEvent('error', { error, message: error?.message }));
    },
    onPinError: (error) => this.dispatchEvent(new ErrorEvent('pinerror', { error, message: error.message })),
    onProgress: ({ loaded, total }) =>
      this.dispatchEvent(
        new ProgressEvent('progress', { loaded, total, lengthComputable: total !== undefined }),
      ),
  });
  readonly #source: SourceController = new SourceController(this, this.#load, () => {
    this.#announce(() => new Event('load'));
    this.#follower.catchUp();
  });
  readonly #follower: Follower = new Follower(this.#load, this.#source);
  readonly #display: DisplayController = new DisplayController(this, this.#load);

  /** The image's own width in CSS pixels, whatever size it was decoded at; 0 until its header has arrived. */
  get naturalWidth(): number {
    return this.#naturalSide('width');
  }

  /** As `naturalWidth`. */
  get naturalHeight(): number {
    return this.#naturalSide('height');
  }

  /** True once the image has loaded or failed, and when there is none. */
  get complete(): boolean {
    return this.#source.isCurrent ? this.#load.state.status !== 'loading' : this.#source.isEmpty;
  }

  /** The absolute URL that was chosen from `src` and `srcset`. */
  get currentSrc(): string {
    const { wrapped, browserUrl } = this.#source;
    return browserUrl === undefined ? this.#load.state.url : wrapped!.img.currentSrc;
  }

  /** Why the image could not be shown. */
  get failure(): Error | undefined {
    return this.#load.state.failure;
  }

  /** Loads the image now, wherever the element is. Rejects with an `EncodingError`, as `<img>` does. */
  async decode(): Promise<void> {
    const load = this.#load;
    const letGo = load.hold();
    const { generation } = load.state;
    // Begun now, it shares a download that is under way.
    const whole = load.state.spec?.isWhole ? load.original.fetch() : undefined;
    const isShown = await load.settled().finally(letGo);
    if (isShown && whole) await whole;
    if (isShown && (!whole || load.state.generation === generation)) return;
    const { failure: cause } = this;
    const problem =
      (load.state.generation === generation && cause?.message) ||
      'The source is missing or has changed, or the element was removed';
    throw Object.assign(new DOMException(problem, 'EncodingError'), { cause });
  }

  /** Asks the server again, past every cache. The old picture stays up meanwhile. */
  reload(): void {
    this.#source.sync();
    this.#source.wrapped?.takeOver();
    this.#source.sync();
    this.#load.retry(true);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    watchChildren(this, () => this.#source.onChildChange());
    enlist(this, {
      load: this.#load,
      follower: this.#follower,
      updateNow: () => this.performUpdate(),
      prepareForCopy: () => this.#prepareForCopy(),
      repaint: () => this.#display.repaint(),
    });
    this.#load.connect();
    if (this.#source.browserUrl) this.#follower.catchUp();
    // As an `<img>` has, it has its room for a script that goes on to measure or to scroll.
    if (!this.hasUpdated && (this.src || this.srcset || findWrapped(this))) this.performUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A move is a removal and an insertion, and should cancel nothing.
    queueMicrotask(() => {
      if (this.isConnected) return;
      delist(this);
      this.#load.disconnect();
    });
  }

  /** @internal */
  adoptedCallback(): void {
    this.#load.size.unwatch();
    if (this.#source.wrapped) this.#source.sync(true);
    this.requestUpdate();
  }

  /**
   * Lit does not update an element that has never been connected, but an eager one loads all the same.
   * @internal
   */
  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    super.requestUpdate(name, old, options);
    if (!name || this.hasUpdated || this.isConnected || String(this.loading).toLowerCase() !== 'eager')
      return;
    queueMicrotask(() => {
      this.#source.sync();
      this.#load.review();
    });
  }

  protected override willUpdate(changed: PropertyValues): void {
    const load = this.#load;
    if (changed.size > 0) this.#source.sync();
    if (changed.has('width') && this.width) load.size.readLimitSoon();
    if (changed.has('sizes') && load.state.shown) load.size.measureSoon();
    if (changed.has('loading') || changed.has('fetchPriority') || changed.has('pin')) load.review();
    this.#display.update(this.#source.wrapped);
  }

  protected override render(): TemplateResult | typeof nothing {
    return this.#display.render();
  }

  #naturalSide(side: 'width' | 'height'): number {
    const { wrapped, browserUrl, isCurrent } = this.#source;
    if (browserUrl !== undefined) return wrapped!.img[side === 'width' ? 'naturalWidth' : 'naturalHeight'];
    const { isSized, natural } = this.#load.state;
    return isSized && isCurrent ? Math.round(natural![side]) : 0;
  }

  #prepareForCopy(): void {
    const setCopying = (copying: boolean): void => {
      this.#display.copying = copying;
      this.requestUpdate();
      this.performUpdate();
    };
    if (!this.#load.state.spec || this.failure || this.#source.wrapped) return;
    setCopying(true);
    nextFrame(() => setCopying(false));
  }

  /** After the update that shows it, and only if the source is still the same. A wrapped `<img>` fires it too. */
  #announce(makeEvent: () => Event): void {
    const { generation } = this.#load.state;
    const { wrapped, browserUrl } = this.#source;
    void this.#rendered().then(() => {
      if (generation !== this.#load.state.generation) return;
      if (browserUrl === undefined) wrapped?.img.dispatchEvent(makeEvent());
      this.dispatchEvent(makeEvent());
    });
  }

  async #rendered(): Promise<void> {
    if (!this.isConnected) return;
    await this.updateComplete;
    await this.#display.ready;
  }
}

import type { Progress } from '@web-volley/core';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import type { ImageLoader } from '../image-loader.js';
import { ImageAttributes, signatureOf, wishOf } from './attributes.js';
import { LayoutController } from './layout-controller.js';
import { LoadController, type Status } from './load-controller.js';
import { delist, enlist, loadForPrinting } from './page-events.js';
import { StandInController } from './stand-in-controller.js';

/**
 * An image that loads through the request queue and is decoded at the size of its box.
 *
 * @tagname network-image
 * @slot placeholder - Shown while waiting.
 * @slot error - Shown on failure.
 * @csspart image - The picture.
 * @csspart placeholder - The `default` image or the ThumbHash.
 * @csspart error - The `error` image.
 * @csspart alt - The `alt` text, shown on failure when there is nothing else.
 * @cssstate loading - The image is waiting or loading.
 * @cssstate loaded - The image has loaded.
 * @cssstate failed - The image could not be shown.
 * @fires {Event} load - The image is shown, or a newer version of it.
 * @fires {ErrorEvent} error - The image could not be shown. `event.error` says why.
 * @fires {ProgressEvent} progress - Bytes have arrived.
 */
export class NetworkImage extends ImageAttributes {
  /** Loads every element on the page and keeps its picture until after the next print. It never rejects. */
  static loadAll(): Promise<void> {
    return loadForPrinting();
  }

  readonly #internals = this.attachInternals();
  readonly #load: LoadController = new LoadController({
    element: this,
    sync: () => this.#sync(),
    rendered: () => this.#rendered(),
    isEager: () => String(this.loading).toLowerCase() === 'eager',
    priority: () =>
      this.fetchPriority === 'high' || this.fetchPriority === 'low' ? this.fetchPriority : 'normal',
    hasIntrinsicSize: () => this.#layout.natural !== undefined || this.#load.status === 'failed',
    onChange: () => this.requestUpdate(),
    onLoad: (fromMemory) => this.#onLoad(fromMemory),
    onError: () =>
      this.#announce(new ErrorEvent('error', { error: this.failure, message: this.failure?.message })),
    onProgress: (progress) => this.#onProgress(progress),
  });
  #signature = '';
  #loaderInUse: ImageLoader | undefined;
  #state: Status | undefined;
  readonly #standIn = new StandInController(this);
  readonly #layout = new LayoutController(this);
  #fading = false;

  /** The image's own width in CSS pixels, whatever size it was decoded at; 0 until it has loaded. */
  get naturalWidth(): number {
    const { shown } = this.#load;
    return shown && this.#isCurrent() ? Math.round(shown.naturalWidth / shown.density) : 0;
  }

  /** As `naturalWidth`. */
  get naturalHeight(): number {
    const { shown } = this.#load;
    return shown && this.#isCurrent() ? Math.round(shown.naturalHeight / shown.density) : 0;
  }

  /** True once the image has loaded or failed, and when there is none. */
  get complete(): boolean {
    return this.#isCurrent() ? this.#load.status !== 'loading' : !this.src && !this.srcset;
  }

  /** The absolute URL that was chosen from `src` and `srcset`. */
  get currentSrc(): string {
    return this.#load.url;
  }

  /** Why the image could not be shown. */
  get failure(): Error | undefined {
    return this.#load.failure;
  }

  /** Loads the image now, wherever the element is. Rejects with an `EncodingError`, as `<img>` does. */
  async decode(): Promise<void> {
    const load = this.#load;
    const unpin = load.pin();
    const signature = this.#signature;
    if (await load.settled().finally(unpin)) return;
    const problem =
      (this.#signature === signature && load.failure?.message) ||
      'The source is missing or has changed, or the element was removed';
    throw Object.assign(new DOMException(problem, 'EncodingError'), { cause: load.failure });
  }

  /** Asks the server again, past every cache. The old picture stays up meanwhile. */
  reload(): void {
    this.#sync();
    this.#load.retry(true);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    enlist(this.#load);
    this.#load.connect();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A move is a removal and an insertion, and should cancel nothing.
    queueMicrotask(() => {
      if (this.isConnected) return;
      delist(this.#load);
      this.#load.disconnect();
    });
  }

  /** @internal */
  adoptedCallback(): void {
    this.#load.size.unwatch();
    this.requestUpdate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.size > 0) this.#sync();
    if (changed.has('width') && this.width) this.#load.size.readLimitSoon();
    if (changed.has('sizes') && this.#load.picture) this.#load.size.measureSoon();
    if (changed.has('loading') || changed.has('fetchPriority')) this.#load.review();
    const { status, picture, shown, size } = this.#load;
    if (shown && size.box) picture?.fit(size.box.objectFit, shown.naturalWidth / shown.density);
    const need = status === 'failed' ? status : 'waiting';
    this.#standIn.update(size.box && (!picture || this.#fading) ? need : undefined);
    this.#layout.update(this.#load, this.#standIn.natural);
    if (status === this.#state) return;
    try {
      if (this.#state) this.#internals.states.delete(this.#state);
      if (status !== 'empty') this.#internals.states.add(status);
    } catch {
      // Chromium before 125 takes only names with dashes.
    }
    this.#state = status;
  }

  protected override render(): TemplateResult | typeof nothing {
    const { awake, sizer } = this.#layout;
    // Until there is content to bear the role, the element does.
    const named = !awake && this.alt !== '';
    Object.assign(this.#internals, { role: named ? 'img' : null, ariaLabel: (named && this.alt) || null });
    if (!awake) return nothing;
    const { status, picture } = this.#load;
    const standIn = this.#standIn.node;
    const alt = standIn ? nothing : html`<span part="alt" aria-hidden="true">${this.alt}</span>`;
    const failed = status === 'failed';
    const waits = !failed && !picture && this.#load.size.box;
    const placeholder = waits
      ? html`<slot name="placeholder" class="over" aria-hidden="true"></slot>`
      : nothing;
    const error = failed ? html`<slot name="error">${alt}</slot>` : nothing;
    // In quirks mode, a percentage of an automatic height is one of the viewport.
    const quirky = !sizer && this.ownerDocument.compatMode === 'BackCompat';
    const kind = quirky ? 'by-content quirky' : failed && 'by-content';
    const role = this.alt === '' ? nothing : 'img';
    // Whatever changes on loading is inside the inner box, whose containment spares the whole list a layout.
    // The error slot stands beside the role, which would hide a button in it from screen readers.
    // prettier-ignore
    return html`${sizer}<div class=${kind || nothing}><div class="over" role=${role} aria-label=${this.alt || nothing} @transitionrun=${this.#onFitChange}>${standIn}${picture?.node}${placeholder}</div>${error}</div>`;
  }

  #onFitChange(): void {
    this.#load.size.measureSoon();
  }

  #isCurrent(): boolean {
    return !this.isUpdatePending || signatureOf(wishOf(this)) === this.#signature;
  }

  #sync(): void {
    const wish = wishOf(this);
    const signature = signatureOf(wish);
    if (signature === this.#signature && this.loader === this.#loaderInUse) return;
    this.#signature = signature;
    this.#loaderInUse = this.loader;
    this.#fading = false;
    this.#load.wish = wish;
  }

  #onLoad(fromMemory: boolean): void {
    // A picture that replaces a picture does not fade: the background would show through.
    if (
      this.fade &&
      !fromMemory &&
      !this.#showsPicture() &&
      !matchMedia('(prefers-reduced-motion: reduce)').matches
    ) {
      this.#fading = true;
      void this.#load.picture?.fadeIn().then(() => {
        this.#fading = false;
        this.requestUpdate();
      });
    }
    this.#announce(new Event('load'));
  }

  #showsPicture(): boolean {
    return Boolean(this.shadowRoot?.querySelector('[part=image]'));
  }

  #onProgress({ loaded, total }: Progress): void {
    this.dispatchEvent(
      new ProgressEvent('progress', { loaded, total, lengthComputable: total !== undefined }),
    );
  }

  /** After the update that shows it, and only if the source is still the same. */
  #announce(event: Event): void {
    const signature = this.#signature;
    void this.#rendered().then(() => signature === this.#signature && this.dispatchEvent(event));
  }

  /** Lit does not update an element that has never been connected. */
  #rendered(): Promise<unknown> {
    return this.isConnected ? this.updateComplete : Promise.resolve();
  }
}

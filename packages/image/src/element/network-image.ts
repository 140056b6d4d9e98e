import type { Progress } from '@web-volley/core';
import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import type { ImageLoader } from '../image-loader.js';
import { absoluteUrl } from '../loading/resized-url.js';
import type { Size } from '../target-size.js';
import { ImageAttributes, signatureOf, wishOf } from './attributes.js';
import { layoutFor, styles } from './layout.js';
import { LoadController, type Status } from './load-controller.js';
import { StandIn, warm } from './stand-in.js';

const FADE_DURATION = 200;

/** The connected elements, wherever in the page's shadow trees they are. */
const connected = new Map<NetworkImage, LoadController>();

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
  static override styles: CSSResultGroup = styles;

  /** Loads every element on the page and keeps its picture until after the next print. It never rejects. */
  static async loadAll(): Promise<void> {
    const elements = [...connected];
    addEventListener('afterprint', () => elements.forEach(([, load]) => (load.pinned = false)), {
      once: true,
    });
    await Promise.allSettled(elements.map(([element]) => element.decode()));
  }

  readonly #states = this.attachInternals?.().states;
  readonly #load: LoadController = new LoadController({
    element: this,
    isEager: () => String(this.loading).toLowerCase() === 'eager',
    priority: () =>
      this.fetchPriority === 'high' || this.fetchPriority === 'low' ? this.fetchPriority : 'normal',
    hasIntrinsicSize: () => this.#natural !== undefined || this.#load.status === 'failed',
    onChange: () => this.requestUpdate(),
    onLoad: (fromMemory) => this.#onLoad(fromMemory),
    onError: () =>
      this.#announce(new ErrorEvent('error', { error: this.failure, message: this.failure?.message })),
    onProgress: (progress) => this.#onProgress(progress),
  });
  #signature = '';
  #loaderInUse: ImageLoader | undefined;
  #state: Status | undefined;
  #standIn: StandIn | undefined;
  #fading = false;
  /** The size that layout goes by. As with an `<img>`, the last picture's holds until the next is known. */
  #natural: (Size & { ratioOnly?: boolean }) | undefined;
  #stretched = false;
  #sheet: CSSStyleSheet | undefined;
  #sizer: Size | undefined;
  #waiters: (() => void)[] = [];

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
    return this.#load.url && absoluteUrl(this.#load.url);
  }

  /** Why the image could not be shown. */
  get failure(): Error | undefined {
    return this.#load.failure;
  }

  /** Loads the image now, wherever the element is. Rejects with an `EncodingError`, as `<img>` does. */
  async decode(): Promise<void> {
    const load = this.#load;
    this.#sync();
    const signature = this.#signature;
    const wasConnected = this.isConnected;
    const abandoned = (): boolean => this.#signature !== signature || (wasConnected && !this.isConnected);
    load.pinned = true;
    while (!abandoned() && (load.status === 'loading' || (load.status === 'loaded' && !load.picture))) {
      await new Promise<void>((resolve) => this.#waiters.push(resolve));
    }
    if (abandoned() || !load.picture) {
      const problem = abandoned()
        ? 'The element or its source changed'
        : (load.failure?.message ?? 'There is no source');
      throw Object.assign(new DOMException(problem, 'EncodingError'), { cause: load.failure });
    }
    if (this.isConnected) await this.updateComplete;
  }

  /** Asks the server again, past every cache. The old picture stays up meanwhile. */
  reload(): void {
    this.#sync();
    this.#load.retry(true);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    connected.set(this, this.#load);
    this.#load.connect();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A move is a removal and an insertion, and should cancel nothing.
    queueMicrotask(() => {
      if (this.isConnected) return;
      connected.delete(this);
      this.#load.disconnect();
      this.requestUpdate();
    });
  }

  /** @internal */
  override requestUpdate(...parameters: Parameters<ImageAttributes['requestUpdate']>): void {
    super.requestUpdate(...parameters);
    // The base constructor comes here before the fields exist.
    if (#waiters in this) for (const wake of this.#waiters.splice(0)) wake();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.size > 0) this.#sync();
    if (changed.has('width') && this.width) this.#load.size.readLimitSoon();
    if (changed.has('sizes') && this.#load.picture) this.#load.size.measureSoon();
    if (changed.has('loading') || changed.has('fetchPriority')) this.#load.review();
    this.#updateStandIn();
    this.#updateLayout();
    const { status } = this.#load;
    if (status === this.#state) return;
    try {
      if (this.#state) this.#states?.delete(this.#state);
      if (status !== 'empty') this.#states?.add(status);
    } catch {
      // Chromium before 125 takes only names with dashes.
    }
    this.#state = status;
  }

  protected override render(): TemplateResult {
    const { status, picture } = this.#load;
    const standIn = this.#standIn?.node;
    const alt = standIn ? nothing : html`<span part="alt" aria-hidden="true">${this.alt}</span>`;
    const waits = !picture && this.#load.size.box;
    const slot =
      status === 'failed'
        ? html`<slot name="error">${alt}</slot>`
        : waits && html`<slot name="placeholder" class="over" aria-hidden="true"></slot>`;
    const size = this.#sizer;
    const sizer = size && html`<svg width=${size.width} height=${size.height}></svg>`;
    const role = this.alt === '' ? nothing : 'img';
    // The slots stand beside the role, which would hide a button in the error content from screen readers.
    // prettier-ignore
    return html`${sizer}<div><div class="over" role=${role} aria-label=${this.alt || nothing}>${standIn}${picture?.node}</div>${slot || nothing}</div>`;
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

  #updateStandIn(): void {
    const { status, picture, size } = this.#load;
    const errorUrl = this.error || this.errorSrc;
    const isDue = size.box && (!picture || this.#fading);
    const [kind, value] =
      status === 'failed' && errorUrl
        ? (['error', errorUrl] as const)
        : this.thumbhash && status !== 'failed'
          ? (['thumbhash', this.thumbhash] as const)
          : (['placeholder', status === 'failed' ? '' : this.default || this.defaultSrc] as const);
    if (size.box) warm(errorUrl);
    if (!isDue || !value) this.#standIn = undefined;
    else if (this.#standIn?.key !== `${kind} ${value}`)
      this.#standIn = new StandIn(kind, value, () => this.requestUpdate());
  }

  #updateLayout(): void {
    const { status, shown, size } = this.#load;
    const { width, height } = this;
    // A stand-in does not reshape a box that has been reserved.
    const standInSize = width && height ? undefined : this.#standIn?.natural;
    if (shown) {
      const { naturalWidth, naturalHeight, density, ratioOnly } = shown;
      this.#natural = { width: naturalWidth / density, height: naturalHeight / density, ratioOnly };
    } else if (status === 'loading') {
      this.#natural ??= standInSize;
    } else if (size.box) {
      this.#natural = standInSize;
    }
    this.#stretched = size.box?.stretched ?? this.#stretched;
    const { sheet, sizer } = layoutFor({
      width,
      height,
      natural: this.#natural,
      stretched: this.#stretched,
      relativeLimit: size.relativeLimit,
    });
    this.#sizer = sizer;
    if (sheet === this.#sheet) return;
    const root = this.renderRoot as ShadowRoot;
    root.adoptedStyleSheets = [
      ...root.adoptedStyleSheets.filter((other) => other !== this.#sheet),
      ...(sheet ? [sheet] : []),
    ];
    this.#sheet = sheet;
  }

  #onLoad(fromMemory: boolean): void {
    const node = this.#load.picture?.node;
    // A picture that replaces a picture does not fade: the background would show through.
    if (
      this.fade &&
      !fromMemory &&
      !this.#showsPicture() &&
      !matchMedia('(prefers-reduced-motion: reduce)').matches
    ) {
      this.#fading = true;
      const end = (): void => {
        this.#fading = false;
        this.requestUpdate();
      };
      node?.animate({ opacity: [0, 1] }, FADE_DURATION).finished.then(end, end);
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
    const rendered = this.isConnected ? this.updateComplete : Promise.resolve();
    void rendered.then(() => signature === this.#signature && this.dispatchEvent(event));
  }
}

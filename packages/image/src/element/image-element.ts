import type { PropertyDeclaration, PropertyValues, TemplateResult, nothing } from 'lit';
import { ImageAttributes, saysEager } from './attributes.js';
import { WITHOUT_LAYOUT, lacksLayout } from './no-layout.js';
import { ifRemoved, type Presenter, type Status } from './presenter.js';
import { watchChildren } from './wrapped/child-watch.js';
import { WrappedImage, findWrapped } from './wrapped/wrapped-image.js';

/**
 * An element, and the `<img>` that it wraps, if it does.
 * @internal
 */
export interface Form {
  readonly host: ImageElement;
  readonly internals: ElementInternals;
  readonly wrapped: WrappedImage | undefined;
}

/** Those in the page, wherever in its shadow trees they are. */
const connected = new Set<ImageElement>();

/** The properties and methods of `<network-image>`. It finds out which form it has, and a presenter does the rest. */
export abstract class ImageElement extends ImageAttributes {
  static {
    if (lacksLayout()) Object.assign(this.prototype, WITHOUT_LAYOUT);
  }

  /** Loads every element on the page at full resolution, and keeps it until after the next print. It never rejects. */
  static async loadAll(): Promise<void> {
    await Promise.all([...connected].map((element) => element.#choose().loadForPrinting()));
  }

  // happy-dom has none, and nothing is displayed there.
  readonly #internals = this.attachInternals?.();
  #presenter: Presenter | undefined;
  #wrapped: WrappedImage | undefined;
  #status: Status = 'empty';

  /** The image's own width in CSS pixels, whatever size it was decoded at; 0 until its header has arrived. */
  get naturalWidth(): number {
    return Math.round(this.#presenter?.naturalSize?.width ?? 0);
  }

  /** As `naturalWidth`. */
  get naturalHeight(): number {
    return Math.round(this.#presenter?.naturalSize?.height ?? 0);
  }

  /** True once the image has loaded or failed, and when there is none. */
  get complete(): boolean {
    return this.#presenter?.complete ?? !(this.src || this.srcset);
  }

  /** The absolute URL that was chosen from `src` and `srcset`. */
  get currentSrc(): string {
    return this.#presenter?.currentSrc ?? '';
  }

  /** Why the image could not be shown. */
  get failure(): Error | undefined {
    return this.#presenter?.failure;
  }

  /** Loads the image now, wherever the element is. Rejects with an `EncodingError`, as `<img>` does. */
  decode(): Promise<void> {
    return this.#choose().decode();
  }

  /** Asks the server again, past every cache. The old picture stays up meanwhile. */
  reload(): void {
    this.#choose().reload();
  }

  /** Starts to watch for a wrapped `<img>`, and renders at once if there is a picture. A subclass must call it. */
  override connectedCallback(): void {
    super.connectedCallback();
    connected.add(this);
    watchChildren(this, this.#onChildChange);
    // As an `<img>` has, it has its room for a script that goes on to measure or to scroll.
    if (!this.hasUpdated && (this.src || this.srcset || findWrapped(this))) this.performUpdate();
  }

  /** Leaves the element out of `loadAll`, unless it is only being moved. A subclass must call it. */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    ifRemoved(this, () => connected.delete(this));
  }

  /** @internal */
  adoptedCallback(): void {
    this.#presenter?.adopted?.();
    this.requestUpdate();
  }

  /**
   * Lit does not update an element that has never been connected, but an eager one loads all the same.
   * @internal
   */
  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    super.requestUpdate(name, old, options);
    if (name && !this.hasUpdated && !this.isConnected && saysEager(this))
      queueMicrotask(() => this.#choose().sync());
  }

  /**
   * For events after which the browser does not wait for a microtask.
   * @internal
   */
  updateNow(): void {
    this.requestUpdate();
    if (this.hasUpdated) this.performUpdate();
  }

  /** @internal */
  abstract createPresenter(form: Form): Presenter;

  /**
   * Gives the presenter that takes over from `old`.
   * @internal
   */
  replacePresenter(old: Presenter | undefined): Presenter {
    if (old !== this.#presenter) return this.#presenter!;
    for (const controller of this.#presenter?.controllers ?? []) this.removeController(controller);
    this.#presenter?.dispose();
    const presenter = this.createPresenter({
      host: this,
      internals: this.#internals,
      wrapped: this.#wrapped,
    });
    this.#presenter = presenter;
    for (const controller of presenter.controllers) this.addController(controller);
    presenter.sync();
    this.requestUpdate();
    return presenter;
  }

  /** Brings the loading and the `:state()` into line with the changed properties. A subclass must call it. */
  protected override willUpdate(changed: PropertyValues): void {
    const before = this.#presenter;
    const presenter = before && changed.size === 0 ? before : this.#choose();
    if (presenter === before && changed.size > 0) presenter.sync();
    presenter.update(changed);
    this.#setStatus(presenter.status);
  }

  /** The content of the shadow root, for the element's present form and state. */
  protected override render(): TemplateResult | typeof nothing {
    return this.#presenter!.render();
  }

  /** An element with a source of its own wraps nothing. */
  #choose(): Presenter {
    const img = (!this.src && !this.srcset && findWrapped(this)) || undefined;
    if (this.#presenter && img === this.#wrapped?.img) return this.#presenter;
    this.#wrapped?.dispose();
    this.#wrapped = img && new WrappedImage(this, img, this.#onChildChange);
    return this.replacePresenter(this.#presenter);
  }

  /** It has to act at once, before the browser begins to load what has changed. */
  readonly #onChildChange = (environment?: boolean): void => {
    this.#choose().sync(environment);
    this.updateNow();
  };

  #setStatus(status: Status): void {
    if (status === this.#status) return;
    try {
      this.#internals.states.delete(this.#status);
      if (status !== 'empty') this.#internals.states.add(status);
    } catch {
      // Chromium before 125 takes only names with dashes.
    }
    this.#status = status;
  }
}

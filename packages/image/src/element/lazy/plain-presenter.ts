import type { ReactiveController, TemplateResult, nothing } from 'lit';
import { saysEager } from '../attributes.js';
import type { ImageElement } from '../image-element.js';
import { decodingError, type Presenter, type Status } from '../presenter.js';
import { chunkListeners, loadSecondChunk, secondChunk } from './second-chunk.js';

/** Twice as far as the loader preloads, which gives the chunk time to come. */
const MARGIN = '1200px';
/** None of these waits for a chunk. */
const URGENT_EVENTS = ['beforeprint', 'copy', 'cut'];

let observer: IntersectionObserver | undefined;

/** An element's presenter until the second chunk is there, and for good if it never comes. The browser loads its picture. */
export abstract class PlainPresenter implements Presenter, ReactiveController {
  readonly controllers: readonly ReactiveController[] = [this];
  failure: Error | undefined;
  protected readonly host: ImageElement;
  readonly #node: Element;
  #isUrgent = false;
  #isDisposed = false;

  /** `node` is the one whose place counts. */
  constructor(host: ImageElement, node: Element) {
    this.host = host;
    this.#node = node;
  }

  abstract readonly status: Status;
  /** The one that the browser is loading, if it is. */
  protected abstract readonly img: HTMLImageElement | undefined;
  /** Whether it stays in charge of what it has begun, though the second chunk is there. */
  protected abstract readonly keepsPicture: boolean;
  abstract sync(): void;
  abstract render(): TemplateResult | typeof nothing;

  get complete(): boolean {
    return this.status !== 'loading';
  }

  get currentSrc(): string {
    return this.img?.currentSrc ?? '';
  }

  get naturalSize(): { width: number; height: number } | undefined {
    return this.img && { width: this.img.naturalWidth, height: this.img.naturalHeight };
  }

  /** Whether the picture has to do without the loader. */
  protected get isAlone(): boolean {
    return secondChunk === null || (this.#isUrgent && !secondChunk);
  }

  hostConnected(): void {
    if (secondChunk !== undefined) return queueMicrotask(this.#onChunk);
    chunkListeners.add(this.#onChunk);
    for (const type of URGENT_EVENTS) addEventListener(type, this.#onUrgent, true);
  }

  hostDisconnected(): void {
    chunkListeners.delete(this.#onChunk);
    for (const type of URGENT_EVENTS) removeEventListener(type, this.#onUrgent, true);
  }

  update(): void {}

  async decode(): Promise<void> {
    if (!this.img && (await this.#upgrade())) return this.host.decode();
    this.sync();
    const { img } = this;
    if (img && !img.complete) img.loading = 'eager';
    if (
      await img?.decode().then(
        () => true,
        () => false,
      )
    )
      return;
    // The loader may mend what the browser could not load.
    if (await this.#upgrade()) return this.host.decode();
    throw decodingError(this.failure);
  }

  reload(): void {
    void this.#upgrade().then((isUpgraded) => isUpgraded && this.host.reload());
  }

  async loadForPrinting(): Promise<void> {
    await ((await this.#upgrade())?.loadForPrinting() ?? this.decode().catch(() => {}));
  }

  dispose(): void {
    this.#isDisposed = true;
    this.hostDisconnected();
    observer?.unobserve(this.#node);
  }

  /** Has the second chunk loaded at once, or when the picture comes near the screen. */
  protected needLoader(atOnce: boolean): void {
    if (secondChunk === null) return;
    if (atOnce || secondChunk || this.host.pin || saysEager(this.host)) return void this.#upgrade();
    observer ??= new IntersectionObserver(
      (entries) => entries.some(({ isIntersecting }) => isIntersecting) && void loadSecondChunk(),
      { rootMargin: MARGIN },
    );
    observer.observe(this.#node);
  }

  /** Returns the event to fire, unless it has failed already. */
  protected fail(): (() => Event) | undefined {
    if (this.failure) return undefined;
    const error = (this.failure = new Error('An <img> could not show it, and the loader has not loaded'));
    this.host.requestUpdate();
    return () => new ErrorEvent('error', { error, message: error.message });
  }

  async #upgrade(): Promise<Presenter | undefined> {
    await loadSecondChunk();
    return secondChunk ? this.host.replacePresenter(this) : void this.#onChunk();
  }

  readonly #onChunk = (): void => {
    if (secondChunk && !this.keepsPicture) return void this.host.replacePresenter(this);
    if (!this.#isDisposed) this.sync();
    this.host.requestUpdate();
  };

  readonly #onUrgent = (): void => {
    this.#isUrgent = true;
    this.sync();
    this.host.updateNow();
  };
}

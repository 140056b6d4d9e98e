import type { Priority, Progress } from '@web-volley/core';
import { provenanceOf, type LoadedImage } from '../loaded-image.js';
import { saysDeleted } from '../loader/error-replies.js';
import { previewOptions } from '../loader/previews.js';
import { absoluteUrl } from '../urls.js';
import { ElementRequest, type Arrival, type Occasion } from './element-request.js';
import { LoadState } from './load-state.js';
import { Original, decodeKept } from './original.js';
import { PicturePin, type PinHost } from './picture-pin.js';
import { SideRequest } from './side-request.js';
import type { ImageSpec } from './source/image-spec.js';
import { improvesOn, renditionFor, type Rendition } from './source/rendition.js';
import { FarPicture } from './viewport/far-picture.js';
import { noteLeftScreen, wasOnScreen } from './viewport/last-seen.js';
import { SizeController, type SizeHost } from './viewport/size-controller.js';
import { VisibilityController } from './viewport/visibility-controller.js';

/** What the controller needs of its element. */
export interface LoadHost extends SizeHost, PinHost {
  /** Calls `restart` now, if attributes have changed since the last update. */
  sync(): void;
  /** Resolves once what has been loaded is on show. */
  rendered(): Promise<unknown>;
  /** Lets the browser keep its own picture after all. False if it has none. */
  leaveToBrowser(): boolean;
  /** A newer version could not be had. */
  onRenewalError(error: Error): void;
  isEager(): boolean;
  priority(): Priority;
  onLoad(fromMemory: boolean): void;
  onError(): void;
  onProgress(progress: Progress): void;
}

/** Keeps an element's picture in step with its source, its box and its distance from the screen. */
export class LoadController {
  readonly size: SizeController;
  readonly state: LoadState;
  readonly original: Original;
  readonly #host: LoadHost;
  readonly #visibility = new VisibilityController(() => this.review());
  readonly #far: FarPicture;
  /** For an image that is left to the browser. Any other gets its preview from the loader. */
  readonly #preview: SideRequest;
  readonly #picturePin: PicturePin;
  #request: ElementRequest | undefined;
  /** A removed element stops loading until it is put back or gets another source, even if it is eager. */
  #place: 'new' | 'connected' | 'removed' = 'new';
  #holds = 0;
  #occasion: Occasion;

  constructor(host: LoadHost) {
    this.#host = host;
    this.size = new SizeController(host, () => this.#onMeasure());
    this.state = new LoadState(host.onChange);
    this.#far = new FarPicture(this.state.layers);
    this.original = new Original(this.state, host.rendered);
    this.#preview = new SideRequest(this.state.layers, 'preview');
    this.#picturePin = new PicturePin(host, this.state, this.size);
  }

  /** Starts over. What was loading never paints. After a `handover` from the browser, it is still the same image. */
  restart(spec: ImageSpec | undefined, keepsPicture: boolean, handover: boolean, failedInImg: boolean): void {
    if (!handover) this.state.generation++;
    if (this.#place === 'removed') this.#place = 'new';
    this.#occasion = failedInImg ? 'failure' : undefined;
    this.state.reset(spec, keepsPicture);
    this.retry();
  }

  retry(bypassCache: boolean = false): void {
    this.#cancel();
    this.#far.forget();
    this.#picturePin.forget();
    if (bypassCache) this.#occasion = 'reload';
    this.state.begin();
    this.review();
  }

  /** The server may have a newer version. The picture stays up until that is there, and if it never comes. */
  renew(hasPicture: boolean = this.state.status === 'loaded'): void {
    if (!hasPicture) return this.retry();
    this.#cancel();
    this.#far.forget();
    this.#occasion = 'change';
    this.state.isOutdated = true;
    this.review();
  }

  /** A held element loads, and keeps its picture, wherever it is. The picture outlasts the hold until the next review. */
  hold(): () => void {
    this.#holds++;
    this.#host.sync();
    this.review();
    return () => this.#holds--;
  }

  /** Resolves with true once a picture is shown, and with false on a failure, a new source or removal. */
  async settled(): Promise<boolean> {
    const { state } = this;
    const { isLeftToBrowser } = this.#host;
    const element = this.#host.element();
    const [generation, wasConnected] = [state.generation, element.isConnected];
    const isUp = (): boolean =>
      state.status === 'loaded' && (isLeftToBrowser() || !!state.layers.get('picture'));
    const waits = (): boolean => state.generation === generation && !!state.spec && !state.failure && !isUp();
    // A lazy <img> that the browser is in charge of would not begin far from the screen.
    if (isLeftToBrowser() && waits()) (element as HTMLImageElement).loading = 'eager';
    while (waits() && (element.isConnected || !wasConnected)) await state.nextChange();
    // A `load` listener may remove the element meanwhile.
    const loaded = state.generation === generation && isUp();
    await this.#host.rendered();
    return loaded;
  }

  /** For when the element begins or ceases to wrap an `<img>`. */
  watchAnew(): void {
    this.size.unwatch();
    this.size.inline = false;
    if (this.#place === 'connected') this.#visibility.start(this.#host.element());
  }

  connect(): void {
    const moved = this.#place === 'connected';
    this.#place = 'connected';
    this.#visibility.start(this.#host.element());
    if (!moved) this.size.unwatch();
    if (!moved && this.state.failure) this.retry();
    else this.review();
  }

  disconnect(): void {
    this.#place = 'removed';
    if (this.#visibility.zone === 'visible' && this.#hasPicture) noteLeftScreen(this.state.spec!);
    this.#visibility.stop();
    this.size.unwatch();
    this.#cancel();
    this.#far.forget();
    this.state.layers.clear();
    this.state.changed();
    this.review();
  }

  /** Does what the element's state now calls for. */
  review(): void {
    const host = this.#host;
    const { zone } = this.#visibility;
    this.#picturePin.review();
    const insists = host.isEager() || this.#picturePin.isWaiting;
    const urgent = zone === 'visible' || this.#holds > 0 || (this.#place !== 'removed' && insists);
    this.size.followScale(zone === 'visible' && !host.isLeftToBrowser());
    if (urgent || zone === 'near') {
      this.size.watch();
      this.#far.comeBack(() => this.#onMeasure());
      this.#advance((request) => (urgent ? request.hurry(host.priority()) : request.preload()));
    } else if (zone !== 'unknown') {
      this.#rest(zone === 'hidden');
    } else if (this.size.box && (this.size.box.levelWithViewport || wasOnScreen(this.state.spec))) {
      // The observers report only after the first paint, and what is in memory should be in that paint.
      this.#advance((request) => request.takeFromMemory());
    } else if (!this.size.box && host.element().isConnected && this.state.spec?.isLoaderWarm) {
      this.size.measureEarly(wasOnScreen(this.state.spec));
    }
  }

  #rest(hidden: boolean): void {
    if (this.size.box) this.state.changed();
    this.size.unwatch();
    this.#cancel();
    if (!hidden) this.#far.leave();
  }

  /** Makes a request if one is needed, and lets `pursue` get on with it. */
  #advance(pursue: (request: ElementRequest) => void): void {
    const box = this.size.ownBox;
    const { failure, status, layers } = this.state;
    if (!box || failure || this.#far.isPacked) return;
    this.#attempt((spec) => {
      if (this.#host.isLeftToBrowser()) return this.#previewForBrowser(spec);
      const needed = !layers.get('picture') || status === 'loading' || this.#occasion === 'change';
      if (needed && !this.#request) this.#begin(spec, renditionFor(spec, box, box));
      if (this.#request) pursue(this.#request);
    });
  }

  #previewForBrowser({ loader, preview, base, options }: ImageSpec): void {
    if (!preview || this.state.status !== 'loading') this.#preview.stop();
    else void this.#preview.start(loader, absoluteUrl(preview, base), previewOptions(options));
  }

  #onMeasure(): void {
    // It was made for the box before.
    if (this.#request?.state === 'waiting') this.#request = void this.#request.stop();
    if (this.#request?.state !== 'running') this.#attempt((spec) => this.#improve(spec));
    this.state.changed();
    this.review();
  }

  /** Makes another request if the picture no longer suits the box. */
  #improve(spec: ImageSpec): void {
    const { shown, layers } = this.state;
    const { box, ownBox } = this.size;
    const picture = layers.get('picture');
    if (!picture || !shown || !box?.width || !box.height || !ownBox) return;
    const next = renditionFor(spec, box, ownBox, shown.natural.width / shown.natural.height);
    // With `w` descriptors, a candidate's density follows `sizes`.
    this.state.shown = { ...shown, density: (shown.rank * next.density) / next.rank };
    if (spec.isWhole && this.original.isWanted && next.url === shown.url) return;
    if (improvesOn(next, shown, picture)) this.#begin(spec, next, this.#occasion ?? 'resize');
  }

  #begin(spec: ImageSpec, rendition: Rendition, occasion: Occasion = this.#occasion): void {
    const { layers } = this.state;
    this.#request?.stop();
    this.state.wanted = rendition;
    this.#request = new ElementRequest(spec, rendition, occasion, {
      element: this.#host.element(),
      onImage: (...delivery) => this.#show(...delivery),
      onPreview: layers.top ? undefined : (...preview) => layers.addPreview(...preview),
      onError: (error, deleted) =>
        void this.#onError(spec, rendition, error, deleted || (occasion === 'change' && saysDeleted(error))),
      onSize: (size) => this.state.expect(size),
      onProgress: this.#host.onProgress,
    });
  }

  #show(image: LoadedImage, rendition: Rendition, arrival: Arrival): void {
    const { state } = this;
    if (this.#occasion === 'change') {
      if (provenanceOf(image).fingerprint !== state.fingerprint) arrival = 'update';
      // Removing the old version has removed its pin.
      this.#picturePin.forget();
    }
    const isNews = state.status !== 'loaded' || rendition.finalUrl !== state.url || arrival === 'update';
    const isSameFile = arrival !== 'update' && rendition.finalUrl === state.url;
    if (!isSameFile || !(image.source instanceof ImageBitmap)) this.original.stop();
    state.succeed(image, rendition);
    this.#occasion = undefined;
    // The box may have changed meanwhile, or be about to.
    this.size.measureOnceSettled();
    this.#picturePin.review();
    if (isNews) this.#host.onLoad(arrival === 'memory');
  }

  /**
   * If only another size was wanted, the kept file stands in. Otherwise a picture that came with the error is a
   * wrapped `<img>`'s image, and for the other form an error image.
   */
  async #onError(
    { loader, options }: ImageSpec,
    rendition: Rendition,
    error: Error,
    deleted: boolean,
  ): Promise<void> {
    const { state } = this;
    const request = this.#request;
    const isResize = this.#hasPicture && !deleted;
    const decoding = isResize ? state.file && decodeKept(state.file) : loader.pictureIn(error, options);
    const image = decoding ? await decoding.catch(() => undefined) : undefined;
    if (request === this.#request) {
      if (image && (isResize || options.anyStatus)) {
        this.#cancel();
        this.#show(image, isResize ? state.shown! : rendition, isResize ? 'loaded' : 'update');
      } else {
        this.#fail(error, deleted);
        state.layers.set('reply', image);
      }
    }
    image?.release();
  }

  get #hasPicture(): boolean {
    return this.state.status === 'loaded' && Boolean(this.state.layers.get('picture'));
  }

  #fail(error: Error, deleted?: boolean): void {
    const { state } = this;
    this.#cancel();
    if (this.#occasion === 'change') this.#host.onRenewalError(error);
    if (this.#occasion !== 'reload') this.#occasion = undefined;
    // A picture that only wanted another size is better than none.
    if ((this.#hasPicture && !deleted) || (!saysDeleted(error) && this.#host.leaveToBrowser())) return;
    state.fail(error);
    this.#host.onError();
  }

  /** Bad options and faulty hooks fail the image like any other cause. */
  #attempt(work: (spec: ImageSpec) => void): void {
    try {
      if (this.state.spec) work(this.state.spec);
    } catch (error) {
      this.#fail(error as Error);
    }
  }

  #cancel(): void {
    for (const request of [this.#request, this.original, this.#preview]) request?.stop();
    this.#request = undefined;
  }
}

import type { Priority, Progress } from '@web-volley/core';
import { pixelsOf, type LoadedImage } from '../loaded-image.js';
import { Load, type Arrival } from './load.js';
import { Picture } from './picture.js';
import { improvesOn, planFor, type Plan, type Wish } from './plan.js';
import { SizeController, type SizeHost } from './size-controller.js';
import { VisibilityController } from './visibility-controller.js';

export type Status = 'empty' | 'loading' | 'loaded' | 'failed';

/** What the controller needs of its element. */
export interface LoadHost extends SizeHost {
  /** Sets `wish` now, if attributes have changed since the last update. */
  sync(): void;
  /** Resolves once the shadow tree is up to date. */
  rendered(): Promise<unknown>;
  isEager(): boolean;
  priority(): Priority;
  onLoad(fromMemory: boolean): void;
  onError(): void;
  onProgress(progress: Progress): void;
}

/** Keeps an element's picture in step with its source, its box and its distance from the screen. */
export class LoadController {
  readonly size: SizeController;
  status: Status = 'empty';
  picture: Picture | undefined;
  /** What the picture was loaded for, and its natural size. They outlast the picture's pixels. */
  shown: (Plan & { naturalWidth: number; naturalHeight: number; ratioOnly: boolean }) | undefined;
  failure: Error | undefined;
  readonly #host: LoadHost;
  readonly #visibility: VisibilityController;
  #wish: Wish | undefined;
  #load: Load | undefined;
  #failedUrl = '';
  #connected = false;
  #pins = 0;
  readonly #waiters: (() => void)[] = [];
  #bypassCache = false;

  constructor(host: LoadHost) {
    this.#host = host;
    this.size = new SizeController(host, () => this.#onMeasure());
    this.#visibility = new VisibilityController(host.element, () => this.review());
  }

  /** The URL that is shown, or else the one that is loading or has failed. */
  get url(): string {
    return this.failure ? this.#failedUrl : ((this.shown ?? this.#load?.plan)?.finalUrl ?? '');
  }

  /** Starts over. The old picture goes at once, and what was loading never paints. */
  set wish(wish: Wish | undefined) {
    this.#wish = wish;
    this.#dropPicture();
    this.shown = undefined;
    this.#bypassCache = false;
    this.retry();
  }

  /** A pinned element loads, and keeps its picture, wherever it is. The picture outlasts the pin until the next review. */
  pin(): () => void {
    this.#pins++;
    this.#host.sync();
    this.review();
    return () => this.#pins--;
  }

  /** Resolves with true once a picture is shown, and with false on a failure, a new source or removal. */
  async settled(): Promise<boolean> {
    const { element } = this.#host;
    const [wish, wasConnected] = [this.#wish, element.isConnected];
    const waits = (): boolean => this.status === 'loading' || (this.status === 'loaded' && !this.picture);
    while (waits() && this.#wish === wish && (element.isConnected || !wasConnected)) {
      await new Promise<void>((resolve) => this.#waiters.push(resolve));
    }
    // A `load` listener may remove the element meanwhile.
    const loaded = this.#wish === wish && this.picture !== undefined;
    await this.#host.rendered();
    return loaded;
  }

  connect(): void {
    const moved = this.#connected;
    this.#connected = true;
    this.#visibility.start();
    if (!moved) this.size.unwatch();
    if (!moved && this.status === 'failed') this.retry();
    else this.review();
  }

  disconnect(): void {
    this.#connected = false;
    this.#visibility.stop();
    this.size.unwatch();
    this.#cancel();
    this.#dropPicture();
    this.#changed();
    this.review();
  }

  retry(bypassCache: boolean = false): void {
    this.#cancel();
    this.#bypassCache ||= bypassCache;
    this.failure = undefined;
    this.status = this.#wish ? 'loading' : 'empty';
    this.#changed();
    this.review();
  }

  /** Does what the element's state now calls for. */
  review(): void {
    const host = this.#host;
    const { zone } = this.#visibility;
    const urgent = zone === 'visible' || this.#pins > 0 || (host.element.isConnected && host.isEager());
    if (urgent || zone === 'near') {
      this.size.watch();
      this.#advance((load) => (urgent ? load.hurry(host.priority()) : load.preload()));
    } else if (zone !== 'unknown') {
      // A blob: URL is often revoked once it has loaded, so its picture could not be had again.
      this.#rest(zone === 'hidden' || this.url.startsWith('blob:'));
    } else if (this.size.box?.levelWithViewport) {
      // The observers report only after the first paint, and what is in memory should be in that paint.
      this.#advance((load) => load.takeFromMemory());
    } else if (!this.size.box && host.element.isConnected && this.#wish?.loader.isWarm) {
      this.size.measureEarly();
    }
  }

  #rest(keepsPicture: boolean): void {
    if (this.size.box) this.#changed();
    this.size.unwatch();
    this.#cancel();
    if (!keepsPicture) this.#dropPicture();
  }

  /** Plans a load if one is needed, and lets `pursue` get on with it. */
  #advance(pursue: (load: Load) => void): void {
    const box = this.size.ownBox;
    if (!box || this.failure) return;
    this.#attempt((wish) => {
      const needed = !this.picture || this.status === 'loading';
      if (needed && !this.#load) this.#begin(wish, planFor(wish, box, box));
      if (this.#load) pursue(this.#load);
    });
  }

  #onMeasure(): void {
    // Its plan was for the box before.
    if (this.#load?.state === 'waiting') this.#cancel();
    if (this.#load?.state !== 'running') this.#attempt((wish) => this.#improve(wish));
    this.#changed();
    this.review();
  }

  /** Plans another load if the picture no longer suits the box. */
  #improve(wish: Wish): void {
    const { shown, picture } = this;
    const { box, ownBox } = this.size;
    if (!picture || !shown || !box?.width || !box.height || !ownBox) return;
    const next = planFor(wish, box, ownBox, shown.naturalWidth / shown.naturalHeight);
    // With `w` descriptors, a candidate's density follows `sizes`.
    this.shown = { ...shown, density: (shown.rank * next.density) / next.rank };
    if (improvesOn(next, shown, picture.image)) this.#begin(wish, next);
  }

  #begin(wish: Wish, plan: Plan): void {
    this.#cancel();
    this.#load = new Load(wish, plan, this.#bypassCache, {
      element: this.#host.element,
      onImage: (...delivery) => this.#show(...delivery),
      onError: (error) => this.#fail(error),
      onProgress: this.#host.onProgress,
    });
  }

  #show(image: LoadedImage, plan: Plan, arrival: Arrival): void {
    const isNews = this.status !== 'loaded' || plan.finalUrl !== this.shown?.finalUrl || arrival === 'update';
    if (this.picture?.image.source !== image.source) {
      this.#dropPicture();
      this.picture = new Picture(image, plan.finalUrl);
    }
    const { naturalWidth, naturalHeight } = image;
    const { ratioOnly = false } = pixelsOf(image).provenance;
    this.shown = { ...plan, naturalWidth, naturalHeight, ratioOnly };
    this.status = 'loaded';
    this.#bypassCache = false;
    // The box may have changed meanwhile, or be about to.
    this.size.measureOnceSettled();
    this.#changed();
    if (isNews) this.#host.onLoad(arrival === 'memory');
  }

  #fail(error: Error): void {
    this.#failedUrl = this.#load?.plan.finalUrl ?? '';
    this.#cancel();
    // A picture that only wanted another size is better than none.
    if (this.picture && this.status === 'loaded') return;
    this.#dropPicture();
    this.shown = undefined;
    this.status = 'failed';
    this.failure = error;
    this.#changed();
    this.#host.onError();
  }

  /** Bad options and faulty hooks fail the image like any other cause. */
  #attempt(work: (wish: Wish) => void): void {
    try {
      if (this.#wish) work(this.#wish);
    } catch (error) {
      this.#fail(error as Error);
    }
  }

  #cancel(): void {
    this.#load?.stop();
    this.#load = undefined;
  }

  #dropPicture(): void {
    if (!this.picture) return;
    this.picture.dispose();
    this.picture = undefined;
    this.#changed();
  }

  #changed(): void {
    this.#host.onChange();
    for (const wake of this.#waiters.splice(0)) wake();
  }
}

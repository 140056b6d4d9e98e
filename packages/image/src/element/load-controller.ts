import { NetworkError, TimeoutError, type Priority, type Progress } from '@web-volley/core';
import type { ImageOptions } from '../image-loader.js';
import { pixelsOf, type LoadedImage } from '../loaded-image.js';
import type { ImageContainer } from '../loading/image-container.js';
import { Picture } from './picture.js';
import { improvesOn, planFor, type Plan, type Wish } from './plan.js';
import { noteProgress, setRole, type Preloader } from './preloading.js';
import { SizeController, type SizeHost } from './size-controller.js';
import { VisibilityController } from './visibility-controller.js';

export type Status = 'empty' | 'loading' | 'loaded' | 'failed';

/** What the controller needs of its element. */
export interface LoadHost extends SizeHost {
  isEager(): boolean;
  priority(): Priority;
  onLoad(fromMemory: boolean): void;
  onError(): void;
  onProgress(progress: Progress): void;
}

const awaitingConnection = new Set<LoadController>();

function retryAll(): void {
  for (const controller of [...awaitingConnection]) controller.retry();
}

/** Keeps an element's picture in step with its source, its box and its distance from the screen. */
export class LoadController implements Preloader {
  readonly element: Element;
  readonly size: SizeController;
  status: Status = 'empty';
  picture: Picture | undefined;
  /** What the picture was loaded for, and its natural size. They outlast the picture's pixels. */
  shown: (Plan & { naturalWidth: number; naturalHeight: number; ratioOnly: boolean }) | undefined;
  failure: Error | undefined;
  readonly #host: LoadHost;
  readonly #visibility: VisibilityController;
  #wish: Wish | undefined;
  /** What is loading or waiting to. */
  #plan: Plan | undefined;
  /** The load under way, or the last one, which may yet bring a newer version. */
  #container: ImageContainer | undefined;
  #pending = false;
  #downloaded = false;
  #connected = false;
  #pins = 0;
  readonly #waiters: (() => void)[] = [];
  #bypassCache = false;

  constructor(host: LoadHost) {
    this.element = host.element;
    this.#host = host;
    this.size = new SizeController(host, () => this.#onMeasure());
    this.#visibility = new VisibilityController(host.element, () => this.review());
  }

  /** The URL that is shown, or else the one that is loading or has failed. */
  get url(): string {
    return (this.shown ?? this.#plan)?.finalUrl ?? '';
  }

  /** Starts over. The old picture goes at once, and what was loading never paints. */
  set wish(wish: Wish | undefined) {
    this.#wish = wish;
    this.#drop();
    this.shown = undefined;
    this.#bypassCache = false;
    this.retry();
  }

  /** A pinned element loads, and keeps its picture, wherever it is. The picture outlasts the pin until the next review. */
  pin(): () => void {
    this.#pins++;
    this.review();
    return () => this.#pins--;
  }

  /** Resolves once there is a picture or a failure, or the source changes, or the element is removed. */
  async settled(): Promise<void> {
    const [wish, wasConnected] = [this.#wish, this.element.isConnected];
    const waits = (): boolean => this.status === 'loading' || (this.status === 'loaded' && !this.picture);
    while (waits() && this.#wish === wish && (this.element.isConnected || !wasConnected)) {
      await new Promise<void>((resolve) => this.#waiters.push(resolve));
    }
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
    awaitingConnection.delete(this);
    this.#visibility.stop();
    this.size.unwatch();
    this.#drop();
    this.#changed();
    this.review();
  }

  retry(bypassCache: boolean = false): void {
    awaitingConnection.delete(this);
    this.#stop();
    this.#bypassCache ||= bypassCache;
    this.#plan = this.failure = undefined;
    this.status = this.#wish ? 'loading' : 'empty';
    this.#changed();
    this.review();
  }

  /** Does what the element's state now calls for. */
  review(): void {
    const { zone } = this.#visibility;
    const insists = this.#pins > 0 || (this.element.isConnected && this.#host.isEager());
    const urgent = insists || zone === 'visible';
    if (urgent || zone === 'near') {
      this.size.watch();
      this.#advance(urgent);
    } else if (zone === 'unknown') {
      // The observers report only after the first paint, and what is in memory should be in that paint.
      if (this.size.box?.levelWithViewport) this.#advance(false, true);
      else if (!this.size.box && this.element.isConnected && this.#wish?.loader.isWarm)
        this.size.measureEarly();
    } else {
      const wasNear = this.size.box !== undefined;
      this.size.unwatch();
      // A blob: URL is often revoked once it has loaded, so its picture could not be had again.
      if (zone === 'far' && !this.url.startsWith('blob:')) this.#drop();
      else this.#stop();
      if (wasNear) this.#changed();
    }
  }

  startPreload(): void {
    this.#start(false);
  }

  suspendPreload(): void {
    if (this.#downloaded) return;
    this.#stop();
    setRole(this, 'waiting');
  }

  #changed(): void {
    this.#host.onChange();
    for (const wake of this.#waiters.splice(0)) wake();
  }

  #onMeasure(): void {
    const { shown, picture } = this;
    const { box, ownBox } = this.size;
    if (!this.#pending && this.status !== 'failed') this.#plan = undefined;
    if (picture && shown && box?.width && box.height && ownBox && !this.#plan) {
      const next = this.#attempt((wish) =>
        planFor(wish, box, ownBox, shown.naturalWidth / shown.naturalHeight),
      );
      // With `w` descriptors, a candidate's density follows `sizes`.
      if (next) this.shown = { ...shown, density: (shown.rank * next.density) / next.rank };
      if (next && improvesOn(next, shown, picture.image)) this.#plan = next;
    }
    this.#changed();
    this.review();
  }

  #advance(urgent: boolean, onlyFromMemory: boolean = false): void {
    const box = this.size.ownBox;
    if (!this.#wish || !box || this.status === 'failed') return;
    if (!this.picture || this.status === 'loading') {
      this.#plan ??= this.#attempt((wish) => planFor(wish, box, box));
    }
    if (!this.#plan || this.failure) return setRole(this, undefined);
    if (this.#pending) return this.#prioritise(urgent);
    if (urgent || this.#wish.loader.isCached(this.#plan.url, this.#options(this.#plan))) this.#start(urgent);
    else if (!onlyFromMemory) setRole(this, 'waiting');
  }

  #prioritise(urgent: boolean): void {
    if (this.#container) this.#container.priority = urgent ? this.#host.priority() : 'low';
    setRole(this, urgent ? 'urgent' : 'running');
  }

  #options({ bounds }: Plan): ImageOptions {
    return {
      ...this.#wish?.options,
      ...bounds,
      exact: false,
      cache: this.#bypassCache ? 'reload' : undefined,
    };
  }

  #start(urgent: boolean): void {
    const plan = this.#plan;
    this.#stop();
    if (!plan) return;
    this.#pending = true;
    this.#downloaded = false;
    const onResponse = ({ image }: ImageContainer, isImmediate: boolean): void => {
      if (image) this.#show(image, plan, isImmediate);
    };
    const onProgress = (progress: Progress): void => {
      this.#downloaded = progress.loaded === progress.total;
      noteProgress(this);
      this.#host.onProgress(progress);
    };
    const listener = { onResponse, onError: (error: Error) => this.#fail(error) };
    const options = {
      ...this.#options(plan),
      priority: urgent ? this.#host.priority() : 'low',
      onProgress,
    } as const;
    this.#container = this.#attempt(({ loader }) => loader.get(plan.url, listener, options));
    if (this.#pending) this.#prioritise(urgent);
  }

  #show(image: LoadedImage, plan: Plan, fromMemory: boolean): void {
    const isNews = this.status !== 'loaded' || plan.finalUrl !== this.shown?.finalUrl || !this.#pending;
    if (this.picture?.image.source !== image.source) {
      this.picture?.dispose();
      this.picture = new Picture(image, plan.finalUrl);
    }
    const { naturalWidth, naturalHeight } = image;
    this.shown = {
      ...plan,
      naturalWidth,
      naturalHeight,
      ratioOnly: pixelsOf(image).provenance.ratioOnly ?? false,
    };
    this.status = 'loaded';
    this.#pending = this.#bypassCache = false;
    this.#plan = undefined;
    setRole(this, undefined);
    // The box may have changed meanwhile, or be about to.
    this.size.measureOnceSettled();
    this.#changed();
    if (isNews) this.#host.onLoad(fromMemory);
  }

  #fail(error: Error): void {
    this.#stop();
    // A picture that only wanted another size is better than none.
    if (this.picture && this.status === 'loaded') {
      this.#plan = undefined;
      return;
    }
    this.picture?.dispose();
    this.picture = this.shown = undefined;
    this.status = 'failed';
    this.failure = error;
    if (error instanceof NetworkError || error instanceof TimeoutError) {
      awaitingConnection.add(this);
      addEventListener('online', retryAll);
    }
    this.#changed();
    this.#host.onError();
  }

  /** Bad options and faulty hooks fail the image like any other cause. */
  #attempt<T>(work: (wish: Wish) => T): T | undefined {
    try {
      return this.#wish && work(this.#wish);
    } catch (error) {
      this.#fail(error as Error);
      return undefined;
    }
  }

  #stop(): void {
    this.#container?.cancelRequest();
    this.#container = undefined;
    this.#pending = false;
    setRole(this, undefined);
  }

  #drop(): void {
    this.#stop();
    if (this.status !== 'failed') this.#plan = undefined;
    if (!this.picture) return;
    this.picture.dispose();
    this.picture = undefined;
    this.#changed();
  }
}

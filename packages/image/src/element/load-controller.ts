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
  #pinned = false;
  #bypassCache = false;

  constructor(host: LoadHost) {
    this.element = host.element;
    this.#host = host;
    this.size = new SizeController(host, () => this.#onMeasure());
    this.#visibility = new VisibilityController(host.element, () => this.#onZone());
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

  /** A pinned element loads, and keeps its picture, wherever it is. */
  set pinned(pinned: boolean) {
    this.#pinned = pinned;
    this.review();
  }

  connect(): void {
    this.#visibility.start();
    if (this.status === 'failed') this.retry();
    else this.review();
  }

  disconnect(): void {
    awaitingConnection.delete(this);
    this.#visibility.stop();
    this.size.unwatch();
    this.#pinned = false;
    this.#drop();
  }

  retry(bypassCache: boolean = false): void {
    awaitingConnection.delete(this);
    this.#stop();
    this.#bypassCache ||= bypassCache;
    this.#plan = this.failure = undefined;
    this.status = this.#wish ? 'loading' : 'empty';
    this.#host.onChange();
    this.review();
  }

  /** Does what the element's state now calls for. */
  review(): void {
    const { zone } = this.#visibility;
    const insists = this.#pinned || (this.element.isConnected && this.#host.isEager());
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
      if (zone === 'far') this.#drop();
      else this.#stop();
      if (wasNear) this.#host.onChange();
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

  #onZone(): void {
    // A pin has done its work once the element has been seen.
    if (this.#visibility.zone === 'visible' && this.picture) this.#pinned = false;
    this.review();
  }

  #onMeasure(): void {
    const { box, ownBox } = this.size;
    if (!this.#pending && this.status !== 'failed') this.#plan = undefined;
    if (this.#wish && this.picture && this.shown && box && ownBox && !this.#plan) {
      const next = this.#attempt((wish) => planFor(wish, box, ownBox.width));
      if (next && improvesOn(next, this.shown, this.picture.image)) this.#plan = next;
    }
    this.#host.onChange();
    this.review();
  }

  #advance(urgent: boolean, onlyFromMemory: boolean = false): void {
    const box = this.size.ownBox;
    if (!this.#wish || !box || this.status === 'failed') return;
    if (!this.picture || this.status === 'loading') {
      this.#plan ??= this.#attempt((wish) => planFor(wish, box, box.width) ?? noCandidate(wish));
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
    this.#host.onChange();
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
    this.#host.onChange();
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
    this.#host.onChange();
  }
}

function noCandidate({ srcset }: Wish): never {
  throw new TypeError(`srcset "${srcset}" has no valid candidate, and there is no src`);
}

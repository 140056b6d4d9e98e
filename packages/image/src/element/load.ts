import type { Priority, Progress } from '@web-volley/core';
import type { ImageLoader, ImageOptions } from '../image-loader.js';
import type { LoadedImage } from '../loaded-image.js';
import type { ImageContainer } from '../loading/image-container.js';
import type { Plan, Wish } from './plan.js';
import { noteProgress, setRole, type Preloader } from './preloading.js';

/** `'update'` is a newer version of an image that has been delivered. */
export type Arrival = 'memory' | 'loaded' | 'update';

export interface LoadListener {
  readonly element: Element;
  onImage(image: LoadedImage, plan: Plan, arrival: Arrival): void;
  onError(error: Error): void;
  onProgress(progress: Progress): void;
}

/** The loading of one plan, which takes turns on the link with those of other elements. */
export class Load implements Preloader {
  readonly element: Element;
  readonly plan: Plan;
  /** One that is done may yet bring a newer version. */
  state: 'waiting' | 'running' | 'done' = 'waiting';
  readonly #loader: ImageLoader;
  readonly #options: ImageOptions;
  readonly #listener: LoadListener;
  #container: ImageContainer | undefined;
  #downloaded = false;

  constructor({ loader, options }: Wish, plan: Plan, bypassCache: boolean, listener: LoadListener) {
    this.element = listener.element;
    this.plan = plan;
    this.#loader = loader;
    this.#options = { ...options, ...plan.bounds, exact: false, cache: bypassCache ? 'reload' : undefined };
    this.#listener = listener;
  }

  /** For an element that is visible, or insists. */
  hurry(priority: Priority): void {
    this.#run(priority, 'urgent');
  }

  /** For an element that is near: the image comes from memory, or when the link is free. */
  preload(): void {
    this.takeFromMemory();
    if (this.state === 'waiting') setRole(this, 'waiting');
    else this.startPreload();
  }

  takeFromMemory(): void {
    if (this.state === 'waiting' && this.#loader.isCached(this.plan.url, this.#options)) this.startPreload();
  }

  startPreload(): void {
    this.#run('low', 'running');
  }

  suspendPreload(): void {
    if (this.#downloaded) return;
    this.stop();
    setRole(this, 'waiting');
  }

  stop(): void {
    this.#container?.cancelRequest();
    this.#container = undefined;
    this.state = 'waiting';
    setRole(this, undefined);
  }

  #run(priority: Priority, role: 'urgent' | 'running'): void {
    if (this.state === 'waiting') this.#start(priority);
    if (this.state !== 'running') return;
    this.#container!.priority = priority;
    setRole(this, role);
  }

  #start(priority: Priority): void {
    const listener = this.#listener;
    const onResponse = ({ image }: ImageContainer, isImmediate: boolean): void => {
      if (!image) return;
      const arrival = this.state === 'done' ? 'update' : isImmediate ? 'memory' : 'loaded';
      this.state = 'done';
      setRole(this, undefined);
      listener.onImage(image, this.plan, arrival);
    };
    const onProgress = (progress: Progress): void => {
      this.#downloaded = progress.loaded === progress.total;
      noteProgress(this);
      listener.onProgress(progress);
    };
    this.state = 'running';
    this.#downloaded = false;
    this.#container = this.#loader.get(
      this.plan.url,
      { onResponse, onError: listener.onError },
      { ...this.#options, priority, onProgress },
    );
  }
}

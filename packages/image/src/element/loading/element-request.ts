import type { Priority, Progress } from '@web-volley/core';
import type { ImageLoader } from '../../image-loader.js';
import type { LoadedImage } from '../../loaded-image.js';
import type { ImageContainer, PreviewKind } from '../../loader/image-container.js';
import type { ImageOptions } from '../../loader/image-options.js';
import type { Size } from '../../target-size.js';
import { absoluteUrl } from '../../urls.js';
import { isPreloaded } from '../source/preloads.js';
import type { ImageSpec } from '../source/image-spec.js';
import { mayBePaintedOver, type Rendition } from '../source/rendition.js';
import { parseSrcset } from '../source/srcset.js';
import { noteArrival, noteProgress, setRole, type Preloader } from '../viewport/preloading.js';
import type { Arrival, Occasion } from './load-state.js';

export interface RequestListener {
  readonly element: Element;
  onImage(image: LoadedImage, rendition: Rendition, arrival: Arrival): void;
  /** Absent while there is a picture to look at. */
  onPreview: ((image: LoadedImage, kind: PreviewKind) => void) | undefined;
  /** `deleted` means that the image which was delivered is gone from the server. */
  onError(error: Error, deleted: boolean): void;
  onProgress(progress: Progress): void;
  onSize(size: Size): unknown;
}

/** The loading of one rendition, which takes turns on the link with those of other elements. */
export class ElementRequest implements Preloader {
  readonly element: Element;
  readonly rendition: Rendition;
  /** One that is done may yet bring a newer version. */
  state: 'waiting' | 'running' | 'done' = 'waiting';
  readonly #loader: ImageLoader;
  readonly #options: ImageOptions;
  readonly #listener: RequestListener;
  #container: ImageContainer | undefined;
  #downloaded = false;
  #askedMemory = false;

  constructor(
    spec: ImageSpec,
    rendition: Rendition,
    occasion: Occasion | undefined,
    listener: RequestListener,
  ) {
    const { src, srcset, preview, base } = spec;
    const { withOriginal, way } = spec.options;
    const urls = srcset ? [src, ...parseSrcset(srcset).map(({ url }) => url)] : [];
    this.element = listener.element;
    this.rendition = rendition;
    this.#loader = spec.loader;
    this.#listener = listener;
    this.#options = {
      ...spec.options,
      ...rendition.bounds,
      ...(withOriginal && way === 'auto' && !mayBePaintedOver(rendition) && { way: 'original' }),
      exact: false,
      cache: occasion === 'reload' ? occasion : undefined,
      failedInImg: occasion === 'failure',
      resizing: occasion === 'resize',
      // The old picture is up already, and any other old copy would pass for the new one.
      ...(occasion === 'change' && { staleIfOffline: 0, renewing: true }),
      onSize: listener.onSize,
      preview: preview && absoluteUrl(preview, base),
      alternatives: urls.filter(Boolean).map((url) => absoluteUrl(url, base)),
      preloaded: !occasion && isPreloaded(rendition.finalUrl, this.element.ownerDocument),
    };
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

  /** Starts if memory has the image, or a smaller copy to show meanwhile. */
  takeFromMemory(): void {
    if (this.state !== 'waiting' || this.#askedMemory) return;
    const { alternatives = [], cacheKey } = this.#options;
    this.#askedMemory = [this.rendition.url, ...alternatives].some((url) =>
      this.#loader.mayHave(url, cacheKey),
    );
    if (this.#askedMemory) this.startPreload();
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
      if (arrival === 'loaded') noteArrival();
      this.state = 'done';
      setRole(this, undefined);
      listener.onImage(image, this.rendition, arrival);
    };
    const onError = (error: Error): void => listener.onError(error, this.state === 'done');
    const onProgress = (progress: Progress): void => {
      this.#downloaded = progress.loaded === progress.total;
      noteProgress(this);
      listener.onProgress(progress);
    };
    this.state = 'running';
    this.#downloaded = false;
    this.#container = this.#loader.get(
      this.rendition.url,
      { onResponse, onError, onPreview: listener.onPreview },
      { ...this.#options, priority, onProgress },
    );
  }
}

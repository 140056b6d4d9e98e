import type { Priority } from '@web-volley/core';
import { Task, checkPriority } from '@web-volley/core/scheduling';
import type { LoadedImage } from '../loaded-image.js';
import { runSafely } from '../scheduling/frame.js';
import type { ImageOptions } from './image-options.js';

/** A smaller copy from memory, the image at the `preview` URL, or as much of the file as has arrived. */
export type PreviewKind = 'smaller' | 'url' | 'partial';

/** The callbacks through which `loader.get` delivers an image, its previews and its failure. */
export interface ImageListener {
  /**
   * Called before `get` returns, with `isImmediate` true: with the image if it is in memory, else without. Called
   * again when the image has loaded, and once more if a stale image turns out to have changed.
   */
  onResponse(container: ImageContainer, isImmediate: boolean): void;
  /** Also called after `onResponse`, if a stale image turns out to have been deleted. */
  onError?(error: Error, container: ImageContainer): void;
  /**
   * Called with something to show until the image comes. A `'partial'` one is transparent where rows are missing,
   * and belongs on top of the others. The handle lasts for the call; to keep it longer, `clone` it.
   */
  onPreview?(preview: LoadedImage, kind: PreviewKind): void;
}

/** One caller's interest in an image. It holds the image until `cancelRequest`. */
export interface ImageContainer {
  /** The URL as it was given to `get`. A recycled row can compare it with the one that it now wants. */
  readonly requestUrl: string;
  /** `null` until it has loaded, and after `cancelRequest`. To keep it longer, `clone` it. */
  readonly image: LoadedImage | null;
  /** Can be changed while the image loads. */
  priority: Priority;
  /** Stops the loading unless others share it, silences the listener, and releases the image. */
  cancelRequest(): void;
}

/** The loader's side of an `ImageContainer`. */
export class Subscription extends Task {
  readonly container: ImageContainer;
  readonly options: ImageOptions;
  readonly #listener: ImageListener;
  #image: LoadedImage | null = null;
  #failed = false;
  /** Previews wait here for the first `onResponse`, which would otherwise seem to undo them. */
  #early: (() => void)[] | undefined = [];

  constructor(requestUrl: string, listener: ImageListener, options: ImageOptions) {
    const priority = options.priority ?? 'normal';
    checkPriority(priority);
    super(priority);
    this.#listener = listener;
    this.options = options;
    this.container = Subscription.#containerFor(this, requestUrl);
    this.watch(() => this.cancelled && this.#dropImage());
  }

  get wantsPreviews(): boolean {
    return Boolean(this.#listener.onPreview) && !this.#image && !this.#failed && !this.cancelled;
  }

  static #containerFor(subscription: Subscription, requestUrl: string): ImageContainer {
    return {
      requestUrl,
      get image(): LoadedImage | null {
        return subscription.#image;
      },
      get priority(): Priority {
        return subscription.priority;
      },
      set priority(priority: Priority) {
        checkPriority(priority);
        subscription.priority = priority;
      },
      cancelRequest: () => subscription.cancel(),
    };
  }

  /** Takes over the handle. */
  respond(image: LoadedImage | null, isImmediate: boolean): void {
    if (this.cancelled) return image?.release();
    const replaced = this.#image;
    this.#image = image;
    runSafely(() => this.#listener.onResponse(this.container, isImmediate));
    replaced?.release();
    const early = this.#early;
    this.#early = undefined;
    early?.forEach((deliver) => deliver());
  }

  preview(image: LoadedImage, kind: PreviewKind): void {
    if (!this.wantsPreviews) return;
    const lent = image.clone();
    const deliver = (): void => {
      if (this.wantsPreviews) runSafely(() => this.#listener.onPreview?.(lent, kind));
      lent.release();
    };
    if (this.#early) this.#early.push(deliver);
    else deliver();
  }

  fail(error: unknown): void {
    this.#failed = true;
    this.#dropImage();
    if (!this.cancelled) runSafely(() => this.#listener.onError?.(error as Error, this.container));
  }

  #dropImage(): void {
    this.#image?.release();
    this.#image = null;
  }
}

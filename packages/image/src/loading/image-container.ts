import type { Priority, Progress } from '@web-volley/core';
import { Task, checkPriority } from '@web-volley/core/scheduling';
import type { LoadedImage } from '../loaded-image.js';
import { runSafely } from './frame.js';

export interface ImageListener {
  /**
   * Called before `get` returns, with `isImmediate` true: with the image if it is in memory, else without. Called
   * again when the image has loaded, and once more if a stale image turns out to have changed.
   */
  onResponse(container: ImageContainer, isImmediate: boolean): void;
  onError?(error: Error, container: ImageContainer): void;
}

/** One caller's interest in an image. It holds the image until `cancelRequest`. */
export interface ImageContainer {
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
  readonly onProgress: ((progress: Progress) => void) | undefined;
  readonly #listener: ImageListener;
  #image: LoadedImage | null = null;

  constructor(
    requestUrl: string,
    listener: ImageListener,
    priority: Priority,
    onProgress?: (progress: Progress) => void,
  ) {
    checkPriority(priority);
    super(priority);
    this.#listener = listener;
    this.onProgress = onProgress;
    this.container = Subscription.#containerFor(this, requestUrl);
    this.watch(() => {
      if (!this.cancelled) return;
      this.#image?.release();
      this.#image = null;
    });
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
  }

  fail(error: unknown): void {
    if (!this.cancelled) runSafely(() => this.#listener.onError?.(error as Error, this.container));
  }
}

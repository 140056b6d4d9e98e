import type { Priority } from '@web-volley/core';
import { provenanceOf, type LoadedImage } from '../../loaded-image.js';
import { saysDeleted } from '../../loader/error-kinds.js';
import type { ImageSpec } from '../source/image-spec.js';
import { improvesOn, isSoft, renditionFor, type Rendition } from '../source/rendition.js';
import type { Box } from '../viewport/box.js';
import { ElementRequest } from './element-request.js';
import { urlOf, type Arrival, type Occasion } from './load-state.js';
import type { Load } from './load.js';
import { rememberSize } from './natural-sizes.js';
import { Original, loadKept } from './original.js';

/** How a request gets on: at a priority, when the link is free, or only from memory. */
export type Pace = Priority | 'preload' | 'memory';

export interface FailureListener {
  /** True if what is up is to stay, though it is not the loader's. */
  onFailure(error: Error): boolean;
}

/** Makes an element's requests, and puts what comes of them in its state and its layers. */
export class PictureLoader {
  readonly original: Original;
  readonly #host: Element;
  readonly #node: Element;
  readonly #load: Load;
  readonly #listener: FailureListener;
  readonly #onPicture: (wasOutdated: boolean) => void;
  #request: ElementRequest | undefined;

  constructor(
    host: Element,
    node: Element,
    load: Load,
    listener: FailureListener,
    onPicture: (wasOutdated: boolean) => void,
  ) {
    this.#host = host;
    this.#node = node;
    this.#load = load;
    this.#listener = listener;
    this.#onPicture = onPicture;
    this.original = new Original(load);
  }

  /** Makes a request if one is needed, and gets on with it. */
  pursue(box: Box, pace: Pace): void {
    this.#attempt((spec) => {
      const { status, occasion, awaitsOriginal } = this.#load.state;
      const hasPicture = this.#load.layers.get('picture') && status === 'loaded' && !awaitsOriginal;
      if (!this.#request && (!hasPicture || occasion === 'change'))
        this.#begin(spec, renditionFor(spec, box, box));
      if (pace === 'memory') this.#request?.takeFromMemory();
      else if (pace === 'preload') this.#request?.preload();
      else this.#request?.hurry(pace);
    });
  }

  /** Makes another request if the picture no longer suits the box. */
  suit(box: Box, ownBox: Box): void {
    // It was made for the box before.
    if (this.#request?.state === 'waiting') this.#request = void this.#request.stop();
    const { shown, occasion, awaitsOriginal } = this.#load.state;
    const picture = this.#load.layers.get('picture');
    if (this.#request?.state === 'running' || awaitsOriginal) return;
    if (!picture || !shown || !box.width || !box.height) return;
    this.#attempt((spec) => {
      const next = renditionFor(spec, box, ownBox, shown.natural.width / shown.natural.height);
      // With `w` descriptors, a candidate's density follows `sizes`.
      const density = (shown.rank * next.density) / next.rank;
      if (density !== shown.density) this.#load.dispatch({ type: 'density', density });
      if (improvesOn(next, shown, picture)) this.#begin(spec, next, occasion ?? 'resize');
    });
  }

  /** For when the connection is back: asks again for what a lesser copy has stood in for. */
  makeGood(): void {
    const { spec, shown, status } = this.#load.state;
    const picture = this.#load.layers.get('picture');
    if (!picture || status !== 'loaded' || this.#request?.state === 'running') return;
    if (isSoft(picture, shown!.bounds)) return this.#begin(spec!, shown!, 'resize');
    if (!spec!.options.withOriginal || this.original.isThere) return;
    this.original.stop();
    void this.original.fetch();
  }

  cancel(): void {
    this.#request = void this.#request?.stop();
    this.original.rest();
  }

  #begin(
    spec: ImageSpec,
    rendition: Rendition,
    occasion: Occasion | undefined = this.#load.state.occasion,
  ): void {
    const load = this.#load;
    const { layers } = load;
    this.#request?.stop();
    load.dispatch({ type: 'request', rendition });
    this.#request = new ElementRequest(spec, rendition, occasion, {
      element: this.#node,
      onImage: (...delivery) => this.#show(...delivery),
      onPreview: layers.top ? undefined : (...preview) => layers.addPreview(...preview),
      onError: (error, deleted) =>
        void this.#onError(spec, rendition, error, deleted || (occasion === 'change' && saysDeleted(error))),
      onSize: (size) => load.isSized || layers.top || load.dispatch({ type: 'header', size }),
      onProgress: ({ loaded, total }) =>
        this.#host.dispatchEvent(
          new ProgressEvent('progress', { loaded, total, lengthComputable: total !== undefined }),
        ),
    });
  }

  #show(image: LoadedImage, rendition: Rendition, arrival: Arrival): void {
    const { original } = this;
    const load = this.#load;
    const before = load.state;
    const { options } = before.spec!;
    const { natural, ratioOnly, original: file, fingerprint, expires } = provenanceOf(image);
    const isCopy = image.source instanceof ImageBitmap;
    const isOtherFile = before.shown && fingerprint !== before.shown.fingerprint;
    // One that could not be had is tried again.
    const wasLost = before.shown && options.withOriginal && !before.awaitsOriginal && !original.isThere;
    if (!isCopy || isOtherFile || wasLost || rendition.finalUrl !== urlOf(before)) original.stop();
    const awaitsOriginal = Boolean(options.withOriginal) && isCopy && !original.isThere;
    const kept = options.transform || expires !== undefined ? undefined : file;
    const shown = { ...rendition, natural: { ...natural, ratioOnly }, fingerprint, file: kept };
    load.layers.set('picture', image);
    load.layers.clear('picture', 'original');
    load.dispatch({ type: 'picture', shown, arrival, awaitsOriginal });
    rememberSize(before.spec!, load.natural!);
    if (!awaitsOriginal) return this.#onPicture(before.occasion === 'change');
    void original
      .fetch('low')
      .then((isCurrent) => isCurrent && this.#onPicture(before.occasion === 'change'));
  }

  /**
   * If the same picture was wanted again, the kept file stands in. Otherwise one that came with the error is a
   * wrapped `<img>`'s image, and for the other form an error image.
   */
  async #onError(
    { loader, options }: ImageSpec,
    rendition: Rendition,
    error: Error,
    deleted: boolean,
  ): Promise<void> {
    const { status, shown, occasion } = this.#load.state;
    const request = this.#request;
    const isAgain = status === 'loaded' && !deleted;
    const file = occasion === 'change' ? undefined : shown?.file;
    const decoding = isAgain ? file && loadKept(file, shown!.fingerprint) : loader.pictureIn(error, options);
    const image = decoding ? await decoding.catch(() => undefined) : undefined;
    if (request === this.#request) {
      if (image && (isAgain || options.anyStatus)) {
        this.cancel();
        this.#show(image, isAgain ? shown! : rendition, isAgain ? 'loaded' : 'update');
      } else {
        this.#fail(error, deleted);
        this.#load.layers.set('reply', image);
      }
    }
    image?.release();
  }

  #fail(error: Error, deleted?: boolean): void {
    const load = this.#load;
    const { status, spec } = load.state;
    // A picture that only wanted another size is better than none.
    const hasPicture = status === 'loaded' && (load.layers.get('picture') ?? spec?.options.withOriginal);
    this.cancel();
    if (this.#listener.onFailure(error) || (hasPicture && !deleted))
      return load.dispatch({ type: 'failure' });
    this.original.stop();
    load.layers.clear();
    load.dispatch({ type: 'failure', error });
  }

  /** Bad options and faulty hooks fail the image like any other cause. */
  #attempt(work: (spec: ImageSpec) => void): void {
    try {
      work(this.#load.state.spec!);
    } catch (error) {
      this.#fail(error as Error);
    }
  }
}

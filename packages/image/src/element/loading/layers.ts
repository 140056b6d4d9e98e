import { provenanceOf, type LoadedImage } from '../../loaded-image.js';
import type { PreviewKind } from '../../loader/image-container.js';

/**
 * The images that an element holds, from the bottom up:
 * - `preview`: a smaller copy, or the image at the `preview` URL
 * - `partial`: what has arrived of the file
 * - `previous`: the last source's picture, under `keep-previous`
 * - `picture`
 * - `original`: the whole file of a reduced copy, for a wrapped `<img>`, and for saving and printing
 * - `reply`: after a failure, the picture that came with the error status
 */
export type Layer = 'preview' | 'partial' | 'previous' | 'picture' | 'original' | 'reply';

export class Layers {
  readonly #images = new Map<Layer, LoadedImage>();
  readonly #onChange: () => void;
  #previewIsCopy = false;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get(layer: Layer): LoadedImage | undefined {
    return this.#images.get(layer);
  }

  get isEmpty(): boolean {
    return this.#images.size === 0;
  }

  /** The picture, or the one before it. */
  get top(): LoadedImage | undefined {
    return this.get('picture') ?? this.get('previous');
  }

  /** A preview that was made from the image itself, and so has its natural size. */
  get likeness(): LoadedImage | undefined {
    const partial = this.get('partial');
    if (partial && !provenanceOf(partial).unfinished) return partial;
    return this.#previewIsCopy ? this.get('preview') : undefined;
  }

  /** Takes a handle of its own. */
  set(layer: Layer, image: LoadedImage | undefined): void {
    const old = this.get(layer);
    if (!old && !image) return;
    if (image) this.#images.set(layer, image.clone());
    else this.#images.delete(layer);
    old?.release();
    this.#onChange();
  }

  addPreview(image: LoadedImage, kind: PreviewKind): void {
    if (this.top || (kind === 'url' && this.get('preview'))) return;
    if (kind !== 'partial') this.#previewIsCopy = kind === 'smaller';
    this.set(kind === 'partial' ? kind : 'preview', image);
  }

  clear(...except: Layer[]): void {
    for (const layer of [...this.#images.keys()]) if (!except.includes(layer)) this.set(layer, undefined);
  }
}

import { readThumbnail, writeThumbnail } from '../../caching/thumbnail-format.js';
import { provenanceOf, type LoadedImage } from '../../loaded-image.js';
import type { Layers } from '../loading/layers.js';
import { keepPicture, unkeepPicture } from './kept-pictures.js';

/**
 * Looks after an element's picture while it is far from the screen. What the queue has not stored may not be had
 * again, since a signed URL expires and a blob: URL is revoked, so that is never let go: it is packed into a file.
 */
export class FarPicture {
  readonly #layers: Layers;
  #packed: Uint8Array<ArrayBuffer> | undefined;
  /** The packing or unpacking that still counts. */
  #work: Promise<void> | undefined;

  constructor(layers: Layers) {
    this.#layers = layers;
  }

  leave(): void {
    const picture = this.#layers.get('picture');
    if (!picture || provenanceOf(picture).live) this.#layers.clear('original');
    else if (isStored(picture) || picture.source instanceof ImageBitmap)
      keepPicture(this.#takeDown, picture.byteLength);
  }

  get isPacked(): boolean {
    return this.#packed !== undefined;
  }

  /** If the picture is packed, `onDone` is called once it no longer is. */
  comeBack(onDone: () => void): void {
    const packed = this.#packed;
    if (!packed) return this.forget();
    if (this.#work) return;
    const finish = (image?: LoadedImage): void => {
      if (this.#work === work) {
        this.forget();
        this.#layers.set('picture', image);
        onDone();
      }
      image?.release();
    };
    const work = (this.#work = readThumbnail(packed, {}).then(finish, () => finish()));
  }

  forget(): void {
    unkeepPicture(this.#takeDown);
    this.#packed = this.#work = undefined;
  }

  readonly #takeDown = (): void => {
    const shown = this.#layers.get('picture');
    if (!shown || isStored(shown)) return this.#layers.clear('original');
    const picture = shown.clone();
    const finish = (packed: Uint8Array<ArrayBuffer>): void => {
      if (this.#work !== work) return;
      this.#work = undefined;
      this.#packed = packed;
      this.#layers.clear('original');
    };
    // If it cannot be encoded, it stays up.
    const work = (this.#work = writeThumbnail(picture, true)
      .then(finish, () => {})
      .finally(() => picture.release()));
  };
}

function isStored(picture: LoadedImage): boolean {
  return provenanceOf(picture).expires !== undefined;
}

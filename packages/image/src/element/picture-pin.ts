import { boundsKey } from '../target-size.js';
import type { ImageSpec } from './source/image-spec.js';
import type { Rendition } from './source/rendition.js';

/** Pins what an element shows. That takes a request of its own, so that its failure costs no picture. */
export class PicturePin {
  readonly #onError: (error: Error) => void;
  #name = '';
  #what = '';

  constructor(onError: (error: Error) => void) {
    this.#onError = onError;
  }

  /** Whether the element has yet to load for the sake of its pin. */
  awaits(name: string): boolean {
    return name !== '' && name !== this.#name;
  }

  /** For another source, or a newer version. */
  forget(): void {
    this.#name = this.#what = '';
  }

  /** It goes on if the element is removed or recycled meanwhile. */
  update(pin: string, { loader, options }: ImageSpec, { url, bounds }: Rendition): void {
    const what = `${url} ${boundsKey(bounds)}`;
    if (pin === this.#name && what === this.#what) return;
    [this.#name, this.#what] = [pin, what];
    loader
      .load(url, { ...options, ...bounds, pin, exact: false, priority: 'low', transient: true })
      .then((image) => image.release(), this.#onError);
  }
}

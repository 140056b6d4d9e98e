import { boundsKey } from '../target-size.js';
import type { ImageAttributes } from '../element/attributes.js';
import type { ImageSpec } from '../element/source/image-spec.js';
import type { Rendition } from '../element/source/rendition.js';

/** Pins what an element shows. That takes a request of its own, so that its failure costs no picture. */
export class PicturePin {
  readonly #host: ImageAttributes;
  #name = '';
  #what = '';

  constructor(host: ImageAttributes) {
    this.#host = host;
  }

  /** Whether the element has yet to load for the sake of its pin. */
  get isWaiting(): boolean {
    return this.#host.pin !== this.#name;
  }

  /** For another source, or a newer version. */
  forget(): void {
    this.#name = this.#what = '';
  }

  /** A request that it makes goes on if the element is removed or recycled meanwhile. */
  review(spec: ImageSpec | undefined, rendition: () => Rendition | undefined): void {
    if (!spec) return;
    this.#pin(spec, rendition).catch((error: Error) =>
      this.#host.dispatchEvent(new ErrorEvent('pinerror', { error, message: error.message })),
    );
  }

  async #pin({ loader, options }: ImageSpec, rendition: () => Rendition | undefined): Promise<void> {
    const { pin } = this.#host;
    const { url, bounds } = rendition() ?? {};
    const what = bounds && `${url} ${boundsKey(bounds)}`;
    if (!what || (pin === this.#name && what === this.#what)) return;
    [this.#name, this.#what] = [pin, what];
    const asShown = { ...options, ...bounds, exact: false, withOriginal: false };
    (await loader.load(url!, { ...asShown, pin, priority: 'low', transient: true })).release();
  }
}

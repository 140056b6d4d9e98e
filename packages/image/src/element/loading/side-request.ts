import type { ImageLoader } from '../../image-loader.js';
import { provenanceOf, type LoadedImage } from '../../loaded-image.js';
import type { ImageContainer } from '../../loader/image-container.js';
import type { ImageOptions } from '../../loader/image-options.js';
import type { Layer, Layers } from './layers.js';

/** Loads an image into one of an element's layers. It fires no event, and its failure changes nothing. */
export class SideRequest {
  readonly #layers: Layers;
  readonly #layer: Layer;
  #container: ImageContainer | undefined;
  #finish: (() => void) | undefined;
  #finished: Promise<void> | undefined;

  constructor(layers: Layers, layer: Layer) {
    this.#layers = layers;
    this.#layer = layer;
  }

  /** Does nothing more if it has been started. Resolves when it has loaded, failed or been stopped. */
  start(loader: ImageLoader, url: string, options: ImageOptions): Promise<void> {
    return (this.#finished ??= new Promise((finish) => {
      const put = (image: LoadedImage | null): void => this.#layers.set(this.#layer, image ?? undefined);
      const listener = {
        onResponse: ({ image }: ImageContainer) => image && (put(image), finish()),
        onError: () => (put(null), finish()),
        // An `<img>` has to be in the document while it loads, or printing does not wait for it.
        onPreview:
          options.way === 'browser'
            ? (image: LoadedImage) => provenanceOf(image).unfinished && put(image)
            : undefined,
      };
      this.#finish = finish;
      this.#container = loader.get(url, listener, options);
    }));
  }

  stop(): void {
    if (!this.#finished) return;
    this.#container?.cancelRequest();
    this.#finish?.();
    this.#container = this.#finished = undefined;
    this.#layers.set(this.#layer, undefined);
  }
}

import { canvasReadsTrue } from '../../decoding/canvas.js';
import type { LoadedImage, PictureNode } from '../../loaded-image.js';
import { targetSize } from '../../target-size.js';

/** A preview is encoded on the main thread, so it is kept small. */
const LARGEST = { maxWidth: 480, maxHeight: 480 };
const SIZES: Record<string, string> = { fill: '100% 100%', none: 'auto', 'scale-down': 'contain' };

const urls = new WeakMap<object, string>();

function urlOf(source: PictureNode | ImageBitmap): string {
  if (source instanceof HTMLImageElement) return source.src;
  if (!urls.has(source) && canvasReadsTrue()) {
    const canvas = Object.assign(document.createElement('canvas'), targetSize(source, LARGEST));
    canvas
      .getContext('2d', { willReadFrequently: true })
      ?.drawImage(source, 0, 0, canvas.width, canvas.height);
    try {
      urls.set(source, canvas.toDataURL());
    } catch {
      // Its pixels came without CORS.
    }
  }
  return urls.get(source) ?? '';
}

/**
 * Paints stand-ins as the background of the page's own `<img>`, where its radius, filters and transforms apply to
 * them, and no event tells of them. An animation reaches into a `<picture>` and needs no `style` attribute.
 */
export class Backdrop {
  readonly #img: HTMLImageElement;
  #images = '';
  #effect: Animation | undefined;

  constructor(img: HTMLImageElement) {
    this.#img = img;
  }

  /** The topmost comes first. */
  show(...layers: (LoadedImage | PictureNode | undefined)[]): void {
    const images = layers
      .flatMap((layer) => (layer ? urlOf(layer instanceof Element ? layer : layer.pixels.source) || [] : []))
      .map((url) => `url(${JSON.stringify(url)})`)
      .join();
    if (images === this.#images) return;
    this.#images = images;
    this.#effect?.cancel();
    if (!images) return;
    const { objectFit, objectPosition } = getComputedStyle(this.#img);
    const style = {
      backgroundImage: images,
      backgroundSize: SIZES[objectFit] ?? objectFit,
      backgroundPosition: objectPosition,
      backgroundRepeat: 'no-repeat',
      backgroundOrigin: 'content-box',
    };
    this.#effect = this.#img.animate([style, style], { fill: 'forwards' });
  }
}

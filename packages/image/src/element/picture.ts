import { pixelsOf, type LoadedImage } from '../loaded-image.js';
import { obtainCanvas, releaseCanvas, showOn } from './display-canvas.js';

export type PictureNode = HTMLCanvasElement | HTMLImageElement;

const FADE_DURATION = 200;

/** The loaded `<img>` itself if it is free, since a copy might ask the server again. */
const taken = new WeakSet<HTMLImageElement>();

/** An image as a node in the element's shadow tree. It holds the image, so that it can always paint again. */
export class Picture {
  readonly image: LoadedImage;
  readonly node: PictureNode;
  #scale = 1;
  #fade: Animation | undefined;

  /** `url` is shown as a last resort. */
  constructor(image: LoadedImage, url: string) {
    this.image = image.clone();
    const { source, provenance } = pixelsOf(image);
    if (source instanceof ImageBitmap) {
      const canvas = obtainCanvas();
      this.node = showOn(canvas, source, provenance) ? canvas : this.#encoded(url);
    } else {
      this.node = taken.has(source) ? (source.cloneNode() as HTMLImageElement) : source;
      taken.add(source);
    }
    this.node.removeAttribute('style');
    this.node.setAttribute('part', 'image');
    this.node.setAttribute('aria-hidden', 'true');
    if (this.node instanceof HTMLImageElement) this.node.alt = '';
  }

  repaint(): void {
    const { source, provenance } = pixelsOf(this.image);
    if (this.node instanceof HTMLCanvasElement) showOn(this.node, source as ImageBitmap, provenance);
  }

  /** Two values of `object-fit` go by the node's own size, which must then be the image's in CSS pixels. */
  fit(objectFit: string, naturalWidth: number): void {
    const { image } = this;
    // A bitmap that was reduced for its box fills it as it is.
    const fillsBox = image.width < Math.min(image.naturalWidth, naturalWidth);
    const goesBySize = objectFit === 'none' || (objectFit === 'scale-down' && !fillsBox);
    const scale = goesBySize ? naturalWidth / image.width : 1;
    if (scale === this.#scale) return;
    this.#scale = scale;
    // `zoom` would be simpler, but Firefox does not apply it to a canvas's own size.
    const side = 100 / scale;
    this.node.style.cssText =
      scale === 1 ? '' : `width:${side}%;height:${side}%;inset:${50 - side / 2}%;scale:${scale}`;
  }

  /** Resolves when the fade has ended or been cut short. */
  async fadeIn(): Promise<void> {
    this.#fade = this.node.animate({ opacity: [0, 1] }, FADE_DURATION);
    await this.#fade.finished.catch(() => {});
  }

  /** The node may serve another picture afterwards. */
  dispose(): void {
    const { node } = this;
    this.#fade?.cancel();
    if (node instanceof HTMLImageElement) taken.delete(node);
    else releaseCanvas(node, pixelsOf(this.image).provenance);
    this.image.release();
  }

  #encoded(fallbackUrl: string): HTMLImageElement {
    const element = new Image();
    void this.image
      .toUrl()
      .catch(() => fallbackUrl)
      .then((url) => (element.src = url));
    return element;
  }
}

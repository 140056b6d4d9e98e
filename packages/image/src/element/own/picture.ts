import { LONGEST_TEXTURE } from '../../choose-way.js';
import { provenanceOf, type LoadedImage, type PictureNode } from '../../loaded-image.js';
import type { Box } from '../viewport/box.js';
import { obtainCanvas, releaseCanvas, showOn } from './canvas-pool.js';

/** The nodes on show. The loaded `<img>` itself is shown if it is free, since a copy might ask the server again. */
const taken = new WeakSet<PictureNode>();

/**
 * A node that outlives its picture, in memory or in the pool, would keep a removed page alive through its parent.
 * This waits for Lit, which would not put back a node that it still knows.
 */
function letGo(node: PictureNode): void {
  taken.delete(node);
  queueMicrotask(() => taken.has(node) || node.remove());
}

/** The queue may go on trying, and the element must not look broken meanwhile. */
function hideOnFailure(img: HTMLImageElement): void {
  img.hidden = img.complete && !img.naturalWidth;
  img.addEventListener('error', () => (img.hidden = true));
}

/** An image as a node in the element's shadow tree. It holds the image, so that it can always paint again. */
export class Picture {
  readonly image: LoadedImage;
  node: PictureNode;
  readonly #part: string;
  #style = '';
  #disposed = false;

  /** `url` is shown as a last resort. */
  constructor(image: LoadedImage, part: string, url: string) {
    this.image = image.clone();
    this.#part = part;
    const { source, provenance } = image.pixels;
    if (source instanceof ImageBitmap) {
      const canvas = Math.max(image.width, image.height) <= LONGEST_TEXTURE && obtainCanvas();
      this.node = this.#dress(canvas && showOn(canvas, source, provenance) ? canvas : this.#encoded(url));
    } else {
      this.node = this.#dress(taken.has(source) ? (source.cloneNode() as HTMLImageElement) : source);
      if (provenance.unfinished) hideOnFailure(this.node as HTMLImageElement);
    }
  }

  repaint(): void {
    const { source, provenance } = this.image.pixels;
    if (this.node instanceof HTMLCanvasElement) showOn(this.node, source as ImageBitmap, provenance);
  }

  /** Two values of `object-fit` go by the node's own size, which must then be the image's in CSS pixels. */
  fit({ objectFit, objectPosition }: Box, naturalWidth: number): void {
    const { image } = this;
    // A bitmap that was reduced for its box fills it as it is.
    const fillsBox = image.width < Math.min(image.naturalWidth, naturalWidth);
    const goesBySize = objectFit === 'none' || (objectFit === 'scale-down' && !fillsBox);
    const scale = goesBySize && !provenanceOf(image).unfinished ? naturalWidth / image.width : 1;
    // `zoom` would be simpler, but Firefox does not apply it to a canvas's own size.
    const side = 100 / scale;
    const position = objectPosition.replace(/[\d.]+(?=px)/g, (length) => String(Number(length) / scale));
    const style =
      scale === 1
        ? ''
        : `width:${side}%;height:${side}%;inset:${50 - side / 2}%;scale:${scale};object-position:${position}`;
    if (style !== this.#style) this.node.style.cssText = this.#style = style;
  }

  /** Moves a bitmap from its canvas to an `<img>`. Resolves when `node` has changed, or will not. */
  async moveToImg(): Promise<void> {
    const canvas = this.node;
    if (!(canvas instanceof HTMLCanvasElement)) return;
    try {
      const element = Object.assign(new Image(), { src: await this.image.toUrl() });
      await Promise.all([element.decode(), ...canvas.getAnimations().map(({ finished }) => finished)]);
      if (this.#disposed) return;
      this.node = this.#dress(element);
      this.#style = '';
      releaseCanvas(canvas, provenanceOf(this.image));
      letGo(canvas);
    } catch {
      // The canvas stays.
    }
  }

  /** The node may serve another picture afterwards. */
  dispose(): void {
    const { node, image } = this;
    this.#disposed = true;
    if (node instanceof HTMLCanvasElement) releaseCanvas(node, provenanceOf(image));
    else if (node !== image.source) node.removeAttribute('src');
    letGo(node);
    image.release();
  }

  #dress(node: PictureNode): PictureNode {
    taken.add(node);
    for (const name of ['style', 'class']) node.removeAttribute(name);
    node.setAttribute('part', this.#part);
    node.setAttribute('aria-hidden', 'true');
    // Left to itself, Firefox shows nothing until it has decoded, where there was a preview a frame before.
    return node instanceof HTMLCanvasElement ? node : Object.assign(node, { alt: '', decoding: 'sync' });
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

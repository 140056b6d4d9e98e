import { thumbHashToRGBA } from 'thumbhash';
import { pixelsOf, type LoadedImage } from '../loaded-image.js';

export type PictureNode = HTMLCanvasElement | HTMLImageElement;

function paint(canvas: HTMLCanvasElement, image: LoadedImage): boolean {
  const { colorSpace = 'srgb' } = pixelsOf(image).provenance;
  // A canvas that is painted once gains nothing from the GPU, and is quicker to set up without it.
  const context = canvas.getContext('2d', { colorSpace, willReadFrequently: true });
  context?.drawImage(image.source, 0, 0);
  return context !== null;
}

/** The loaded `<img>` itself if it is free, since a copy might ask the server again. */
const taken = new WeakSet<HTMLImageElement>();

/** An image as a node in the element's shadow tree. It holds the image, so that it can always paint again. */
export class Picture {
  readonly image: LoadedImage;
  readonly node: PictureNode;

  /** `url` is shown as a last resort. */
  constructor(image: LoadedImage, url: string) {
    this.image = image.clone();
    const { source } = image;
    if (source instanceof ImageBitmap) {
      this.node = this.#canvas() ?? this.#encoded(url);
    } else {
      this.node = taken.has(source) ? (source.cloneNode() as HTMLImageElement) : source;
      taken.add(source);
    }
    this.node.setAttribute('part', 'image');
    this.node.setAttribute('aria-hidden', 'true');
    if (this.node instanceof HTMLImageElement) this.node.alt = '';
  }

  dispose(): void {
    const { node } = this;
    if (node instanceof HTMLImageElement) taken.delete(node);
    else node.width = 0;
    this.image.release();
  }

  #canvas(): HTMLCanvasElement | undefined {
    const { width, height } = this.image;
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    canvas.addEventListener('contextrestored', () => canvas.width && paint(canvas, this.image));
    return paint(canvas, this.image) ? canvas : undefined;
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

/** The blurred preview in a base64 ThumbHash. */
export function thumbHashCanvas(hash: string): HTMLCanvasElement | undefined {
  try {
    const bytes = Uint8Array.from(atob(hash.replaceAll('-', '+').replaceAll('_', '/')), (byte) =>
      byte.charCodeAt(0),
    );
    if (bytes.length < 5) throw new RangeError('it is too short');
    const { w: width, h: height, rgba } = thumbHashToRGBA(bytes);
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    canvas.setAttribute('part', 'placeholder');
    canvas.getContext('2d')?.putImageData(new ImageData(new Uint8ClampedArray(rgba), width, height), 0, 0);
    return canvas;
  } catch (error) {
    console.warn(`<network-image>: thumbhash "${hash}" is not a base64 ThumbHash`, error);
    return undefined;
  }
}

import { loadNative } from '../../decoding/decode-native.js';
import type { LoadedImage, Pixels } from '../../loaded-image.js';

/** CSS has an image at once only while an `<img>` has its URL. Until it has, the box would collapse. */
const keepers = new WeakMap<Pixels, HTMLImageElement>();

/** A URL that can be painted at once; none if a CSP forbids it. It lasts while the image is held. */
export async function paintableUrl(image: LoadedImage): Promise<string | undefined> {
  try {
    if (!hasPaintableUrl(image))
      keepers.set(image.pixels, (await loadNative(await image.toUrl())).source as HTMLImageElement);
    return keepers.get(image.pixels)!.src;
  } catch {
    return undefined;
  }
}

export function hasPaintableUrl(image: LoadedImage): boolean {
  return keepers.has(image.pixels);
}

/**
 * Paints a picture in place of the one that an `<img>` holds, which the browser then does not decode until a script
 * reads it. An animation leaves the attributes alone.
 */
export class Overlay {
  readonly #img: HTMLImageElement;
  #content = '';
  #effect: Animation | undefined;

  constructor(img: HTMLImageElement) {
    this.#img = img;
  }

  /** At this `density` it has the original's size in the layout. Without a URL, nothing is painted. */
  paint(url?: string, density: number = 1): void {
    const content = url ? `image-set(url(${JSON.stringify(url)}) ${density}x)` : '';
    if (content === this.#content) return;
    this.#content = content;
    this.#effect?.cancel();
    this.#effect = content
      ? this.#img.animate({ content: [content, content] }, { fill: 'forwards' })
      : undefined;
  }
}

import type { FileToDecode } from './decoding/decode-file.js';
import type { ImageTransform } from './decoding/transform.js';
import { checkBounds, type ImageBounds } from './target-size.js';

export const MAX_PIXELS = 500e6;

/** How an image is decoded. */
export interface ImageDecodeOptions extends ImageBounds {
  /**
   * `false` accepts an image up to half as large again on each side, where that spares a resampling, and one that is
   * made from only as much of a progressive JPEG as its size needs.
   * @defaultValue true
   */
  exact?: boolean;
  /**
   * Downloads all of a progressive JPEG even without `exact`, so that any size can be shown offline.
   * @defaultValue false, and true for `prefetch`
   */
  wholeFile?: boolean;
  /**
   * Changes the image after it has been resized. An SVG or an animation becomes a still.
   * @defaultValue none
   */
  transform?: ImageTransform;
  /**
   * An image with more pixels is refused from its header. The largest phone and camera sensors have 200 million.
   * @defaultValue 500 million
   */
  maxPixels?: number;
  /**
   * For the element, which can show a still in an `<img>`. `'auto'` leaves the choice to `chooseWay`.
   * @internal
   */
  way?: 'auto' | 'original' | 'browser';
  /**
   * The page's own `<img>` is to hold the file, and a reduced copy will only be painted over it.
   * @internal
   */
  withOriginal?: boolean;
}

export function checkImageOptions(options: ImageDecodeOptions): void {
  const { transform, maxPixels = 1, wholeFile = false } = options;
  checkBounds(options);
  if (transform && (typeof transform.key !== 'string' || typeof transform.apply !== 'function')) {
    throw new TypeError('transform must be an object with a string key and an apply function');
  }
  if (typeof wholeFile !== 'boolean')
    throw new TypeError(`wholeFile must be true or false; got ${String(wholeFile)}`);
  if (typeof maxPixels !== 'number' || !(maxPixels > 0)) {
    throw new TypeError(`maxPixels must be a number more than 0; got ${String(maxPixels)}`);
  }
}

/** What a still becomes under these options. A transform needs a bitmap. */
export function stillsAs(options: ImageDecodeOptions): FileToDecode['as'] {
  const { way, transform } = options;
  if (!way || transform) return 'bitmap';
  return way === 'auto' ? 'either' : 'original';
}

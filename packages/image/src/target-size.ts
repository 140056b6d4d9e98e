export interface Size {
  readonly width: number;
  readonly height: number;
}

/** As in CSS `object-fit`. `'cover'` does not crop: it gives the smallest size that covers the bounds. */
export type ImageFit = 'contain' | 'cover' | 'fill';

/** How large an image is needed, in device pixels. Nothing is enlarged. */
export interface ImageBounds {
  /**
   * The width of the box that the image is to fit, in device pixels.
   * @defaultValue 0, which is unbounded
   */
  maxWidth?: number;
  /**
   * The height of the box that the image is to fit, in device pixels.
   * @defaultValue 0, which is unbounded
   */
  maxHeight?: number;
  /**
   * How the image is scaled to the box, as with CSS `object-fit`. `'cover'` does not crop.
   * @defaultValue 'contain'
   */
  fit?: ImageFit;
  /**
   * Adds a few pixels where that keeps the shape exact, for a copy whose shape decides a layout.
   * @internal
   */
  wholeRatio?: boolean;
}

export function checkBounds({ maxWidth = 0, maxHeight = 0, fit = 'contain' }: ImageBounds): void {
  for (const [name, value] of Object.entries({ maxWidth, maxHeight })) {
    if (typeof value !== 'number' || !(value >= 0)) {
      throw new TypeError(`${name} must be a number, 0 or more; got ${String(value)}`);
    }
  }
  if (!['contain', 'cover', 'fill'].includes(fit)) {
    throw new TypeError(`fit must be one of contain, cover, fill; got ${String(fit)}`);
  }
}

/** Equal for bounds that give equal sizes. */
export function boundsKey({ maxWidth = 0, maxHeight = 0, fit = 'contain' }: ImageBounds): string {
  return `${maxWidth}x${maxHeight} ${fit === 'cover' && !(maxWidth && maxHeight) ? 'contain' : fit}`;
}

/** The usual shapes, up to 16:9, repeat within so many pixels. */
const RATIO_STEP = 16;

export function targetSize(source: Size, bounds: ImageBounds): Size {
  const { maxWidth = 0, maxHeight = 0, fit = 'contain', wholeRatio } = bounds;
  let x = maxWidth / source.width;
  let y = maxHeight / source.height;
  if (fit !== 'fill') x = y = x && y && fit === 'contain' ? Math.min(x, y) : Math.max(x, y);
  const side = (length: number, scale: number): number =>
    Math.max(1, Math.round(length * Math.min(1, scale || 1)));
  const width = side(source.width, x);
  for (let wider = width; wholeRatio && wider < width + RATIO_STEP; wider++) {
    const height = (wider * source.height) / source.width;
    if (Number.isInteger(height)) return { width: wider, height };
  }
  return { width, height: side(source.height, y) };
}

export function area({ width, height }: Size): number {
  return width * height;
}

export function covers(size: Size, other: Size): boolean {
  return size.width >= other.width && size.height >= other.height;
}

/** Resampling by less than this saves little memory, costs time and blurs. */
const NEAR_ENOUGH = 1.5;

/** Whether an image of `size`, which covers `target`, can be used as it is. */
export function serves(size: Size, target: Size, exact: boolean): boolean {
  const slack = exact ? 1 : NEAR_ENOUGH;
  return size.width <= target.width * slack && size.height <= target.height * slack;
}

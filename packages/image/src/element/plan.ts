import type { ImageLoader, ImageOptions } from '../image-loader.js';
import type { LoadedImage } from '../loaded-image.js';
import { area, boundsKey, targetSize, type Bounds } from '../target-size.js';
import { boundsFor, type Box } from './box.js';
import { selectSource, slotWidthFor, type Candidate } from './select-source.js';

/** What an element's attributes and properties ask for. */
export interface Wish {
  readonly src: string;
  readonly srcset: string;
  readonly sizes: string;
  readonly loader: ImageLoader;
  readonly options: Pick<
    ImageOptions,
    'headers' | 'credentials' | 'referrerPolicy' | 'cacheKey' | 'transform'
  >;
}

/** What to load for a wish in a box. */
export interface Plan extends Candidate {
  readonly bounds: Bounds;
  /** After the loader's `resizeUrl`. */
  readonly finalUrl: string;
}

/** `slotWidth` is the width that the page's CSS gives the box, or 0. */
export function planFor({ src, srcset, sizes, loader }: Wish, box: Box, slotWidth: number): Plan | undefined {
  const candidate = selectSource(src, srcset, () => slotWidthFor(sizes, slotWidth), devicePixelRatio);
  if (!candidate) return undefined;
  const bounds = boundsFor(box, devicePixelRatio);
  return { ...candidate, bounds, finalUrl: loader.urlFor(candidate.url, bounds) };
}

/** A bitmap may be stretched this much before it looks soft. */
const STRETCH = 1.05;
/** One is replaced by a smaller when it has this many times the pixels needed, and is not small anyway. */
const WASTE = 4;
const SMALL_PIXELS = 250_000;

/** Whether `next` would improve on `image`, which was loaded for `shown`. */
export function improvesOn(next: Plan, shown: Plan, image: LoadedImage): boolean {
  // As with an `<img>`, a candidate is given up only for a sharper one.
  if (next.url !== shown.url) return next.rank > shown.rank;
  if (next.finalUrl !== shown.finalUrl && (next.bounds.maxWidth ?? 0) > image.naturalWidth) return true;
  if (boundsKey(next.bounds) === boundsKey(shown.bounds) || !(image.source instanceof ImageBitmap))
    return false;
  const needed = targetSize({ width: image.naturalWidth, height: image.naturalHeight }, next.bounds);
  const soft = needed.width > image.width * STRETCH + 1 || needed.height > image.height * STRETCH + 1;
  return soft || area(image) > Math.max(SMALL_PIXELS, area(needed) * WASTE);
}

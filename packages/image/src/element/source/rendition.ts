import type { LoadedImage } from '../../loaded-image.js';
import { area, boundsKey, targetSize, type ImageBounds } from '../../target-size.js';
import { absoluteUrl } from '../../urls.js';
import { hasQuirk } from '../quirks.js';
import { boundsFor, type Box } from '../viewport/box.js';
import type { ImageSpec } from './image-spec.js';
import { slotWidthFor } from './sizes.js';
import { selectCandidate, type Candidate } from './srcset.js';

/** The file and the size to load for a spec in a box. */
export interface Rendition extends Candidate {
  readonly bounds: ImageBounds & { sourceWidth: number };
  /** After the loader's `resizeUrl`. */
  readonly finalUrl: string;
}

/**
 * `box` decides the pixels. `ownBox` is as much of it as the page's CSS sets, and alone decides the URL, since
 * the file can change the rest. `shape` is the image's width over its height, once that is known.
 */
export function renditionFor(spec: ImageSpec, box: Box, ownBox: Box, shape: number = 0): Rendition {
  const { src, srcset, sizes, base, loader } = spec;
  const candidate = selectCandidate(src, srcset, () => slotWidthFor(sizes, ownBox.width), devicePixelRatio);
  if (!candidate) throw new TypeError(`srcset "${srcset}" has no valid candidate, and there is no src`);
  const url = absoluteUrl(candidate.url, base);
  const pinch = box.levelWithViewport ? Math.max(1, visualViewport?.scale ?? 1) : 1;
  const pixelRatio = devicePixelRatio * pinch * box.scale;
  const { maxWidth = 0, maxHeight = 0, fit } = boundsFor(ownBox, pixelRatio);
  const sourceWidth = maxWidth && fit === 'cover' ? Math.max(maxWidth, maxHeight * shape) : maxWidth;
  const bounds = { ...boundsFor(box, pixelRatio), sourceWidth };
  return { ...candidate, url, bounds, finalUrl: absoluteUrl(loader.urlFor(url, bounds)) };
}

/** Whether a copy can be painted over the original with no effect on what scripts get. */
export function mayBePaintedOver({ density }: Candidate): boolean {
  return density === 1 || !hasQuirk('contentLosesDensity');
}

/** A bitmap may be stretched this much before it looks soft. */
const STRETCH = 1.05;
/** One is replaced by a smaller when it has this many times the pixels needed, and is not small anyway. */
const WASTE = 4;
const SMALL_PIXELS = 250_000;

export function isSoft(image: LoadedImage, bounds: ImageBounds): boolean {
  const needed = targetSize({ width: image.naturalWidth, height: image.naturalHeight }, bounds);
  return needed.width > image.width * STRETCH + 1 || needed.height > image.height * STRETCH + 1;
}

/** Whether `next` would improve on `image`, which was loaded for `shown`. */
export function improvesOn(next: Rendition, shown: Rendition, image: LoadedImage): boolean {
  // As with an `<img>`, a candidate is given up only for a sharper one.
  if (next.url !== shown.url) return next.rank > shown.rank;
  if (next.finalUrl !== shown.finalUrl && next.bounds.sourceWidth > image.naturalWidth * STRETCH) return true;
  if (boundsKey(next.bounds) === boundsKey(shown.bounds) || !(image.source instanceof ImageBitmap))
    return false;
  const needed = targetSize({ width: image.naturalWidth, height: image.naturalHeight }, next.bounds);
  return isSoft(image, next.bounds) || area(image) > Math.max(SMALL_PIXELS, area(needed) * WASTE);
}

import { RESIZED } from '@web-volley/core/internal';
import { absoluteUrl } from '../urls.js';

/** What a `resizeUrl` hook is told. */
export interface ResizeRequest {
  /** The image's URL. */
  src: string;
  /** In device pixels, so the pixel ratio is already in it. It is one of `widthSteps`. */
  width: number;
  /** For choosing a quality: dense screens hide more compression. */
  pixelRatio: number;
}

/** Lets an image CDN do the resizing, so that only the width that is needed is downloaded. */
export interface ResizeUrlOptions {
  /**
   * Gives the URL of an image at a width, so that a CDN does the resizing. Nothing means the original URL.
   * It is not called without a `maxWidth`.
   * @defaultValue none, so the original is downloaded
   * @example `resizeUrl: ({ src, width }) => src + '?w=' + width`
   */
  resizeUrl?: (request: ResizeRequest) => string | URL | undefined;
  /**
   * Widths are rounded up to one of these, so that the CDN's cache is hit. The largest is the limit.
   * @defaultValue 64, 128, 192, 256, 384, 512, 640, 768, 1024, 1280, 1600, 1920, 2560, 3840
   */
  widthSteps?: readonly number[];
}

const WIDTH_STEPS = [64, 128, 192, 256, 384, 512, 640, 768, 1024, 1280, 1600, 1920, 2560, 3840];

export function checkResizeOptions({ resizeUrl, widthSteps = WIDTH_STEPS }: ResizeUrlOptions): void {
  if (resizeUrl !== undefined && typeof resizeUrl !== 'function')
    throw new TypeError('resizeUrl must be a function');
  if (!Array.isArray(widthSteps) || widthSteps.length === 0 || !widthSteps.every((step) => step > 0)) {
    throw new TypeError('widthSteps must be a list of one or more positive numbers');
  }
}

/** The cache keys of an image's resized versions begin with this, which is how `evict` finds them. */
export function resizedPrefix(name: string): string {
  return name + RESIZED;
}

/** The name that a resized version's cache key was made from. */
export function unresizedName(cacheKey: string): string {
  return cacheKey.split(RESIZED)[0]!;
}

/** Where to get `src` at `maxWidth`, if the hook has a say. */
export function resizedLocation(
  src: string,
  {
    maxWidth,
    sourceWidth = maxWidth,
    cacheKey,
  }: { maxWidth?: number; sourceWidth?: number; cacheKey?: string },
  { resizeUrl, widthSteps = WIDTH_STEPS }: ResizeUrlOptions,
): { url: string; cacheKey: string } | undefined {
  if (!resizeUrl || !sourceWidth || /^(data|blob):/.test(src)) return undefined;
  const width = Math.min(Math.max(...widthSteps), ...widthSteps.filter((step) => step >= sourceWidth));
  const url = String(resizeUrl({ src, width, pixelRatio: globalThis.devicePixelRatio ?? 1 }) ?? src);
  if (url === src) return undefined;
  return {
    url,
    cacheKey: cacheKey ? resizedPrefix(cacheKey) + width : resizedPrefix(absoluteUrl(src)) + url,
  };
}

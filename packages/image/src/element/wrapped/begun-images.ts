import { distanceFromView } from '../viewport/scrollers.js';

/** No browser begins a lazy image farther from the screen than this. It does not tell script whether it has. */
const LAZY_DISTANCE = 2500;
/** Except that Chromium goes farther on a very slow link. */
const LAZY_DISTANCE_ON_2G = 8000;

const begunAtUpgrade = new WeakSet<Element>();

/** Call it just before the tag is defined, when all the measuring takes one layout. */
export function noteBegunImages(tagName: string): void {
  const { connection } = navigator as { connection?: { effectiveType?: string } };
  const reach = connection?.effectiveType?.endsWith('2g') ? LAZY_DISTANCE_ON_2G : LAZY_DISTANCE;
  for (const img of document.querySelectorAll<HTMLImageElement>(`${CSS.escape(tagName)} img`)) {
    const isNear = (): boolean => img.getClientRects().length > 0 && distanceFromView(img) <= reach;
    if (img.naturalWidth > 0 || isNear()) begunAtUpgrade.add(img);
  }
}

const REMEMBERED = 5000;
const handedBack = new Set<string>();

/** The browser will give this URL to a new `<img>` at once, and would decode it whole if that were left to it. */
export function noteHandedBack(url: string): void {
  if (handedBack.size >= REMEMBERED) handedBack.clear();
  handedBack.add(url);
}

/** What the browser remembers of a URL may be another user's picture, so with users only an earlier load counts. */
export function hasBegun(img: HTMLImageElement, hasUsers: boolean): boolean {
  const isRemembered = !hasUsers && img.naturalWidth > 0 && !handedBack.has(img.currentSrc);
  return img.loading !== 'lazy' || isRemembered || begunAtUpgrade.has(img);
}

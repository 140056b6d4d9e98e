import { absoluteUrl } from '../../urls.js';
import { distanceFromView } from '../viewport/scrollers.js';
import { parseSrcset } from './srcset.js';

/** No browser begins a lazy image farther from the screen than this. It does not tell script whether it has. */
const LAZY_DISTANCE = 2500;
/** Except that Chromium goes farther on a very slow link. */
const LAZY_DISTANCE_ON_2G = 8000;

const nearAtUpgrade = new WeakSet<Element>();

/** Call it just before the tag is defined, when all the measuring takes one layout. */
export function noteBegunImages(tagName: string): void {
  const { connection } = navigator as { connection?: { effectiveType?: string } };
  const reach = connection?.effectiveType?.endsWith('2g') ? LAZY_DISTANCE_ON_2G : LAZY_DISTANCE;
  for (const img of document.querySelectorAll(`${CSS.escape(tagName)} img`)) {
    if (img.getClientRects().length > 0 && distanceFromView(img) <= reach) nearAtUpgrade.add(img);
  }
}

export function hasBegun(img: HTMLImageElement): boolean {
  return img.loading !== 'lazy' || img.naturalWidth > 0 || nearAtUpgrade.has(img);
}

/** Whether a `<link rel=preload>` has asked for the URL. Only an `<img>` can use that download. */
export function isPreloaded(url: string, owner: Document): boolean {
  return [...owner.getElementsByTagName('link')].some(
    (link) =>
      link.as === 'image' &&
      /preload/i.test(link.rel) &&
      (link.href === url ||
        parseSrcset(link.imageSrcset ?? '').some((entry) => absoluteUrl(entry.url, link.baseURI) === url)),
  );
}

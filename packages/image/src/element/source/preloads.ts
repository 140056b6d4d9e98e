import { absoluteUrl } from '../../urls.js';
import { parseSrcset } from './srcset.js';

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

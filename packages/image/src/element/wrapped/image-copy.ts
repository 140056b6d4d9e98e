// A library copies an <img> to show it larger, so a copy that is outside any element gets the original.
import { AttributeOverride, RECORD } from './attribute-override.js';
import { sourcesOf } from './picture-sources.js';

/** Those that are being looked after. */
export const seen = new WeakSet<Element>();

/** If its own URL fails, as it does without a token, what the copy came with is better than nothing. */
function setFree(copy: HTMLImageElement, url: string, showsOriginal: boolean): void {
  const { src, srcset } = copy;
  const overrides = [...sourcesOf(copy), copy]
    .map((node) => new AttributeOverride(node))
    .filter(({ active }) => active);
  const isSamePicture = (): boolean => copy.src === src || copy.src === url;
  const release = (): void => overrides.forEach((override) => override.release());
  const fallBack = (): void => overrides.forEach((override) => override.set({ srcset }));
  seen.add(copy);
  if (!showsOriginal) release();
  // The original's blob may be revoked before the copy has loaded it.
  const tryOther = showsOriginal ? release : fallBack;
  copy.addEventListener('error', ({ isTrusted }) => isTrusted && isSamePicture() && tryOther(), {
    once: true,
  });
  // The overriding `srcset` would hide a new `src`.
  new MutationObserver(() => isSamePicture() || release()).observe(copy, { attributeFilter: ['src'] });
}

/** `url` is the wrapped `<img>`'s `currentSrc`, which a library may give to the copy. */
export function copyImage(img: HTMLImageElement, url: string, showsOriginal: boolean): HTMLImageElement {
  const copy = Node.prototype.cloneNode.call(img) as HTMLImageElement;
  setFree(copy, url, showsOriginal);
  return copy;
}

/** A copy that was made with its parent, or from markup, first comes to notice by its `load` or `error`. */
export function noticeCopy(event: Event): void {
  const img = event.target as HTMLImageElement;
  if (img.localName !== 'img' || !img.getAttribute(RECORD) || seen.has(img)) return;
  // Another instance of the library is wrapping it.
  if (Object.hasOwn(img, 'cloneNode')) return;
  event.stopImmediatePropagation();
  setFree(img, img.src, false);
}

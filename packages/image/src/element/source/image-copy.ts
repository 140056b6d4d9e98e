import { AttributeOverride } from './attribute-override.js';

/**
 * Copies a wrapped `<img>`. A library does that to enlarge it, so the copy gets the original: the file that is on
 * show, or else its `url`. If the URL fails, as it does without a token, what is on show is better than nothing.
 */
export function copyImage(img: HTMLImageElement, url: string, showsOriginal: boolean): HTMLImageElement {
  const copy = Node.prototype.cloneNode.call(img) as HTMLImageElement;
  const { src, sizes, srcset } = copy;
  const override = new AttributeOverride(copy);
  const isSamePicture = (): boolean => copy.src === src || copy.src === url;
  if (!showsOriginal) {
    override.release();
    copy.addEventListener('error', () => isSamePicture() && override.set({ sizes, srcset }), { once: true });
  }
  // The overriding `srcset` would hide a new `src`.
  const onNewSrc = (): unknown => isSamePicture() || override.release();
  new MutationObserver(onNewSrc).observe(copy, { attributeFilter: ['src'] });
  return copy;
}

// Going back to a list puts its elements in the page first, and restores its scroll position too late to tell which of
// them the first frame will show. Those are the ones that were on the screen when the list was left.
import type { ImageSpec } from '../source/image-spec.js';

const REMEMBERED = 500;

const sources = new Set<string>();

export function noteLeftScreen({ src, srcset }: ImageSpec): void {
  if (sources.size >= REMEMBERED) sources.clear();
  // Such a URL is the file itself.
  if (!src.startsWith('data:')) sources.add(src + srcset);
}

export function wasOnScreen(spec: ImageSpec | undefined): boolean {
  return Boolean(spec && sources.has(spec.src + spec.srcset));
}

// Going back to a list puts its elements in the page first, and restores its scroll position too late to tell which of
// them the first frame will show. Those are the ones whose pictures were last seen on the screen.
import { RecentMap } from '@web-volley/core/internal';
import type { ImageSpec } from '../source/image-spec.js';

/** Enough for the screens of several lists. */
const REMEMBERED = 500;

const sources = new RecentMap<string, true>(REMEMBERED);

/** An element's picture has come on the screen, or has been scrolled off it. Its removal changes nothing. */
export function noteOnScreen({ src, srcset }: ImageSpec, isOnScreen: boolean): void {
  if (!isOnScreen) sources.delete(src + srcset);
  // Such a URL is the file itself.
  else if (!src.startsWith('data:')) sources.set(src + srcset, true);
}

export function wasOnScreen(spec: ImageSpec | undefined): boolean {
  return Boolean(spec && sources.has(spec.src + spec.srcset));
}

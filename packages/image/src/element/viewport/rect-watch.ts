import { paintedScale } from './box.js';

/** However much of the element shows, one of these is crossed when it grows by a seventh on each side. */
const THRESHOLDS = Array.from({ length: 16 }, (_, step) => 0.87 * 0.76 ** step);

/**
 * Calls back when an element outgrows or leaves `rect`, the place where it is painted now at `scale`. No observer
 * reports a transform, but one whose root is cut to that rectangle reports that the element no longer fits in it.
 */
export function watchRect(
  element: Element,
  rect: DOMRect,
  scale: number,
  onChange: () => void,
): IntersectionObserver {
  const root = element.ownerDocument;
  const { clientWidth, clientHeight } = root.scrollingElement ?? root.documentElement;
  const margins = [-rect.top, rect.right - clientWidth, rect.bottom - clientHeight, -rect.left];
  const rootMargin = margins.map((margin) => `${Math.ceil(margin)}px`).join(' ');
  // In WebKit `zoom` changes no rectangle.
  const hasChanged = ({ boundingClientRect: now }: IntersectionObserverEntry): boolean =>
    paintedScale(element, now) !== scale ||
    (['x', 'y', 'width', 'height'] as const).some((name) => Math.abs(now[name] - rect[name]) > 1);
  let reports = 0;
  // The first report only says how things stand.
  const onEntries = (entries: IntersectionObserverEntry[]): unknown =>
    ((reports += entries.length) > 1 || hasChanged(entries[0]!)) && onChange();
  const observer = new IntersectionObserver(onEntries, { root, rootMargin, threshold: THRESHOLDS });
  observer.observe(element);
  return observer;
}

/** The parent in the tree that is laid out. */
export function parentOf(element: Element): Element | null {
  return element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as ShadowRoot).host ?? null;
}

const scrollers = new WeakMap<Element, Element | undefined>();

/** The nearest scrolling element that is `element` or holds it, short of the page itself. */
export function scrollerAround(element: Element | null): Element | undefined {
  if (!element || element === document.body || element === document.documentElement) return undefined;
  if (!scrollers.has(element)) {
    const scrolls = /auto|scroll/.test(getComputedStyle(element).overflow);
    scrollers.set(element, scrolls ? element : scrollerAround(parentOf(element)));
  }
  return scrollers.get(element);
}

type Edges = Pick<DOMRect, 'top' | 'bottom' | 'left' | 'right'>;

/** Negative where they overlap. */
export function gapBetween(a: Edges, b: Edges): number {
  return Math.max(a.top - b.bottom, b.top - a.bottom, a.left - b.right, b.left - a.right);
}

/** How far an element is from what can be seen of the viewport and of its scroller, in CSS pixels; negative within. */
export function distanceFromView(element: Element, rect: Edges = element.getBoundingClientRect()): number {
  const viewport = { top: 0, left: 0, bottom: innerHeight, right: innerWidth };
  const scroller = scrollerAround(parentOf(element))?.getBoundingClientRect() ?? viewport;
  return Math.max(gapBetween(rect, viewport), gapBetween(rect, scroller));
}

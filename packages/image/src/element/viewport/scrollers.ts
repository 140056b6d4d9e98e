import { parentOf } from '../layout/box.js';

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

/** How far an element is from what can be seen of the viewport and of its scroller, in CSS pixels; negative within. */
export function distanceFromView(element: Element): number {
  const { top, bottom, left, right } = element.getBoundingClientRect();
  const viewport = { top: 0, left: 0, bottom: innerHeight, right: innerWidth };
  const views = [viewport, scrollerAround(parentOf(element))?.getBoundingClientRect() ?? viewport];
  return Math.max(
    ...views.flatMap((view) => [top - view.bottom, view.top - bottom, left - view.right, view.left - right]),
  );
}

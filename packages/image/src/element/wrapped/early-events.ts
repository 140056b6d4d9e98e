import { noticeCopy } from './image-copy.js';

const handlers = new WeakMap<EventTarget, (event: Event) => void>();

function onEvent(event: Event): void {
  (handlers.get(event.target!) ?? noticeCopy)(event);
}

/** A page that captures `load` or `error` on these, from now on, hears of them after the element does. */
export function listenFirstOn(...targets: (EventTarget | null)[]): void {
  for (const target of targets)
    for (const type of ['load', 'error']) target?.addEventListener(type, onEvent, true);
}

/** Gives `handler` an `<img>`'s events on their way down, so that it can keep them from the page. */
export function interceptEvents(img: Element, host: Element, handler: (event: Event) => void): () => void {
  handlers.set(img, handler);
  listenFirstOn(host.ownerDocument.defaultView, host.getRootNode(), host);
  return () => handlers.get(img) === handler && handlers.delete(img);
}

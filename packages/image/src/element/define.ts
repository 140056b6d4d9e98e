import { ownClasses } from './attributes.js';
import { lacksLayout } from './no-layout.js';
import { noteBegunImages } from './wrapped/begun-images.js';
import { listenFirstOn } from './wrapped/early-events.js';

/** False if the name is taken, or where there is no DOM. */
export function define(tagName: string, element: CustomElementConstructor): boolean {
  if (typeof window === 'undefined' || customElements.get(tagName)) return false;
  if (!lacksLayout()) noteBegunImages(tagName);
  listenFirstOn(window, document);
  // A class can have only one name.
  const type = ownClasses.has(element) ? class extends element {} : element;
  ownClasses.add(type);
  customElements.define(tagName, type);
  return true;
}

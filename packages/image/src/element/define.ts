import { ownClasses } from './attributes.js';
import { NetworkImage } from './network-image.js';
import { lacksLayout } from './no-layout.js';
import { noteBegunImages } from './source/begun-images.js';
import { listenFirstOn } from './source/early-events.js';

let registered = false;

/** Registers the element. It does nothing if the name is taken, or where there is no DOM. */
export function defineNetworkImage(tagName: string = 'network-image'): void {
  if (typeof window === 'undefined' || customElements.get(tagName)) return;
  if (!lacksLayout()) noteBegunImages(tagName);
  listenFirstOn(window, document);
  // A class can have only one name.
  const type = registered ? class extends NetworkImage {} : NetworkImage;
  ownClasses.add(type);
  customElements.define(tagName, type);
  registered = true;
}

declare global {
  interface HTMLElementTagNameMap {
    'network-image': NetworkImage;
  }
}

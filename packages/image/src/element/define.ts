import { NetworkImage } from './network-image.js';

let registered = false;

/** Registers the element. It does nothing if the name is taken, or where there is no DOM. */
export function defineNetworkImage(tagName: string = 'network-image'): void {
  if (typeof window === 'undefined' || customElements.get(tagName)) return;
  // A class can have only one name.
  customElements.define(tagName, registered ? class extends NetworkImage {} : NetworkImage);
  registered = true;
}

declare global {
  interface HTMLElementTagNameMap {
    'network-image': NetworkImage;
  }
}

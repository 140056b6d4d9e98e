import { html, nothing, type TemplateResult } from 'lit';
import { nextFrame } from '../../scheduling/frame.js';

/** The page's CSS can pass the element's margins and borders on to the `<img>`, which inherits from the slot. */
export function pictureSlot(placeholder?: HTMLSlotElement): TemplateResult {
  return html`<slot .style=${'margin:inherit;border:inherit'}></slot>${placeholder ?? nothing}`;
}

/** Lies over the `<img>`, which it finds by measuring, since the element has no box of its own to go by. */
export function placeholderSlot(img: HTMLImageElement): HTMLSlotElement {
  const slot = Object.assign(document.createElement('slot'), { name: 'placeholder', ariaHidden: 'true' });
  slot.style.cssText = 'display:block;position:absolute;visibility:hidden';
  nextFrame(() => {
    const [from, to] = [slot.getBoundingClientRect(), img.getBoundingClientRect()];
    const size = { width: `${to.width}px`, height: `${to.height}px` };
    Object.assign(slot.style, size, { translate: `${to.x - from.x}px ${to.y - from.y}px`, visibility: '' });
  });
  return slot;
}

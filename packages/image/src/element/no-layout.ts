import { ImageAttributes } from './attributes.js';

/** True under jsdom and happy-dom. Tests often mock the observers, so those would not tell. */
export function lacksLayout(): boolean {
  return (
    typeof window !== 'undefined' &&
    !(
      'attachInternals' in HTMLElement.prototype &&
      'adoptedStyleSheets' in document &&
      'ImageBitmap' in window
    )
  );
}

/** The element's methods in such a DOM. Like an `<img>` there, it reflects its attributes and loads nothing. */
export const WITHOUT_LAYOUT: object = {
  requestUpdate: ImageAttributes.prototype.requestUpdate,
  getUpdateComplete: async () => true,
  connectedCallback() {},
  disconnectedCallback() {},
  adoptedCallback() {},
  reload() {},
  async decode() {},
};

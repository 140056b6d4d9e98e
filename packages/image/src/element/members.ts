import type { Follower } from './follower.js';
import type { LoadController } from './load-controller.js';

/** What the page's events need of an element. */
export interface PageMember {
  readonly load: LoadController;
  readonly follower: Follower;
  /** For events after which the browser does not wait for a microtask. */
  updateNow(): void;
  /** Shows the image's URL to the clipboard, until the next frame. */
  prepareForCopy(): void;
  repaint(): void;
}

/** The connected elements, wherever in the page's shadow trees they are. */
export const members = new Map<EventTarget, PageMember>();

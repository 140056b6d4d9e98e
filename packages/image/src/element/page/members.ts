import type { ImageElement } from '../image-element.js';
import type { Follower } from '../loading/follower.js';
import type { LoadController } from '../loading/load-controller.js';
import type { Load } from '../loading/load.js';

/** What the page's events need of an element's presenter. */
export interface PageMember {
  readonly host: ImageElement;
  readonly load: Load;
  readonly controller: LoadController;
  readonly follower: Follower;
  loadForPrinting(): Promise<void>;
  /** The page is about to be printed, and waits for no script. */
  beforePrint?(): void;
  /** The selection is about to be copied. */
  beforeCopy?(): void;
  /** The GPU has been lost and is back. */
  repaint?(): void;
}

/** By their elements, which are connected. */
export const members = new Map<EventTarget, PageMember>();

import { define } from './define.js';
import { ImageElement, type Form } from './image-element.js';
import type { Presenter } from './presenter.js';
import { presenterFor } from './presenters.js';

/**
 * An image that loads through the request queue and is decoded at the size of its box. It takes a `src`, or
 * wraps the page's own `<img>` or `<picture>`.
 *
 * @tagname network-image
 * @slot - The `<img>` or `<picture>` to wrap.
 * @slot placeholder - Shown while waiting.
 * @slot error - Shown on failure.
 * @csspart image - The picture.
 * @csspart placeholder - The `default` image or the ThumbHash.
 * @csspart preview - A smaller copy, the `preview` image, or the part of the file that has arrived.
 * @csspart error - The `error` image.
 * @csspart alt - The `alt` text, shown on failure when there is nothing else.
 * @cssstate loading - The image is waiting or loading.
 * @cssstate loaded - The image has loaded.
 * @cssstate failed - The image could not be shown.
 * @fires {Event} load - The image is shown, or a newer version of it.
 * @fires {ErrorEvent} error - The image could not be shown. `event.error` says why.
 * @fires {ErrorEvent} pinerror - The image could not be kept under its `pin`. `event.error` says why.
 * @fires {ProgressEvent} progress - Bytes have arrived.
 */
export class NetworkImage extends ImageElement {
  /** @internal */
  createPresenter(form: Form): Presenter {
    return presenterFor(form);
  }
}

/** Registers the element. It does nothing if the name is taken, or where there is no DOM. */
export function defineNetworkImage(tagName: string = 'network-image'): void {
  define(tagName, NetworkImage);
}

declare global {
  interface HTMLElementTagNameMap {
    'network-image': NetworkImage;
  }
}

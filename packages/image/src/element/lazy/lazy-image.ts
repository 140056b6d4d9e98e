import { define } from '../define.js';
import { ImageElement, type Form } from '../image-element.js';
import { lacksLayout } from '../no-layout.js';
import type { Presenter } from '../presenter.js';
import { PlainOwn } from './plain-own.js';
import { PlainWrapped } from './plain-wrapped.js';
import { loadSecondChunkWhenIdle, secondChunk } from './second-chunk.js';

/** `<network-image>`, as a class that imports the loader and the queue when a picture first needs them. */
export class NetworkImage extends ImageElement {
  /** @internal */
  createPresenter(form: Form): Presenter {
    const { host, wrapped } = form;
    return secondChunk?.(form) ?? (wrapped ? new PlainWrapped(host, wrapped) : new PlainOwn(host));
  }
}

/** Registers the element. It does nothing if the name is taken, or where there is no DOM. */
export function defineNetworkImage(tagName: string = 'network-image'): void {
  if (define(tagName, NetworkImage) && !lacksLayout()) loadSecondChunkWhenIdle();
}

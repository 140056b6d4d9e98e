import type { TemplateResult } from 'lit';
import type { ImageElement } from '../image-element.js';
import type { Status } from '../presenter.js';
import { blank } from '../wrapped/image-hold.js';
import { pictureSlot } from '../wrapped/slots.js';
import type { WrappedImage } from '../wrapped/wrapped-image.js';
import { PlainPresenter } from './plain-presenter.js';
import { secondChunk } from './second-chunk.js';

/** Follows a wrapped `<img>` that the browser loads, and holds back one that is for the loader. */
export class PlainWrapped extends PlainPresenter {
  status: Status = 'empty';
  /** The next presenter leaves the `<img>` to the browser just the same. */
  protected readonly keepsPicture = false;
  readonly #wrapped: WrappedImage;
  #source = '';

  constructor(host: ImageElement, wrapped: WrappedImage) {
    super(host, wrapped.img);
    this.#wrapped = wrapped;
  }

  override get complete(): boolean {
    return this.img ? this.img.complete : super.complete;
  }

  protected get img(): HTMLImageElement | undefined {
    return this.#wrapped.browserUrl === undefined ? undefined : this.#wrapped.img;
  }

  sync(): void {
    const [wrapped, { host }] = [this.#wrapped, this];
    const { src, srcset } = wrapped.attributes;
    const source = `${src ?? ''}${srcset ?? ''}`;
    if (source !== this.#source)
      [this.#source, this.failure, wrapped.isTakenOver] = [source, undefined, false];
    wrapped.review(this.isAlone);
    const { browserUrl, hold, img, isTakenOver } = wrapped;
    this.status = !source ? 'empty' : browserUrl ? 'loaded' : 'loading';
    if (wrapped.takeNews())
      queueMicrotask(() => void host.updateComplete.then(() => host.dispatchEvent(new Event('load'))));
    if (host.pin) this.needLoader(true);
    if (!source) return hold.release();
    if (browserUrl !== undefined) return;
    if (!isTakenOver && !hold.isHeld) void hold.give(blank(wrapped.reserved));
    if (secondChunk !== null) return this.needLoader(isTakenOver || wrapped.isEager);
    this.status = 'failed';
    const makeEvent = this.fail();
    if (makeEvent) queueMicrotask(() => [img, host].forEach((target) => target.dispatchEvent(makeEvent())));
  }

  render(): TemplateResult {
    return pictureSlot();
  }
}

import { html, nothing, type TemplateResult } from 'lit';
import { BASE_RULES, layoutFor } from '../own/host-rules.js';
import { saysEager } from '../attributes.js';
import type { ImageElement } from '../image-element.js';
import type { Status } from '../presenter.js';
import { applyRules } from '../sheets.js';
import { PlainPresenter } from './plain-presenter.js';
import { secondChunk } from './second-chunk.js';

const IMG_RULE =
  'img{display:block;width:100%;height:100%;object-fit:inherit;object-position:inherit;border-radius:inherit}';

/** Keeps the room of an element that has a `src`, and puts a plain `<img>` in it if it must. */
export class PlainOwn extends PlainPresenter {
  protected img: HTMLImageElement | undefined;
  #source = '';

  constructor(host: ImageElement) {
    super(host, host);
  }

  get status(): Status {
    const { src, srcset } = this.host;
    if (!(src || srcset)) return 'empty';
    if (this.#sourceNow !== this.#source) return 'loading';
    return this.failure ? 'failed' : this.img?.complete && this.img.naturalWidth ? 'loaded' : 'loading';
  }

  protected get keepsPicture(): boolean {
    return Boolean(this.img) && !this.failure;
  }

  get #sourceNow(): string {
    return `${this.host.src ?? ''}${this.host.srcset ?? ''}`;
  }

  sync(): void {
    const { host } = this;
    const source = this.#sourceNow;
    if (source !== this.#source) [this.#source, this.failure, this.img] = [source, undefined, undefined];
    if (!this.img && (source || host.default || host.defaultSrc)) this.needLoader(false);
    if (!source || !this.isAlone || this.img) return;
    // Without its headers it might be somebody else's picture, and a transform may be there to hide something.
    if (host.headers ?? host.transform) return queueMicrotask(() => this.#onError());
    const img = (this.img = new Image());
    img.part.add('image');
    img.loading = saysEager(host) ? 'eager' : 'lazy';
    for (const name of ['alt', 'crossorigin', 'referrerpolicy', 'fetchpriority', 'sizes', 'srcset', 'src'])
      if (host.hasAttribute(name)) img.setAttribute(name, host.getAttribute(name)!);
    img.onerror = () => img === this.img && this.#onError();
    img.onload = () => {
      if (img !== this.img) return;
      host.updateNow();
      host.dispatchEvent(new Event('load'));
    };
    host.requestUpdate();
  }

  override update(): void {
    applyRules(this.host, BASE_RULES + layoutFor(this.host).rules + IMG_RULE);
  }

  render(): TemplateResult | typeof nothing {
    return html`${this.img ?? nothing}`;
  }

  override dispose(): void {
    super.dispose();
    this.img = undefined;
    applyRules(this.host, '');
  }

  /** While the second chunk may yet come, the loader has the last word. */
  #onError(): void {
    if (secondChunk !== null) return this.needLoader(true);
    const makeEvent = this.fail();
    if (makeEvent) this.host.dispatchEvent(makeEvent());
  }
}

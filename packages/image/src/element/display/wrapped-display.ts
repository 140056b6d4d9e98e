import { html, nothing, type TemplateResult } from 'lit';
import { currentEngine } from '../../engine.js';
import { pixelsOf, provenanceOf, type LoadedImage, type Pixels } from '../../loaded-image.js';
import { tookToken } from '../../loader/image-job.js';
import { nextFrame } from '../../scheduling/frame.js';
import type { ImageAttributes } from '../attributes.js';
import { sheetWith } from '../layout/host-layout.js';
import { ATOMIC_RULE } from '../layout/host-rules.js';
import { noteReduction } from '../source/drawing.js';
import type { WrappedImage } from '../source/wrapped-image.js';
import { Backdrop } from './backdrop.js';
import { fadeIn, type Display, type Scene } from './display.js';

/** No browser can show this, so the `<img>` looks as broken as it would by itself. */
const BROKEN = 'data:,broken';

const BACKDROP_TIME = 100;

/** The browser gives a new `<img>` its picture at once only while another `<img>` has the URL. */
const keepers = new WeakMap<Pixels, HTMLImageElement>();

/** A transparent image of a size. */
function blank({ width, height }: { width: unknown; height: unknown }): string {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"/>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

/** Shows an image in the page's own `<img>`. The element around it gets no styles, so nothing moves. */
export class WrappedDisplay implements Display {
  ready: Promise<unknown> | undefined;
  readonly #host: ImageAttributes;
  readonly #wrapped: WrappedImage;
  readonly #backdrop: Backdrop;
  /** What the `<img>` has been given or is about to be: pixels at a width in CSS pixels, or a URL. */
  #target: [what: Pixels | string, width?: number] = [''];
  /** The image that it is showing, whose URL must stay valid. */
  #held: LoadedImage | undefined;
  #generation = 0;
  #slot: HTMLSlotElement | undefined;

  constructor(host: ImageAttributes, wrapped: WrappedImage) {
    this.#host = host;
    this.#wrapped = wrapped;
    this.#backdrop = new Backdrop(wrapped.img);
    if (host.closest('[contenteditable]'))
      host.shadowRoot?.adoptedStyleSheets.push(sheetWith(ATOMIC_RULE, host.ownerDocument));
  }

  /** A picture takes a moment to get into the `<img>`. */
  get needsStandIn(): boolean {
    return !this.#held && this.#wrapped.browserUrl === undefined;
  }

  update(scene: Scene): void {
    const { load, standIn } = scene;
    const { layers, status } = load;
    const wrapped = this.#wrapped;
    const image = layers.get('original') ?? layers.top;
    // Another source's picture has come from memory. The old one must not stay up while that is encoded.
    const cutsOver =
      this.#held && load.generation !== this.#generation && layers.get('picture') && !this.#host.keepPrevious;
    this.#generation = load.generation;
    if (cutsOver) {
      this.#showBlank(scene);
      this.#backdrop.show(image);
    }
    if (wrapped.browserUrl !== undefined || status === 'empty') this.#release();
    else if (image) this.#showImage(image, scene);
    else if (status === 'loaded' && !this.#host.isConnected) this.#leaveToImg();
    else if (status === 'failed' || !wrapped.showsOwnPicture) this.#showBlank(scene);

    const partial = layers.get('partial');
    if (status === 'loaded' && !this.needsStandIn) this.#backdrop.show();
    else if (!image) {
      const rows = partial && !provenanceOf(partial).unfinished ? partial : undefined;
      this.#backdrop.show(rows, layers.get('preview') ?? standIn.node);
    }
  }

  render({ load: { status, layers }, size }: Scene): TemplateResult {
    const hasSlotted = (name: string): boolean => Boolean(this.#host.querySelector(`:scope>[slot=${name}]`));
    if (status === 'failed' && hasSlotted('error')) return html`<slot name="error"></slot>`;
    const waits =
      status === 'loading' && size.box && !layers.top && !layers.likeness && !layers.get('preview');
    if (!waits) this.#slot = undefined;
    const placeholder =
      waits && hasSlotted('placeholder') ? (this.#slot ??= this.#placeholderSlot()) : nothing;
    return html`<slot></slot>${placeholder}`;
  }

  dispose(): void {
    this.#leaveToImg();
    this.#backdrop.show();
  }

  #showImage(image: LoadedImage, scene: Scene): void {
    const { load, fades, natural } = scene;
    const { unfinished } = provenanceOf(image);
    const width = unfinished ? 1 / load.density : (natural?.width ?? image.naturalWidth);
    if (!this.#aimAt(pixelsOf(image), width)) return;
    const [target, held, wrapped] = [this.#target, image.clone(), this.#wrapped];
    // Until the URL is there, the browser must still be kept from loading `src`.
    if (!wrapped.isOverridden && !wrapped.showsOwnPicture) void wrapped.show(this.#blankFor(scene));
    const show = async (url: string): Promise<void> => {
      // WebKit drops the browser's own picture before it has the next, so that is first painted behind it.
      if (wrapped.showsOwnPicture && currentEngine() === 'webkit') {
        this.#backdrop.show(held);
        await new Promise((resolve) => nextFrame(() => setTimeout(resolve, BACKDROP_TIME)));
      }
      if (this.#target !== target) return held.release();
      // A `w` descriptor gives a copy of any size the original's natural width.
      const loading =
        held.width === width
          ? wrapped.show(url)
          : wrapped.show(`${url} ${held.width}w`, `${width * (1 + 1e-6)}px`);
      const fade = fades && !this.#held && fadeIn(wrapped.img);
      const isShown = await loading;
      if (!isShown && this.#target === target) {
        // The picture is better than an original that fails. For a picture, it is a CSP that forbids the URL.
        if (image === load.layers.get('original')) load.layers.set('original', undefined);
        else if (url !== load.url) await wrapped.show(load.url);
      }
      if (fade) fade.currentTime = 0;
      if (this.#target !== target) return held.release();
      const isCopy = isShown && url !== load.url && held.source instanceof ImageBitmap;
      if (isCopy && !keepers.has(pixelsOf(held)))
        keepers.set(pixelsOf(held), Object.assign(new Image(), { src: url }));
      this.#hold(held);
      noteReduction(wrapped.img, isCopy ? held : undefined);
      this.#host.requestUpdate();
    };
    this.ready = held.toUrl().then(show, () => show(load.url));
  }

  #showBlank(scene: Scene): void {
    const { load, standIn } = scene;
    const url = load.status === 'failed' && !standIn.node ? BROKEN : this.#blankFor(scene);
    if (!this.#aimAt(url)) return;
    this.ready = void this.#wrapped.show(url);
    noteReduction(this.#wrapped.img);
    this.#hold(undefined);
  }

  /** It takes the room that the `<img>` would while loading. */
  #blankFor({ load, natural }: Scene): string {
    const { chosen, img } = this.#wrapped;
    const sized = chosen.hasAttribute('width') || chosen.hasAttribute('height') ? chosen : img;
    const [width, height] = ['width', 'height'].map((side) => Number(sized.getAttribute(side)));
    return blank(width && height && !load.isSized ? { width, height } : (natural ?? { width: 0, height: 0 }));
  }

  /** False if that is the target already. */
  #aimAt(what: Pixels | string, width?: number): boolean {
    const isNew = what !== this.#target[0] || width !== this.#target[1] || !this.#wrapped.isOverridden;
    if (isNew) this.#target = [what, width];
    return isNew;
  }

  #hold(image: LoadedImage | undefined): void {
    this.#held?.release();
    this.#held = image;
    this.#wrapped.showsOriginal = image?.source instanceof HTMLImageElement;
    const { headers, transform } = this.#host;
    this.#wrapped.showsOwnVersion = Boolean(image && (headers || transform || tookToken(image)));
  }

  /** The `<img>` keeps its pixels without their URL, so a script can still draw one that has been removed. */
  #leaveToImg(): void {
    this.#target = [''];
    this.#hold(undefined);
  }

  #release(): void {
    this.#wrapped.release();
    this.#leaveToImg();
  }

  /** Lies over the `<img>`, which it finds by measuring, since the element has no box of its own to go by. */
  #placeholderSlot(): HTMLSlotElement {
    const slot = Object.assign(document.createElement('slot'), { name: 'placeholder', ariaHidden: 'true' });
    slot.style.cssText = 'display:block;position:absolute;visibility:hidden';
    nextFrame(() => {
      const [from, to] = [slot.getBoundingClientRect(), this.#wrapped.img.getBoundingClientRect()];
      const size = { width: `${to.width}px`, height: `${to.height}px` };
      Object.assign(slot.style, size, { translate: `${to.x - from.x}px ${to.y - from.y}px`, visibility: '' });
    });
    return slot;
  }
}

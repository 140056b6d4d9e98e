import { html, nothing, type TemplateResult } from 'lit';
import { currentEngine } from '../../engine.js';
import { pixelsOf, type LoadedImage } from '../../loaded-image.js';
import { area } from '../../target-size.js';
import type { ImageAttributes } from '../attributes.js';
import { HostLayout } from '../layout/host-layout.js';
import { fadeIn, type Display, type Scene } from './display.js';
import { Picture, type PictureNode } from './picture.js';

/**
 * A canvas is no candidate for Largest Contentful Paint, so the largest picture of the first screen moves to an
 * `<img>`. This is the area to beat, in CSS pixels; a heading would beat a smaller one.
 */
let largestArea = 40_000;

/** Shows an element's own `src`, in its shadow tree. */
export class ShadowDisplay implements Display {
  readonly #host: ImageAttributes;
  readonly #internals: ElementInternals;
  readonly #layout: HostLayout;
  readonly #shown: Partial<Record<'preview' | 'partial' | 'picture' | 'original', Picture>> = {};
  #fade: Animation | undefined;

  constructor(host: ImageAttributes, internals: ElementInternals) {
    this.#host = host;
    this.#internals = internals;
    this.#layout = new HostLayout(host);
  }

  get needsStandIn(): boolean {
    return this.#fade !== undefined;
  }

  update({ load, size, natural, fades }: Scene): void {
    const { layers, url, shown } = load;
    const before = this.#shown.picture;
    // A picture that replaces a picture does not fade: the background would show through.
    const startsFade = fades && layers.top && !before && !this.#shown.partial;
    if (!layers.top || !(startsFade || this.#fade)) {
      this.#put('preview', layers.get('preview'), 'preview');
      this.#put('partial', layers.get('partial'), 'preview');
    }
    const picture = this.#put('picture', layers.top, 'image', url);
    if (picture !== before) this.#fade?.cancel();
    this.#markOriginal(this.#put('original', layers.get('original'), 'image')?.node);
    if (picture && startsFade) {
      const end = (): void => {
        this.#fade = undefined;
        this.#host.requestUpdate();
      };
      (this.#fade = fadeIn(picture.node)).finished.then(end, end);
    }
    const { box } = size;
    for (const each of Object.values(this.#shown)) {
      each.node.draggable = !this.#host.hasAttribute('draggable');
      if (box && natural) each.fit(box, natural.width);
    }
    if (shown && picture && box?.levelWithViewport && area(box) > largestArea && scrollY === 0) {
      largestArea = area(box);
      void picture.moveToImg().then(() => this.#host.requestUpdate());
    }
    this.#layout.update(size, natural, Boolean(picture ?? this.#shown.original) || load.status === 'failed');
  }

  render({ load, size, standIn: { node: standIn }, copying }: Scene): TemplateResult | typeof nothing {
    const { alt, ownerDocument } = this.#host;
    const { awake, sizer } = this.#layout;
    // Until there is content to bear the role, the element does.
    const named = !awake && alt !== '';
    Object.assign(this.#internals, { role: named ? 'img' : null, ariaLabel: (named && alt) || null });
    if (copying) return this.#renderForClipboard(load.address);
    if (!awake) return nothing;
    const { preview, partial, picture, original } = this.#shown;
    // It fails, and so shows whatever this browser shows for a broken image.
    const icon = alt === '' ? nothing : html`<img src="data:," alt=${alt ? ' ' : nothing} />`;
    const altText = standIn ? nothing : html`<span part="alt" aria-hidden="true">${icon}${alt}</span>`;
    const failed = load.status === 'failed';
    // A slot that comes and goes costs two layouts. WebKit needs the second to get a flex item's height right.
    const wantsSlot = this.#host.firstElementChild ?? currentEngine() === 'webkit';
    const waits = !failed && !picture && !preview && size.box && wantsSlot;
    const placeholder = waits
      ? html`<slot name="placeholder" class="over" aria-hidden="true"></slot>`
      : nothing;
    const error = failed ? html`<slot name="error">${altText}</slot>` : nothing;
    // In quirks mode, a percentage of an automatic height is one of the viewport.
    const quirky = !sizer && ownerDocument.compatMode === 'BackCompat';
    const kind = quirky ? 'by-content quirky' : failed && 'by-content';
    const role = alt === '' ? nothing : 'img';
    const onFitChange = (): void => size.measureSoon();
    // Whatever changes on loading is inside the inner box, whose containment spares the whole list a layout.
    // The error slot stands beside the role, which would hide a button in it from screen readers.
    // prettier-ignore
    return html`${sizer}<div class=${kind || nothing}><div class="over" role=${role} aria-label=${alt || nothing} @transitionrun=${onFitChange}>${preview?.node ?? standIn}${placeholder}${partial?.node}${picture?.node}${original?.node}</div>${error}</div>`;
  }

  repaint(): void {
    for (const picture of Object.values(this.#shown)) picture.repaint();
  }

  dispose(): void {
    this.#fade?.cancel();
    for (const picture of Object.values(this.#shown)) picture.dispose();
    Object.assign(this.#internals, { role: null, ariaLabel: null });
    this.#layout.dispose();
  }

  /** In print it hides what is below it, once it is whole. */
  #markOriginal(node: PictureNode | undefined): void {
    if (!node || node.className) return;
    const markWhole = (): void => node.classList.add('whole');
    node.className = 'original';
    if (node instanceof HTMLImageElement && !(node.complete && node.naturalWidth))
      node.addEventListener('load', markWhole, { once: true });
    else markWhole();
  }

  /** It is gone before the next frame, so being lazy it never loads. */
  #renderForClipboard(url: string): TemplateResult {
    const { alt, clientWidth, clientHeight } = this.#host;
    // prettier-ignore
    return html`<img loading="lazy" src=${url} alt=${alt ?? nothing} width=${clientWidth || nothing} height=${clientHeight || nothing}>`;
  }

  #put(
    layer: 'preview' | 'partial' | 'picture' | 'original',
    image: LoadedImage | undefined,
    part: string,
    url: string = '',
  ): Picture | undefined {
    const old = this.#shown[layer];
    if (old && image && pixelsOf(old.image) === pixelsOf(image)) return old;
    old?.dispose();
    delete this.#shown[layer];
    return image && (this.#shown[layer] = new Picture(image, part, url));
  }
}

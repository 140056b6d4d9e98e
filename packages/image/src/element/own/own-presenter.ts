import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import type { LoadedImage, PictureNode } from '../../loaded-image.js';
import { nextFrame } from '../../scheduling/frame.js';
import { area } from '../../target-size.js';
import { absoluteUrl } from '../../urls.js';
import { saysEager } from '../attributes.js';
import type { ImageElement } from '../image-element.js';
import { LoadingPresenter, fadeIn } from '../loading/loading-presenter.js';
import { hasQuirk } from '../quirks.js';
import { signatureOf, specOf, type ImageSpec } from '../source/image-spec.js';
import { parseSrcset } from '../source/srcset.js';
import type { Box } from '../viewport/box.js';
import { HostLayout } from './host-layout.js';
import { Picture } from './picture.js';

/**
 * A canvas is no candidate for Largest Contentful Paint, so the largest picture of the first screen moves to an
 * `<img>`. This is the area to beat, in CSS pixels; a heading would beat a smaller one.
 */
let largestArea = 40_000;

/** Shows an element's own `src`, in its shadow tree. */
export class OwnPresenter extends LoadingPresenter {
  readonly #internals: ElementInternals;
  readonly #layout: HostLayout;
  readonly #shown: Partial<Record<'preview' | 'partial' | 'picture' | 'original', Picture>> = {};
  #fade: Animation | undefined;
  #isCopying = false;

  constructor(host: ImageElement, internals: ElementInternals) {
    super(host, host);
    this.#internals = internals;
    this.#layout = new HostLayout(host);
  }

  get isEager(): boolean {
    return saysEager(this.host);
  }

  protected get needsStandIn(): boolean {
    return this.#fade !== undefined;
  }

  protected override get isCurrent(): boolean {
    return !this.host.isUpdatePending || super.isCurrent;
  }

  protected get dependsOnBox(): boolean {
    const isBare = this.status === 'loading' && !this.hasIntrinsicSize && this.load.layers.isEmpty;
    return !isBare || this.standIn.isAskedFor || this.#layout.dependsOnBox || this.#wantsSlot;
  }

  /** A slot that comes and goes costs two layouts. */
  get #wantsSlot(): boolean {
    return Boolean(this.host.firstElementChild) || hasQuirk('flexHeightNeedsSecondLayout');
  }

  sync(): void {
    const spec = this.readSpec();
    this.follow(signatureOf(spec), { spec });
  }

  onRead(box: Box): void {
    this.#layout.read(box);
  }

  /** The clipboard is to get the image's URL. */
  beforeCopy(): void {
    if (!this.load.state.spec || this.failure) return;
    this.#isCopying = true;
    this.host.updateNow();
    nextFrame(() => {
      this.#isCopying = false;
      this.host.updateNow();
    });
  }

  protected readSpec(): ImageSpec | undefined {
    return specOf(this.host, () => this.host, {});
  }

  protected show(fades: boolean, changed: PropertyValues): void {
    const { natural, currentSrc: url } = this;
    const { size } = this.controller;
    const { layers } = this.load;
    const { shown } = this.load.state;
    if (changed.has('width') && this.host.width) this.#layout.readLimitSoon();
    if (changed.has('sizes') && shown) size.measureSoon();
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
        this.host.requestUpdate();
      };
      (this.#fade = fadeIn(picture.node)).finished.then(end, end);
    }
    const { box } = size;
    for (const each of Object.values(this.#shown)) {
      each.node.draggable = !this.host.hasAttribute('draggable');
      if (box && natural) each.fit(box, natural.width);
    }
    if (shown && picture && box?.levelWithViewport && area(box) > largestArea && scrollY === 0) {
      largestArea = area(box);
      void picture.moveToImg().then(() => this.host.requestUpdate());
    }
    this.#layout.update(
      Boolean(box),
      natural,
      Boolean(picture ?? this.#shown.original) || this.status === 'failed',
    );
  }

  render(): TemplateResult | typeof nothing {
    const { size } = this.controller;
    const { node: standIn } = this.standIn;
    const { alt, ownerDocument } = this.host;
    const { awake, sizer } = this.#layout;
    // Until there is content to bear the role, the element does.
    const named = !awake && alt !== '';
    Object.assign(this.#internals, { role: named ? 'img' : null, ariaLabel: (named && alt) || null });
    if (this.#isCopying) return this.#renderForClipboard();
    if (!awake) return nothing;
    const { preview, partial, picture, original } = this.#shown;
    // It fails, and so shows whatever this browser shows for a broken image.
    const icon = alt === '' ? nothing : html`<img src="data:," alt=${alt ? ' ' : nothing} />`;
    const altText = standIn ? nothing : html`<span part="alt" aria-hidden="true">${icon}${alt}</span>`;
    const failed = this.status === 'failed';
    const waits = !failed && !picture && !preview && size.box && this.#wantsSlot;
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

  override dispose(): void {
    super.dispose();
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
  #renderForClipboard(): TemplateResult {
    const { src, srcset, base } = this.load.state.spec ?? {};
    const url = this.currentSrc || absoluteUrl(src || (parseSrcset(srcset ?? '')[0]?.url ?? ''), base);
    const { alt, clientWidth, clientHeight } = this.host;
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
    if (old && image && old.image.pixels === image.pixels) return old;
    old?.dispose();
    delete this.#shown[layer];
    return image && (this.#shown[layer] = new Picture(image, part, url));
  }
}

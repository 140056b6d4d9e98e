import { html, type TemplateResult } from 'lit';
import { provenanceOf, type LoadedImage } from '../../loaded-image.js';
import { hasUsers } from '../../users/has-users.js';
import { isPrivate } from '../../users/whose-image.js';
import { saysDeleted } from '../../loader/error-kinds.js';
import type { Size } from '../../target-size.js';
import { saysEager } from '../attributes.js';
import type { ImageElement } from '../image-element.js';
import { LoadingPresenter, fadeIn } from '../loading/loading-presenter.js';
import { hasQuirk } from '../quirks.js';
import { ATOMIC_RULE, applyRules } from '../sheets.js';
import { signatureOf, specOf, type ImageSpec } from '../source/image-spec.js';
import { blank, type Content } from './image-hold.js';
import { ImageView } from './image-view.js';
import { hasPaintableUrl } from './overlay.js';
import { placeholderSlot, pictureSlot } from './slots.js';
import { viewOf } from './view-of.js';
import type { WrappedImage } from './wrapped-image.js';

/** The browser follows a change of source by itself, so all that it loads counts as one image. */
const BROWSERS_IMAGE = 'browser';
/** No browser can show this, so the `<img>` looks as broken as it would by itself. */
const BROKEN: Content = { kind: 'blank', url: 'data:,broken' };

/** Shows an image in the page's own `<img>`. The element around it gets no styles, so nothing moves. */
export class WrappedPresenter extends LoadingPresenter {
  readonly #wrapped: WrappedImage;
  readonly #view: ImageView;
  /** The source that the `<img>` was last brought into line with. */
  #generation = 0;
  #fadesNext = false;
  #sizes: string | null | undefined;
  /** The URL of the browser's own picture, which the queue was last to replace. */
  #replacing: string | undefined;
  #placeholder: HTMLSlotElement | undefined;

  constructor(host: ImageElement, wrapped: WrappedImage) {
    super(host, wrapped.img);
    this.#wrapped = wrapped;
    this.#view = new ImageView(wrapped.img, wrapped.hold);
  }

  get isEager(): boolean {
    return this.#wrapped.isEager || saysEager(this.host);
  }

  override get complete(): boolean {
    return super.complete && !(this.#view.isBehind && this.load.layers.get('picture'));
  }

  override get currentSrc(): string {
    return this.#wrapped.browserUrl === undefined ? super.currentSrc : this.#wrapped.img.currentSrc;
  }

  override get naturalSize(): Size | undefined {
    const { browserUrl, img } = this.#wrapped;
    return browserUrl === undefined
      ? super.naturalSize
      : { width: img.naturalWidth, height: img.naturalHeight };
  }

  protected override get fetchPriority(): string {
    return this.#wrapped.img.getAttribute('fetchpriority') ?? super.fetchPriority;
  }

  protected override get isCurrent(): boolean {
    const { browserUrl, img } = this.#wrapped;
    return browserUrl === undefined ? super.isCurrent : !browserUrl || img.complete;
  }

  protected get dependsOnBox(): boolean {
    return this.standIn.isAskedFor || Boolean(this.failure) || this.#hasSlotted('placeholder');
  }

  protected get needsStandIn(): boolean {
    return !this.#view.hasPicture && this.#wrapped.browserUrl === undefined;
  }

  override hostConnected(): void {
    super.hostConnected();
    if (this.host.closest('[contenteditable]')) applyRules(this.host, ATOMIC_RULE);
    if (this.#wrapped.browserUrl) this.#catchUp();
  }

  /** An `<img>` keeps its picture when it is the `environment` that calls for another, and so does this. */
  sync(environment?: boolean): void {
    const wrapped = this.#wrapped;
    const { load, signature: before } = this;
    wrapped.review();
    const [spec, { browserUrl }] = [this.readSpec(), wrapped];
    this.follow(browserUrl === undefined ? signatureOf(spec) : BROWSERS_IMAGE, {
      ...{ spec, browserUrl: browserUrl && '', keepsPrevious: environment },
      // The queue takes over after a failure, and a `decode()` that is waiting goes on waiting.
      isHandover: Boolean(
        (before === BROWSERS_IMAGE || (environment && browserUrl)) && spec && load.state.spec,
      ),
      occasion: wrapped.isTakenOver && (before ?? BROWSERS_IMAGE) === BROWSERS_IMAGE ? 'failure' : undefined,
    });
    if (spec?.sizes !== this.#sizes && load.state.shown) this.controller.size.measureSoon();
    this.#sizes = spec?.sizes;
    if (browserUrl === undefined || browserUrl === load.state.browserUrl) return;
    load.dispatch({ type: 'browser', url: browserUrl, isNews: wrapped.takeNews() });
    this.controller.review();
    if (browserUrl) this.#catchUp();
  }

  override reload(): void {
    this.sync();
    this.#wrapped.takeOver();
    super.reload();
  }

  override renew(): void {
    const { spec, browserUrl } = this.load.state;
    if (!browserUrl) return super.renew();
    if (spec!.options.way === 'browser') return;
    // A user's own requests go past the browser's cache, which would give its old copy again after a reload.
    if (hasUsers(spec!.loader.queue))
      fetch(browserUrl, { cache: 'no-cache', mode: 'no-cors', credentials: 'include' })
        .then((response) => response.blob())
        .catch(() => {});
    this.#replacing = browserUrl;
    this.#wrapped.takeOver();
    this.sync();
    this.controller.renew(true);
  }

  /** If the browser's old picture is still up, the `<img>` goes back to the browser. */
  override onFailure(error: Error): boolean {
    const wrapped = this.#wrapped;
    super.onFailure(error);
    const isUp =
      this.#replacing === wrapped.img.currentSrc && wrapped.hold.showsOwnPicture && !wrapped.hold.isOurs;
    if (!isUp || saysDeleted(error)) return false;
    wrapped.isTakenOver = false;
    this.sync();
    return true;
  }

  override adopted(): void {
    super.adopted();
    this.sync(true);
  }

  beforePrint(): void {
    const { spec, shown, failure } = this.load.state;
    const needsQueue = shown?.file ?? isPrivate(spec?.options, this.load.layers.get('picture'));
    const url = super.currentSrc;
    if (!hasQuirk('printWaitsOnlyForCss') || !url || failure || needsQueue) return;
    if (this.controller.pictures.original.isThere) return;
    const { style, ownerDocument } = this.#wrapped.img;
    const { content } = style;
    style.setProperty('content', `url(${JSON.stringify(url)})`, 'important');
    ownerDocument.defaultView?.addEventListener('afterprint', () => (style.content = content), {
      once: true,
    });
  }

  render(): TemplateResult {
    const { layers } = this.load;
    if (this.status === 'failed' && this.#hasSlotted('error')) return html`<slot name="error"></slot>`;
    const isBare = !layers.top && !layers.likeness && !layers.get('preview');
    const waits =
      this.status === 'loading' && this.controller.size.box && isBare && this.#hasSlotted('placeholder');
    this.#placeholder = waits ? (this.#placeholder ?? placeholderSlot(this.#wrapped.img)) : undefined;
    return pictureSlot(this.#placeholder);
  }

  override dispose(): void {
    super.dispose();
    this.#view.letGo();
    this.#view.backdrop.show();
  }

  protected readSpec(): ImageSpec | undefined {
    const { thumbnail, transform } = this.host;
    const options = { wholeRatio: true, anyStatus: true, withOriginal: !thumbnail && !transform };
    return specOf(this.host, () => this.#wrapped.attributes, options);
  }

  protected override settled(): Promise<boolean> {
    // A lazy <img> that the browser is in charge of would not begin far from the screen.
    if (this.#wrapped.browserUrl === '') this.#wrapped.img.loading = 'eager';
    return super.settled();
  }

  protected override fire(makeEvent: () => Event): void {
    if (this.#wrapped.browserUrl === undefined) this.#wrapped.img.dispatchEvent(makeEvent());
    super.fire(makeEvent);
  }

  protected show(fades: boolean): void {
    const view = this.#view;
    const { layers, state } = this.load;
    const { status, generation, keepsPrevious, spec } = state;
    const picture = layers.get('picture');
    const hasImage = picture ?? layers.get('original');
    const isNewSource = generation !== this.#generation;
    this.#generation = generation;
    // An `<img>` that holds the file goes on holding it, far from the screen and out of the page.
    const keepsFile = status === 'loaded' && (spec!.options.withOriginal || !this.host.isConnected);
    const { hold } = this.#wrapped;
    const mayBeAnothers = isNewSource && this.#wrapped.hasUsers;
    const isBrowsersUp = status !== 'failed' && !mayBeAnothers && !hold.isOurs && hold.showsOwnPicture;
    if (state.browserUrl !== undefined || status === 'empty') view.release();
    else if (isNewSource && keepsPrevious && layers.top && view.hasPicture) view.freeze();
    else if (!isBrowsersUp && (isNewSource || !(hasImage || layers.top || keepsFile))) this.#showBlank();
    else if (hold.missesSource) view.freeze();
    this.#fadesNext ||= fades;
    if (hasImage) this.#showPicture();
    else if (keepsFile) view.letGo();
    this.#showBackdrop(picture);
  }

  #showBlank(): void {
    const { reserved } = this.#wrapped;
    const natural = reserved && !this.load.isSized ? undefined : this.natural;
    this.#view.showBlank(this.status === 'failed' && !this.standIn.node ? BROKEN : blank(reserved, natural));
    this.ready = undefined;
  }

  #showPicture(): void {
    const view = viewOf(this.load, this.controller.pictures.original.isOnShow);
    const onShown = (isFirst: boolean): void => {
      if (isFirst && this.#fadesNext) fadeIn(this.#wrapped.img);
      this.#fadesNext = false;
      this.#view.backdrop.show();
    };
    this.ready = this.#view.show(view, onShown) ?? this.ready;
  }

  #showBackdrop(picture: LoadedImage | undefined): void {
    const { layers, state } = this.load;
    const { backdrop, hasPicture } = this.#view;
    const partial = layers.get('partial');
    if (state.browserUrl || hasPicture) backdrop.show();
    // A picture from memory is to be in the next frame, and encoding it may take longer.
    else if (
      picture &&
      state.arrival === 'memory' &&
      picture.source instanceof ImageBitmap &&
      !hasPaintableUrl(picture)
    )
      backdrop.show(picture);
    else if (!layers.top)
      backdrop.show(
        partial && !provenanceOf(partial).unfinished ? partial : undefined,
        layers.get('preview') ?? this.standIn.node,
      );
  }

  #hasSlotted(name: string): boolean {
    return Boolean(this.host.querySelector(`:scope>[slot=${name}]`));
  }

  /** For a picture that the browser has just given, or that was out of the page. */
  #catchUp(): void {
    queueMicrotask(() => this.#wrapped.browserUrl !== this.#replacing && this.follower.catchUp());
  }
}

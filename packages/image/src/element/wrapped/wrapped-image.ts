import { pageLoader } from '../../set-default-loader.js';
import type { Size } from '../../target-size.js';
import { hasUsers } from '../../users/has-users.js';
import type { SourceAttributes } from '../source/image-spec.js';
import { parseSrcset } from '../source/srcset.js';
import { hasBegun } from './begun-images.js';
import { interceptEvents } from './early-events.js';
import { ImageHold, type Wrapper } from './image-hold.js';
import { unmasked } from './mask.js';
import { MediaQueries, sourcesOf } from './picture-sources.js';

/** Every supported browser reads these. Of any other type, only the browser can say. */
const KNOWN_TYPE = /^\s*(image\/(avif|webp|jpe?g|a?png|gif|svg\+xml|bmp)\s*(;.*)?)?$/i;

/** The `<img>` may be at any depth, as in a link, but not in a named slot or in another such element. */
export function findWrapped(host: Element): HTMLImageElement | null {
  const img =
    host.firstElementChild &&
    host.querySelector<HTMLImageElement>(':scope>img:not([slot]),:scope>:not([slot],noscript) img');
  return img?.closest(CSS.escape(host.localName)) === host ? img : null;
}

const wrappers = new WeakMap<Element, WrappedImage>();

/** The page's own `<img>`, with the `<source>`s of its `<picture>`: what it asks for, and who is to load that. */
export class WrappedImage {
  readonly img: HTMLImageElement;
  readonly hold: ImageHold;
  /** While the browser is in charge: the URL that it has loaded, or '' until it has. */
  browserUrl: string | undefined;
  /** Once the queue has had to step in, it stays in charge. */
  isTakenOver = false;
  readonly #host: Wrapper;
  readonly #onChange: (environment?: boolean) => void;
  readonly #stopListening: () => void;
  #queries: MediaQueries | undefined;
  #announcedUrl: string | undefined;

  /** `onChange` is told whether it was a media query that changed. */
  constructor(host: Wrapper, img: HTMLImageElement, onChange: (environment?: boolean) => void) {
    this.img = img;
    this.#host = host;
    this.#onChange = onChange;
    // The element that it was moved from may not have heard yet.
    wrappers.get(img)?.dispose(true);
    wrappers.set(img, this);
    this.hold = new ImageHold(host, img);
    this.#stopListening = interceptEvents(img, host, (event) => this.#onEvent(event));
  }

  get attributes(): SourceAttributes {
    const { img, hold } = this;
    const chosen = this.#chosen;
    return {
      src: chosen === img ? img.getAttribute('src') : '',
      srcset: hold.authored('srcset', chosen),
      sizes: hold.authored('sizes', chosen) || '100vw',
      crossOrigin: img.crossOrigin,
      referrerPolicy: img.referrerPolicy,
    };
  }

  /** The room that the `width` and `height` attributes keep for it, if they do. */
  get reserved(): Size | undefined {
    const chosen = this.#chosen;
    const sized = chosen.hasAttribute('width') || chosen.hasAttribute('height') ? chosen : this.img;
    const [width, height] = ['width', 'height'].map((side) => Number(sized.getAttribute(side)));
    return width && height ? { width, height } : undefined;
  }

  get isEager(): boolean {
    return this.browserUrl === undefined && !/^lazy$/i.test(this.hold.authored('loading') ?? '');
  }

  get hasUsers(): boolean {
    return hasUsers((this.#host.loader ?? pageLoader())?.queue);
  }

  /** Decides who loads the image, after any change. `isAlone` says that there is no queue to do it. */
  review(isAlone?: boolean): void {
    const { img, hold } = this;
    const { headers, transform, native } = this.#host;
    const { src, srcset } = this.attributes;
    const first = sourcesOf(img).find((source) => this.#applies(source));
    const belongsToBrowser =
      isAlone ||
      native ||
      !KNOWN_TYPE.test(first?.type ?? '') ||
      this.browserUrl !== undefined ||
      (!hold.isOurs && hasBegun(img, this.hasUsers));
    if (!(src || srcset) || this.isTakenOver || headers || transform || !belongsToBrowser)
      return void (this.browserUrl = this.#announcedUrl = undefined);
    hold.release();
    if (!img.complete) this.browserUrl = this.#announcedUrl = '';
    else if (img.naturalWidth > 0) this.browserUrl = img.currentSrc;
    // It failed before the element was there to hear of it.
    else if (!this.browserUrl) this.takeOver();
  }

  /** True once for each picture that the browser has loaded. */
  takeNews(): boolean {
    const isNews = Boolean(this.browserUrl) && this.browserUrl !== this.#announcedUrl;
    this.#announcedUrl = this.browserUrl;
    return isNews;
  }

  takeOver(): void {
    this.isTakenOver = true;
    this.browserUrl = undefined;
  }

  dispose(isWrappedAnew?: boolean): void {
    this.#stopListening();
    if (isWrappedAnew) this.hold.release();
    else this.hold.abandon();
  }

  /** The `<source>` that applies, or else the `<img>`. */
  get #chosen(): Element {
    return (
      sourcesOf(this.img).find((source) => KNOWN_TYPE.test(source.type) && this.#applies(source)) ?? this.img
    );
  }

  /** What the `<img>` says of blanks, other sizes and failures that the queue may mend is not for the page. */
  #onEvent(event: Event): void {
    if (!event.isTrusted) return;
    const { img, hold } = this;
    const isLoad = event.type === 'load';
    const isBrowsers = this.browserUrl !== undefined || hold.hasChosenAnother;
    if (isBrowsers ? !isLoad : isLoad || hold.isOurs) event.stopImmediatePropagation();
    if (!isBrowsers) return void (unmasked(img, 'complete') && hold.onSettled(isLoad));
    if (isLoad) this.browserUrl = img.currentSrc;
    else this.takeOver();
    this.#onChange(true);
  }

  #applies(source: HTMLSourceElement): boolean {
    const hasCandidates = parseSrcset(this.hold.authored('srcset', source) ?? '').length > 0;
    return hasCandidates && (this.#queries ??= new MediaQueries(this.#onChange)).matches(source);
  }
}

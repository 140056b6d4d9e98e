import { nextFrame } from '../../scheduling/frame.js';
import { AttributeOverride } from './attribute-override.js';
import { hasBegun } from './begun-images.js';
import { noteReduction } from './drawing.js';
import { interceptEvents } from './early-events.js';
import { copyImage } from './image-copy.js';
import type { SourceAttributes } from './image-spec.js';
import { sourcesOf } from './picture-sources.js';
import { parseSrcset } from './srcset.js';

/** Every supported browser reads these. Of any other type, only the browser can say. */
const KNOWN_TYPE = /^\s*(image\/(avif|webp|jpe?g|a?png|gif|svg\+xml|bmp)\s*(;.*)?)?$/i;

/** What the wrapped `<img>` needs of the element around it. */
export interface Wrapper extends Element {
  readonly complete: boolean;
  readonly currentSrc: string;
  readonly naturalWidth: number;
  readonly naturalHeight: number;
  decode(): Promise<void>;
}

/** The `<img>` may be at any depth, as in a link, but not in a named slot or in another such element. */
export function findWrapped(host: Element): HTMLImageElement | null {
  const img =
    host.firstElementChild &&
    host.querySelector<HTMLImageElement>(':scope>img:not([slot]),:scope>:not([slot],noscript) img');
  return img?.closest(CSS.escape(host.localName)) === host ? img : null;
}

const wrappers = new WeakMap<Element, WrappedImage>();

/**
 * The page's own `<img>`, with the `<source>`s of its `<picture>`. Either the browser loads it, untouched, or its
 * `srcset` is overridden, which keeps the browser from loading `src` and shows what the queue brings.
 */
export class WrappedImage {
  readonly img: HTMLImageElement;
  /** While the browser is in charge: the URL that it has loaded, or '' until it has. */
  browserUrl: string | undefined;
  /** Whether it has been given the whole file, and not a reduced copy or a blank. */
  showsOriginal = false;
  #showsOwnVersion = false;
  /** Once the queue has had to step in, it stays in charge. */
  isTakenOver = false;
  readonly #host: Wrapper;
  readonly #onChange: (environment?: boolean) => void;
  readonly #overrides = new Map<Element, AttributeOverride>();
  readonly #queries = new Map<string, MediaQueryList>();
  readonly #stopListening: () => void;
  #view: Window | undefined;
  #wasDecoded = false;
  #shown: { url: string | undefined; loaded: Promise<boolean> } | undefined;
  #onShown: ((loaded: boolean) => void) | undefined;

  /** `onChange` is told whether it was a media query that changed. */
  constructor(host: Wrapper, img: HTMLImageElement, onChange: (environment?: boolean) => void) {
    this.img = img;
    this.#host = host;
    this.#onChange = onChange;
    // The element that it was moved from may not have heard yet.
    wrappers.get(img)?.dispose();
    wrappers.set(img, this);
    this.#stopListening = interceptEvents(img, host, (event) => this.#onEvent(event));
  }

  /** The `<source>` that applies, or else the `<img>`. */
  get chosen(): Element {
    return (
      sourcesOf(this.img).find((source) => KNOWN_TYPE.test(source.type) && this.#applies(source)) ?? this.img
    );
  }

  get attributes(): SourceAttributes {
    const { img, chosen } = this;
    return {
      src: chosen === img ? img.getAttribute('src') : '',
      srcset: this.authored('srcset', chosen),
      sizes: this.authored('sizes', chosen) || '100vw',
      crossOrigin: img.crossOrigin,
      referrerPolicy: img.referrerPolicy,
      // A `drawImage` cannot wait for the original, but these two usually come before one.
      isWhole: this.#wasDecoded || img.crossOrigin !== null,
    };
  }

  authored(name: string, node: Element = this.img): string | null {
    return this.#overrideOf(node).authored(name);
  }

  /** Decides who loads the image, after any change. `needsScript` and `native` are the element's say. */
  review(needsScript: boolean, native: boolean): void {
    const { img } = this;
    const { src, srcset } = this.attributes;
    const first = sourcesOf(this.img).find((source) => this.#applies(source));
    const isUntouched = !this.#overrideOf(img).active;
    const belongsToBrowser =
      native ||
      !KNOWN_TYPE.test(first?.type ?? '') ||
      this.browserUrl !== undefined ||
      (isUntouched && hasBegun(img));
    if (!(src || srcset) || this.isTakenOver || needsScript || !belongsToBrowser)
      return void (this.browserUrl = undefined);
    this.release();
    if (!img.complete) this.browserUrl = '';
    else if (img.naturalWidth > 0) this.browserUrl = img.currentSrc;
    // It failed before the element was there to hear of it.
    else if (!this.browserUrl) this.takeOver();
  }

  /** The browser's own picture, which stays up while the queue brings it again. */
  get showsOwnPicture(): boolean {
    const { img } = this;
    return !this.#overrideOf(img).active && img.complete && img.naturalWidth > 0;
  }

  /** Whether the URL alone would not give its picture, which took a token, headers or a transform. */
  set showsOwnVersion(isOwn: boolean) {
    if (isOwn === this.#showsOwnVersion) return;
    this.#showsOwnVersion = isOwn;
    for (const override of this.#overrides.values()) override.showInMarkup(isOwn);
  }

  takeOver(): void {
    this.isTakenOver = true;
    this.browserUrl = undefined;
  }

  /** Resolves with whether the `<img>` could show it. Every `<source>` gets it too, so that it is the choice. */
  show(srcset: string, sizes: string = '100vw'): Promise<boolean> {
    const override = this.#overrideOf(this.img);
    // Its `srcset` is gone for a moment, and with no `src` either it would drop its picture.
    const needsSrc = this.showsOwnPicture && !this.img.hasAttribute('src');
    if (needsSrc) this.img.setAttributeNS(null, 'src', this.img.currentSrc);
    // WebKit would ask for `src` between one attribute and the next.
    if (!this.isOverridden) override.set({ loading: 'lazy' });
    for (const source of sourcesOf(this.img)) {
      if (this.authored('srcset', source)) this.#overrideOf(source).set({ sizes, srcset }, {});
    }
    override.set({ sizes, srcset }, this.#masks());
    if (needsSrc) this.img.removeAttributeNS(null, 'src');
    override.set({ loading: 'eager' });
    // By then the load has begun, and the page's CSS may select by this attribute.
    nextFrame(() => override.giveBack('loading'));
    // For the URL that it has, an `<img>` need not fire another event.
    const [url] = srcset.split(' ');
    if (this.#shown && url === this.#shown.url) return this.#shown.loaded;
    this.#onShown?.(true);
    this.#shown = { url, loaded: new Promise((resolve) => (this.#onShown = resolve)) };
    return this.#shown.loaded;
  }

  /** False if `show` has to be called, as it has for a `<source>` that is new. */
  get isOverridden(): boolean {
    const nodes = [this.img, ...sourcesOf(this.img).filter((source) => this.authored('srcset', source))];
    return nodes.every((node) => this.#overrideOf(node).active);
  }

  /** Gives the nodes their own attributes back. */
  release(): void {
    this.#shown = undefined;
    noteReduction(this.img);
    for (const override of this.#overrides.values()) override.release();
    this.#onShown?.(true);
  }

  dispose(): void {
    if (wrappers.get(this.img) === this) wrappers.delete(this.img);
    this.#stopListening();
    this.release();
  }

  /** What the `<img>` says of placeholders, other sizes and failures that the queue may mend is not for the page. */
  #onEvent(event: Event): void {
    if (!event.isTrusted) return;
    const loaded = event.type === 'load';
    if (this.browserUrl === undefined) {
      if (this.#overrideOf(this.img).active) event.stopImmediatePropagation();
      if (!Reflect.get(HTMLImageElement.prototype, 'complete', this.img)) return;
      this.#overrideOf(this.img).giveBack('loading');
      this.#onShown?.(loaded);
      return;
    }
    if (loaded) this.browserUrl = this.img.currentSrc;
    else {
      event.stopImmediatePropagation();
      this.takeOver();
    }
    this.#onChange();
  }

  /** What the `<img>` tells the page while it holds a stand-in or a copy of its picture. */
  #masks(): object {
    const [host, { img }] = [this.#host, this];
    const currentSrc = (): string =>
      this.#showsOwnVersion ? Reflect.get(HTMLImageElement.prototype, 'currentSrc', img) : host.currentSrc;
    return {
      cloneNode: () => copyImage(img, currentSrc(), this.showsOriginal),
      decode: () => {
        this.#wasDecoded = true;
        return host.decode();
      },
      get complete() {
        return host.complete;
      },
      get currentSrc() {
        return currentSrc();
      },
      get naturalWidth() {
        return host.naturalWidth;
      },
      get naturalHeight() {
        return host.naturalHeight;
      },
    };
  }

  #applies(source: HTMLSourceElement): boolean {
    const { media } = source;
    if (parseSrcset(this.authored('srcset', source) ?? '').length === 0) return false;
    const view = source.ownerDocument.defaultView ?? window;
    // It may have been moved into a frame, which has a width and a colour scheme of its own.
    if (view !== this.#view) this.#queries.clear();
    this.#view = view;
    if (media && !this.#queries.has(media)) {
      this.#queries.set(media, view.matchMedia(media));
      // In Chromium, a query that is read between a change and the next frame fires no event.
      listenWeakly(view.matchMedia(media), new WeakRef(this.#onChange));
    }
    return !media || this.#queries.get(media)!.matches;
  }

  #overrideOf(node: Element): AttributeOverride {
    if (!this.#overrides.has(node)) this.#overrides.set(node, new AttributeOverride(node));
    return this.#overrides.get(node)!;
  }
}

/** A query that has a listener lives as long as its document, and must not keep a removed element alive. */
function listenWeakly(query: MediaQueryList, onChange: WeakRef<(environment: boolean) => void>): void {
  query.onchange = () => onChange.deref()?.(true);
}

import { nextFrame } from '../../scheduling/frame.js';
import type { Size } from '../../target-size.js';
import type { ImageAttributes } from '../attributes.js';
import { hasQuirk } from '../quirks.js';
import { AttributeOverride, RECORD } from './attribute-override.js';
import { noteHandedBack } from './begun-images.js';
import { quietly } from './child-watch.js';
import { copyImage, seen } from './image-copy.js';
import { mask, unmasked } from './mask.js';
import { sourcesOf } from './picture-sources.js';

/** The element around it. */
export type Wrapper = ImageAttributes &
  Pick<HTMLImageElement, 'complete' | 'currentSrc' | 'naturalWidth' | 'naturalHeight' | 'decode'>;

/** What an `<img>` is given. */
export interface Content {
  readonly url: string;
  readonly descriptor?: string;
  readonly kind: 'blank' | 'copy' | 'original';
  /** A blank that has the picture's own size. */
  readonly keepsRoom?: boolean;
  /** The page's own URL would not give this picture, which took a token, headers or a transform. */
  readonly isPrivate?: boolean;
}

/** A transparent image with the size that attributes have `reserved`, unless the `natural` one counts. */
export function blank(reserved: Size | undefined, natural?: Size): Content {
  const { width = 0, height = 0 } = natural ?? reserved ?? {};
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"/>`;
  return { kind: 'blank', keepsRoom: Boolean(natural), url: `data:image/svg+xml,${encodeURIComponent(svg)}` };
}

/** Steers the page's `<img>` through its `srcset`, which keeps the browser from loading `src` itself. */
export class ImageHold {
  readonly #host: Wrapper;
  readonly #img: HTMLImageElement;
  readonly #overrides = new Map<Element, AttributeOverride>();
  #content: Content | undefined;
  /** The URL that it is to have by its own attributes. */
  #handedBack: string | undefined;
  #loading: Promise<boolean> | undefined;
  #onSettled: ((isLoaded: boolean) => void) | undefined;
  #watchers: { disconnect(): void }[] | undefined;
  #unmask: (() => void) | undefined;

  constructor(host: Wrapper, img: HTMLImageElement) {
    this.#host = host;
    this.#img = img;
  }

  /** Whether the element decides what it shows, even if it has its own attributes. */
  get isOurs(): boolean {
    return this.#handedBack !== undefined || this.#overrideOf(this.#img).active;
  }

  /** False until `give` has been called, and again when there is a new `<source>`. */
  get isHeld(): boolean {
    return this.#nodes.every((node) => this.#overrideOf(node).active);
  }

  /** A `<source>` has been added since it was last given anything. */
  get missesSource(): boolean {
    return this.#overrideOf(this.#img).active && !this.isHeld;
  }

  /** It has a picture by its own attributes. */
  get showsOwnPicture(): boolean {
    const img = this.#img;
    return !this.#overrideOf(img).active && unmasked(img, 'complete') && unmasked(img, 'naturalWidth') > 0;
  }

  /** With its attributes back, the browser has taken another candidate than the element did. */
  get hasChosenAnother(): boolean {
    const url = unmasked(this.#img, 'currentSrc');
    return this.#handedBack !== undefined && url !== this.#handedBack && /^http/.test(url);
  }

  /** The page's own value. */
  authored(name: string, node: Element = this.#img): string | null {
    return this.#overrideOf(node).authored(name);
  }

  /** Resolves with whether the `<img>` could show it. Every `<source>` gets it too, so that it is the choice. */
  give(content: Content): Promise<boolean> {
    const [img, before] = [this.#img, this.#content];
    const override = this.#overrideOf(img);
    const srcset = `${content.url} ${content.descriptor ?? ''}`;
    const isLazy = unmasked(img, 'loading') === 'lazy';
    // A blank need not load until the <img> is near, unless it is to take a picture's place.
    const mayWait =
      isLazy && content.kind === 'blank' && (before ? before.kind === 'blank' : !img.naturalWidth);
    if (!mayWait) this.hurry();
    quietly(() => {
      // Its `srcset` is gone for a moment, and with no `src` either it would drop its picture.
      const needsSrc = this.showsOwnPicture && !img.hasAttribute('src');
      if (needsSrc) img.setAttributeNS(null, 'src', img.currentSrc);
      // WebKit would ask for `src` between one attribute and the next.
      if (!isLazy && !this.isHeld) override.set({ loading: 'lazy' });
      for (const each of this.#nodes.map((node) => this.#overrideOf(node))) {
        each.showsInMarkup = Boolean(content.isPrivate);
        each.set({ srcset });
        each.hide();
      }
      if (needsSrc) img.removeAttributeNS(null, 'src');
    });
    if (!mayWait) this.hurry();
    if (before?.kind === 'blank' && content.kind === 'original') this.#decodeInBackground();
    this.#content = content;
    this.#handedBack = undefined;
    this.#setMasks(this.#masksFor(content));
    // For the URL that it has, an `<img>` need not fire another event.
    return content.url === before?.url ? this.#loading! : this.#nextEvent();
  }

  /** Has it load what it was given now, though it is lazy. */
  hurry(): void {
    if (unmasked(this.#img, 'loading') !== 'lazy' || !this.isHeld) return;
    quietly(() => this.#overrideOf(this.#img).set({ loading: 'eager' }));
    // By then the load has begun, and the page's CSS may select by this attribute.
    nextFrame(() => this.#giveBackLoading());
  }

  /** Gives the `<img>` its own attributes back, by which it finds `url` in the browser's memory. */
  handBack(url: string): Promise<boolean> {
    if (url === this.#handedBack) return this.#loading!;
    const hasIt = this.showsOwnPicture && this.#img.currentSrc === url;
    const wasBlank = this.#content?.kind === 'blank';
    this.release();
    if (wasBlank) this.#decodeInBackground();
    noteHandedBack((this.#handedBack = url));
    // A new `src` is held back again, which would reject the browser's own promise.
    this.#setMasks({ decode: { value: () => this.#host.decode() } });
    return hasIt ? (this.#loading = Promise.resolve(true)) : this.#nextEvent();
  }

  /**
   * For an `<img>` that is no longer wrapped. The browser would download its `src` even if it has been thrown away,
   * so that waits until it is seen again. A picture that the URL would not give stays until it has another `src`.
   */
  abandon(): void {
    const [img, content] = [this.#img, this.#content];
    if (!content || (img.isConnected && !content.isPrivate)) return this.release();
    this.#giveBackLoading();
    const [changes, sightings] = [
      new MutationObserver(() => this.release()),
      new IntersectionObserver(
        (entries) => entries.some(({ isIntersecting }) => isIntersecting) && this.release(),
      ),
    ];
    changes.observe(img, { attributeFilter: ['src', RECORD] });
    if (content.isPrivate) seen.add(img);
    else sightings.observe(img);
    this.#onSettled?.(true);
    this.#setMasks({});
    this.#watchers = [changes, sightings];
  }

  /** Leaves the `<img>` to the browser. */
  release(): void {
    for (const watcher of this.#watchers?.splice(0) ?? []) watcher.disconnect();
    if (!this.isOurs) return;
    quietly(() => this.#overrides.forEach((override) => override.release()));
    this.#content = this.#handedBack = undefined;
    this.#setMasks({});
    this.#onSettled?.(true);
  }

  onSettled(isLoaded: boolean): void {
    this.#giveBackLoading();
    this.#onSettled?.(isLoaded);
  }

  get #nodes(): Element[] {
    return [...sourcesOf(this.#img).filter((source) => this.authored('srcset', source)), this.#img];
  }

  #nextEvent(): Promise<boolean> {
    this.#onSettled?.(true);
    return (this.#loading = new Promise((resolve) => (this.#onSettled = resolve)));
  }

  /** For a file that follows a blank. A change of the hint makes the browser forget its guess. */
  #decodeInBackground(): void {
    const img = this.#img;
    const hint = img.getAttributeNS(null, 'decoding');
    if (!hasQuirk('takesQuickChangeForAnimation') || hint === 'sync') return;
    // After the microtask in which it takes the file.
    queueMicrotask(() => {
      img.decoding = 'sync';
      if (hint === null) img.removeAttributeNS(null, 'decoding');
      else img.setAttributeNS(null, 'decoding', hint);
    });
  }

  #giveBackLoading(): void {
    quietly(() => this.#overrideOf(this.#img).giveBack('loading'));
  }

  #setMasks(masks: PropertyDescriptorMap): void {
    this.#unmask?.();
    this.#unmask = mask(this.#img, masks);
  }

  /** Left to itself, it would tell the page of a blank, and of a URL that the page never gave it. */
  #masksFor({ kind, isPrivate }: Content): PropertyDescriptorMap {
    const [host, img] = [this.#host, this.#img];
    const currentSrc = (): string => (isPrivate ? unmasked(img, 'currentSrc') : host.currentSrc);
    const size = {
      naturalWidth: { get: () => host.naturalWidth },
      naturalHeight: { get: () => host.naturalHeight },
    };
    return {
      cloneNode: { value: () => copyImage(img, currentSrc(), kind === 'original') },
      decode: { value: () => host.decode() },
      complete: { get: () => host.complete && (kind === 'blank' || unmasked(img, 'complete')) },
      currentSrc: { get: currentSrc },
      ...(kind === 'blank' && size),
    };
  }

  #overrideOf(node: Element): AttributeOverride {
    if (!this.#overrides.has(node)) this.#overrides.set(node, new AttributeOverride(node));
    return this.#overrides.get(node)!;
  }
}

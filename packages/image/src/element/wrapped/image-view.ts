import { provenanceOf, type LoadedImage } from '../../loaded-image.js';
import { nextFrame } from '../../scheduling/frame.js';
import { hasQuirk } from '../quirks.js';
import { Backdrop } from './backdrop.js';
import type { Content, ImageHold } from './image-hold.js';
import { Overlay, paintableUrl } from './overlay.js';
import type { View } from './view-of.js';

const BACKDROP_TIME = 100;

function isSame(a: View | undefined, b: View): boolean {
  return (
    a?.holds?.pixels === b.holds?.pixels && a?.paints?.pixels === b.paints?.pixels && a?.width === b.width
  );
}

/** Brings a wrapped `<img>` from one view to the next, with no frame of anything else between. */
export class ImageView {
  readonly backdrop: Backdrop;
  readonly #overlay: Overlay;
  readonly #hold: ImageHold;
  #wanted: View | undefined;
  #content: (Content & Pick<View, 'fileId'>) | undefined;
  #giving: Promise<unknown> | undefined;
  /** The images whose URLs are in use, and must stay valid. */
  #held: LoadedImage | undefined;
  #painted: LoadedImage | undefined;

  constructor(img: HTMLImageElement, hold: ImageHold) {
    this.#hold = hold;
    this.backdrop = new Backdrop(img);
    this.#overlay = new Overlay(img);
  }

  get hasPicture(): boolean {
    return Boolean(this.#held ?? this.#painted);
  }

  /** Whether it has yet to be given the picture of the last `show`. */
  get isBehind(): boolean {
    return this.#content?.kind === 'blank';
  }

  /** Resolves once it is on show, or another has taken its place. Nothing is returned if it is so already. */
  show(view: View, onShown: (isFirst: boolean) => void): Promise<void> | undefined {
    if (isSame(this.#wanted, view)) return undefined;
    const handles = [view.holds?.clone(), view.paints?.clone()] as const;
    const own = (this.#wanted = { ...view, holds: handles[0], paints: handles[1] });
    return this.#bringUp(own, onShown).finally(() => handles.forEach((image) => image?.release()));
  }

  showBlank(content: Content): void {
    // A lazy <img> that is far away loads no blank, but CSS does.
    this.letGo(content.keepsRoom ? content.url : undefined);
    if (content.url !== this.#content?.url || !this.#hold.isHeld)
      void this.#hold.give((this.#content = content));
  }

  /** Keeps the browser from following the page's attributes away from what is up. */
  freeze(): void {
    if (this.#content && !this.#hold.isHeld) void this.#hold.give(this.#content);
  }

  /** The `<img>` keeps its pixels without their URL, so a script can still draw one that has been removed. */
  letGo(blankUrl?: string): void {
    this.#wanted = undefined;
    this.#paint(undefined, blankUrl);
    this.#held = void this.#held?.release();
  }

  release(): void {
    this.letGo();
    this.#content = undefined;
    this.#hold.release();
  }

  async #bringUp(view: View, onShown: (isFirst: boolean) => void): Promise<void> {
    const { holds, paints } = view;
    const hadPicture = this.hasPicture;
    const url = paints && (await paintableUrl(paints));
    if (this.#wanted !== view) return;
    // The copy comes first and goes last, or the browser would decode the original.
    if (url) this.#paint(paints, url, paints.width / view.width);
    if (url && this.isBehind && hasQuirk('paintsNothingWhileLazy')) this.#hold.hurry();
    if (url) onShown(!hadPicture);
    if (holds && !this.#has(view, holds)) await this.#give(view, holds, url);
    else if (this.#giving) await this.#giving;
    if (this.#wanted !== view || url) return;
    this.#paint();
    if (holds) onShown(!hadPicture);
  }

  async #give(view: View, image: LoadedImage, paintedUrl: string | undefined): Promise<void> {
    const hold = this.#hold;
    const isFile = image.source instanceof HTMLImageElement;
    // Where a CSP forbids the image's URL, the browser may still load the file's, unless that is another picture.
    const url = isFile ? image.source.src : ((await paintableUrl(image)) ?? (view.isPrivate ? '' : view.url));
    if (!url) return;
    if (hold.showsOwnPicture && !paintedUrl && hasQuirk('dropsPictureEarly')) {
      this.backdrop.show(image);
      await new Promise((resolve) => nextFrame(() => setTimeout(resolve, BACKDROP_TIME)));
    }
    if (this.#wanted !== view) return;
    const kind = isFile || url === view.url ? 'original' : 'copy';
    const descriptor = kind === 'original' ? view.descriptor : '';
    const [before, content] = [
      this.#held,
      { url, kind, descriptor, isPrivate: view.isPrivate, fileId: view.fileId } as const,
    ];
    [this.#held, this.#content] = [image.clone(), content];
    const mayHandBack = url === view.ownUrl && isFile && !provenanceOf(image).unfinished;
    const giving = mayHandBack
      ? hold.handBack(url).then((isLoaded) => isLoaded || this.#content !== content || hold.give(content))
      : hold.give(content);
    await (this.#giving = giving);
    if (this.#giving === giving) this.#giving = undefined;
    before?.release();
  }

  /** A copy does not take the place of its own file, which may no longer be had. */
  #has({ fileId }: View, image: LoadedImage): boolean {
    const content = this.#content;
    const hasFile = fileId !== undefined && content?.kind === 'original' && content.fileId === fileId;
    return image.pixels === this.#held?.pixels || (hasFile && image.source instanceof ImageBitmap);
  }

  #paint(image?: LoadedImage, url?: string, density?: number): void {
    const before = this.#painted;
    this.#painted = image?.clone();
    this.#overlay.paint(url, density);
    before?.release();
  }
}

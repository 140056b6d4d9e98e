import type { Priority } from '@web-volley/core';
import { loadBlob, loadNative, nativeSettings } from '../../decoding/decode-native.js';
import { provenanceOf, type LoadedImage } from '../../loaded-image.js';
import type { ImageOptions } from '../../loader/image-options.js';
import { urlOf } from './load-state.js';
import type { Load } from './load.js';
import { SideRequest } from './side-request.js';

/** A file that was kept beside its picture, in an `<img>`. */
export function loadKept(file: Blob, fingerprint?: number, signal?: AbortSignal): Promise<LoadedImage> {
  return loadBlob(file, { fingerprint, original: file }, signal);
}

const orNothing = (image: Promise<LoadedImage>): Promise<LoadedImage | undefined> =>
  image.catch(() => undefined);

/** Brings the whole file of an element's picture into its `original` layer. None of its methods rejects. */
export class Original {
  /** The pointer or the printer is to get it, and not the copy. */
  isOnShow = false;
  readonly #load: Load;
  #stopper: AbortController | undefined;
  #fetching: Promise<boolean> | undefined;
  #printing: SideRequest | undefined;
  #printable: Promise<void> | undefined;

  constructor(load: Load) {
    this.#load = load;
  }

  get isThere(): boolean {
    const { layers } = this.#load;
    const original = layers.get('original');
    return original
      ? !provenanceOf(original).unfinished
      : layers.get('picture')?.source instanceof HTMLImageElement;
  }

  /** Resolves with false if it was stopped meanwhile. */
  fetch(priority: Priority = 'normal'): Promise<boolean> {
    if (!this.#load.layers.get('picture')) return Promise.resolve(false);
    return (this.#fetching ??= this.#put(async (signal) => {
      if (this.#printable) await this.#printable;
      return this.isThere || signal.aborted ? undefined : this.#find(priority, signal);
    }, true));
  }

  async show(): Promise<void> {
    this.#setOnShow(true);
    await this.fetch();
  }

  /** Printing waits for no script, but it may wait for an `<img>` that is loading, so the browser gets the job. */
  showToPrinter(): void {
    const { spec, shown, wanted, failure } = this.#load.state;
    this.#setOnShow(true);
    if (this.isThere || !spec || !(shown ?? wanted) || failure || spec.options.transform) return;
    this.#printing ??= new SideRequest(this.#load.layers, 'original');
    this.#printable = this.#printing.start(spec.loader, (shown ?? wanted)!.url, {
      ...this.#options,
      way: 'browser',
    });
  }

  /**
   * The browser's menu names a file after its URL, so it gets the real one where that gives the same. Until the menu
   * is `opening`, this is not worth a download or the restart of an animation.
   */
  async showToMenu(opening: boolean): Promise<void> {
    const { layers, state } = this.#load;
    const [picture, url] = [layers.get('picture'), urlOf(state)];
    if (!picture) return;
    const { options } = state.spec!;
    const { expires = 0, undecoded, behindUrl } = provenanceOf(picture);
    const isFree = expires > Date.now() && (undecoded || picture.source instanceof ImageBitmap);
    const hasUrl = ((layers.get('original') ?? picture).source as HTMLImageElement).src === url;
    this.#setOnShow(true);
    if ((opening || isFree) && /^http/.test(url) && behindUrl && !options.transform && !hasUrl) {
      if (!(await this.#put((signal) => orNothing(loadNative(url, signal, nativeSettings(options)))))) return;
    }
    await this.fetch();
  }

  /** For when the pointer or the printer is done with it. */
  hide(): void {
    if (!this.#load.state.spec?.options.withOriginal) this.stop();
    this.#setOnShow(false);
  }

  /** Stops, unless the file is there and an `<img>` is to go on holding it. */
  rest(): void {
    if (!this.#load.state.spec?.options.withOriginal || !this.isThere) this.stop();
  }

  stop(): void {
    this.#stopper?.abort();
    this.#printing?.stop();
    this.#stopper = this.#fetching = this.#printable = undefined;
    this.#load.layers.set('original', undefined);
    this.#setOnShow(false);
  }

  get #options(): ImageOptions {
    const { spec, shown, wanted } = this.#load.state;
    const { sourceWidth } = (shown ?? wanted)!.bounds;
    return { ...spec!.options, sourceWidth, withOriginal: false, transient: true };
  }

  /** Whatever is stored will do, however stale: it is the file that the copy was made from. */
  async #find(priority: Priority, signal: AbortSignal): Promise<LoadedImage | undefined> {
    const { spec, shown } = this.#load.state;
    const picture = this.#load.layers.get('picture');
    if (!picture || spec!.options.transform) return undefined;
    const { inBrowser, expires = 0, original = shown!.file, fingerprint } = provenanceOf(picture);
    const options = { ...this.#options, way: 'original', cache: 'force-cache', priority, signal } as const;
    const isInBrowser = inBrowser && expires > Date.now();
    return (
      (isInBrowser &&
        (await orNothing(loadNative(shown!.url, signal, nativeSettings(options), { fingerprint })))) ||
      (original && (await orNothing(loadKept(original, fingerprint, signal)))) ||
      orNothing(spec!.loader.load(shown!.url, options))
    );
  }

  async #put(
    find: (signal: AbortSignal) => Promise<LoadedImage | undefined>,
    isLastTry?: boolean,
  ): Promise<boolean> {
    const { signal } = (this.#stopper ??= new AbortController());
    const image = await find(signal);
    if (image && !signal.aborted) this.#load.layers.set('original', image);
    if (this.#load.state.awaitsOriginal && (image ?? isLastTry) && !signal.aborted)
      this.#load.dispatch({ type: 'original' });
    image?.release();
    return !signal.aborted;
  }

  #setOnShow(isOnShow: boolean): void {
    if (isOnShow === this.isOnShow) return;
    this.isOnShow = isOnShow;
    this.#load.changed();
  }
}

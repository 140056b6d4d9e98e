import { readHeader } from '../formats/header.js';
import { provenanceOf, type LoadedImage } from '../loaded-image.js';
import { decodeWhole } from '../loader/error-replies.js';
import { tookToken } from '../loader/image-job.js';
import type { ImageOptions } from '../loader/image-options.js';
import type { LoadState } from './load-state.js';
import { SideRequest } from './side-request.js';

/** Puts the whole file over an element's picture, until `stop`. None of its methods rejects. */
export class Original {
  isWanted = false;
  readonly #state: LoadState;
  readonly #rendered: () => Promise<unknown>;
  readonly #request: SideRequest;
  /** Counts the calls of `stop`. */
  #turn = 0;

  constructor(state: LoadState, rendered: () => Promise<unknown>) {
    this.#state = state;
    this.#rendered = rendered;
    this.#request = new SideRequest(state.layers, 'original');
  }

  /** Does nothing for a picture that is the whole file already. */
  async fetch(way: 'original' | 'browser' = 'original'): Promise<void> {
    const { layers, file, wanted } = this.#state;
    if (layers.get('picture')?.source instanceof HTMLImageElement) return;
    const turn = this.#turn;
    this.isWanted = Boolean(wanted);
    if (!file || way === 'browser') await this.#start({ way });
    if (file && turn === this.#turn && !layers.get('original')) {
      const image = await decodeKept(file);
      if (turn === this.#turn) layers.set('original', image);
      image?.release();
    }
    await this.#rendered();
  }

  /**
   * The browser's menu names a file after its URL, so it gets the real one where that takes no token. Until the
   * menu is `opening`, this is not worth a download or the restart of an animation.
   */
  async offerToMenu(opening: boolean): Promise<void> {
    const { layers, spec, url } = this.#state;
    const picture = layers.get('picture');
    if (!picture || (picture.source as HTMLImageElement).src === url) return;
    const { expires = 0, undecoded } = provenanceOf(picture);
    const isFree = expires > Date.now() && (undecoded || picture.source instanceof ImageBitmap);
    if ((opening || isFree) && /^http/.test(url) && !tookToken(picture) && !spec?.options.headers) {
      const turn = this.#turn;
      await this.#start({ way: 'browser', cache: 'no-cache' });
      if (turn !== this.#turn || layers.get('original')) return;
      this.stop();
    }
    await this.fetch();
  }

  /** An `<img>` that is still loading cannot be dragged. */
  offerToDrag(): Promise<void> {
    const original = this.#state.layers.get('original');
    if (original && provenanceOf(original).unfinished) this.stop();
    return this.fetch();
  }

  /** For when the pointer or the printer is done with it. */
  drop(): void {
    if (!this.#state.spec?.isWhole) this.stop();
  }

  stop(): void {
    this.isWanted = false;
    this.#turn++;
    this.#request.stop();
    this.#state.layers.set('original', undefined);
  }

  async #start(more: ImageOptions): Promise<void> {
    const { spec, shown, wanted, failure } = this.#state;
    const rendition = shown ?? wanted;
    if (!spec || !rendition || failure || spec.options.transform) return;
    const { sourceWidth } = rendition.bounds;
    await this.#request.start(spec.loader, rendition.url, {
      ...spec.options,
      sourceWidth,
      transient: true,
      ...more,
    });
  }
}

/** The whole of a file that was kept beside its reduced copy. */
export async function decodeKept(file: Blob): Promise<LoadedImage | undefined> {
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    return await decodeWhole({ bytes, header: readHeader(bytes)! });
  } catch {
    return undefined;
  }
}

import type { LoadedImage, PictureNode } from '../../loaded-image.js';
import type { Size } from '../../target-size.js';
import type { ImageAttributes } from '../attributes.js';
import { thumbHashCanvas } from './thumbhash.js';

type Choice = [kind: 'placeholder' | 'error' | 'thumbhash', value: string];

/** Error images are loaded ahead and held, since they are needed just when the network has gone. */
const warmed = new Map<string, HTMLImageElement>();
const WARMED_LIMIT = 20;

function warm(url: string): void {
  if (!url || warmed.has(url) || warmed.size >= WARMED_LIMIT) return;
  warmed.set(url, Object.assign(new Image(), { fetchPriority: 'low', src: url }));
}

/** Provides what an element shows in place of its picture: the `default` or `error` image, or a ThumbHash. */
export class StandIn {
  /** Absent once it has failed, which is the end of it. */
  node: PictureNode | undefined;
  natural: Size | undefined;
  readonly #host: ImageAttributes;
  #key = '';

  constructor(host: ImageAttributes) {
    this.#host = host;
  }

  get isAskedFor(): boolean {
    const host = this.#host;
    return Boolean(host.thumbhash || host.default || host.defaultSrc || host.error || host.errorSrc);
  }

  /** `reply` is the picture that the server sent with its error. */
  update(need: 'waiting' | 'failed' | undefined, reply: LoadedImage | undefined): void {
    const host = this.#host;
    const errorUrl = host.error || host.errorSrc;
    const source = reply && !host.querySelector(':scope>[slot=error]') && reply.source;
    const replyUrl = source instanceof HTMLImageElement ? source.src : '';
    const whileWaiting: Choice = host.thumbhash
      ? ['thumbhash', host.thumbhash]
      : ['placeholder', host.default || host.defaultSrc];
    const [kind, value]: Choice = need === 'failed' ? ['error', errorUrl || replyUrl] : whileWaiting;
    const key = need && value ? `${kind} ${value}` : '';
    if (need) warm(errorUrl);
    if (key === this.#key) return;
    this.#key = key;
    this.node = this.natural = undefined;
    if (key) this.node = kind === 'thumbhash' ? thumbHashCanvas(value) : this.#image(kind, value);
    this.node?.setAttribute('aria-hidden', 'true');
  }

  #image(part: string, src: string): HTMLImageElement {
    const image = Object.assign(new Image(), { alt: '', src });
    image.setAttribute('part', part);
    image.onload = image.onerror = (event): void => {
      if (this.node !== image) return;
      if ((event as Event).type === 'error') this.node = undefined;
      else if (image.naturalWidth) this.natural = { width: image.naturalWidth, height: image.naturalHeight };
      this.#host.requestUpdate();
    };
    return image;
  }
}

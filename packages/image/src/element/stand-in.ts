import type { Size } from '../target-size.js';
import { thumbHashCanvas, type PictureNode } from './picture.js';

/** Error images are loaded ahead and held, since they are needed just when the network has gone. */
const warmed = new Map<string, HTMLImageElement>();
const WARMED_LIMIT = 20;

export function warm(url: string): void {
  if (!url || warmed.has(url) || warmed.size >= WARMED_LIMIT) return;
  warmed.set(url, Object.assign(new Image(), { fetchPriority: 'low', src: url }));
}

/** What an element shows in place of its picture: the `default` or `error` image, or a ThumbHash. */
export class StandIn {
  readonly key: string;
  /** Absent once it has failed, which is the end of it. */
  node: PictureNode | undefined;
  natural: Size | undefined;

  constructor(kind: 'placeholder' | 'error' | 'thumbhash', value: string, onChange: () => void) {
    this.key = `${kind} ${value}`;
    if (kind === 'thumbhash') {
      this.node = thumbHashCanvas(value);
    } else {
      const image = (this.node = new Image());
      image.alt = '';
      image.setAttribute('part', kind);
      image.onload = (): void => {
        if (image.naturalWidth) this.natural = { width: image.naturalWidth, height: image.naturalHeight };
        onChange();
      };
      image.onerror = (): void => {
        this.node = undefined;
        onChange();
      };
      image.src = value;
    }
    this.node?.setAttribute('aria-hidden', 'true');
  }
}

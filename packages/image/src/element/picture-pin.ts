import { boundsKey } from '../target-size.js';
import type { LoadState } from './load-state.js';
import { renditionFor } from './source/rendition.js';
import type { SizeController } from './viewport/size-controller.js';

/** What the pin needs of its element. */
export interface PinHost {
  /** Whether the browser is loading a wrapped `<img>` by itself. */
  isLeftToBrowser(): boolean;
  pinName(): string;
  onPinError(error: Error): void;
}

/** Pins what an element shows. That takes a request of its own, so that its failure costs no picture. */
export class PicturePin {
  readonly #host: PinHost;
  readonly #state: LoadState;
  readonly #size: SizeController;
  #name = '';
  #what = '';

  constructor(host: PinHost, state: LoadState, size: SizeController) {
    this.#host = host;
    this.#state = state;
    this.#size = size;
  }

  /** Whether the element has yet to load for the sake of its pin. */
  get isWaiting(): boolean {
    return ![this.#name, ''].includes(this.#host.pinName());
  }

  /** For another source, or a newer version. */
  forget(): void {
    this.#name = this.#what = '';
  }

  /** A request that it makes goes on if the element is removed or recycled meanwhile. */
  review(): void {
    const pin = this.#host.pinName();
    if (pin) this.#pin(pin).catch(this.#host.onPinError);
    else this.forget();
  }

  async #pin(pin: string): Promise<void> {
    const { spec, shown } = this.#state;
    const { box, ownBox } = this.#size;
    const rendition =
      spec && (shown ?? (this.#host.isLeftToBrowser() && box && renditionFor(spec, box, ownBox!)));
    if (!rendition) return;
    const { url, bounds } = rendition;
    const what = `${url} ${boundsKey(bounds)}`;
    if (pin === this.#name && what === this.#what) return;
    [this.#name, this.#what] = [pin, what];
    const options = {
      ...spec.options,
      ...bounds,
      pin,
      exact: false,
      priority: 'low',
      transient: true,
    } as const;
    (await spec.loader.load(url, options)).release();
  }
}

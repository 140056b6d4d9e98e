import type { TemplateResult, nothing } from 'lit';
import { provenanceOf } from '../../loaded-image.js';
import type { ImageAttributes } from '../attributes.js';
import type { NaturalSize } from '../layout/natural-sizes.js';
import type { LoadController } from '../load-controller.js';
import type { Status } from '../load-state.js';
import type { WrappedImage } from '../source/wrapped-image.js';
import type { Display, Scene } from './display.js';
import { ShadowDisplay } from './shadow-display.js';
import { StandIn } from './stand-in.js';
import { WrappedDisplay } from './wrapped-display.js';

/** Works out what an element is to show, and gives that to the display that suits its form. */
export class DisplayController {
  /** The size that layout goes by. As with an `<img>`, the last picture's holds until the next is known. */
  natural: NaturalSize | undefined;
  fadesNext = false;
  copying = false;
  readonly #host: ImageAttributes;
  readonly #load: LoadController;
  readonly #internals: ElementInternals;
  readonly #standIn: StandIn;
  #display: Display | undefined;
  #wrapped: WrappedImage | undefined;
  #scene!: Scene;
  #status: Status | undefined;

  constructor(host: ImageAttributes, load: LoadController) {
    this.#host = host;
    this.#load = load;
    // happy-dom has none, and nothing is displayed there.
    this.#internals = host.attachInternals?.();
    this.#standIn = new StandIn(host);
  }

  get ready(): Promise<unknown> | undefined {
    return this.#display?.ready;
  }

  update(wrapped: WrappedImage | undefined): void {
    const host = this.#host;
    const { state: load, size } = this.#load;
    const standIn = this.#standIn;
    if (!this.#display || wrapped !== this.#wrapped) {
      this.#display?.dispose();
      this.#wrapped = wrapped;
      this.#display = wrapped ? new WrappedDisplay(host, wrapped) : new ShadowDisplay(host, this.#internals);
    }
    const fades = this.fadesNext && !matchMedia('(prefers-reduced-motion: reduce)').matches;
    this.fadesNext = false;
    const isCovered = (load.layers.top || wrapped?.browserUrl) && !fades && !this.#display.needsStandIn;
    standIn.update(
      size.box && !isCovered ? (load.failure ? 'failed' : 'waiting') : undefined,
      load.layers.get('reply'),
    );
    this.#updateNatural();
    this.#display.update(
      (this.#scene = { load, size, standIn, natural: this.natural, fades, copying: this.copying }),
    );
    this.#setState(load.status);
  }

  render(): TemplateResult | typeof nothing {
    return this.#display!.render(this.#scene);
  }

  repaint(): void {
    this.#display?.repaint?.();
  }

  #updateNatural(): void {
    const { natural, status, layers } = this.#load.state;
    const preview = layers.get('preview');
    const standInSize = this.#standIn.natural ?? (preview && provenanceOf(preview).natural);
    // A stand-in does not reshape a box that has been reserved.
    const fallback = this.#host.width && this.#host.height ? undefined : standInSize;
    if (natural) this.natural = natural;
    else if (status === 'loading') this.natural ??= fallback;
    else if (this.#load.size.box) this.natural = fallback;
  }

  #setState(status: Status): void {
    if (status === this.#status) return;
    try {
      if (this.#status) this.#internals.states.delete(this.#status);
      if (status !== 'empty') this.#internals.states.add(status);
    } catch {
      // Chromium before 125 takes only names with dashes.
    }
    this.#status = status;
  }
}

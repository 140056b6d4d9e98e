import { provenanceOf } from '../../loaded-image.js';
import { Layers } from './layers.js';
import { NOTHING_LOADED, nextLoadState, type LoadEvent, type LoadState } from './load-state.js';
import { rememberedSize, type NaturalSize } from './natural-sizes.js';

/** An element's state, and the images that go with it. */
export class Load {
  state: LoadState = NOTHING_LOADED;
  readonly layers: Layers = new Layers(() => this.changed());
  readonly #onChange: (event?: LoadEvent) => void;
  #waiters: (() => void)[] | undefined;

  constructor(onChange: (event?: LoadEvent) => void) {
    this.#onChange = onChange;
  }

  /** In CSS pixels: the picture's, or while it loads a preview's or the one that is remembered. */
  get natural(): NaturalSize | undefined {
    const { shown, wanted, expected, spec, status } = this.state;
    const { likeness, top } = this.layers;
    const density = (shown ?? wanted)?.density || 1;
    const size =
      shown?.natural ?? expected ?? (likeness && !spec?.srcset ? provenanceOf(likeness).natural : undefined);
    if (size) return { ...size, width: size.width / density, height: size.height / density };
    return status === 'loading' && !top ? rememberedSize(spec) : undefined;
  }

  /** Whether `natural` comes from the file itself. */
  get isSized(): boolean {
    return Boolean(this.state.shown ?? this.state.expected);
  }

  dispatch(event: LoadEvent): void {
    this.state = nextLoadState(this.state, event);
    this.changed(event);
  }

  changed(event?: LoadEvent): void {
    this.#onChange(event);
    for (const wake of this.#waiters?.splice(0) ?? []) wake();
  }

  nextChange(): Promise<void> {
    return new Promise((resolve) => (this.#waiters ??= []).push(resolve));
  }
}

import { provenanceOf, type LoadedImage } from '../loaded-image.js';
import { absoluteUrl } from '../urls.js';
import { Layers } from './display/layers.js';
import { rememberSize, rememberedSize, type NaturalSize } from './layout/natural-sizes.js';
import type { ImageSpec } from './source/image-spec.js';
import type { Rendition } from './source/rendition.js';
import { parseSrcset } from './source/srcset.js';

export type Status = 'empty' | 'loading' | 'loaded' | 'failed';

/** Where an element's image has got to. */
export class LoadState {
  spec: ImageSpec | undefined;
  /** Counts the changes of source, by which late news is told from current. */
  generation = 0;
  status: Status = 'empty';
  failure: Error | undefined;
  /** What the picture was loaded for, and its natural size in its own pixels. They outlast the picture. */
  shown: (Rendition & { natural: NaturalSize }) | undefined;
  /** Of the file that the picture was made from. */
  fingerprint: number | undefined;
  /** The picture has been invalidated, and no other has come. */
  isOutdated = false;
  /** The picture's file, where that may not be had again. */
  file: Blob | undefined;
  /** What is loading, or was when it failed. */
  wanted: Rendition | undefined;
  /** The natural size of what is loading, from its header. */
  #expected: NaturalSize | undefined;
  readonly layers: Layers;
  readonly #onChange: () => void;
  readonly #waiters: (() => void)[] = [];

  constructor(onChange: () => void) {
    this.#onChange = onChange;
    this.layers = new Layers(() => this.changed());
  }

  /** The URL that is shown, or else the one that is loading or has failed. */
  get url(): string {
    return (this.shown ?? this.wanted)?.finalUrl ?? '';
  }

  get density(): number {
    return (this.shown ?? this.wanted)?.density || 1;
  }

  /** In CSS pixels: the picture's, or while it loads a preview's or the one that is remembered. */
  get natural(): NaturalSize | undefined {
    const { likeness, top } = this.layers;
    const size =
      this.shown?.natural ??
      this.#expected ??
      (likeness && !this.spec?.srcset ? provenanceOf(likeness).natural : undefined);
    if (size) return { ...size, width: size.width / this.density, height: size.height / this.density };
    return this.status === 'loading' && !top ? rememberedSize(this.spec) : undefined;
  }

  /** Whether `natural` comes from the file itself. */
  get isSized(): boolean {
    return Boolean(this.shown ?? this.#expected);
  }

  /** The URL to give to the clipboard, also before one has been chosen. */
  get address(): string {
    const { spec } = this;
    return (
      this.url || (spec ? absoluteUrl(spec.src || (parseSrcset(spec.srcset)[0]?.url ?? ''), spec.base) : '')
    );
  }

  /** With `keepsPicture`, the old picture stays up until the new one is there or has failed. */
  reset(spec: ImageSpec | undefined, keepsPicture: boolean): void {
    this.spec = spec;
    this.shown = this.wanted = this.file = this.#expected = undefined;
    this.layers.set('previous', spec && keepsPicture ? this.layers.top : undefined);
    this.layers.clear('previous');
  }

  begin(): void {
    this.failure = undefined;
    this.isOutdated = false;
    this.layers.set('reply', undefined);
    this.status = this.spec ? 'loading' : 'empty';
    this.changed();
  }

  expect(size: NaturalSize): void {
    if (this.isSized || this.layers.top) return;
    this.#expected = size;
    this.changed();
  }

  succeed(image: LoadedImage, rendition: Rendition): void {
    const { natural, ratioOnly, original, fingerprint } = provenanceOf(image);
    this.isOutdated &&= fingerprint === this.fingerprint;
    this.fingerprint = fingerprint;
    this.file = this.spec!.options.transform ? undefined : original;
    this.layers.set('picture', image);
    this.layers.clear('picture', 'original');
    this.shown = { ...rendition, natural: { ...natural, ratioOnly } };
    this.status = 'loaded';
    rememberSize(this.spec!, this.natural!);
  }

  fail(error: Error): void {
    this.layers.clear();
    this.shown = this.file = this.#expected = undefined;
    this.status = 'failed';
    this.failure = error;
    this.changed();
  }

  changed(): void {
    this.#onChange();
    for (const wake of this.#waiters.splice(0)) wake();
  }

  nextChange(): Promise<void> {
    return new Promise((resolve) => this.#waiters.push(resolve));
  }
}

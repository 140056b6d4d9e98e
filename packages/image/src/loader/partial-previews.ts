import type { Task } from '@web-volley/core/scheduling';
import { decodePart, decodersAreBusy } from '../decoding/decode-file.js';
import { readHeader } from '../formats/header.js';
import { MAX_PIXELS, stillsAs } from '../decode-options.js';
import type { LoadedImage } from '../loaded-image.js';
import { area, type Size } from '../target-size.js';
import { EarlySize, joined } from './early-size.js';
import type { ImageOptions } from './image-options.js';

/** A file is shown in part only if it takes longer than this, and no more often. */
const INTERVAL = 250;
/** After each preview the decoder rests for this many times as long as it took. */
const REST = 4;

/** Who hears of a transfer while it is under way. */
export interface PreviewAudience {
  wantsPreviews(): boolean;
  /** Takes over the handle. */
  onPreview(image: LoadedImage): void;
  onSize(size: Size): void;
}

/** Decodes what has arrived of a slow file, now and then, in time that whole files do not need. */
export class PartialPreviews {
  readonly #options: ImageOptions;
  readonly #task: Task;
  readonly #audience: PreviewAudience;
  readonly #startedAt = performance.now();
  readonly #total: number;
  readonly #size: EarlySize;
  /** Empty while there is nothing new. */
  #chunks: Uint8Array[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;
  #stopped = false;

  constructor(headers: Headers, options: ImageOptions, task: Task, audience: PreviewAudience) {
    this.#total = Number(headers.get('content-length')) || Infinity;
    this.#options = options;
    this.#task = task;
    this.#audience = audience;
    this.#size = new EarlySize(audience.onSize);
  }

  update(chunks: readonly Uint8Array[]): void {
    this.#size.update(chunks);
    this.#chunks = [...chunks];
    this.#timer ??= setTimeout(() => void this.#run(), INTERVAL);
  }

  stop(): void {
    this.#stopped = true;
    this.#size.stop();
    clearTimeout(this.#timer);
  }

  async #run(): Promise<void> {
    const start = performance.now();
    const loaded = this.#chunks.reduce((sum, { length }) => sum + length, 0);
    this.#timer = loaded > 0 ? this.#timer : undefined;
    if (loaded === 0 || this.#stopped) return;
    const timeLeft = ((start - this.#startedAt) * (this.#total - loaded)) / loaded;
    if (timeLeft > INTERVAL && !decodersAreBusy() && this.#audience.wantsPreviews()) {
      // Too little of the file may be there to make a picture of.
      const image = await this.#decode().catch(() => undefined);
      if (this.#stopped) return image?.release();
      if (image) this.#audience.onPreview(image);
    }
    this.#timer = setTimeout(() => void this.#run(), Math.max(INTERVAL, (performance.now() - start) * REST));
  }

  async #decode(): Promise<LoadedImage | undefined> {
    const options = this.#options;
    const bytes = joined(this.#chunks.splice(0));
    const header = readHeader(bytes);
    if (!header?.cutShort || header.animated || !header.size) return undefined;
    if (area(header.size) > (options.maxPixels ?? MAX_PIXELS)) return undefined;
    const { signal } = this.#task;
    return decodePart({
      bytes,
      header,
      signal,
      facts: {},
      bounds: options,
      as: stillsAs(options),
      priority: 'low',
    });
  }
}

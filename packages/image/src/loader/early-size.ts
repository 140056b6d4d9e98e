import { turned } from '../decoding/resample.js';
import { Bytes } from '../formats/bytes.js';
import { readHeader } from '../formats/header.js';
import type { Size } from '../target-size.js';

/** A file that arrives within this time is spared the extra layout. */
const DELAY = 50;

/** Tells a slow file's natural size once its header has arrived, and again with later bytes, for callers who join. */
export class EarlySize {
  readonly #onSize: (size: Size) => void;
  #chunks: Uint8Array[] = [];
  #size: Size | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(onSize: (size: Size) => void) {
    this.#onSize = onSize;
  }

  update(chunks: readonly Uint8Array[]): void {
    if (this.#size) return this.#onSize(this.#size);
    this.#chunks = [...chunks];
    this.#timer ??= setTimeout(() => this.#read(), DELAY);
  }

  stop(): void {
    clearTimeout(this.#timer);
  }

  #read(): void {
    const chunks = this.#chunks.splice(0);
    // A JPEG's header is nearly always in the first chunk, and on a busy page the rest may be the whole file.
    const start = readHeader(chunks[0]!);
    const bytes = start?.format === 'jpeg' && start.size ? chunks[0]! : joined(chunks);
    const header = readHeader(bytes);
    // Only a decoder can tell an SVG's size, and whether this browser turns a PNG that has EXIF data.
    if (!header || header.format === 'svg+xml' || new Bytes(bytes).text(0, 4096).includes('eXIf')) return;
    this.#timer = undefined;
    if (header.size) this.#onSize((this.#size = turned(header.size, header.orientation?.value ?? 1)));
  }
}

export function joined(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  chunks.reduce((offset, chunk) => (bytes.set(chunk, offset), offset + chunk.length), 0);
  return bytes;
}

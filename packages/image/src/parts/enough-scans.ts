import { chooseWay } from '../choose-way.js';
import { hasHdrScreen } from '../decoding/decode-file.js';
import { turned } from '../decoding/resample.js';
import { currentEngine } from '../engine.js';
import { readHeader, type ImageHeader } from '../formats/header.js';
import { scansSuffice } from './scan-error.js';
import { ScanReader } from '../formats/scans.js';
import { area, targetSize, type ImageBounds } from '../target-size.js';

/** Finds how much of a progressive JPEG is needed for a size. */
export class EnoughScans {
  readonly #bounds: ImageBounds;
  readonly #scans = new ScanReader();
  #header: ImageHeader | undefined;
  #end: number | undefined;
  #joined: Uint8Array = new Uint8Array();
  #length = 0;
  #chunks = 0;

  constructor(bounds: ImageBounds) {
    this.#bounds = bounds;
  }

  /** The number of bytes that suffice, once there are so many. Each call has the chunks of the last, and more. */
  find(chunks: readonly Uint8Array[]): number | undefined {
    const scans = this.#scans;
    if (this.#end || scans.done) return this.#end;
    const data = this.#join(chunks);
    for (let end; (end = scans.next(data));) {
      const header = (this.#header ??= { ...readHeader(data.subarray(0, end))!, cutShort: false });
      const file = { header, bounds: this.#bounds, engine: currentEngine(), hdrScreen: hasHdrScreen() };
      if (chooseWay({ file }) !== 'reduced') scans.done = true;
      else if (scansSuffice(scans.components, area(header.size!), this.#scaleOf(header)))
        return (this.#end = end);
    }
    return undefined;
  }

  #scaleOf({ size, orientation }: ImageHeader): number {
    const natural = turned(size!, orientation?.value ?? 1);
    const { width, height } = targetSize(natural, this.#bounds);
    return Math.max(width / natural.width, height / natural.height);
  }

  #join(chunks: readonly Uint8Array[]): Uint8Array {
    for (const chunk of chunks.slice(this.#chunks)) {
      const length = this.#length + chunk.length;
      if (this.#chunks++ === 0) this.#joined = chunk;
      else {
        const before = this.#joined;
        if (length > before.length) (this.#joined = new Uint8Array(2 * length)).set(before);
        this.#joined.set(chunk, this.#length);
      }
      this.#length = length;
    }
    return this.#joined.subarray(0, this.#length);
  }
}

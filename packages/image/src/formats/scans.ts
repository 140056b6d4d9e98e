// Follows the scans of a progressive JPEG (ITU-T T.81, annexes B and G) without decoding them.
import { Bytes } from './bytes.js';

/** What has been sent of one colour component. */
export interface Component {
  readonly id: number;
  /** Its sampling factors. */
  readonly across: number;
  readonly down: number;
  readonly table: number;
  /** The quantiser's steps, in zigzag order. */
  steps: number[];
  /** For each coefficient that has begun to arrive, how many of its low bits are still to come. */
  readonly missingBits: (number | undefined)[];
  /** The mean square of the change in its DC coefficient from block to block. */
  roughness: number;
  /** The length of its AC scans. */
  detailBytes: number;
}

const [FRAME, HUFFMAN_TABLES, END_OF_IMAGE, START_OF_SCAN, QUANTISERS] = [0xc2, 0xc4, 0xd9, 0xda, 0xdb];

/** Reads one file as it grows. */
export class ScanReader {
  readonly components: Component[] = [];
  /** True once no further scan will be found: the file is of another kind, damaged or whole. */
  done = false;
  readonly #steps: number[][] = [];
  readonly #meanSquares: number[] = [];
  #offset = 2;
  /** The scan whose data is being passed over. */
  #scan: { start: number; detailOf: Component | undefined } | undefined;

  /** Where the next scan ends, if `data` reaches that far. `components` then tell of the file up to there. */
  next(data: Uint8Array): number | undefined {
    const bytes = new Bytes(data);
    this.done ||= data.length > 1 && bytes.uint(0, 2) !== 0xffd8;
    while (!this.done && this.#offset + 4 <= data.length) {
      const offset = this.#offset;
      const marker = data[offset + 1]!;
      if (data[offset] !== 0xff || marker === 0xff || marker < 0xc0 || (marker & 0xf8) === 0xd0) {
        const found = data.indexOf(0xff, offset + 1);
        this.#offset = found < 0 ? data.length : found;
      } else if (marker === END_OF_IMAGE) {
        this.done = true;
      } else if (this.#scan) {
        const { start, detailOf } = this.#scan;
        if (detailOf) detailOf.detailBytes += offset - start;
        this.#scan = undefined;
        return offset;
      } else {
        const end = offset + 2 + bytes.uint(offset + 2, 2);
        if (end > data.length) break;
        this.#offset = end;
        this.#readSegment(marker, new Bytes(data.subarray(offset + 4, end)));
      }
    }
    return undefined;
  }

  #readSegment(marker: number, segment: Bytes): void {
    if (marker === QUANTISERS) this.#readQuantisers(segment);
    else if (marker === HUFFMAN_TABLES) this.#readHuffmanTables(segment);
    else if (marker === START_OF_SCAN) this.#readScanHeader(segment);
    else if (marker === FRAME) {
      for (let at = 6; at < Math.min(segment.length, 18); at += 3) {
        const [id = 0, sampling = 0, table = 0] = segment.data.subarray(at);
        const [across, down] = [sampling >> 4, sampling & 15];
        this.components.push({
          id,
          across,
          down,
          table,
          steps: [],
          missingBits: [],
          roughness: 0,
          detailBytes: 0,
        });
      }
    }
  }

  #readQuantisers(segment: Bytes): void {
    for (let at = 0; at < segment.length;) {
      const [kind, size] = [segment.uint(at), 1 + (segment.uint(at++) >> 4)];
      this.#steps[kind & 15] = Array.from({ length: 64 }, (_, index) =>
        segment.uint(at + index * size, size),
      );
      at += 64 * size;
    }
  }

  /** An encoder fits its codes to the picture, so a code of n bits is for what comes once in 2ⁿ times. */
  #readHuffmanTables(segment: Bytes): void {
    for (let at = 0; at < segment.length;) {
      let [symbol, meanSquare] = [at + 17, 0];
      for (let length = 1; length <= 16; length++) {
        for (let count = segment.uint(at + length); count > 0; count--) {
          const valueBits = segment.uint(symbol++);
          meanSquare += valueBits && 2 ** (2 * valueBits - 1 - length);
        }
      }
      this.#meanSquares[segment.uint(at)] = meanSquare;
      at = symbol;
    }
  }

  #readScanHeader(segment: Bytes): void {
    const end = 1 + 2 * segment.uint(0);
    const [first = 0, last = 0, bits = 0] = segment.data.subarray(end);
    let component: Component | undefined;
    for (let at = 1; at < end; at += 2) {
      component = this.components.find(({ id }) => id === segment.uint(at));
      if (!component) break;
      for (let index = first; index <= Math.min(last, 63); index++) component.missingBits[index] = bits & 15;
      if (first > 0 || bits > 15) continue;
      component.steps = this.#steps[component.table] ?? [];
      component.roughness =
        this.#meanSquares[segment.uint(at + 1) >> 4]! * (component.steps[0]! << bits) ** 2;
    }
    this.done = !component;
    this.#scan = { start: this.#offset, detailOf: first > 0 ? component : undefined };
  }
}

/** Reads from untrusted bytes. Past the end, every byte is 0. */
export class Bytes {
  readonly data: Uint8Array;

  constructor(data: Uint8Array) {
    this.data = data;
  }

  get length(): number {
    return this.data.length;
  }

  uint(offset: number, size: number = 1, littleEndian: boolean = false): number {
    let value = 0;
    for (let index = 0; index < size; index++) {
      value = value * 256 + (this.data[offset + (littleEndian ? size - 1 - index : index)] ?? 0);
    }
    return value;
  }

  /** One character for each byte. */
  text(offset: number, size: number): string {
    return Reflect.apply(String.fromCharCode, null, this.data.subarray(offset, offset + size)) as string;
  }

  has(offset: number, text: string): boolean {
    return this.text(offset, text.length) === text;
  }
}

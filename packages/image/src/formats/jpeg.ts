import type { Bytes } from './bytes.js';
import type { Traits } from './traits.js';

const ORIENTATION_TAG = 0x0112;
const START_OF_SCAN = 0xda;
const END_OF_IMAGE = 0xd9;
/** How ISO 21496-1, Android's Ultra HDR and Apple each announce a gain map. */
const GAIN_MAP = /iso:ts:21496|hdrgm:|HDRGainMap/;

function readOrientation(bytes: Bytes, tiff: number, end: number): Traits['orientation'] {
  const little = bytes.has(tiff, 'II');
  const directory = tiff + bytes.uint(tiff + 4, 4, little);
  const last = Math.min(end - 12, directory + 2 + (bytes.uint(directory, 2, little) - 1) * 12);
  for (let field = directory + 2; field <= last; field += 12) {
    if (bytes.uint(field, 2, little) !== ORIENTATION_TAG) continue;
    const value = bytes.uint(field + 8, 2, little);
    const wellFormed = bytes.uint(field + 2, 2, little) === 3 && bytes.uint(field + 4, 4, little) === 1;
    return wellFormed && value > 1 && value <= 8 ? { value, offset: field + (little ? 8 : 9) } : undefined;
  }
  return undefined;
}

/** Whether a marker comes after `start`. The search is from the end, which is where a whole file has its last. */
function hasMarker({ data }: Bytes, marker: number, start: number): boolean {
  let offset = data.length;
  do offset = data.lastIndexOf(marker, offset - 1);
  while (offset > start && data[offset - 1] !== 0xff);
  return offset > start;
}

/** With an end marker, every engine decodes what there is of a file. */
export function withEndMarker(start: Uint8Array): Uint8Array<ArrayBuffer> {
  const closed = new Uint8Array(start.length + 2);
  closed.set(start);
  closed.set([0xff, END_OF_IMAGE], start.length);
  return closed;
}

/** Walks the segments before the first scan. */
export function readJpegTraits(bytes: Bytes): Traits {
  const traits: Traits = { opaque: true };
  let offset = 2;
  let exifSeen = false;
  while (offset < bytes.length) {
    const marker = bytes.uint(offset + 1);
    if (bytes.uint(offset) !== 0xff || marker === 0xff || marker < 0xc0) {
      offset++;
      continue;
    }
    if (marker === START_OF_SCAN) break;
    const end = offset + 2 + Math.max(2, bytes.uint(offset + 2, 2));
    if (marker === 0xe1 && !exifSeen && bytes.has(offset + 4, 'Exif\0')) {
      exifSeen = true;
      traits.orientation = readOrientation(bytes, offset + 10, Math.min(end, bytes.length));
    }
    // The usual kinds of frame. The library that reads other sizes copies the file first.
    if (marker <= 0xc2 && end <= bytes.length)
      traits.size ??= { width: bytes.uint(offset + 7, 2), height: bytes.uint(offset + 5, 2) };
    if (marker === 0xc2) traits.progressive = true;
    if (marker === 0xe2 && bytes.has(offset + 4, 'ICC_PROFILE')) traits.profiled = true;
    if (marker === 0xe1 || marker === 0xe2)
      traits.gainMap ||= GAIN_MAP.test(bytes.text(offset, Math.min(end - offset, 1024)));
    offset = end;
  }
  traits.cutShort = !hasMarker(bytes, END_OF_IMAGE, offset + 1);
  traits.lacksRows = traits.cutShort && !hasMarker(bytes, START_OF_SCAN, offset + 1);
  return traits;
}

import { imageDimensionsFromData } from 'image-dimensions';
import type { Size } from '../target-size.js';
import { Bytes } from './bytes.js';
import { readAvifTraits, readBmpTraits, readGifTraits, readPngTraits, readWebpTraits } from './containers.js';
import { readJpegTraits } from './jpeg.js';
import { hasOnlyRatio, readSvgRoot } from './svg.js';
import type { Traits } from './traits.js';

export interface ImageHeader extends Traits {
  /** The media type less `image/`. */
  format: string;
}

const FORMATS: [format: string, signature: RegExp, readTraits?: (bytes: Bytes) => Traits][] = [
  ['jpeg', /^\xff\xd8\xff/, readJpegTraits],
  ['png', /^\x89PNG/, readPngTraits],
  ['gif', /^GIF8[79]a/, readGifTraits],
  ['webp', /^RIFF.{4}WEBP/s, readWebpTraits],
  ['avif', /^.{4}ftyp(.{4})*avi[fs]/s, readAvifTraits],
  ['heic', /^.{4}ftyp(hei|hev|mif1)/s],
  ['bmp', /^BM.{13}\0{3}/s, readBmpTraits],
  ['x-icon', /^\0\0[^\0]\0[^\0]\0/],
  ['tiff', /^(II\*\0|MM\0\*)/],
  ['jxl', /^(\xff\n|.{4}JXL )/s],
];

/** image-dimensions copies what it is given, and the size is nearly always this early. */
const USUAL_HEADER_BYTES = 128 * 1024;

function readSize(data: Uint8Array): Size | undefined {
  try {
    return imageDimensionsFromData(data.subarray(0, USUAL_HEADER_BYTES)) ?? imageDimensionsFromData(data);
  } catch {
    return undefined;
  }
}

/** What the bytes are, whatever their name or Content-Type. `undefined` if they are no image format. */
export function readHeader(data: Uint8Array): ImageHeader | undefined {
  const bytes = new Bytes(data);
  const start = bytes.text(0, 40);
  for (const [format, signature, readTraits] of FORMATS) {
    if (!signature.test(start)) continue;
    const traits = readTraits?.(bytes);
    return { format, ...traits, size: traits?.size ?? readSize(data) };
  }
  const root = readSvgRoot(data);
  return root === undefined ? undefined : { format: 'svg+xml', ratioOnly: hasOnlyRatio(root) };
}

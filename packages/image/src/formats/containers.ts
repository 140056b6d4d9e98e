import type { Bytes } from './bytes.js';
import type { Traits } from './traits.js';

/** The codes of PQ and HLG among the transfer characteristics of ITU-T H.273. */
const HDR_TRANSFERS = [16, 18];

export function readPngTraits(bytes: Bytes): Traits {
  const traits: Traits = { plain: true, cutShort: true };
  for (let chunk = 8; chunk < bytes.length; chunk += 12 + bytes.uint(chunk, 4)) {
    const type = bytes.text(chunk + 4, 4);
    if (type === 'IEND') return { ...traits, cutShort: false };
    if (type === 'cICP') traits.hdr = HDR_TRANSFERS.includes(bytes.uint(chunk + 9));
    if (type === 'acTL') traits.animated = true;
    if (type === 'iCCP' || type === 'cICP') traits.profiled = true;
    if (['iCCP', 'cICP', 'gAMA', 'cHRM', 'eXIf'].includes(type)) traits.plain = false;
  }
  return traits;
}

export function readWebpTraits(bytes: Bytes): Traits {
  const cutShort = bytes.uint(4, 4, true) + 8 > bytes.length;
  if (!bytes.has(12, 'VP8X')) return { cutShort, opaque: bytes.has(12, 'VP8 ') };
  const flags = bytes.uint(20);
  return {
    cutShort,
    animated: (flags & 0x02) > 0,
    opaque: (flags & 0x10) === 0,
    profiled: (flags & 0x20) > 0,
  };
}

export function readAvifTraits(bytes: Bytes): Traits {
  // The brands come first, then the boxes that describe the items.
  const brands = bytes.text(8, Math.min(bytes.uint(0, 4), 128) - 8);
  const metaSize = bytes.uint(bytes.uint(0, 4), 4);
  const boxes = bytes.text(0, 4200);
  const opaque = bytes.has(bytes.uint(0, 4) + 4, 'meta') && metaSize < 4000 && !boxes.includes('auxC');
  const hdr = [...boxes.matchAll(/colrnclx/g)].some(({ index }) =>
    HDR_TRANSFERS.includes(bytes.uint(index + 10, 2)),
  );
  return { animated: brands.includes('avis'), gainMap: brands.includes('tmap'), hdr, opaque, profiled: true };
}

/** Walks the blocks as far as the second frame. A first frame may be larger than the screen that it declares. */
export function readGifTraits(bytes: Bytes): Traits {
  const paletteSize = (flags: number): number => (flags & 0x80 ? 3 << ((flags & 7) + 1) : 0);
  const side = (offset: number): number => bytes.uint(offset, 2, true);
  const traits: Traits = {};
  let offset = 13 + paletteSize(bytes.uint(10));
  for (let block = bytes.uint(offset); block === 0x2c || block === 0x21; block = bytes.uint(offset)) {
    if (block === 0x21) {
      offset += 2;
    } else if (traits.size) {
      return { ...traits, animated: true };
    } else {
      const width = Math.max(side(6), side(offset + 1) + side(offset + 5));
      traits.size = { width, height: Math.max(side(8), side(offset + 3) + side(offset + 7)) };
      offset += 11 + paletteSize(bytes.uint(offset + 9));
    }
    while (bytes.uint(offset) > 0) offset += bytes.uint(offset) + 1;
    offset++;
  }
  return { ...traits, cutShort: offset > bytes.length };
}

export function readBmpTraits(bytes: Bytes): Traits {
  const sideBytes = bytes.uint(14, 4, true) === 12 ? 2 : 4;
  // A negative height means that the rows run from the top.
  const side = (offset: number): number => Math.abs(bytes.uint(offset, sideBytes, true) | 0);
  return { size: { width: side(18), height: side(18 + sideBytes) } };
}

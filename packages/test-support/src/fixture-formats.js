// Files that sharp cannot write.
import { readFile } from 'node:fs/promises';
import { crc32 } from 'node:zlib';

function words(...values) {
  const bytes = Buffer.alloc(values.length * 4);
  values.forEach((value, index) => bytes.writeUInt32BE(value, index * 4));
  return bytes;
}

function chunk(type, ...parts) {
  const content = Buffer.concat([Buffer.from(type), ...parts]);
  return Buffer.concat([words(content.length - 4), content, words(crc32(content))]);
}

const END_OF_IHDR = 33;

function pixelsOf(png) {
  const parts = [];
  for (let at = 8; at < png.length; at += 12 + png.readUInt32BE(at)) {
    if (png.toString('latin1', at + 4, at + 8) === 'IDAT')
      parts.push(png.subarray(at + 8, at + 8 + png.readUInt32BE(at)));
  }
  return Buffer.concat(parts);
}

export function animatedPng(frames) {
  const [first] = frames;
  let sequence = 0;
  // The frame's size and place, a tenth of a second, and no disposal or blending.
  const control = () =>
    chunk('fcTL', words(sequence++), first.subarray(16, 24), words(0, 0, 0x1000a), Buffer.alloc(2));
  const body = frames.flatMap((frame) => [
    control(),
    frame === first ? chunk('IDAT', pixelsOf(frame)) : chunk('fdAT', words(sequence++), pixelsOf(frame)),
  ]);
  return Buffer.concat([
    first.subarray(0, END_OF_IHDR),
    chunk('acTL', words(frames.length, 0)),
    ...body,
    chunk('IEND'),
  ]);
}

/** Made with `avifenc --fps 10` from three solid frames: red, green and blue. */
export const animatedAvif = () => readFile(new URL('../files/animated.avif', import.meta.url));

export function pngWithExif(png, orientation) {
  const tiff = Buffer.from([
    77,
    77,
    0,
    42,
    0,
    0,
    0,
    8,
    0,
    1,
    1,
    18,
    0,
    3,
    0,
    0,
    0,
    1,
    0,
    orientation,
    0,
    0,
    0,
    0,
    0,
    0,
  ]);
  return Buffer.concat([png.subarray(0, END_OF_IHDR), chunk('eXIf', tiff), png.subarray(END_OF_IHDR)]);
}

/** A small file whose header claims `side` by `side` pixels. */
export function hugePng(png, side) {
  const header = chunk('IHDR', words(side, side), png.subarray(24, 29));
  return Buffer.concat([png.subarray(0, 8), header, png.subarray(END_OF_IHDR)]);
}

/** Swaps red and blue in a JPEG's profile, so that ignoring the profile gives plainly wrong colours. */
export function swappedPrimariesJpeg(jpeg) {
  const [red, blue] = [jpeg.indexOf('rXYZ'), jpeg.indexOf('bXYZ')];
  jpeg.write('bXYZ', red);
  jpeg.write('rXYZ', blue);
  return jpeg;
}

/** `width` is a multiple of 4, so the rows need no padding. */
export function bmp(rgb, width, height) {
  const header = Buffer.alloc(54);
  header.write('BM');
  for (const [offset, value] of [
    [2, 54 + rgb.length],
    [10, 54],
    [14, 40],
    [18, width],
    [22, -height],
    [26, 0x180001],
  ]) {
    header.writeInt32LE(value, offset);
  }
  return Buffer.concat([header, rgb.map((_, at) => rgb[at + 2 - 2 * (at % 3)])]);
}

export function ico(png, side) {
  const header = Buffer.from([0, 0, 1, 0, 1, 0, side, side, 0, 0, 1, 0, 32, 0, 0, 0, 0, 0, 22, 0, 0, 0]);
  header.writeUInt32LE(png.length, 14);
  return Buffer.concat([header, png]);
}

/** Makes an AVIF with a profile into one of high dynamic range, by putting "PQ in BT.2020" in the profile's place. */
export function hdrAvif(avif) {
  const startOf = (box) => avif.indexOf(box) - 4;
  const endOf = (box) => startOf(box) + avif.readUInt32BE(startOf(box));
  const colours = Buffer.concat([words(19), Buffer.from('colrnclx'), Buffer.from([0, 9, 0, 16, 0, 6, 0x80])]);
  const [start, end, endOfMeta] = [startOf('colr'), endOf('colr'), endOf('meta')];
  const saved = end - start - colours.length;
  for (const box of ['meta', 'iprp', 'ipco'])
    avif.writeUInt32BE(endOf(box) - startOf(box) - saved, startOf(box));
  // The filler keeps the pixels at the offset that the file gives for them.
  const filler = Buffer.concat([words(saved), Buffer.from('free')], saved);
  return Buffer.concat([
    avif.subarray(0, start),
    colours,
    avif.subarray(end, endOfMeta),
    filler,
    avif.subarray(endOfMeta),
  ]);
}

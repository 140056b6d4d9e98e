import { readFile, readdir } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import sharp from 'sharp';
import {
  animatedAvif,
  animatedPng,
  bmp,
  hdrAvif,
  hugePng,
  ico,
  pngWithExif,
  swappedPrimariesJpeg,
} from './fixture-formats.js';

/** Four differently coloured corners and a disc off centre, so that any flip, turn or crop shows. */
function scene(width, height, { transparent = false } = {}) {
  const [x, y] = [width / 2, height / 2];
  const quarter = (left, top, fill) =>
    `<rect x="${left}" y="${top}" width="${x}" height="${y}" fill="${fill}"/>`;
  const ground = transparent
    ? `<rect x="${x / 4}" y="${y / 4}" width="${x}" height="${y}" fill="#fff"/><rect x="${x}" y="${y}" width="${x}" height="${y}" fill="#e8b020" opacity=".5"/>`
    : quarter(0, 0, '#d04030') +
      quarter(x, 0, '#30a050') +
      quarter(0, y, '#3060c0') +
      quarter(x, y, '#e8c040');
  const disc = `<circle cx="${width * 0.4}" cy="${height * 0.4}" r="${Math.min(x, y) / 2}" fill="#f4f4f4"/>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${ground}${disc}</svg>`;
}

const draw = (width, height, options) => sharp(Buffer.from(scene(width, height, options)));
const solid = (background, width, height) => sharp({ create: { width, height, channels: 3, background } });
const frames = () =>
  Promise.all(['#f00', '#0f0', '#00f'].map((colour) => solid(colour, 120, 80).png().toBuffer()));
const animation = async () => sharp(await frames(), { join: { animated: true } });

function checkerboard(side) {
  const pixels = Buffer.alloc(side * side).map((_, at) => (((at % side) + Math.floor(at / side)) % 2) * 255);
  return sharp(pixels, { raw: { width: side, height: side, channels: 1 } });
}

/** Red stripes on blue, too fine for a JPEG that halves the resolution of its colours. */
function stripes(width, height) {
  const pixels = Buffer.alloc(width * height * 3);
  for (let at = 0; at < width * height; at++) pixels[at * 3 + ((at % width) % 24 < 12 ? 0 : 2)] = 255;
  return sharp(pixels, { raw: { width, height, channels: 3 } });
}

/** Coloured threads that repeat every eight pixels, so that all of a JPEG's blocks have one mean. */
function weave(width, height) {
  const thread = (place) => 50 * Math.sin((place * Math.PI) / 4);
  const pixels = Buffer.alloc(width * height * 3).map((_, at) => {
    const pixel = Math.floor(at / 3);
    return 128 + thread(at % 3 ? pixel % width : Math.floor(pixel / width));
  });
  return sharp(pixels, { raw: { width, height, channels: 3 } });
}

/** The scene with grain, so that it compresses as a photograph does and its bytes are spread evenly. */
async function photo(width, height) {
  const { data, info } = await draw(width, height).removeAlpha().raw().toBuffer({ resolveWithObject: true });
  const grain = (at) => (Math.imul(at ^ (at >> 7), 0x9e3779b1) >>> 27) - 16;
  const pixels = new Uint8ClampedArray(data);
  for (let at = 0; at < pixels.length; at++) pixels[at] += grain(Math.floor(at / 3));
  return sharp(pixels, { raw: info });
}

async function firstPart(image, share) {
  const whole = await image.toBuffer();
  return whole.subarray(0, Math.floor(whole.length * share));
}

const orientations = [1, 2, 3, 4, 5, 6, 7, 8].map((orientation) => [
  `orientation-${orientation}.jpg`,
  () => draw(1200, 800).withMetadata({ orientation }).jpeg(),
]);

/** Stills that must look as they do in an `<img>`. */
const STILLS = {
  'baseline.jpg': () => draw(1024, 500).jpeg(),
  'odd-size.jpg': () => draw(1333, 1001).jpeg(),
  'progressive.jpg': () => draw(1200, 900).jpeg({ progressive: true }),
  'full-chroma.jpg': () => draw(1200, 900).jpeg({ chromaSubsampling: '4:4:4' }),
  'grey.jpg': () => draw(1200, 900).removeAlpha().toColourspace('b-w').jpeg(),
  'cmyk.jpg': () => draw(1200, 900).removeAlpha().toColourspace('cmyk').jpeg(),
  'cmyk-profile.jpg': () => draw(1200, 900).removeAlpha().withIccProfile('cmyk').jpeg(),
  'p3.jpg': () => draw(1200, 896).withIccProfile('p3').jpeg(),
  'swapped-primaries.jpg': async () =>
    swappedPrimariesJpeg(await draw(1200, 896).withIccProfile('p3').jpeg().toBuffer()),
  'small.jpg': () => draw(180, 130).jpeg(),
  ...Object.fromEntries(orientations),
  'plain.png': () => draw(1024, 500).png(),
  'p3.png': () => draw(900, 600).withIccProfile('p3').png(),
  '16-bit.png': () => draw(900, 600).toColourspace('rgb16').png(),
  'transparent.png': () => draw(900, 600, { transparent: true }).png(),
  'turned.png': async () => pngWithExif(await draw(900, 600).png().toBuffer(), 6),
  'lossy.webp': () => draw(900, 600).removeAlpha().webp(),
  'transparent.webp': () => draw(900, 600, { transparent: true }).webp(),
  'turned.webp': () => draw(900, 600).withMetadata({ orientation: 6 }).webp(),
  'plain.avif': () => draw(640, 400).removeAlpha().avif({ effort: 0 }),
  'transparent.avif': () => draw(640, 400, { transparent: true }).avif({ effort: 0 }),
  'turned.avif': () => draw(640, 400).removeAlpha().withMetadata({ orientation: 6 }).avif({ effort: 0 }),
  'still.gif': () => draw(600, 400, { transparent: true }).gif(),
  'plain.bmp': async () => bmp(await draw(600, 400).removeAlpha().raw().toBuffer(), 600, 400),
  'icon.ico': async () => ico(await draw(128, 128).png().toBuffer(), 128),
  'red-on-blue.jpg': () => stripes(960, 800).jpeg({ quality: 98, chromaSubsampling: '4:4:4' }),
  'no-end-marker.jpg': async () => (await draw(900, 600).jpeg().toBuffer()).subarray(0, -2),
  'cut-short.jpg': () => firstPart(draw(900, 600).jpeg(), 0.7),
  'cut-short.png': () => firstPart(draw(900, 600).png(), 0.7),
  'hdr.avif': async () =>
    hdrAvif(await draw(640, 400).removeAlpha().withIccProfile('p3').avif({ effort: 0 }).toBuffer()),
  'sized.svg': () => Buffer.from(scene(300, 200)),
  'view-box.svg': () => Buffer.from(scene(30, 20).replace('width="30" height="20"', 'viewBox="0 0 30 20"')),
};

const inScans = (image, options) => image.jpeg({ progressive: true, quality: 85, ...options });

/** Progressive files whose later scans matter more or less. */
const PROGRESSIVE = {
  photo: async () => inScans(await photo(1200, 900)),
  coarse: async () => inScans(await photo(1200, 900), { quality: 40 }),
  mozjpeg: async () => inScans(await photo(1200, 900), { mozjpeg: true }),
  'full-chroma': async () => inScans(await photo(1200, 900), { chromaSubsampling: '4:4:4' }),
  grey: async () => inScans((await photo(1200, 900)).toColourspace('b-w')),
  cmyk: async () => inScans((await photo(1200, 900)).toColourspace('cmyk')),
  turned: async () => inScans((await photo(1200, 600)).withMetadata({ orientation: 6 })),
  stripes: () => inScans(stripes(1200, 900)),
  'stripes-mozjpeg': () => inScans(stripes(1200, 900), { mozjpeg: true }),
  weave: () => inScans(weave(1200, 900)),
  'weave-mozjpeg': () => inScans(weave(1200, 900), { mozjpeg: true }),
  checkerboard: () => inScans(checkerboard(1000)),
};

const OTHERS = {
  'camera.jpg': () => draw(4000, 3000).jpeg(),
  'photo.jpg': async () => (await photo(1200, 900)).jpeg(),
  'photo.png': async () => (await photo(600, 450)).png(),
  'photo-progressive.jpg': async () => (await photo(1200, 900)).jpeg({ progressive: true }),
  ...Object.fromEntries(
    [3, 6, 8].map((orientation) => [
      `photo-${orientation}.jpg`,
      async () => (await photo(1200, 900)).withMetadata({ orientation }).jpeg(),
    ]),
  ),
  'large-progressive.jpg': async () => (await photo(2400, 1800)).jpeg({ progressive: true, quality: 90 }),
  ...Object.fromEntries(Object.entries(PROGRESSIVE).map(([name, make]) => [`scans-${name}.jpg`, make])),
  'fine-lines.png': () => stripes(2400, 1800).png(),
  'comic-strip.jpg': () => solid('red', 800, 31_200).jpeg(),
  'panorama.jpg': () => solid('red', 16_000, 400).jpeg(),
  'checkerboard.png': () => checkerboard(1000).png(),
  'checkerboard-odd.png': () => checkerboard(1005).png(),
  'checkerboard.jpg': () => checkerboard(1000).jpeg({ quality: 98 }),
  'animated.gif': async () => (await animation()).gif({ delay: [100, 100, 100] }),
  'animated.webp': async () => (await animation()).webp({ delay: [100, 100, 100] }),
  'animated.png': async () => animatedPng(await frames()),
  'animated.avif': animatedAvif,
  'huge.png': async () => hugePng(await solid('#fff', 8, 8).png().toBuffer(), 60_000),
  'cut.png': async () => (await draw(600, 400).png().toBuffer()).subarray(0, 40),
  'cut.jpg': async () => (await draw(1200, 900).jpeg().toBuffer()).subarray(0, 200),
  'plain.tiff': () => draw(60, 40).tiff(),
};

const made = new Map();

async function make(name) {
  if (name.startsWith('extra/')) {
    const path = (await extraImages()).get(name);
    if (!path) throw new Error(`There is no ${name}`);
    return readFile(path);
  }
  const [, colour, width, height, format] = /^([a-z]+)-(\d+)x(\d+)\.(png|jpeg)$/.exec(name) ?? [];
  const image = await (colour
    ? solid(colour, +width, +height).toFormat(format)
    : (STILLS[name] ?? OTHERS[name])());
  return Buffer.isBuffer(image) ? image : image.toBuffer();
}

/** A named file from above, a solid one such as `red-40x30.png`, or `extra/<path>` in one of the folders EXTRA_IMAGES. */
export function fixture(name) {
  if (!made.has(name)) made.set(name, make(name));
  return made.get(name);
}

/** From each name to its path. */
async function extraImages() {
  const paths = new Map();
  for (const folder of process.env.EXTRA_IMAGES?.split(delimiter).filter(Boolean) ?? []) {
    for (const file of await readdir(folder, { recursive: true })) {
      if (/\.(jpe?g|png|webp|avif|gif|bmp|ico|svg)$/i.test(file))
        paths.set(`extra/${file}`, join(folder, file));
    }
  }
  return paths;
}

export async function fixtureNames() {
  return {
    stills: Object.keys(STILLS),
    others: Object.keys(OTHERS),
    extra: [...(await extraImages()).keys()].sort(),
  };
}

import sharp from 'sharp';
import { seededRandom } from './random.js';
import { sceneSvg } from './scene.js';
import { HEIGHT, WIDTH } from './shapes.js';

const random = seededRandom('grain');
/** A prime length, so that the pattern never lines up from row to row. */
const GRAIN = Int8Array.from({ length: 65_521 }, () => Math.round(random(-5, 5) + random(-5, 5)));

/** Without grain, flat gradients would compress to a fraction of what a photograph weighs. */
function addGrain(pixels) {
  const clamped = new Uint8ClampedArray(pixels.buffer, pixels.byteOffset, pixels.length);
  for (let at = 0, next = 0; at < clamped.length; at += 3) {
    const grain = GRAIN[next];
    clamped[at] += grain;
    clamped[at + 1] += grain;
    clamped[at + 2] += grain;
    if (++next === GRAIN.length) next = 0;
  }
}

/** A two-megapixel JPEG. */
export async function paintLandscape(index, { progressive = false } = {}) {
  const pixels = await sharp(Buffer.from(sceneSvg(index)))
    .removeAlpha()
    .raw()
    .toBuffer();
  addGrain(pixels);
  return sharp(pixels, { raw: { width: WIDTH, height: HEIGHT, channels: 3 } })
    .jpeg({ quality: 84, progressive })
    .toBuffer();
}

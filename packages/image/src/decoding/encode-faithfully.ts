import { encode, readPixels } from './canvas.js';

const BLOCK = 16;
/** Below the first of these JPEG is faithful. Photographs stay below the second; coloured text does not. */
const SOFT_COLOUR = 40;
const SHARP_COLOUR = 100;
/** A photograph takes five to ten times the bytes as a PNG. A drawing takes few more, or fewer. */
const DRAWING_RATIO = 3.5;

/** How much the colour changes between diagonal neighbours, on average, in the block where it changes most. */
function colourSharpness({ data, width, height }: ImageData): number {
  const across = Math.ceil(width / BLOCK);
  const blocks = new Float32Array(across * Math.ceil(height / BLOCK));
  for (let y = 0; y < height - 1; y++) {
    for (let x = y % 2; x < width - 1; x += 2) {
      const at = (y * width + x) * 4;
      const next = at + width * 4 + 4;
      const green = data[at + 1]! - data[next + 1]!;
      blocks[Math.floor(y / BLOCK) * across + Math.floor(x / BLOCK)]! +=
        Math.abs(data[at]! - data[next]! - green) + Math.abs(data[at + 2]! - data[next + 2]! - green);
    }
  }
  return blocks.reduce((most, sum) => Math.max(most, sum)) / (BLOCK ** 2 / 2);
}

function isOpaque({ data }: ImageData): boolean {
  for (let at = 3; at < data.length; at += 4) if (data[at]! < 255) return false;
  return true;
}

/** A JPEG for a photograph. It keeps one colour for four pixels, so what that would smear becomes a PNG. */
export async function encodeFaithfully(
  bitmap: ImageBitmap,
  mayBeLossy: boolean,
  colorSpace?: PredefinedColorSpace,
): Promise<Blob> {
  const as = (format: string): Promise<Blob> => encode(bitmap, `image/${format}`, colorSpace);
  const pixels = mayBeLossy && readPixels(bitmap, colorSpace);
  const sharpness = pixels && isOpaque(pixels) ? colourSharpness(pixels) : Infinity;
  if (sharpness > SHARP_COLOUR) return as('png');
  if (sharpness < SOFT_COLOUR) return as('jpeg');
  const [png, jpeg] = await Promise.all([as('png'), as('jpeg')]);
  return png.size <= jpeg.size * DRAWING_RATIO ? png : jpeg;
}

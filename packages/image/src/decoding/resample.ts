import type { Size } from '../target-size.js';
import { createContext, discard, paintOnScratch, type Context } from './canvas.js';

/** The linear part of the transform that makes each EXIF orientation upright, from 1 to 8. */
const UPRIGHT = [
  [1, 0, 0, 1],
  [-1, 0, 0, 1],
  [-1, 0, 0, -1],
  [1, 0, 0, -1],
  [0, 1, 1, 0],
  [0, 1, -1, 0],
  [0, -1, -1, 0],
  [0, -1, 1, 0],
] as const;

/** Orientations 5 to 8 swap width and height. */
export function turned({ width, height }: Size, orientation: number): Size {
  return orientation > 4 ? { width: height, height: width } : { width, height };
}

/** Starts and lengths that cover a side: what divides by `factor`, and then an odd pixel, which is copied alone. */
function spans(length: number, factor: number): [number, number][] {
  const whole = Math.ceil(length);
  const even = whole - (whole % factor);
  return even < whole
    ? [
        [0, even],
        [even, 1],
      ]
    : [[0, whole]];
}

/**
 * Draws `source`, which is `from` in size and has that orientation, upright at the size `to`.
 * Engines differ in how they shrink by a large factor, and some alias. All average properly at exactly one half.
 */
export function resample(
  source: CanvasImageSource,
  from: Size,
  to: Size,
  colorSpace?: PredefinedColorSpace,
  orientation: number = 1,
): ImageBitmap {
  const goal = turned(to, orientation);
  let { width, height } = from;
  let step: Context | undefined;
  while (width > goal.width * 2 || height > goal.height * 2) {
    const x = width > goal.width * 2 ? 2 : 1;
    const y = height > goal.height * 2 ? 2 : 1;
    const next = createContext({ width: Math.ceil(width / x), height: Math.ceil(height / y) }, colorSpace);
    for (const [left, across] of spans(width, x)) {
      for (const [top, down] of spans(height, y)) {
        const place = [left / x, top / y, Math.ceil(across / x), Math.ceil(down / y)] as const;
        next.drawImage(step?.canvas ?? source, left, top, across, down, ...place);
      }
    }
    if (step) discard(step);
    [step, width, height] = [next, width / x, height / y];
  }
  const [a, b, c, d] = UPRIGHT[orientation - 1] ?? UPRIGHT[0];
  const bitmap = paintOnScratch(to, { colorSpace }, (context) => {
    context.setTransform(a, b, c, d, a + c < 0 ? to.width : 0, b + d < 0 ? to.height : 0);
    context.drawImage(step?.canvas ?? source, 0, 0, width, height, 0, 0, goal.width, goal.height);
  });
  if (step) discard(step);
  return bitmap;
}

import { colorSpaceFor, paintOnScratch } from '../../decoding/canvas.js';
import type { Provenance } from '../../loaded-image.js';
import { area } from '../../target-size.js';
import { hasQuirk } from '../quirks.js';

// Chromium keeps a canvas's buffer until the canvas is collected, and its collector does not count the buffer.
const spare: { canvas: HTMLCanvasElement; pixels: number }[] = [];
const MOST_SPARE_PIXELS = 8_000_000;
let sparePixels = 0;

export function obtainCanvas(): HTMLCanvasElement {
  const { canvas = document.createElement('canvas'), pixels = 0 } = spare.pop() ?? {};
  sparePixels -= pixels;
  return canvas;
}

/** False if the browser refuses a context. */
export function showOn(canvas: HTMLCanvasElement, bitmap: ImageBitmap, provenance: Provenance): boolean {
  canvas.width = bitmap.width;
  canvas.height = bitmap.height;
  try {
    if (hasQuirk('bitmapRendererIsSlow')) {
      // The widest that the screen has, since the canvas may go on to show other pictures.
      canvas.getContext('2d', { colorSpace: colorSpaceFor(true) })!.drawImage(bitmap, 0, 0);
      return true;
    }
    // The context consumes what it is given. `createImageBitmap` could make the copy too late for this frame.
    const copy = paintOnScratch(bitmap, provenance, (context) => context.drawImage(bitmap, 0, 0));
    canvas.getContext('bitmaprenderer')!.transferFromImageBitmap(copy);
    return true;
  } catch {
    return false;
  }
}

export function releaseCanvas(canvas: HTMLCanvasElement, { foreign }: Provenance): void {
  const pixels = area(canvas);
  // An empty context still holds a blank picture of the canvas's size.
  canvas.width = canvas.height = 1;
  canvas.getContext('bitmaprenderer')?.transferFromImageBitmap(null);
  if (foreign || canvas.ownerDocument !== document || sparePixels + pixels > MOST_SPARE_PIXELS) return;
  spare.push({ canvas, pixels });
  sparePixels += pixels;
}

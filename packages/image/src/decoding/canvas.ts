import type { Size } from '../target-size.js';

export type Context = OffscreenCanvasRenderingContext2D;

/** Throws if the browser refuses a context. */
export function createContext({ width, height }: Size, colorSpace: PredefinedColorSpace = 'srgb'): Context {
  // `willReadFrequently` keeps the pixels off the GPU, where a lost context would take them along.
  const context = new OffscreenCanvas(width, height).getContext('2d', {
    colorSpace,
    willReadFrequently: true,
  });
  if (!context) throw new Error('The browser refused a canvas context');
  return context;
}

/** Frees a canvas now, where the garbage collector would see only a small object. */
export function discard({ canvas }: { canvas: { width: number } }): void {
  canvas.width = 0;
}

/** Setting up a context costs more than drawing a small image does. */
const scratch: Partial<Record<PredefinedColorSpace, Context>> = {};

/** A bitmap of what `draw` draws. Throws if the browser refuses a context. */
export function paintOnScratch(
  size: Size,
  { colorSpace = 'srgb', foreign }: { colorSpace?: PredefinedColorSpace; foreign?: boolean },
  draw: (context: Context) => void,
): ImageBitmap {
  const context = foreign
    ? createContext(size, colorSpace)
    : (scratch[colorSpace] ??= createContext(size, colorSpace));
  const { canvas } = context;
  canvas.width = size.width;
  canvas.height = size.height;
  try {
    draw(context);
    return canvas.transferToImageBitmap();
  } finally {
    discard(context);
  }
}

/** sRGB would clip the colours of a profiled image on a screen that can show them. */
export function colorSpaceFor(profiled: boolean | undefined): PredefinedColorSpace {
  return profiled && globalThis.matchMedia?.('(color-gamut: p3)').matches ? 'display-p3' : 'srgb';
}

const JPEG_QUALITY = 0.92;

export async function encode(
  bitmap: ImageBitmap,
  type: string,
  colorSpace?: PredefinedColorSpace,
): Promise<Blob> {
  const context = createContext(bitmap, colorSpace);
  context.drawImage(bitmap, 0, 0);
  // It takes its copy of the pixels before it returns.
  const file = context.canvas.convertToBlob({ type, quality: JPEG_QUALITY });
  discard(context);
  return file;
}

/** Up to this many pixels, encoding on the spot takes a few milliseconds. */
const QUICK_TO_ENCODE = 250_000;

/** A PNG for something that is waiting to be shown. On a busy page, Chromium puts `encode` off until it is idle. */
export async function encodeSoon(bitmap: ImageBitmap, colorSpace?: PredefinedColorSpace): Promise<Blob> {
  const { width, height } = bitmap;
  const canvas = width * height <= QUICK_TO_ENCODE ? globalThis.document?.createElement('canvas') : undefined;
  const context =
    canvas &&
    Object.assign(canvas, { width, height }).getContext('2d', { colorSpace, willReadFrequently: true });
  if (!context) return encode(bitmap, 'image/png', colorSpace);
  context.drawImage(bitmap, 0, 0);
  const text = atob(canvas.toDataURL().split(',')[1]!);
  discard(context);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = text.charCodeAt(at);
  return new Blob([bytes], { type: 'image/png' });
}

export function readPixels(bitmap: ImageBitmap, colorSpace?: PredefinedColorSpace): ImageData {
  const context = createContext(bitmap, colorSpace);
  context.drawImage(bitmap, 0, 0);
  const pixels = context.getImageData(0, 0, bitmap.width, bitmap.height);
  discard(context);
  return pixels;
}

/** False for what holds pixels that came without CORS. */
export function isReadable(source: CanvasImageSource): boolean {
  try {
    const context = createContext({ width: 1, height: 1 });
    context.drawImage(source, 0, 0);
    context.getImageData(0, 0, 1, 1);
    return true;
  } catch {
    return false;
  }
}

let readsTrue: boolean | undefined;

/** Against fingerprinting, some browsers answer a read of a canvas with made-up pixels. */
export function canvasReadsTrue(): boolean {
  if (readsTrue === undefined) {
    const context = new OffscreenCanvas(4, 4).getContext('2d', { willReadFrequently: true });
    // Whatever needs a context will find that out for itself.
    if (!context) return true;
    const colour = [40, 120, 200, 255];
    context.fillStyle = '#2878c8';
    context.fillRect(0, 0, 4, 4);
    readsTrue = context
      .getImageData(0, 0, 4, 4)
      .data.every((value, at) => Math.abs(value - colour[at % 4]!) < 4);
  }
  return readsTrue;
}

import type { ImageHeader } from '../formats/header.js';
import { serves, targetSize, type ImageBounds, type Size } from '../target-size.js';
import { resample, turned } from './resample.js';

type Bytes = Uint8Array<ArrayBuffer>;

export interface DecodeOptions extends ImageBounds {
  exact: boolean;
  colorSpace: PredefinedColorSpace;
}

export interface Decoded {
  bitmap: ImageBitmap;
  natural: Size;
}

/**
 * The fraction of its size at which `ImageDecoder` should decode an image, if that beats `createImageBitmap`.
 * - A JPEG decoder skips most of its work when asked for n/8 of the size, which only `ImageDecoder` can ask.
 * - A PNG is a large file, and Chromium would copy a Blob of it to another process and back.
 */
function decoderScale({ format, plain }: ImageHeader, source: Size, target: Size): number | undefined {
  const needed = Math.max(target.width / source.width, target.height / source.height);
  if (format === 'jpeg') return [1 / 8, 2 / 8, 3 / 8, 4 / 8].find((scale) => scale >= needed);
  return plain && needed <= 1 / 2 ? 1 : undefined;
}

async function throughImageDecoder(
  bytes: Bytes,
  header: ImageHeader,
  options: DecodeOptions,
): Promise<Decoded | undefined> {
  const { size, orientation } = header;
  if (!size || typeof ImageDecoder === 'undefined') return undefined;
  const natural = turned(size, orientation?.value ?? 1);
  const target = targetSize(natural, options);
  const scale = decoderScale(header, natural, target);
  if (!scale) return undefined;

  // Engines disagree on whether a frame comes out rotated, so the decoder is not told of any rotation.
  const data = orientation ? bytes.slice() : bytes;
  if (orientation) data[orientation.offset] = 1;
  const [desiredWidth, desiredHeight] = [Math.ceil(size.width * scale), Math.ceil(size.height * scale)];
  const decoder = new ImageDecoder({ type: `image/${header.format}`, data, desiredWidth, desiredHeight });
  // Firefox would report these as unhandled; `decode` fails with the same error.
  void Promise.allSettled([decoder.completed, decoder.tracks.ready]);
  let frame: VideoFrame | undefined;
  let decoded: ImageBitmap | undefined;
  try {
    frame = (await decoder.decode()).image;
    // Chromium never frees a frame that has been drawn on a canvas, even once it is closed.
    decoded = await createImageBitmap(frame);
    return { bitmap: resample(decoded, decoded, target, options.colorSpace, orientation?.value), natural };
  } finally {
    decoded?.close();
    frame?.close();
    decoder.close();
  }
}

/** Shrinks a bitmap to its bounds, and closes it if that makes another. */
async function shrink(whole: ImageBitmap, options: DecodeOptions): Promise<Decoded> {
  const natural = { width: whole.width, height: whole.height };
  const target = targetSize(natural, options);
  if (serves(natural, target, options.exact)) return { bitmap: whole, natural };
  try {
    return { bitmap: resample(whole, natural, target, options.colorSpace), natural };
  } catch {
    // No canvas was to be had.
    const resize = { resizeWidth: target.width, resizeHeight: target.height, resizeQuality: 'high' } as const;
    return { bitmap: await createImageBitmap(whole, resize), natural };
  } finally {
    whole.close();
  }
}

/** Decodes a still image, upright and within its bounds, by the fastest path that suits it. */
export async function decodeBitmap(
  bytes: Bytes,
  header: ImageHeader,
  options: DecodeOptions,
): Promise<Decoded> {
  const scaled = await throughImageDecoder(bytes, header, options).catch(() => undefined);
  return (
    scaled ?? shrink(await createImageBitmap(new Blob([bytes], { type: `image/${header.format}` })), options)
  );
}

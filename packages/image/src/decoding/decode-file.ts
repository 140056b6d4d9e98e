import { ConcurrencyLimit, Task } from '@web-volley/core/scheduling';
import type { Priority } from '@web-volley/core';
import { chooseWay, copyCanWait, failsInImg } from '../choose-way.js';
import { currentEngine } from '../engine.js';
import type { ImageHeader } from '../formats/header.js';
import { withEndMarker } from '../formats/jpeg.js';
import { imageOf, type LoadedImage, type ResponseFacts } from '../loaded-image.js';
import { area, targetSize, type ImageBounds } from '../target-size.js';
import { canvasReadsTrue, colorSpaceFor, readPixels } from './canvas.js';
import { decodeBitmap } from './decode-bitmap.js';
import { decodeNative, hasNativeImages, loadNative, type NativeSettings } from './decode-native.js';
import { clearMissingRows } from './missing-rows.js';
import { resample } from './resample.js';

/** Decoding more than this at once only adds memory. Smaller images than `QUICK_PIXELS` need no slot. */
const decoders = new ConcurrencyLimit(
  Math.min(4, Math.max(2, globalThis.navigator?.hardwareConcurrency ?? 2)),
);
const QUICK_PIXELS = 250_000;
/** Most of a small image's time in its slot goes on waiting for the main thread. */
const smallDecoders = new ConcurrencyLimit(6);
const SMALL_PIXELS = 2_500_000;
let decoding = 0;

/** Whether any bitmap is being decoded, or waiting to be. */
export function decodersAreBusy(): boolean {
  return decoding > 0;
}

export interface FileToDecode {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly header: ImageHeader;
  readonly facts: ResponseFacts;
  readonly bounds: ImageBounds & { exact?: boolean; withOriginal?: boolean };
  /** What a still is to become: a bitmap, an `<img>`, or whichever `chooseWay` says. */
  readonly as: 'bitmap' | 'original' | 'either';
  readonly fragment?: string;
  /** Where the browser's cache has the file: how an `<img>` gets it from there. */
  readonly address?: { url: string; settings: NativeSettings };
  readonly priority: Priority;
  readonly signal: AbortSignal;
  readonly onStart?: (decoder: 'native' | 'original') => void;
  /** Gets the function that makes a copy which is not needed yet. */
  readonly onCopyPutOff?: (decode: () => Promise<LoadedImage>) => void;
}

/** A file that the queue has stored stays with its copy for this long, which is enough for the elements to take it. */
const LENT_FOR = 1000;

/** The file, for an element that could not get it again. */
function fileToKeep({ as, facts, header, bytes }: FileToDecode, isWanted?: boolean): Blob | undefined {
  const isOnlyCopy = as === 'either' && facts.owner !== undefined && facts.expires === undefined;
  const keeps = (isOnlyCopy || isWanted) && !header.cutShort && header.format !== 'svg+xml';
  return keeps ? new Blob([bytes], { type: `image/${header.format}` }) : undefined;
}

async function toBitmap(file: FileToDecode): Promise<LoadedImage> {
  const { bytes, header, facts, bounds } = file;
  const colorSpace = colorSpaceFor(header.profiled);
  const decode = (): ReturnType<typeof decodeBitmap> => {
    file.onStart?.('original');
    return decodeBitmap(bytes, header, { ...bounds, exact: bounds.exact ?? true, colorSpace });
  };
  const task = new Task(file.priority);
  const pixels = header.size ? area(header.size) : Infinity;
  const limit = pixels < SMALL_PIXELS ? smallDecoders : decoders;
  decoding++;
  const work = pixels < QUICK_PIXELS ? decode() : limit.run(task, decode).finally(task.follow(file.signal));
  const { bitmap, natural } = await work.finally(() => decoding--);
  const clipped = header.hdr || (header.gainMap && hasHdrScreen());
  const original = fileToKeep(file, bounds.withOriginal && !facts.inBrowser);
  const provenance = { ...facts, natural, colorSpace, clipped, original };
  if (original && facts.expires !== undefined) setTimeout(() => (provenance.original = undefined), LENT_FOR);
  return imageOf(bitmap, provenance);
}

export function hasHdrScreen(): boolean {
  return globalThis.matchMedia?.('(dynamic-range: high)').matches ?? false;
}

function toImg(file: FileToDecode, undecoded?: boolean): Promise<LoadedImage> {
  const { bytes, header, address, signal, fragment } = file;
  const facts = { ...file.facts, undecoded, ratioOnly: header.ratioOnly, original: fileToKeep(file) };
  const fromBytes = (): Promise<LoadedImage> => decodeNative(bytes, header, facts, signal, fragment);
  file.onStart?.('native');
  return address ? loadNative(address.url, signal, address.settings, facts).catch(fromBytes) : fromBytes();
}

/** An `<img>` shows damaged files that the other decoders refuse, or fill with grey. */
async function toBitmapThroughImg(file: FileToDecode): Promise<LoadedImage> {
  const image = await toImg(file);
  try {
    const natural = { width: image.width, height: image.height };
    const colorSpace = colorSpaceFor(file.header.profiled);
    const bitmap = resample(image.source, natural, targetSize(natural, file.bounds), colorSpace);
    if (readPixels(bitmap).data.some(Boolean)) return imageOf(bitmap, { ...file.facts, natural, colorSpace });
    // WebKit shows such a file, but does not draw it on a canvas.
    bitmap.close();
    if (file.header.format !== 'jpeg') throw new Error('the browser does not give its pixels to script');
    return await decodeStartOfJpeg(file);
  } finally {
    image.release();
  }
}

async function decodeStartOfJpeg(file: FileToDecode): Promise<LoadedImage> {
  const { bytes, header } = file;
  const image = await toBitmap({ ...file, bytes: withEndMarker(bytes) });
  return header.lacksRows ? clearMissingRows(image, header.orientation?.value ?? 1) : image;
}

/** Decodes the start of a file. What has not arrived is transparent. */
export async function decodePart(file: FileToDecode): Promise<LoadedImage> {
  if (file.header.format === 'jpeg') return decodeStartOfJpeg(file);
  if (currentEngine() === 'webkit' && file.as !== 'bitmap') return toImg(file, true);
  return clearMissingRows(await toBitmapThroughImg(file), 1);
}

/** Decodes a whole file. If one decoder fails the other is tried, so only what an `<img>` refuses is a failure. */
export function decodeFile(file: FileToDecode): Promise<LoadedImage> {
  const { header, bounds, as } = file;
  if (!hasNativeImages()) return toBitmap(file);
  if (header.animated || header.format === 'svg+xml') return toImg(file);
  const engine = currentEngine();
  const hdrScreen = Boolean(header.gainMap) && hasHdrScreen();
  const facts = { header, bounds, engine, hdrScreen };
  const way = as === 'either' && chooseWay({ file: { ...facts, canvasLies: !canvasReadsTrue() } });
  const isPutOff = way === 'reduced' && copyCanWait(facts);
  const staysAsItIs = way ? way === 'original' || isPutOff : as === 'original' && !failsInImg(header, engine);
  if (isPutOff)
    file.onCopyPutOff?.(() =>
      toBitmap({
        ...file,
        as: 'bitmap',
        bounds: { ...bounds, withOriginal: false },
        priority: 'low',
        signal: new AbortController().signal,
        onStart: undefined,
      }),
    );
  if (header.cutShort)
    return staysAsItIs ? toImg(file, true) : toBitmapThroughImg(file).catch(() => toImg(file));
  // A CSP may forbid the URL that the bytes are shown through.
  if (staysAsItIs) return toImg(file, true).catch(() => (file.signal.throwIfAborted(), toBitmap(file)));
  return toBitmap(file).catch((error: unknown) =>
    toBitmapThroughImg(file).catch(() => Promise.reject(error)),
  );
}

import type { ImageHeader } from '../formats/header.js';
import { imageOf, pixelsOf, type LoadedImage, type Provenance } from '../loaded-image.js';

export type NativeSettings = Partial<
  Pick<HTMLImageElement, 'crossOrigin' | 'referrerPolicy' | 'fetchPriority'>
>;

export class NativeImageError extends Error {}

/** False in a worker. */
export function hasNativeImages(): boolean {
  return typeof Image !== 'undefined';
}

/** Loads a URL in an `<img>`, which tells nothing of why it fails. */
export async function loadNative(
  url: string,
  signal: AbortSignal,
  settings: NativeSettings = {},
  facts: Omit<Provenance, 'natural'> = {},
): Promise<LoadedImage> {
  signal.throwIfAborted();
  const element = Object.assign(new Image(), settings);
  let abort!: () => void;
  try {
    await new Promise((resolve, reject) => {
      abort = (): void => {
        element.removeAttribute('src');
        reject(signal.reason);
      };
      signal.addEventListener('abort', abort);
      element.onload = resolve;
      element.onerror = () => reject(new NativeImageError('an <img> could not load it'));
      element.src = url;
    });
  } finally {
    signal.removeEventListener('abort', abort);
    element.onload = element.onerror = null;
  }
  // CSS gives an image without a size 300 by 150 pixels, and some engines report 0 for it.
  const natural = { width: element.naturalWidth || 300, height: element.naturalHeight || 150 };
  return imageOf(element, { ...facts, natural });
}

function toDataUrl(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

/** Puts an SVG or an animation in an `<img>`, which keeps it sharp or moving. `fragment` selects an SVG's view. */
export async function decodeNative(
  bytes: Uint8Array<ArrayBuffer>,
  { format, ratioOnly }: ImageHeader,
  fragment: string,
  fingerprint: number,
  signal: AbortSignal,
): Promise<LoadedImage> {
  const blob = new Blob([bytes], { type: `image/${format}` });
  // Opened in a tab, a blob: URL of an SVG would run its script as this origin. A data: URL has no origin.
  if (format === 'svg+xml')
    return loadNative((await toDataUrl(blob)) + fragment, signal, {}, { ratioOnly, fingerprint });
  const url = URL.createObjectURL(blob);
  try {
    const image = await loadNative(url, signal, {}, { fingerprint });
    pixelsOf(image).own(url);
    return image;
  } catch (error) {
    URL.revokeObjectURL(url);
    throw error;
  }
}

import type { ImageHeader } from '../formats/header.js';
import { imageOf, type LoadedImage, type Provenance } from '../loaded-image.js';

export type NativeSettings = Partial<
  Pick<HTMLImageElement, 'crossOrigin' | 'referrerPolicy' | 'fetchPriority'>
>;

/** Those with which an `<img>` makes the same request as these options do. */
export function nativeSettings({
  credentials,
  referrerPolicy = '',
}: Pick<RequestInit, 'credentials' | 'referrerPolicy'>): NativeSettings {
  const crossOrigin = credentials ? (credentials === 'include' ? 'use-credentials' : 'anonymous') : null;
  return { crossOrigin, referrerPolicy };
}

export class NativeImageError extends Error {}

/** False in a worker. */
export function hasNativeImages(): boolean {
  return typeof Image !== 'undefined';
}

/** Loads a URL in an `<img>`, which tells nothing of why it fails. `onStart` gets that while it is loading. */
export async function loadNative(
  url: string,
  signal?: AbortSignal,
  settings: NativeSettings = {},
  facts: Omit<Provenance, 'natural'> = {},
  onStart?: (element: HTMLImageElement) => void,
): Promise<LoadedImage> {
  signal?.throwIfAborted();
  const element = Object.assign(new Image(), settings);
  let abort!: () => void;
  try {
    await new Promise((resolve, reject) => {
      abort = (): void => {
        element.removeAttribute('src');
        reject(signal?.reason);
      };
      signal?.addEventListener('abort', abort);
      element.onload = resolve;
      element.onerror = () => reject(new NativeImageError('an <img> could not load it'));
      element.src = url;
      onStart?.(element);
    });
  } finally {
    signal?.removeEventListener('abort', abort);
    element.onload = element.onerror = null;
  }
  // CSS gives an image without a size 300 by 150 pixels, and some engines report 0 for it.
  const natural = { width: element.naturalWidth || 300, height: element.naturalHeight || 150 };
  return imageOf(element, { ...facts, natural });
}

function toDataUrl(bytes: Uint8Array<ArrayBuffer>, type: string): string | Promise<string> {
  // Chromium would send a Blob to another process and back.
  const base64 = (bytes as { toBase64?(): string }).toBase64?.();
  if (base64) return `data:${type};base64,${base64}`;
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(new Blob([bytes], { type }));
  });
}

/** Up to this size, Chromium loads a data: URL sooner than a blob: URL. */
const SMALL_FILE = 32 * 1024;

/** Puts a file in an `<img>`, as it is. `fragment` selects an SVG's view. */
export async function decodeNative(
  bytes: Uint8Array<ArrayBuffer>,
  { format, animated }: ImageHeader,
  facts: Omit<Provenance, 'natural'>,
  signal: AbortSignal,
  fragment: string = '',
): Promise<LoadedImage> {
  const type = `image/${format}`;
  const load = (url: string): Promise<LoadedImage> => loadNative(url, signal, {}, facts);
  // Opened in a tab, a blob: URL of an SVG would run its script as this origin. A data: URL has no origin.
  if (format === 'svg+xml') return load((await toDataUrl(bytes, type)) + fragment);
  if (!animated && bytes.length <= SMALL_FILE) return load(await toDataUrl(bytes, type));
  return loadBlob(facts.original ?? new Blob([bytes], { type }), facts, signal);
}

/** Not for an SVG. */
export async function loadBlob(
  file: Blob,
  facts: Omit<Provenance, 'natural'>,
  signal?: AbortSignal,
): Promise<LoadedImage> {
  const url = URL.createObjectURL(file);
  try {
    const image = await loadNative(url, signal, {}, facts);
    image.pixels.own(url);
    return image;
  } catch (error) {
    URL.revokeObjectURL(url);
    throw error;
  }
}

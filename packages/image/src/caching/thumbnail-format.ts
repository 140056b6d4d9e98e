import { encodeFaithfully } from '../decoding/encode-faithfully.js';
import { imageOf, provenanceOf, type LoadedImage, type ResponseFacts } from '../loaded-image.js';

// The body of a stored thumbnail, described in docs/reference/stored-formats.md:
// five big-endian 32-bit words, then a JPEG or PNG.
const VERSION = 1;
const HEADER_BYTES = 20;
const DISPLAY_P3 = 1;

/** The version is in the key too, so that a release never meets a later one's thumbnails. */
export function thumbnailKey(bounds: string, exact: boolean, transformKey: string | undefined): string {
  return `thumbnail${VERSION} ${bounds}${exact ? '' : ' inexact'}${transformKey === undefined ? '' : ` #${transformKey}`}`;
}

/** Whether a `derivedKey` is that of a thumbnail with this transform, at any size. */
export function isThumbnailKey(key: string, transformKey: string | undefined): boolean {
  return key.startsWith(`thumbnail${VERSION} `) && /#(.*)/s.exec(key)?.[1] === transformKey;
}

export async function writeThumbnail(
  image: LoadedImage,
  mayBeLossy: boolean,
): Promise<Uint8Array<ArrayBuffer>> {
  const { natural, fingerprint = 0, colorSpace } = provenanceOf(image);
  const file = await encodeFaithfully(image.source as ImageBitmap, mayBeLossy, colorSpace);
  const body = new Uint8Array(HEADER_BYTES + file.size);
  const header = new DataView(body.buffer);
  const flags = colorSpace === 'display-p3' ? DISPLAY_P3 : 0;
  [VERSION, natural.width, natural.height, fingerprint, flags].forEach((word, at) =>
    header.setUint32(at * 4, word),
  );
  body.set(new Uint8Array(await file.arrayBuffer()), HEADER_BYTES);
  return body;
}

function word(body: Uint8Array, index: number): number {
  return new DataView(body.buffer, body.byteOffset, HEADER_BYTES).getUint32(index * 4);
}

/** The fingerprint of the original. */
export function thumbnailFingerprint(body: Uint8Array): number {
  return word(body, 3);
}

export async function readThumbnail(
  body: Uint8Array<ArrayBuffer>,
  facts: ResponseFacts,
): Promise<LoadedImage> {
  const natural = { width: word(body, 1), height: word(body, 2) };
  if (word(body, 0) !== VERSION || !natural.width || !natural.height)
    throw new Error('the stored thumbnail is corrupt');
  const colorSpace = word(body, 4) & DISPLAY_P3 ? 'display-p3' : 'srgb';
  const type = body[HEADER_BYTES] === 0xff ? 'image/jpeg' : 'image/png';
  const file = new Blob([body.subarray(HEADER_BYTES)], { type });
  const image = imageOf(await createImageBitmap(file), { ...facts, natural, colorSpace });
  image.pixels.file = file;
  return image;
}

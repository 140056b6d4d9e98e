import { QueueRequest, type NetworkResponse, type ParseContext, type RequestOptions } from '@web-volley/core';
import { ConcurrencyLimit, Task } from '@web-volley/core/scheduling';
import { readThumbnail, thumbnailFingerprint, thumbnailKey } from './caching/thumbnail-format.js';
import { storeThumbnail } from './caching/thumbnail-writer.js';
import { colorSpaceFor } from './decoding/canvas.js';
import { decodeBitmap } from './decoding/decode-bitmap.js';
import { decodeNative, hasNativeImages } from './decoding/decode-native.js';
import { applyTransform, type ImageTransform } from './decoding/transform.js';
import { fingerprintOf } from './formats/fingerprint.js';
import { readHeader, type ImageHeader } from './formats/header.js';
import { ImageError, type ImageErrorReason } from './image-error.js';
import { imageOf, pixelsOf, type LoadedImage } from './loaded-image.js';
import { inTurn } from './loading/turns.js';
import { area, boundsKey, checkBounds, type ImageBounds, type Size } from './target-size.js';
import { fragmentOf } from './urls.js';

/** How an image is decoded. */
export interface ImageDecodeOptions extends ImageBounds {
  /**
   * `false` accepts an image up to half as large again on each side, where that spares a resampling.
   * @defaultValue true
   */
  exact?: boolean;
  transform?: ImageTransform;
  /**
   * An image with more pixels is refused from its header. The largest phone and camera sensors have 200 million.
   * @defaultValue 500 million
   */
  maxPixels?: number;
}

export interface ImageRequestOptions
  extends ImageDecodeOptions, Omit<RequestOptions<LoadedImage>, 'derivedKey'> {}

/** Under 128 bytes and free of the characters that would cost a preflight. Every supported engine reads these. */
const ACCEPT = 'image/avif,image/webp,image/apng,image/svg+xml,image/*;q=0.8,*/*;q=0.5';
/** Originals larger than this must not push thumbnails and API responses out of the cache. */
const EXPENDABLE_ABOVE = 128 * 1024;
/** Decoding more than this at once only adds memory. Smaller images than `QUICK_PIXELS` need no slot. */
const decoders = new ConcurrencyLimit(
  Math.min(4, Math.max(2, globalThis.navigator?.hardwareConcurrency ?? 2)),
);
const QUICK_PIXELS = 250_000;
/** Bodies larger than this hold back further downloads while they wait for a decoder. */
const HEAVY_BYTES = 1024 * 1024;
const EVERYWHERE_SUPPORTED = ['jpeg', 'png', 'gif', 'webp', 'bmp', 'x-icon', 'svg+xml'];

export function checkImageOptions(options: ImageDecodeOptions): void {
  const { transform, maxPixels = 1 } = options;
  checkBounds(options);
  if (transform && (typeof transform.key !== 'string' || typeof transform.apply !== 'function')) {
    throw new TypeError('transform must be an object with a string key and an apply function');
  }
  if (typeof maxPixels !== 'number' || !(maxPixels > 0)) {
    throw new TypeError(`maxPixels must be a number more than 0; got ${String(maxPixels)}`);
  }
}

/** A request for an image, decoded to a target size. The caller releases the result, and any stale one. */
export class ImageRequest extends QueueRequest<LoadedImage> {
  declare readonly options: Readonly<ImageRequestOptions>;
  override readonly accept: string = ACCEPT;
  /**
   * An image that the caller holds, to be used again if the bytes have not changed.
   * @internal
   */
  known: LoadedImage | undefined;
  /**
   * The key of the response that was last parsed, which says whose it is.
   * @internal
   */
  parsedKey: string | undefined;

  constructor(url: string | URL, options: ImageRequestOptions = {}) {
    checkImageOptions(options);
    const derivedKey = thumbnailKey(boundsKey(options), options.exact ?? true, options.transform?.key);
    super(url, { expendableAbove: EXPENDABLE_ABOVE, ...options, derivedKey });
  }

  parseNetworkResponse(response: NetworkResponse, context: ParseContext): Promise<LoadedImage> {
    // The cache can answer a whole screen of requests in one task.
    return inTurn(() => this.#parse(response, context));
  }

  async #parse(response: NetworkResponse, context: ParseContext): Promise<LoadedImage> {
    if (this.cancelled) throw context.signal.reason;
    const { body } = response;
    this.parsedKey = context.key;
    const fingerprint = context.derived ? thumbnailFingerprint(body) : fingerprintOf(body);
    let image: LoadedImage;
    if (this.known && pixelsOf(this.known).provenance.fingerprint === fingerprint) image = this.known.clone();
    else if (context.derived) image = await this.#decodeThumbnail(body);
    else image = await this.#decodeOriginal(response, context, fingerprint);
    if (this.cancelled) image.release();
    pixelsOf(image).provenance.checkAt = context.expires;
    return image;
  }

  #decodeThumbnail(body: NetworkResponse['body']): Promise<LoadedImage> {
    this.mark('decode', 'thumbnail');
    return readThumbnail(body);
  }

  async #decodeOriginal(
    response: NetworkResponse,
    context: ParseContext,
    fingerprint: number,
  ): Promise<LoadedImage> {
    const { transform, maxPixels = 500e6 } = this.options;
    const fail = (reason: ImageErrorReason, problem: string, cause?: unknown): never => {
      throw new ImageError(reason, problem, { method: this.method, url: this.url, response, cause });
    };
    if (response.body.length === 0) fail('empty', 'the file is empty');
    const type = response.headers.get('content-type') ?? 'no Content-Type';
    const header = readHeader(response.body) ?? fail('not-an-image', `the body (${type}) is not an image`);
    const { size, format } = header;
    if (size && area(size) > maxPixels) {
      fail('too-many-pixels', `${size.width}×${size.height} is more than maxPixels (${maxPixels})`);
    }

    const decoding = this.#decode(response.body, header, fingerprint, context.signal);
    let image = await (response.body.length > HEAVY_BYTES ? context.occupySlot(decoding) : decoding).catch(
      (cause) =>
        EVERYWHERE_SUPPORTED.includes(format)
          ? fail('corrupt', `the image/${format} file is corrupt or cut short`, cause)
          : fail('unsupported', `this browser cannot decode the image/${format} file`, cause),
    );
    const still = image.source instanceof ImageBitmap && !header.animated;
    const reduced = still && area(image) < area(pixelsOf(image).provenance.natural);
    if (transform) {
      image = await applyTransform(image, transform, this.options).catch((cause) =>
        fail('transform', `the transform "${transform.key}" failed: ${String(cause)}`, cause),
      );
    }
    if ((reduced || (transform && still)) && context.storeDerived) {
      storeThumbnail(image, Boolean(header.opaque) && !transform, context.storeDerived);
    }
    return image;
  }

  async #decode(
    body: NetworkResponse['body'],
    header: ImageHeader,
    fingerprint: number,
    signal: AbortSignal,
  ): Promise<LoadedImage> {
    if ((header.animated || header.format === 'svg+xml') && hasNativeImages()) {
      this.mark('decode', 'native');
      return decodeNative(body, header, fragmentOf(this.url), fingerprint, signal);
    }
    const colorSpace = colorSpaceFor(header.profiled);
    const { bitmap, natural } = await this.#withDecoder(header.size, signal, () => {
      this.mark('decode', 'original');
      return decodeBitmap(body, header, { ...this.options, exact: this.options.exact ?? true, colorSpace });
    });
    return imageOf(bitmap, { natural, colorSpace, fingerprint });
  }

  #withDecoder<T>(size: Size | undefined, signal: AbortSignal, decode: () => Promise<T>): Promise<T> {
    if (size && area(size) < QUICK_PIXELS) return decode();
    const task = new Task(this.priority);
    return decoders.run(task, decode).finally(task.follow(signal));
  }
}

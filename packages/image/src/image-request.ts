import { QueueRequest, type NetworkResponse, type ParseContext, type RequestOptions } from '@web-volley/core';
import {
  IMAGE_PROFILE,
  freeDroppedResults,
  giveProfile,
  mustBeStored,
  type InternalResponse,
} from '@web-volley/core/internal';
import { readThumbnail, thumbnailFingerprint, thumbnailKey } from './caching/thumbnail-format.js';
import { storeThumbnail, storeThumbnailLater, storeThumbnailNow } from './caching/thumbnail-writer.js';
import { MAX_PIXELS, checkImageOptions, stillsAs, type ImageDecodeOptions } from './decode-options.js';
import { decodeFile, type FileToDecode } from './decoding/decode-file.js';
import { nativeSettings } from './decoding/decode-native.js';
import { applyTransform } from './decoding/transform.js';
import { fingerprintOf, fingerprintOfProgressive } from './formats/fingerprint.js';
import { readHeader, type ImageHeader } from './formats/header.js';
import { ImageError, type ImageErrorReason } from './image-error.js';
import { provenanceOf, type LoadedImage, type ResponseFacts, type UrlFacts } from './loaded-image.js';
import { allowPartsOf, cutToEnough } from './parts/use-of-parts.js';
import { inTurn } from './scheduling/turns.js';
import { area, boundsKey } from './target-size.js';
import { fragmentOf } from './urls.js';

/** What an `ImageRequest` takes: the options of any request, and the size to decode at. */
export interface ImageRequestOptions
  extends ImageDecodeOptions, Omit<RequestOptions<LoadedImage>, 'derivedKey'> {}

/** Under 128 bytes and free of the characters that would cost a preflight. Every supported engine reads these. */
const ACCEPT = 'image/avif,image/webp,image/apng,image/svg+xml,image/*;q=0.8,*/*;q=0.5';
/** Originals larger than this must not push thumbnails and API responses out of the cache. */
const EXPENDABLE_ABOVE = 128 * 1024;
/** Bodies larger than this hold back further downloads while they wait for a decoder. */
const HEAVY_BYTES = 1024 * 1024;
const EVERYWHERE_SUPPORTED = ['jpeg', 'png', 'gif', 'webp', 'bmp', 'x-icon', 'svg+xml'];

/** A request for an image, decoded to a target size. The caller releases the result, and any stale one. */
export class ImageRequest extends QueueRequest<LoadedImage> {
  /** A copy of the options that it was made with, the bounds among them. The queue's defaults are not in it. */
  declare readonly options: Readonly<ImageRequestOptions>;
  /** Asks for AVIF, WebP and other image types, unless the options give an `Accept` header. */
  override readonly accept: string = ACCEPT;
  /**
   * May give an image that the caller holds already, which spares a decode.
   * @internal
   */
  reuse: ((facts: ResponseFacts) => LoadedImage | undefined) | undefined;
  /**
   * Says what an `<img>` would get for the URL.
   * @internal
   */
  askBrowser: ((response: NetworkResponse) => Promise<UrlFacts>) | undefined;

  constructor(url: string | URL, options: ImageRequestOptions = {}) {
    checkImageOptions(options);
    const derivedKey = thumbnailKey(boundsKey(options), options.exact ?? true, options.transform?.key);
    super(url, { expendableAbove: EXPENDABLE_ABOVE, ...options, derivedKey });
    giveProfile(this, IMAGE_PROFILE);
    allowPartsOf(this, options);
    freeDroppedResults<LoadedImage>(this, (image) => image.release());
  }

  /** Decodes the file, or its stored thumbnail, for the bounds. A file that is no usable image gives an `ImageError`. */
  parseNetworkResponse(response: NetworkResponse, context: ParseContext): Promise<LoadedImage> {
    // The cache can answer a whole screen of requests in one task.
    return inTurn(() => this.#parse(response, context));
  }

  async #parse(response: InternalResponse, context: ParseContext): Promise<LoadedImage> {
    if (this.cancelled) throw context.signal.reason;
    const { body, headers, partial } = response;
    const header = context.derived ? undefined : readHeader(body);
    const length = Number(headers.get('content-length'));
    const version =
      header?.progressive && (length || partial) ? fingerprintOfProgressive(body, length) : undefined;
    const fingerprint = context.derived ? thumbnailFingerprint(body) : (version ?? fingerprintOf(body));
    const urlFacts = this.askBrowser && (await this.askBrowser(response));
    const facts = {
      fingerprint,
      owner: context.key,
      expires: context.expires,
      fromPart: partial,
      ...urlFacts,
    };
    const image =
      this.reuse?.(facts) ??
      (await (context.derived
        ? this.#decodeThumbnail(body, facts)
        : this.#decodeOriginal(response, header, context, facts)));
    if (this.cancelled) image.release();
    return image;
  }

  #decodeThumbnail(body: NetworkResponse['body'], facts: ResponseFacts): Promise<LoadedImage> {
    this.mark('decode', 'thumbnail');
    return readThumbnail(body, facts);
  }

  async #decodeOriginal(
    response: NetworkResponse,
    found: ImageHeader | undefined,
    context: ParseContext,
    facts: ResponseFacts,
  ): Promise<LoadedImage> {
    const { options, priority, url } = this;
    const { transform, maxPixels = MAX_PIXELS } = options;
    const { body: bytes } = response;
    const fail = (reason: ImageErrorReason, problem: string, cause?: unknown): never => {
      throw new ImageError(reason, problem, { method: this.method, url, response, cause });
    };
    if (bytes.length === 0) fail('empty', 'the file is empty');
    const type = response.headers.get('content-type') ?? 'no Content-Type';
    const header = found ?? fail('not-an-image', `the body (${type}) is not an image`);
    const { size, format } = header;
    if (size && area(size) > maxPixels) {
      fail('too-many-pixels', `${size.width}×${size.height} is more than maxPixels (${maxPixels})`);
    }

    const [{ storeDerived }, mayBeLossy] = [context, Boolean(header.opaque) && !transform];
    const file: FileToDecode = {
      ...{ bytes, header, facts, priority, bounds: options, as: stillsAs(options) },
      fragment: fragmentOf(url),
      address: facts.inBrowser ? { url, settings: nativeSettings(options) } : undefined,
      signal: context.signal,
      onStart: (decoder) => this.mark('decode', decoder),
      onCopyPutOff: (decode) =>
        storeDerived && storeThumbnailLater(decode, bytes.length, mayBeLossy, storeDerived),
    };
    const decoding = decodeFile(cutToEnough(file, options));
    let image = await (bytes.length > HEAVY_BYTES ? context.occupySlot(decoding) : decoding).catch((cause) =>
      EVERYWHERE_SUPPORTED.includes(format)
        ? fail('corrupt', `the image/${format} file is corrupt or cut short`, cause)
        : fail('unsupported', `this browser cannot decode the image/${format} file`, cause),
    );
    const { natural, clipped } = provenanceOf(image);
    const still = image.source instanceof ImageBitmap && !header.animated;
    const reduced = still && !clipped && area(image) < area(natural);
    if (transform) {
      image = await applyTransform(image, transform, options).catch((cause) =>
        fail('transform', `the transform "${transform.key}" failed: ${String(cause)}`, cause),
      );
    }
    if ((reduced || (transform && still)) && storeDerived) {
      // What has been stored by the end of parsing is kept in place of the original.
      if (mustBeStored(options)) await storeThumbnailNow(image, mayBeLossy, storeDerived);
      else storeThumbnail(image, mayBeLossy, storeDerived);
    }
    return image;
  }
}

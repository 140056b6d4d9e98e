// Where the start of a progressive JPEG stands for the file: in its download, in its decoding and in memory.
import type { QueueRequest } from '@web-volley/core';
import { allowParts } from '@web-volley/core/internal';
import { stillsAs, type ImageDecodeOptions } from '../decode-options.js';
import type { FileToDecode } from '../decoding/decode-file.js';
import { withEndMarker } from '../formats/jpeg.js';
import { EnoughScans } from './enough-scans.js';

/** Whether the start of a progressive JPEG may stand for the file. */
export function mayUsePart(options: ImageDecodeOptions): boolean {
  return (
    options.exact === false && !options.wholeFile && !options.withOriginal && stillsAs(options) !== 'original'
  );
}

/** Lets the download resume, and stop early if its options allow. */
export function allowPartsOf(request: QueueRequest<unknown>, options: ImageDecodeOptions): void {
  const newJudge = (): ((chunks: readonly Uint8Array[]) => boolean) => {
    const enough = new EnoughScans(options);
    return (chunks) => enough.find(chunks) !== undefined;
  };
  allowParts(request, mayUsePart(options) ? newJudge : undefined);
}

/** Even where the whole file is there, the scans that would not show are most of the work. */
export function cutToEnough(file: FileToDecode, options: ImageDecodeOptions): FileToDecode {
  const { bytes, header, facts } = file;
  // The element keeps beside its picture a file that has not been stored.
  const keepsFile = options.way && facts.expires === undefined && !facts.fromPart;
  const enough =
    header.progressive && mayUsePart(options) && !keepsFile && new EnoughScans(options).find([bytes]);
  if (!enough) return file;
  return {
    ...file,
    bytes: withEndMarker(bytes.subarray(0, enough)),
    header: { ...header, cutShort: false },
    facts: { ...facts, fromPart: true },
    as: 'bitmap',
  };
}

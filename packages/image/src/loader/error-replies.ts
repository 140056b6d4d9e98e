// Replies with a status other than 2xx. An <img> shows one that holds a picture.
import { ClientError, VolleyError } from '@web-volley/core';
import { decodeFile, type FileToDecode } from '../decoding/decode-file.js';
import { readHeader } from '../formats/header.js';
import { MAX_PIXELS } from '../decode-options.js';
import type { LoadedImage } from '../loaded-image.js';
import { area } from '../target-size.js';
import type { ImageJob } from './image-job.js';
import type { ImageOptions } from './image-options.js';

export function fileInReply(error: unknown): Pick<FileToDecode, 'bytes' | 'header'> | undefined {
  const response = error instanceof VolleyError ? error.response : undefined;
  const header = response && response.status >= 300 && readHeader(response.body);
  return header ? { bytes: response.body, header } : undefined;
}

/** It goes in no cache. There is none under a transform, which may be there to hide something. */
export function pictureInReply(error: Error, options: ImageOptions): Promise<LoadedImage> | undefined {
  const { transform, maxPixels = MAX_PIXELS } = options;
  const file = fileInReply(error);
  if (!file || transform || (file.header.size && area(file.header.size) > maxPixels)) return undefined;
  const { signal } = new AbortController();
  return decodeFile({ ...file, facts: {}, bounds: {}, as: 'original', priority: 'normal', signal });
}

/** Throws if the page's `<img>` has just been told that the file is missing, as the same request would be again. */
export function throwIfKnownMissing({ options, identity: { url, target } }: ImageJob): void {
  if (!options.failedInImg) return;
  const timing = performance.getEntriesByName(target).at(-1) as PerformanceResourceTiming | undefined;
  const status = timing?.responseStatus;
  if (status !== 404 && status !== 410) return;
  const head = { status, statusText: '', headers: new Headers(), url: target, redirected: false };
  const rest = { type: 'basic', source: 'network', stale: false, streaming: false } as const;
  const response = { ...head, ...rest, body: new Uint8Array() };
  throw new ClientError(`the server answered ${status}`, { method: 'GET', url, response });
}

import { noise } from '@web-volley/test-support/noise';
import { rejection } from '@web-volley/test-support/routes';
import { QueueRequest } from '../src/index.ts';
import { allowParts } from '../src/internal.ts';

export const SIZE = 120_000;

/** A request for bytes that can be resumed. With `needs`, so many are enough for it. */
export class FileRequest extends QueueRequest {
  constructor(url, { needs, ...options } = {}) {
    super(url, options);
    const judge = () => (chunks) => chunks.reduce((sum, { length }) => sum + length, 0) >= needs;
    allowParts(this, needs && judge);
  }

  parseNetworkResponse({ body }) {
    return body;
  }
}

/** A static host's reply. Editions have one length, and differ only at their ends and in their validators. */
export function file({ edition = 0, seed = 1, size = SIZE, headers, ...more } = {}) {
  const validators = {
    etag: `"${edition}"`,
    'last-modified': new Date(1e12 + edition * 1000).toUTCString(),
    'cache-control': 'max-age=3600',
  };
  const all = Object.entries({ ...validators, ...headers }).filter(([, value]) => value !== undefined);
  const usual = { ranges: 'obey', cors: true, conditional: true };
  return { noise: { size, seed, edition }, headers: Object.fromEntries(all), ...usual, ...more };
}

export const isStartOf = (body, reply) => noise(reply.noise).every((byte, at) => (body[at] ?? byte) === byte);
export const isAllOf = (body, reply) => body.length === reply.noise.size && isStartOf(body, reply);

/** Cancels a request once so many bytes have come. */
export function cancelAfter(bytes, queue, url, options) {
  const onDownloadProgress = ({ loaded }) => loaded >= bytes && request.cancel();
  const request = new FileRequest(url, { ...options, onDownloadProgress });
  return rejection(queue.add(request)).then(() => new Promise((resolve) => setTimeout(resolve)));
}

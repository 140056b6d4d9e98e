// Apart from whose-image.ts, since a lazy entry's first chunk needs it and must not import the queue.
import type { RequestQueue } from '@web-volley/core';

/** Whether a queue keeps users apart, which the browser's own cache does not. */
export function hasUsers(queue: RequestQueue | undefined): boolean {
  return Boolean(queue?.partition);
}

import { checkFunction, checkQueue } from '../../checks.js';
import type { RequestQueue } from '../../request-queue.js';
import type { QueueRequest } from '../../requests/queue-request.js';
import { checkWatchOptions, type WatchOptions } from './watch-options.js';
import { Watcher } from './watcher.js';

/**
 * Keeps a read current. `makeRequest` is called for each look, since a request can be added only once. The result
 * is a function that ends the watching.
 * @example `watch(queue, () => new JsonRequest('/notes'), { onValue: render })`
 */
export function watch<T>(
  queue: RequestQueue,
  makeRequest: () => QueueRequest<T>,
  options: WatchOptions<T>,
): () => void {
  checkQueue(queue);
  checkFunction('makeRequest', makeRequest ?? null);
  checkWatchOptions(options);
  const { signal } = options;
  const watching = new AbortController();
  const stop = (): void => watching.abort();
  if (signal?.aborted) return stop;
  signal?.addEventListener('abort', stop, { signal: watching.signal });
  new Watcher(queue, makeRequest, options, watching.signal).look(false);
  return stop;
}

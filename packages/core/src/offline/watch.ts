import { checkAmount, checkFunction, checkOption, checkQueue } from '../checks.js';
import type { RequestQueue } from '../request-queue.js';
import type { QueueRequest } from '../requests/queue-request.js';
import { Watcher, type WatchOptions } from './watcher.js';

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
  checkFunction('onValue', options?.onValue ?? null);
  const { onError, signal, interval } = options;
  checkFunction('onError', onError);
  checkAmount('interval', interval);
  checkOption('interval', interval, interval !== 0, 'more than 0');
  checkOption('signal', signal ?? undefined, typeof signal?.aborted === 'boolean', 'an AbortSignal');
  const watching = new AbortController();
  const stop = (): void => watching.abort();
  if (signal?.aborted) return stop;
  signal?.addEventListener('abort', stop, { signal: watching.signal });
  new Watcher(queue, makeRequest, options, watching.signal).look(false);
  return stop;
}

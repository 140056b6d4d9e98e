import { canProbeBrowserCache } from './caching/browser-cache.js';
import { FetchStack } from './network/fetch-stack.js';
import { checkQueueOptions, type RequestQueueOptions } from './queue-options.js';
import { RequestQueue } from './request-queue.js';
import { IndexedDbCache } from './storage/indexed-db-cache.js';
import { MemoryCache, NoCache } from './storage/memory-cache.js';

function hasIndexedDb(): boolean {
  try {
    return Boolean(globalThis.indexedDB);
  } catch {
    // Reading the property throws where storage is blocked.
    return false;
  }
}

/** A started queue, with the persistent cache and the fetch stack unless told otherwise. */
export function createRequestQueue(options: RequestQueueOptions = {}): RequestQueue {
  checkQueueOptions(options);
  const { stack = new FetchStack(), maxCacheBytes: maxBytes } = options;
  if (options.cache && maxBytes !== undefined) {
    throw new TypeError('maxCacheBytes is for the default cache; give your own cache its maxBytes');
  }
  const cache =
    options.cache ?? (hasIndexedDb() ? new IndexedDbCache({ maxBytes }) : new MemoryCache({ maxBytes }));
  return new RequestQueue(
    { ...options },
    {
      stack,
      cache: cache instanceof NoCache ? undefined : cache,
      database: cache instanceof IndexedDbCache ? cache.database : undefined,
      followsBrowserCache: stack instanceof FetchStack && canProbeBrowserCache(),
      takesOriginals: stack.execute === FetchStack.prototype.execute,
    },
  );
}

// What core tells <volley-inspector> beyond the public API. That is bundled apart, so these names must survive
// minifying.
import type { Assessment } from './caching/freshness.js';
import type { CacheLookup } from './caching/response-store.js';
import type { NetworkResponse } from './network-response.js';
import type { PreparedRequest } from './prepared-request.js';
import type { QueueRequest } from './requests/queue-request.js';
import type { Change } from './storage/changes.js';
import type { Connection } from './storage/connection.js';
import type { Row } from './storage/entry-table.js';

export interface InspectionEventMap {
  /** The cache has been asked, unless there is no `lookup`. */
  lookup: {
    readonly request: QueueRequest<unknown>;
    readonly prepared: Pick<PreparedRequest, 'identity' | 'headers' | 'knownByCookiesAlone'>;
    readonly lookup: CacheLookup | undefined;
    readonly hit: Assessment | undefined;
  };
  deliver: {
    readonly request: QueueRequest<unknown>;
    readonly response: NetworkResponse;
    readonly stored?: CacheLookup;
  };
}

/** A built-in cache's `contents`, which can be read without counting as a use. */
export interface CacheContents {
  /** In memory. They replace what is on disk. */
  readonly rows: readonly Row[];
  readonly maxBytes: number;
  /** Those that have not reached the disk. */
  readonly changes?: readonly Change[];
  readonly store?: Connection['store'];
}

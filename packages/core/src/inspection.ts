// What core tells <volley-inspector> beyond the public API. That is bundled apart, so these names must survive
// minifying.
import type { Assessment } from './caching/freshness.js';
import type { CacheLookup } from './caching/cache-lookup.js';
import type { NetworkResponse } from './network-response.js';
import type { PreparedRequest } from './prepared-request.js';
import type { QueueRequest } from './requests/queue-request.js';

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

// What core tells <volley-inspector> and `web-volley/offline` beyond the public API. Those can be bundled apart.
import type { Assessment } from './caching/freshness.js';
import type { CacheLookup } from './caching/cache-lookup.js';
import type { NetworkResponse } from './network-response.js';
import type { Asked } from './prepared/asked.js';
import type { QueueRequest } from './requests/queue-request.js';
import type { ChangeableCache } from './storage/changes.js';
import type { Asker } from './users/asker.js';
import type { Auth } from './users/authenticator.js';

/** What `watch` uses of an `Outbox`. */
export interface SharedOutbox {
  catchUp(reconnected: boolean): Promise<void>;
}

/** `queue.shared` */
export interface SharedParts {
  /** The name of the cache's database, if it has one. */
  readonly database: string | undefined;
  readonly builtInCache: ChangeableCache | undefined;
  readonly maxPinnedBytes: number;
  readonly auth: Auth | undefined;
  readonly outboxes: Set<SharedOutbox>;
  /** The digest of the current partition. */
  readonly user: () => string;
}

export interface InspectionEventMap {
  /** The cache has been asked, unless there is no `lookup`. */
  lookup: {
    readonly request: QueueRequest<unknown>;
    readonly asked: Pick<Asked, 'headers' | 'settings'>;
    readonly asker: Pick<Asker, 'identity' | 'knownByCookiesAlone'>;
    readonly lookup: CacheLookup | undefined;
    readonly hit: Assessment | undefined;
  };
  /** The call may have been in another tab. */
  logout: { readonly partitionDigest: string };
  /** The server may have a newer version after a `'change'`, and after a `'doubt'`, a write that got no answer. */
  invalidate: { readonly cause: 'change' | 'doubt' | 'clear' | 'logout' | 'gone' };
  deliver: {
    readonly request: QueueRequest<unknown>;
    readonly response: NetworkResponse;
    readonly stored?: CacheLookup;
    readonly overtaken?: CacheLookup;
  };
}

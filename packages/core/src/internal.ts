// What the image package needs of core beyond its public API. The root package does not export it.
export { browserCopyOf, isReusable } from './caching/browser-cache.js';
export { RESIZED } from './caching/cache.js';
export { UserChangedError } from './errors.js';
export type { Emitted } from './events.js';
export type { InternalResponse } from './network-response.js';
export { allowParts } from './parts/parts.js';
export { listEntries } from './pins/pin-list.js';
export { mustBeStored } from './pins/pin-options.js';
export { IMAGE_PROFILE, profileByAccept } from './profiles.js';
export { RecentMap } from './recent-map.js';
export { databaseOf, retryPolicyOf } from './request-queue.js';
export {
  freeDroppedResults,
  giveProfile,
  observeTransfer,
  reusePreparation,
  type TransferObserver,
} from './requests/queue-request.js';
export { readNote, writeNote } from './storage/local-notes.js';

// For the inspector.
export { digest } from './caching/digest.js';
export { isMarker } from './caching/entries.js';
export { cacheDirectives, parseCacheControl, parseList } from './http/header-parsers.js';
export type { SharedParts } from './inspection.js';
export { sizeOf } from './storage/budget.js';
export { affects, removes } from './storage/changes.js';
export type { CacheContents } from './storage/entry-table.js';
export { LEDGER, isEntry, isLedgerRow } from './storage/schema.js';

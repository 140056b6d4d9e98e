export type { Cache, CacheEntry, CacheEntryInfo, CacheSelector } from './caching/cache.js';
export { createRequestQueue } from './create-request-queue.js';
export {
  AuthFailureError,
  BlockedError,
  BodyTooLargeError,
  ClientError,
  NetworkError,
  NoConnectionError,
  ParseError,
  ServerError,
  TimeoutError,
  VolleyError,
  type VolleyErrorDetails,
} from './errors.js';
export type {
  CacheErrorEvent,
  InvalidateEvent,
  RequestAddEvent,
  RequestFinishEvent,
  RequestMarkEvent,
  RequestQueueEventMap,
} from './events.js';
export { decodeText } from './http/text.js';
export type { NetworkResponse, ResponseSource } from './network-response.js';
export { FakeStack } from './network/fake-stack.js';
export { FetchStack } from './network/fetch-stack.js';
export type { HttpRequest, HttpStack } from './network/http-stack.js';
export {
  DefaultRetryPolicy,
  type DefaultRetryPolicyOptions,
  type RetryPolicy,
} from './network/retry-policy.js';
export { XhrStack } from './network/xhr-stack.js';
export type {
  AsFetchDefaults,
  FetchOptions,
  Progress,
  QueueRequestInit,
  RequestDefaults,
  RequestOptions,
} from './options.js';
export { PinError } from './pins/pin-error.js';
export { listPins, removePin, type Pin } from './pins/pin-list.js';
export type { RequestDraft, RequestQueueOptions } from './queue-options.js';
export type { RequestQueue } from './request-queue.js';
export type { QueueResponse } from './requests/queue-response.js';
export { JsonRequest, type JsonRequestOptions } from './requests/json-request.js';
export { QueueRequest, type ParseContext, type TimelineMark } from './requests/queue-request.js';
export { StringRequest, type TextRequestOptions } from './requests/string-request.js';
export type { Priority } from './scheduling/task.js';
export { IndexedDbCache, type IndexedDbCacheOptions } from './storage/indexed-db-cache.js';
export { MemoryCache, NoCache, type MemoryCacheOptions } from './storage/memory-cache.js';
export type { RequestIdentity } from './users/asker.js';
export type { Auth, Token } from './users/authenticator.js';
export type { Partition } from './users/partitions.js';

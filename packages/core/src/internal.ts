// What the image package needs of core beyond its public API. The root package does not export it.
export { UserChangedError } from './errors.js';
export { retryPolicyOf } from './request-queue.js';
export { observeTransfer, reusePreparation, type TransferObserver } from './requests/queue-request.js';

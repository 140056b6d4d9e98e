// This entry also comes as one file beside standalone.js, with its own copy of all that it imports. So it takes only
// pure functions from the rest of core, and knows the queue's errors by name.
export { Outbox } from './outbox.js';
export { OutboxError } from './outbox-error.js';
export type { OutboxEvent, OutboxEventMap } from './outbox-events.js';
export type { OutboxOptions, OutboxWriteInit } from './outbox-options.js';
export type { OutboxWrite } from './stored-write.js';
export { watch } from './watch.js';
export type { WatchOptions } from './watcher.js';

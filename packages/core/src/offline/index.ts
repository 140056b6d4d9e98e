// This entry also comes as one file beside standalone.js, with its own copy of all that it imports. So it takes only
// pure functions from the rest of core, and knows the queue's errors by name.
export { Outbox } from './outbox/outbox.js';
export { OutboxError } from './outbox/outbox-error.js';
export type { OutboxEvent, OutboxEventMap } from './outbox/outbox-events.js';
export type {
  OutboxOptions,
  OutboxVerdict,
  OutboxWriteChanges,
  OutboxWriteInit,
} from './outbox/outbox-options.js';
export type { OutboxWrite } from './outbox/outbox-write.js';
export { watch } from './watch/watch.js';
export type { WatchOptions } from './watch/watch-options.js';

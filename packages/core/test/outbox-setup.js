import { uniqueName, until } from '@web-volley/test-support/routes';
import { IndexedDbCache } from '../src/index.ts';
import { Outbox } from '../src/offline/index.ts';
import { newQueue, patched } from './setup.js';

/** Gives a function that opens the application, and closes all that it opened after each test. */
export function useOutboxes() {
  const opened = [];
  afterEach(() => opened.splice(0).forEach((outbox) => outbox.close()));
  /** Those of one `name` share their databases, as two visits or two tabs do. */
  return ({ name = uniqueName(), outboxName, queue: queueOptions, ...options } = {}) => {
    const queue = newQueue({ cache: new IndexedDbCache({ name }), ...queueOptions });
    const outbox = new Outbox(queue, { name: outboxName, delay: 2, interval: 50, ...options });
    const heard = [];
    for (const type of ['sent', 'pause', 'setaside', 'discard'])
      outbox.addEventListener(type, ({ write }) => heard.push([type, write.reason].join(' ').trim()));
    opened.push(outbox);
    return { name, queue, outbox, heard };
  };
}

export const emptied = (outbox) => until(async () => (await outbox.list()).length === 0, 'an empty outbox');
export const bodiesAt = async (route) => (await route.requests()).map(({ body }) => body);
export const keysAt = async (route) =>
  (await route.requests()).map(({ headers }) => headers['idempotency-key']);
export const statesOf = async (outbox) => (await outbox.list()).map(({ state, reason }) => reason ?? state);

/** Options under which nothing is tried again within a test. */
export const LONG = { delay: 600_000, interval: 600_000 };

/** While `use` runs, the disk takes nothing more. As in Chromium, a transaction that only deletes still works. */
export function onFullDisk(use) {
  const full = () => {
    throw new DOMException('The disk is full', 'QuotaExceededError');
  };
  const { prototype } = IDBObjectStore;
  return patched(prototype, 'put', full, () => patched(prototype, 'add', full, use));
}

/** While `use` runs, the clock is so many milliseconds ahead. */
export function withClock(offset, use) {
  const { now } = Date;
  return patched(Date, 'now', () => now() + offset, use);
}

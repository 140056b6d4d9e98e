import { uniqueName, until } from '@web-volley/test-support/routes';
import { IndexedDbCache } from '../src/index.ts';
import { Outbox } from '../src/offline/index.ts';
import { newQueue } from './setup.js';

/** Gives a function that opens the application, and closes all that it opened after each test. */
export function useOutboxes() {
  const opened = [];
  afterEach(() => opened.splice(0).forEach((outbox) => outbox.close()));
  /** Those of one `name` share their databases, as two visits or two tabs do. */
  return ({ name = uniqueName(), queue: queueOptions, ...options } = {}) => {
    const queue = newQueue({ cache: new IndexedDbCache({ name }), ...queueOptions });
    const outbox = new Outbox(queue, { delay: 2, interval: 50, ...options });
    const heard = [];
    for (const type of ['sent', 'pause', 'setaside', 'discard'])
      outbox.addEventListener(type, ({ write }) => heard.push([type, write.reason].join(' ').trim()));
    opened.push(outbox);
    return { name, queue, outbox, heard };
  };
}

export const emptied = (outbox) => until(async () => (await outbox.list()).length === 0, 'an empty outbox');
export const bodiesAt = async (route) => (await route.requests()).map(({ body }) => body);

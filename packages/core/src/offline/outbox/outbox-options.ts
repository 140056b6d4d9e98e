import { checkAmount, checkFunction, checkName, checkOption } from '../../checks.js';
import { plainOptions, type QueueRequestInit } from '../../options.js';
import type { OutboxWrite } from './outbox-write.js';

/** The write has been applied; it is to be tried again; its lane is to wait for a sign-in; it is to be set aside. */
export type OutboxVerdict = 'sent' | 'retry' | 'pause' | 'aside';

/** Where an `Outbox` keeps its writes, and how long and how often it tries to deliver them. */
export interface OutboxOptions {
  /**
   * The name of its database. Queues with different `auth` or hooks need outboxes of different names.
   * @defaultValue the name of the cache's database, and then `-outbox`
   */
  name?: string;
  /**
   * The most that one user's writes may take, with those that are set aside.
   * @defaultValue 50 MiB
   */
  maxBytes?: number;
  /**
   * Milliseconds after which a write that has not been delivered is set aside.
   * @defaultValue 7 days
   */
  maxAge?: number;
  /**
   * How often a write is repeated after a server error, before it is set aside.
   * @defaultValue 20
   */
  retries?: number;
  /**
   * The first pause is from half of this to all of it, in milliseconds. Each next one doubles, up to five minutes.
   * @defaultValue 1000
   */
  delay?: number;
  /**
   * The longest wait, in milliseconds, before a server that could not be reached is tried again.
   * @defaultValue 15000
   */
  interval?: number;
  /**
   * The header that carries a write's key, or `false` to send none.
   * @defaultValue 'Idempotency-Key'
   */
  idempotencyHeader?: string | false;
  /**
   * `false` sends the key as a bare UUID, as many servers expect.
   * @defaultValue true
   */
  quoteKey?: boolean;
  /**
   * A write that is set aside holds its lane, until it is retried, updated or discarded.
   * @defaultValue false
   */
  strictOrder?: boolean;
  /**
   * At the first write, asks the browser never to clear the site's storage by itself. Firefox then asks the user.
   * @defaultValue false
   */
  persist?: boolean;
  /**
   * Judges each reply, in the tab that sent, before the write is deleted or the next one leaves. Without a result,
   * the status decides. If it throws, the write is kept and tried again.
   * @defaultValue none, so the status decides
   * @example `onReply: (response) => (response.status === 403 ? 'pause' : undefined)`
   */
  onReply?: (response: Response, write: OutboxWrite) => OutboxVerdict | void | Promise<OutboxVerdict | void>;
}

export type OutboxSettings = Required<Omit<OutboxOptions, 'name' | 'onReply'>> &
  Pick<OutboxOptions, 'onReply'>;

/** The options that are stored with a write, and given to the queue for each attempt. */
export const SENDING_OPTIONS = [
  'credentials',
  'redirect',
  'referrer',
  'referrerPolicy',
  'priority',
  'timeout',
  'auth',
  'cacheKey',
  'invalidates',
] as const;

export type SendingOptions = Pick<QueueRequestInit, (typeof SENDING_OPTIONS)[number]>;

/** What `outbox.add` takes: those of a request's options that can be stored, and the write's lane and notes. */
export interface OutboxWriteInit extends SendingOptions, Pick<QueueRequestInit, 'headers' | 'body' | 'json'> {
  /**
   * Any method that writes. GET, HEAD, OPTIONS and QUERY are refused.
   * @defaultValue 'POST'
   */
  method?: string;
  /**
   * The writes of one lane are sent one at a time, in order.
   * @defaultValue 'default'
   */
  lane?: string;
  /**
   * Milliseconds after which this write is set aside, if it has not been delivered.
   * @defaultValue the outbox's `maxAge`
   */
  maxAge?: number;
  /**
   * Your own notes on the write, which come back in lists and events, after a reload too. They must survive JSON.
   * @defaultValue none
   * @example `meta: { noteId: 7 }`
   */
  meta?: unknown;
}

/** What `update` is to change. Headers are changed one by one, and `body: null` removes the body. */
export interface OutboxWriteChanges extends OutboxWriteInit {
  /** Where to send the write instead. Without this, it keeps its URL. */
  url?: string | URL;
}

const DEFAULTS: OutboxSettings = {
  maxBytes: 50 * 1024 * 1024,
  maxAge: 7 * 24 * 60 * 60 * 1000,
  retries: 20,
  delay: 1000,
  interval: 15_000,
  idempotencyHeader: 'Idempotency-Key',
  quoteKey: true,
  strictOrder: false,
  persist: false,
};

export function settingsFrom(options: OutboxOptions): OutboxSettings {
  const { name, ...given } = plainOptions(options);
  const settings = { ...DEFAULTS, ...given };
  const { idempotencyHeader: header, interval } = settings;
  checkName('name', name);
  for (const option of ['maxBytes', 'maxAge', 'retries', 'delay', 'interval'] as const)
    checkAmount(option, settings[option]);
  checkOption('interval', interval, interval > 0, 'more than 0');
  const isHeader = header === false || (typeof header === 'string' && /^[\w-]+$/.test(header));
  checkOption('idempotencyHeader', header, isHeader, "a header's name, or false");
  for (const option of ['quoteKey', 'strictOrder', 'persist'] as const)
    checkOption(option, settings[option], typeof settings[option] === 'boolean', 'true or false');
  checkFunction('onReply', settings.onReply);
  return settings;
}

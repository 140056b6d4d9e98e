import { checkAmount, checkFunction, checkOption } from '../../checks.js';
import type { Outbox } from '../outbox/outbox.js';
import type { OutboxWrite } from '../outbox/outbox-write.js';

/** The callbacks of `watch`, when it looks again, and which unsent writes it shows. */
export interface WatchOptions<T> {
  /** Gets the stored value, and then each one whose body differs. After an error, it gets the next in any case. */
  onValue(value: T): void;
  /**
   * Gets each failure. Watching goes on afterwards.
   * @defaultValue none, so errors are reported as uncaught
   */
  onError?(error: unknown): void;
  /**
   * Is called with the first value, and whenever `stale` changes. That is true while the value shown is neither fresh
   * nor confirmed by the server.
   * @defaultValue none
   */
  onStatus?(status: { readonly stale: boolean }): void;
  /**
   * The outbox whose writes `apply` gets. Give both or neither.
   * @defaultValue none
   */
  outbox?: Outbox;
  /**
   * Gives the value as it will be after a write. `onValue` then gets the server's value with each write applied that
   * it does not have yet, oldest first.
   * @defaultValue none, so `onValue` gets the server's value as it is
   * @example `apply: async (notes, write, body) => [...notes, await body.json()]`
   */
  apply?(value: T, write: OutboxWrite, body: Response): T | Promise<T>;
  /**
   * Aborting it ends the watching.
   * @defaultValue none, so it goes on for as long as the page
   */
  signal?: AbortSignal | null;
  /**
   * Milliseconds from one look to the next, while the page is visible. A fresh response costs no request.
   * @defaultValue Infinity
   */
  interval?: number;
}

export function checkWatchOptions<T>(options: WatchOptions<T>): void {
  checkFunction('onValue', options?.onValue ?? null);
  const { signal, interval, outbox, apply } = options;
  for (const name of ['onError', 'onStatus', 'apply'] as const) checkFunction(name, options[name]);
  checkOption('outbox', outbox, outbox?.parts !== undefined, 'an Outbox');
  if (!outbox !== !apply) throw new TypeError('Give both outbox and apply, or neither');
  checkAmount('interval', interval);
  checkOption('interval', interval, interval !== 0, 'more than 0');
  checkOption('signal', signal ?? undefined, typeof signal?.aborted === 'boolean', 'an AbortSignal');
}

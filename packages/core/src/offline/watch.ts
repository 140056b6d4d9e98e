import type { CacheEntryInfo } from '../caching/cache.js';
import { checkAmount, checkFunction, checkOption, checkQueue } from '../checks.js';
import { callSafely } from '../errors.js';
import type { RequestQueue } from '../request-queue.js';
import type { QueueRequest } from '../requests/queue-request.js';
import { after, within } from '../scheduling/timers.js';
import { isUnreached } from './next-state.js';
import { isHidden, onReturn } from './occasions.js';
import { listen } from './listen.js';
import { WatchedRead, type Version } from './watched-read.js';

export interface WatchOptions<T> {
  /** Gets the stored value, and then each one whose body differs. After an error, it gets the next in any case. */
  onValue(value: T): void;
  /** Watching goes on after an error. Without this function, errors are reported as uncaught. */
  onError?(error: unknown): void;
  /** Aborting it ends the watching. */
  signal?: AbortSignal | null;
  /**
   * Milliseconds from one look to the next, while the page is visible. A fresh response costs no request.
   * @defaultValue Infinity
   */
  interval?: number;
}

/** A server that could not be reached is tried this often, since `navigator.onLine` can be wrong. */
const UNREACHED_INTERVAL = 15_000;
/** A long upload holds reads back no longer than this. */
const OUTBOX_PATIENCE = 10_000;

class Watcher<T> {
  readonly #queue: RequestQueue;
  readonly #makeRequest: () => QueueRequest<T>;
  readonly #options: WatchOptions<T>;
  readonly #signal: AbortSignal;
  /** How the cache knows the request. */
  #info: CacheEntryInfo | undefined;
  /** What `onValue` got last. */
  #shown: Version | undefined;
  #hasFailed = false;
  #read: WatchedRead<T> | undefined;
  #isRunning = false;
  #due: { reconnected: boolean } | undefined;
  #stopTimer: (() => void) | undefined;

  constructor(
    queue: RequestQueue,
    makeRequest: () => QueueRequest<T>,
    options: WatchOptions<T>,
    signal: AbortSignal,
  ) {
    this.#queue = queue;
    this.#makeRequest = makeRequest;
    this.#options = options;
    this.#signal = signal;
    onReturn(() => this.look(true), signal);
    listen(
      queue,
      'invalidate',
      ({ cause, matches }) => {
        if (cause === 'gone' || !this.#info || !matches(this.#info)) return;
        // What is on its way is from before the change, and would undo it on the screen.
        this.#read?.cancel();
        if (cause === 'logout') this.#due = this.#shown = void this.#stopTimer?.();
        else this.look(false);
      },
      signal,
    );
    signal.addEventListener('abort', () => {
      this.#read?.cancel();
      this.#stopTimer?.();
    });
  }

  look(reconnected: boolean): void {
    this.#due = { reconnected: reconnected || Boolean(this.#due?.reconnected) };
    if (!this.#isRunning) void this.#run();
  }

  async #run(): Promise<void> {
    this.#isRunning = true;
    // One write invalidates several names in a row.
    await Promise.resolve();
    while (this.#due && !this.#signal.aborted) {
      const { outboxes } = this.#queue.shared;
      if (!this.#shown) await this.#ask(true);
      const sending = Promise.all(
        [...outboxes].map((outbox) => outbox.catchUp(Boolean(this.#due?.reconnected))),
      );
      await within(OUTBOX_PATIENCE, 'The outbox', sending).catch(() => {});
      if (!this.#due) break;
      this.#due = undefined;
      const wasReached = await this.#ask(false);
      const { interval = Infinity } = this.#options;
      const delay = wasReached ? interval : Math.min(interval, UNREACHED_INTERVAL);
      this.#stopTimer?.();
      if (!this.#signal.aborted) this.#stopTimer = after(delay, () => isHidden() || this.look(!wasReached));
    }
    this.#isRunning = false;
  }

  /** Resolves with false if the server could not answer. */
  async #ask(onlyStored: boolean): Promise<boolean> {
    if (this.#signal.aborted) return true;
    try {
      const read = (this.#read = new WatchedRead(this.#queue, this.#makeRequest(), {
        onlyStored,
        isNews: (version, stale) => this.#isNews(version, stale),
        onInfo: (info) => (this.#info = info),
        onValue: (value, version) => {
          [this.#shown, this.#hasFailed] = [version, false];
          callSafely((each) => this.#options.onValue(each), value);
        },
      }));
      const outcome = await read.run();
      if (outcome === 'user changed') this.look(false);
      return outcome !== 'stale';
    } catch (error) {
      if (onlyStored || this.#signal.aborted) return true;
      this.#hasFailed = true;
      callSafely((each) => (this.#options.onError ? this.#options.onError(each) : rethrow(each)), error);
      const { name } = Object(error) as { name?: string };
      return !isUnreached(error) && name !== 'ServerError';
    }
  }

  /** A stale response may be older than the one that is shown, if that could not be stored. */
  #isNews({ key, body }: Version, stale: boolean): boolean {
    const shown = this.#shown;
    if (shown?.key !== key) return true;
    if (stale) return false;
    return (
      this.#hasFailed || body.length !== shown.body.length || body.some((byte, at) => byte !== shown.body[at])
    );
  }
}

function rethrow(error: unknown): never {
  throw error;
}

/**
 * Keeps a read current. `makeRequest` is called for each look, since a request can be added only once. The result
 * is a function that ends the watching.
 * @example `watch(queue, () => new JsonRequest('/notes'), { onValue: render })`
 */
export function watch<T>(
  queue: RequestQueue,
  makeRequest: () => QueueRequest<T>,
  options: WatchOptions<T>,
): () => void {
  checkQueue(queue);
  checkFunction('makeRequest', makeRequest ?? null);
  checkFunction('onValue', options?.onValue ?? null);
  const { onError, signal, interval } = options;
  checkFunction('onError', onError);
  checkAmount('interval', interval);
  checkOption('interval', interval, interval !== 0, 'more than 0');
  checkOption('signal', signal ?? undefined, typeof signal?.aborted === 'boolean', 'an AbortSignal');
  const watching = new AbortController();
  const stop = (): void => watching.abort();
  if (signal?.aborted) return stop;
  signal?.addEventListener('abort', stop, { signal: watching.signal });
  new Watcher(queue, makeRequest, options, watching.signal).look(false);
  return stop;
}

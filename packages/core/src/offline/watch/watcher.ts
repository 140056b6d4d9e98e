import type { CacheEntryInfo } from '../../caching/cache.js';
import type { Emitted } from '../../events.js';
import { isOffline } from '../../http/urls.js';
import { isSuccess } from '../../network-response.js';
import type { RequestQueue } from '../../request-queue.js';
import type { QueueRequest } from '../../requests/queue-request.js';
import { after, within } from '../../scheduling/timers.js';
import { listen } from '../listen.js';
import { isUnreached } from '../outbox/next-state.js';
import { isHidden, onReturn } from '../occasions.js';
import type { OutboxParts } from '../outbox/outbox-parts.js';
import type { Message } from '../outbox/outbox-events.js';
import { Screen } from './screen.js';
import type { WatchOptions } from './watch-options.js';
import { WatchedRead, type Version } from './watched-read.js';

/** A server that could not be reached is tried this often, since `navigator.onLine` can be wrong. */
const UNREACHED_INTERVAL = 15_000;
/** A long upload holds a read back no longer than this, and far less while there is nothing to show. */
const OUTBOX_PATIENCE = 10_000;
const OUTBOX_PATIENCE_AT_FIRST = 500;
/** Writes that follow each other faster than a read can finish drop the replies for no longer than this. */
const LONGEST_DROPPING = 3000;

function differs(
  { key, body }: Pick<Version<unknown>, 'key' | 'body'>,
  other: Version<unknown> | undefined,
): boolean {
  return (
    key !== other?.key ||
    body.length !== other.body.length ||
    body.some((byte, at) => byte !== other.body[at])
  );
}

/** Decides when one `watch` looks, and which results are news. It makes one request at a time. */
export class Watcher<T> {
  readonly #queue: RequestQueue;
  readonly #makeRequest: () => QueueRequest<T>;
  readonly #options: WatchOptions<T>;
  readonly #signal: AbortSignal;
  /** How the cache knows the request. */
  #info: CacheEntryInfo | undefined;
  readonly #screen: Screen<T>;
  /** What the screen got last. */
  #shown: Version<T> | undefined;
  #hasFailed = false;
  #wasReached = true;
  #droppingSince: number | undefined;
  #read: WatchedRead<T> | undefined;
  #isRunning = false;
  /** What is yet to be done: a look, and the reading of what another request has stored. */
  #due: { reconnected: boolean } | undefined;
  #isStoredNewer = false;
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
    this.#screen = new Screen(options, signal, queue.shared.user);
    if (options.outbox) this.#follow(options.outbox.parts);
    if (options.onStatus) globalThis.addEventListener?.('offline', () => this.look(false), { signal });
    onReturn(() => this.look(true), signal);
    listen(queue, 'invalidate', (event) => this.#onInvalidate(event), signal);
    listen(queue, 'deliver', (event) => this.#onDeliver(event), signal);
    signal.addEventListener('abort', () => this.#rest());
  }

  look(reconnected: boolean): void {
    this.#due = { reconnected: reconnected || Boolean(this.#due?.reconnected) };
    void this.#run();
  }

  #follow({ followers, writes }: OutboxParts): void {
    const hear = (message: Message): void => {
      if (message !== 'look' && message.progress) return;
      this.#screen.hear(message);
      // The write may reach the server before the read does, and would then be on the screen twice.
      if (message !== 'look' && message.isNew && !isOffline() && this.#dropRead()) this.look(false);
    };
    followers.add(hear);
    this.#signal.addEventListener('abort', () => followers.delete(hear));
    // It may have missed some news meanwhile.
    onReturn(() => hear('look'), this.#signal);
    writes.store.noteWatched().catch(() => {});
  }

  /** Says whether it did. */
  #dropRead(): boolean {
    const now = performance.now();
    const drops = this.#shown && this.#read && now - (this.#droppingSince ??= now) < LONGEST_DROPPING;
    if (drops) this.#read!.cancel();
    return Boolean(drops);
  }

  #onInvalidate({ cause, matches }: Emitted['invalidate']): void {
    // While the server is down, each of the outbox's attempts leaves a doubt.
    if (cause === 'gone' || (cause === 'doubt' && !this.#wasReached) || !this.#info || !matches(this.#info))
      return;
    if (cause === 'logout') return this.#rest();
    // What is on its way is from before the change, and would undo it on the screen.
    this.#dropRead();
    this.look(false);
  }

  #onDeliver({ request, response, stored }: Emitted['deliver']): void {
    const { key } = this.#info ?? {};
    if (!key || stored?.key.split('\nvariant')[0] !== key || request === this.#read?.request) return;
    if (response.source !== 'network' || !isSuccess(response.status)) return;
    this.#isStoredNewer ||= differs({ key, body: response.body }, this.#shown);
    void this.#run();
  }

  #rest(): void {
    this.#read?.cancel();
    this.#stopTimer?.();
    this.#due = this.#shown = undefined;
    this.#isStoredNewer = false;
    this.#screen.clear();
  }

  async #run(): Promise<void> {
    if (this.#isRunning) return;
    this.#isRunning = true;
    // One write invalidates several names in a row.
    await Promise.resolve();
    while ((this.#due || this.#isStoredNewer) && !this.#signal.aborted) {
      if (!this.#shown || this.#isStoredNewer) await this.#ask(true);
      if (this.#due) await this.#awaitOutbox(this.#due.reconnected);
      if (!this.#due) continue;
      this.#due = undefined;
      await this.#ask(false);
      const { interval = Infinity } = this.#options;
      const delay = this.#wasReached ? interval : Math.min(interval, UNREACHED_INTERVAL);
      this.#stopTimer?.();
      if (!this.#signal.aborted) this.#stopTimer = after(delay, () => isHidden() || this.look(false));
    }
    this.#isRunning = false;
  }

  /** If that takes too long, it looks again afterwards. */
  async #awaitOutbox(reconnected: boolean): Promise<void> {
    const sending = Promise.all(
      [...this.#queue.shared.outboxes].map((outbox) => outbox.catchUp(reconnected)),
    );
    await within(this.#shown ? OUTBOX_PATIENCE : OUTBOX_PATIENCE_AT_FIRST, 'The outbox', sending).catch(
      () => void sending.then(() => this.#shown && this.look(false)),
    );
  }

  async #ask(onlyStored: boolean): Promise<void> {
    if (this.#signal.aborted) return;
    if (onlyStored) this.#isStoredNewer = false;
    try {
      this.#read = new WatchedRead(this.#queue, this.#makeRequest(), {
        onlyStored,
        isNews: (version) => !this.#isOlder(version) && (this.#hasFailed || differs(version, this.#shown)),
        onInfo: (info) => (this.#info = info),
        onVersion: (version) => {
          if (this.#isOlder(version)) return;
          this.#shown = version;
          this.#hasFailed &&= !version.parsed;
          this.#screen.show(version);
        },
      });
      const outcome = await this.#read.run();
      if (outcome === 'user changed') this.look(false);
      if (!onlyStored && outcome === 'stale') this.#screen.doubt();
      if (!onlyStored && outcome !== 'cancelled') this.#finish(outcome !== 'stale');
    } catch (error) {
      if (!onlyStored && !this.#signal.aborted) this.#fail(error);
    }
    this.#read = undefined;
  }

  /** A stale response may be older than the one that is shown, if that could not be stored. */
  #isOlder({ source, key, time }: Version<T>): boolean {
    return source === 'stale' && key === this.#shown?.key && time <= this.#shown.time;
  }

  #finish(wasReached: boolean): void {
    this.#wasReached = wasReached;
    this.#droppingSince = undefined;
  }

  #fail(error: unknown): void {
    const { name } = Object(error) as { name?: string };
    this.#finish(!isUnreached(error) && name !== 'ServerError');
    if (name !== 'PinError') this.#screen.doubt();
    // A removal has come between, and the next look pins its result.
    else if (this.#due) return;
    this.#hasFailed = true;
    this.#screen.fail(error);
  }
}

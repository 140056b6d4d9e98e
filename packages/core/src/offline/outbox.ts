import { checkOption, checkQueue } from '../checks.js';
import { messageOf } from '../errors.js';
import type { RequestQueue } from '../request-queue.js';
import { freezeWrite } from './freeze-write.js';
import { Logouts } from './logouts.js';
import { onReturn } from './occasions.js';
import { OutboxError } from './outbox-error.js';
import { eventsFor, shareNews, type News, type OutboxEventMap } from './outbox-events.js';
import {
  settingsFrom,
  type OutboxOptions,
  type OutboxSettings,
  type OutboxWriteInit,
} from './outbox-options.js';
import { OutboxStore } from './outbox-store.js';
import { listen } from './listen.js';
import { SendSchedule } from './send-schedule.js';
import { freshStart, publicPart, type NewWrite, type OutboxWrite, type StoredWrite } from './stored-write.js';

/** Keeps writes on disk until the server has answered them, and sends them through a queue. */
export class Outbox extends EventTarget {
  readonly #queue: RequestQueue;
  readonly #settings: OutboxSettings;
  readonly #store: OutboxStore;
  readonly #logouts: Logouts;
  readonly #schedule: SendSchedule;
  readonly #closing = new AbortController();
  readonly #tellOthers: (news: News) => void;
  /** Calls reach the disk in their order, though one has a large file to read and the next has none. */
  #lastCall: Promise<unknown> = Promise.resolve();

  constructor(queue: RequestQueue, options: OutboxOptions = {}) {
    super();
    checkQueue(queue);
    const { database, outboxes, user } = queue.shared;
    const { name = `${database ?? 'web-volley'}-outbox` } = options;
    const { signal } = this.#closing;
    const settings = (this.#settings = settingsFrom(options));
    const store = (this.#store = new OutboxStore(name));
    this.#queue = queue;
    this.#logouts = new Logouts(database);
    const maySend = (write: StoredWrite): boolean => !signal.aborted && this.#isVisible(write);
    const context = { queue, name, store, settings, maySend, tell: this.#tell };
    this.#schedule = new SendSchedule(context, signal, this.#report);
    this.#tellOthers = shareNews(name, (news) => this.#hear(news), signal);
    // A server that renders a page runs its modules too.
    if (!('indexedDB' in globalThis)) return;
    outboxes.add(this);
    // The user may have signed in elsewhere, or the token's refresh may have failed for want of a connection.
    onReturn(() => void this.send(), signal);
    const onLogout = (partitionDigest: string, time: number): void => {
      this.#logouts.hear(partitionDigest, time);
      void this.#purge(partitionDigest);
    };
    listen(queue, 'logout', ({ partitionDigest, time }) => onLogout(partitionDigest, time), signal);
    // No event tells of a sign-in, but a request soon follows one.
    let lastUser: string | undefined;
    const onRequest = (): void => {
      const before = lastUser;
      if (before !== (lastUser = user()) && before !== undefined) void this.send();
    };
    listen(queue, 'add', onRequest, signal);
    for (const gone of this.#logouts.users) void this.#purge(gone);
    void this.send();
  }

  /** Resolves once the write is on disk. Rejects with an `OutboxError`, or a `TypeError` for bad input. */
  async add(url: string | URL, init: OutboxWriteInit = {}): Promise<OutboxWrite> {
    checkOption('init', init, Object(init) === init, 'an object');
    const user = this.#queue.shared.user();
    const addedAt = Math.max(Date.now(), this.#logouts.timeOf(user) + 1);
    const { write, body } = freezeWrite(url, init, user, this.#settings, addedAt);
    this.#logouts.expect(user);
    const stored = await this.#inTurn(() => this.#save(write, body));
    this.#tell({ write: stored });
    void this.#schedule.send();
    return publicPart(stored);
  }

  /** The current user's writes, oldest first, with those that are set aside. */
  async list(): Promise<OutboxWrite[]> {
    const writes = await this.#inTurn(() => this.#store.list(this.#queue.shared.user()));
    return writes.filter((write) => this.#isVisible(write)).map(publicPart);
  }

  /** What a write will send, for showing it or mending it. There is nothing for one that has left the outbox. */
  async body(id: number): Promise<Response | undefined> {
    checkId(id);
    const [write, body] = await Promise.all([this.#store.get(id), this.#store.body(id)]);
    return write && this.#isVisible(write) ? new Response(body, { headers: write.headers }) : undefined;
  }

  /** Puts a write back in its place in its lane, with its key and new retries. Resolves with whether it was there. */
  retry(id: number): Promise<boolean> {
    return this.#change(id, (write) => ({ ...write, ...freshStart(write, Date.now()) }));
  }

  /** Deletes a write. One that is on its way may still arrive. Resolves with whether it was there. */
  discard(id: number): Promise<boolean> {
    return this.#change(id, (write) => ({ ...write, state: 'discarded' }));
  }

  /** Sends now, in paused lanes too, and resolves when all that can be sent has been. It never rejects. */
  async send(): Promise<void> {
    await this.#lastCall;
    await this.#schedule.send('connection', 'signIn');
  }

  /** Stops sending and firing events. The writes stay on disk, for the next outbox of this name. */
  close(): void {
    this.#closing.abort();
    this.#queue.shared.outboxes.delete(this);
  }

  /**
   * Resolves when all that can be sent has been. `reconnected` says that the server may be within reach again.
   * @internal
   */
  async catchUp(reconnected: boolean): Promise<void> {
    await this.#lastCall;
    await (reconnected ? this.#schedule.send('connection') : this.#schedule.idle);
  }

  override addEventListener<Type extends keyof OutboxEventMap>(
    type: Type,
    listener: (event: OutboxEventMap[Type]) => void,
    options?: AddEventListenerOptions | boolean,
  ): void;
  override addEventListener(...parameters: Parameters<EventTarget['addEventListener']>): void;
  override addEventListener(
    type: string,
    listener: unknown,
    options?: AddEventListenerOptions | boolean,
  ): void {
    super.addEventListener(type, listener as EventListener, options);
  }

  override removeEventListener<Type extends keyof OutboxEventMap>(
    type: Type,
    listener: (event: OutboxEventMap[Type]) => void,
    options?: EventListenerOptions | boolean,
  ): void;
  override removeEventListener(...parameters: Parameters<EventTarget['removeEventListener']>): void;
  override removeEventListener(
    type: string,
    listener: unknown,
    options?: EventListenerOptions | boolean,
  ): void {
    super.removeEventListener(type, listener as EventListener, options);
  }

  async #save(write: NewWrite, body: Blob | undefined): Promise<StoredWrite> {
    const { maxBytes } = this.#settings;
    const check = (total: number): void => {
      if (total > maxBytes)
        throw new OutboxError(
          'full',
          `with its ${write.bytes} bytes the outbox would pass maxBytes (${maxBytes})`,
        );
      if (this.#hasLoggedOut(write)) throw new OutboxError('logout', 'the user logged out');
    };
    try {
      check(write.bytes);
      return await this.#store.add(write, await body?.arrayBuffer(), check);
    } catch (cause) {
      if (cause instanceof OutboxError) throw cause;
      const name = (cause as Error | null)?.name ?? 'unknown';
      throw new OutboxError('storage', `it could not be stored (${name}: ${messageOf(cause)})`, { cause });
    }
  }

  async #change(id: number, change: (write: StoredWrite) => StoredWrite): Promise<boolean> {
    checkId(id);
    const ifOwn = (old: StoredWrite): StoredWrite | undefined =>
      this.#isVisible(old) ? change(old) : undefined;
    const write = await this.#inTurn(() => this.#store.update(id, ifOwn));
    if (!write) return false;
    this.#tell({ write });
    void this.#schedule.send();
    return true;
  }

  /** An application forgets its user straight after a logout, and still hears of it, unless the next has come. */
  async #purge(user: string): Promise<void> {
    const wasCurrent = this.#isCurrent(user);
    const purged = await this.#inTurn(() => this.#store.purge(user, this.#logouts.timeOf(user))).catch(
      this.#report,
    );
    for (const write of purged ?? []) {
      const news = { write: { ...write, state: 'discarded' as const } };
      this.#tellOthers(news);
      if (this.#isCurrent(user) || (wasCurrent && this.#isCurrent(''))) this.#fire(news, true);
    }
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#lastCall.then(work);
    this.#lastCall = result.catch(() => {});
    return result;
  }

  #isCurrent(user: string): boolean {
    return user === this.#queue.shared.user();
  }

  #hasLoggedOut({ user, addedAt }: NewWrite): boolean {
    return addedAt <= this.#logouts.timeOf(user);
  }

  #isVisible(write: StoredWrite): boolean {
    return this.#isCurrent(write.user) && !this.#hasLoggedOut(write);
  }

  readonly #tell = (news: News): void => {
    this.#tellOthers(news);
    if (this.#isCurrent(news.write.user)) this.#fire(news, true);
  };

  /** The tab that told it may be closed before it can send the rest. */
  #hear(news: News): void {
    if (this.#isCurrent(news.write.user)) this.#fire(news, false);
    void this.#schedule.send();
  }

  #fire(news: News, local: boolean): void {
    if (!this.#closing.signal.aborted) for (const event of eventsFor(news, local)) this.dispatchEvent(event);
  }

  readonly #report = (error: unknown): void =>
    void this.dispatchEvent(Object.assign(new Event('error'), { error }));
}

function checkId(id: number): void {
  checkOption('id', id ?? null, Number.isInteger(id), "a write's id");
}

import { checkOption, checkQueue } from '../../checks.js';
import { reportUncaught } from '../../errors.js';
import { resolveUrl } from '../../http/urls.js';
import { plainOptions } from '../../options.js';
import type { RequestQueue } from '../../request-queue.js';
import { askToPersist } from '../../storage/disk-space.js';
import { freeze, newWrite, revised } from './freeze-write.js';
import { bufferOf } from './intake.js';
import { inOneTab } from './lock.js';
import { eventsFor, type OutboxEventMap } from './outbox-events.js';
import {
  settingsFrom,
  type OutboxOptions,
  type OutboxSettings,
  type OutboxWriteChanges,
  type OutboxWriteInit,
} from './outbox-options.js';
import { adoptedBy } from './next-state.js';
import { OutboxParts } from './outbox-parts.js';
import type { Change } from './outbox-store.js';
import type { OutboxWrite } from './outbox-write.js';
import { freshStart, isUnsent, isWaiting, lineOf, publicPart, type StoredWrite } from './stored-write.js';

/** `update` waits this long for an attempt to end. One that finds no connection ends far sooner. */
const ATTEMPT_PATIENCE = 500;

/** Keeps writes on disk until the server has answered them, and sends them through a queue. */
export class Outbox extends EventTarget {
  /** @internal */
  readonly parts: OutboxParts;
  readonly #queue: RequestQueue;
  readonly #settings: OutboxSettings;
  readonly #closing = new AbortController();
  #wantsPersistence: boolean;
  #hearsErrors = false;

  constructor(queue: RequestQueue, options: OutboxOptions = {}) {
    super();
    checkQueue(queue);
    const { database, outboxes } = queue.shared;
    const { name = `${database ?? 'web-volley'}-outbox` } = options;
    this.#queue = queue;
    this.#settings = settingsFrom(options);
    this.#wantsPersistence = this.#settings.persist;
    const onError = (error: unknown): void =>
      void this.dispatchEvent(Object.assign(new Event('error'), { error }));
    this.parts = new OutboxParts(queue, name, this.#settings, this.#closing.signal, {
      onNews: (news, local) => eventsFor(news, local).forEach((event) => this.dispatchEvent(event)),
      onError,
      onFault: (error) => (this.#hearsErrors ? onError(error) : reportUncaught(error)),
    });
    // A server that renders a page runs its modules too.
    if (!('indexedDB' in globalThis)) return;
    outboxes.add(this);
    this.parts.start();
  }

  /** Resolves once the write is on disk. Rejects with an `OutboxError`, or a `TypeError` for bad input. */
  async add(url: string | URL, init: OutboxWriteInit = {}): Promise<OutboxWrite> {
    checkOption('init', init, Object(init) === init, 'an object');
    const { writes, intake } = this.parts;
    const frozen = freeze(resolveUrl(url), init, this.#settings);
    const write = newWrite(writes.user, frozen, this.#settings, Date.now());
    const stored = await intake.add(write, frozen.body);
    this.parts.announce([stored], true);
    if (this.#wantsPersistence) askToPersist();
    this.#wantsPersistence = false;
    return publicPart(stored);
  }

  /** The current user's writes, oldest first, with those that are set aside. */
  async list(): Promise<OutboxWrite[]> {
    const { writes, intake } = this.parts;
    return (await intake.inTurn(() => writes.list())).map(publicPart);
  }

  /** What a write will send, for showing it or mending it. There is nothing for one that has left the outbox. */
  async body(id: number): Promise<Response | undefined> {
    checkId(id);
    const { writes, intake } = this.parts;
    const write = await intake.inTurn(() => writes.unsent(id));
    const [body] = write ? await writes.store.bodies([write]) : [];
    return body === undefined ? undefined : new Response(body, { headers: write!.headers });
  }

  /**
   * Changes a write. It keeps its place and all that is not named, gets a new key, and waits again. Resolves with
   * `false`, and changes nothing, if the write is gone or on its way. Rejects as `add` does.
   * @example `await outbox.update(id, { url: '/notes/7', json: { text: 'Buy hay' } })`
   */
  async update(id: number, changes: OutboxWriteChanges): Promise<boolean> {
    checkId(id);
    checkOption('changes', changes ?? null, Object(changes) === changes, 'an object');
    const { writes, intake, judge } = this.parts;
    const { url, ...init } = plainOptions(changes);
    const frozen = freeze(url === undefined ? undefined : resolveUrl(url), init, this.#settings);
    const revise = (old: StoredWrite): StoredWrite => revised(old, frozen, this.#settings, Date.now());
    return this.#change(id, async (write) => {
      const { bytes } = revise(write);
      /** Under the lock of the line `locked`, no attempt of that line is under way. */
      const save = (locked?: string, lost?: AbortSignal): Promise<StoredWrite[]> =>
        intake.store(bytes, async () => {
          const isHere = ({ out }: StoredWrite): boolean =>
            out === undefined || (out === locked && !lost?.aborted) || judge.hasFailure(id);
          const change: Change = (old) => (isUnsent(old) && isHere(old) ? revise(old) : undefined);
          return writes.store.change([id], change, { body: await bufferOf(frozen.body) });
        });
      await intake.grow(write.user, bytes - write.bytes);
      const changed = await save();
      const { out: line = lineOf(write.user, write.lane) } = write;
      if (changed.length > 0) return changed;
      return (
        (await inOneTab(writes.store.database, line, (lost) => save(line, lost), ATTEMPT_PATIENCE)) ?? []
      );
    });
  }

  /** Puts a write back in its place in its lane, with its key and new retries. Resolves with whether it was there. */
  async retry(id: number): Promise<boolean> {
    checkId(id);
    const { writes, intake } = this.parts;
    const change: Change = (old) => (isUnsent(old) ? { ...old, ...freshStart(old, Date.now()) } : undefined);
    return this.#change(id, () => intake.store(0, () => writes.store.change([id], change)));
  }

  /** Deletes a write. An attempt that is under way is aborted, but may still arrive. Resolves with whether it was there. */
  async discard(id: number): Promise<boolean> {
    checkId(id);
    const change: Change = (old) => (isUnsent(old) ? { ...old, state: 'discarded' } : undefined);
    return this.#change(id, () => this.parts.writes.store.change([id], change));
  }

  /** Gives the current user the writes that were added with no partition, as before a sign-up. Resolves with how many. */
  async adopt(): Promise<number> {
    const { writes, intake } = this.parts;
    const { user, store, sessions } = writes;
    if (!user) return 0;
    const beginning = intake.store(0, () => sessions.begin(user));
    beginning.catch(() => {});
    const adopted = await intake.inTurn(async () => {
      const [session, guests] = await Promise.all([
        beginning,
        store.list('').then((all) => writes.lasting(all)),
      ]);
      const ids = guests.map(({ id }) => id);
      const change: Change = (old) =>
        old.user === '' && isUnsent(old) ? adoptedBy(old, user, session) : undefined;
      return intake.store(0, () => store.change(ids, change));
    });
    for (const write of adopted) intake.count(write);
    this.parts.announce(adopted, true);
    return adopted.length;
  }

  /** Sends now, in paused lanes too, and resolves when all that can be sent has been. It never rejects. */
  send(): Promise<void> {
    return this.parts.send();
  }

  /** As `send`, but rejects if a write is still waiting, so that a service worker's `sync` event is repeated. */
  async flush(): Promise<void> {
    await this.send();
    const waiting = (await this.list()).filter(isWaiting);
    const { problem = 'it has not had its turn' } = waiting[0] ?? {};
    if (waiting.length > 0)
      throw new Error(
        `The outbox still has ${waiting.length} to send. The first is waiting since ${problem}`,
      );
  }

  /** Stops sending and firing events. The writes stay on disk, for the next outbox of this name. */
  close(): void {
    this.#closing.abort();
    this.#queue.shared.outboxes.delete(this);
  }

  /** @internal */
  catchUp(reconnected: boolean): Promise<void> {
    return this.parts.catchUp(reconnected);
  }

  /** Listens for one of the events in `OutboxEventMap`, with its type. */
  override addEventListener<Type extends keyof OutboxEventMap>(
    type: Type,
    listener: (event: OutboxEventMap[Type]) => void,
    options?: AddEventListenerOptions | boolean,
  ): void;
  /** The same for any other type of event, or for an object with `handleEvent`. */
  override addEventListener(...parameters: Parameters<EventTarget['addEventListener']>): void;
  override addEventListener(
    type: string,
    listener: unknown,
    options?: AddEventListenerOptions | boolean,
  ): void {
    this.#hearsErrors ||= type === 'error';
    super.addEventListener(type, listener as EventListener, options);
  }

  /** Stops calling a listener that was added for this type of event. */
  override removeEventListener<Type extends keyof OutboxEventMap>(
    type: Type,
    listener: (event: OutboxEventMap[Type]) => void,
    options?: EventListenerOptions | boolean,
  ): void;
  /** The same for any other type of event, or for an object with `handleEvent`. */
  override removeEventListener(...parameters: Parameters<EventTarget['removeEventListener']>): void;
  override removeEventListener(
    type: string,
    listener: unknown,
    options?: EventListenerOptions | boolean,
  ): void {
    super.removeEventListener(type, listener as EventListener, options);
  }

  /** Changes one of the current user's unsent writes, in its turn among the calls. */
  async #change(id: number, save: (write: StoredWrite) => Promise<StoredWrite[]>): Promise<boolean> {
    const { writes, intake, schedule } = this.parts;
    return intake.inTurn(async () => {
      const write = await writes.unsent(id);
      const [next] = write ? await save(write) : [];
      if (!next) return false;
      this.parts.announce([next], next.revision !== write!.revision);
      // It may have been holding the lane that it has left.
      if (next.lane !== write!.lane) schedule.wake(write!);
      return true;
    });
  }
}

function checkId(id: number): void {
  checkOption('id', id ?? null, Number.isInteger(id), "a write's id");
}

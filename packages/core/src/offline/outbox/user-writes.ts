import { SESSION_CHANNEL } from '../../users/outbox-session.js';
import { listen } from '../listen.js';
import type { RequestQueue } from '../../request-queue.js';
import type { OutboxStore } from './outbox-store.js';
import { Sessions } from './sessions.js';
import { isUnsent, type StoredWrite } from './stored-write.js';

/** No watch is thought to go longer than this without a read. */
const DELIVERED_KEPT_FOR = 7 * 24 * 60 * 60 * 1000;

const idsOf = (writes: readonly StoredWrite[]): number[] => writes.map(({ id }) => id);

/** Reads the store as the current user may see it. What a logout has ended is deleted wherever it is met. */
export class UserWrites {
  readonly store: OutboxStore;
  readonly sessions: Sessions;
  readonly #queue: RequestQueue;
  readonly #onDiscard: (write: StoredWrite) => void;

  constructor(queue: RequestQueue, store: OutboxStore, onDiscard: (write: StoredWrite) => void) {
    this.store = store;
    this.sessions = new Sessions(queue.shared.database);
    this.#queue = queue;
    this.#onDiscard = onDiscard;
  }

  get user(): string {
    return this.#queue.shared.user();
  }

  /** Whether it is the current user's, and no logout has been heard of since it was read. */
  isOwn(write: StoredWrite): boolean {
    return write.user === this.user && this.sessions.seemsToLast(write.session);
  }

  /** Calls `listener` after a logout in any tab or worker, with the user if it reached this queue. */
  onLogout(listener: (user?: string) => void, signal: AbortSignal): void {
    const hear = (name: string, user?: string): void => {
      this.sessions.hearEnd(name);
      listener(user);
    };
    listen(
      this.#queue,
      'logout',
      ({ partitionDigest: user }) => hear(this.sessions.nameFor(user), user),
      signal,
    );
    if (!globalThis.BroadcastChannel) return;
    const channel: BroadcastChannel & { unref?: () => void } = new BroadcastChannel(SESSION_CHANNEL);
    channel.onmessage = ({ data }: MessageEvent<string>): void => hear(data);
    channel.unref?.();
    signal.addEventListener('abort', () => channel.close());
  }

  /** Oldest first. */
  list(): Promise<StoredWrite[]> {
    return this.#own(this.store.list(this.user));
  }

  async unsent(id: number): Promise<StoredWrite | undefined> {
    return (await this.#own(this.store.get([id]))).find(isUnsent);
  }

  /** Deletes all that has had its time, and returns the rest. `loggedOut` loses what other queues have added too. */
  async sweep(loggedOut?: string): Promise<StoredWrite[]> {
    const lasting = await this.lasting(await this.store.all());
    const isOver = ({ deliveredAt = Infinity, user, session }: StoredWrite): boolean =>
      Date.now() - deliveredAt > DELIVERED_KEPT_FOR ||
      (user === loggedOut && session.name !== this.sessions.nameFor(user));
    await this.delete(lasting.filter(isOver));
    return lasting.filter((write) => !isOver(write));
  }

  /** The sessions are read after the writes, so that none is judged by a session older than its own. */
  async lasting(stored: readonly StoredWrite[]): Promise<StoredWrite[]> {
    const writes = stored.every(({ session }) => session) ? stored : await this.#migrate(stored);
    const lasts = await this.sessions.check(writes.map(({ session }) => session));
    await this.delete(writes.filter(({ session }) => !lasts(session)));
    return writes.filter(({ session }) => lasts(session));
  }

  async delete(writes: readonly StoredWrite[]): Promise<void> {
    if (writes.length === 0) return;
    const deleted = await this.store.change(idsOf(writes), (old) => ({ ...old, state: 'discarded' }));
    for (const write of deleted) if (write.deliveredAt === undefined) this.#onDiscard(write);
  }

  async #own(reading: Promise<StoredWrite[]>): Promise<StoredWrite[]> {
    const lasting = await this.lasting(await reading);
    const { user } = this;
    return lasting.filter((write) => write.user === user);
  }

  async #migrate(stored: readonly StoredWrite[]): Promise<StoredWrite[]> {
    const old = stored.filter(({ session }) => !session);
    for (const user of new Set(old.map((write) => write.user))) {
      const sessionOf = await this.sessions.forFormat1(user);
      await this.store.record(idsOf(old), (write) =>
        write.session || write.user !== user
          ? undefined
          : { ...(write as StoredWrite), session: sessionOf(write), revision: write.id },
      );
    }
    return this.store.get(idsOf(stored));
  }
}

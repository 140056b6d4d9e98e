import { isOffline } from '../http/urls.js';
import type { RequestQueue } from '../request-queue.js';
import { within } from '../scheduling/timers.js';
import { attemptWrite } from './attempt-write.js';
import { inOneTab } from './lock.js';
import { afterError, afterReply, setAside, timeToWait } from './next-state.js';
import type { News, Reply } from './outbox-events.js';
import type { OutboxSettings } from './outbox-options.js';
import type { OutboxStore } from './outbox-store.js';
import type { StoredWrite } from './stored-write.js';

const TOKEN_PATIENCE = 5000;

/** What the lanes of one outbox share. */
export interface LaneContext {
  readonly queue: RequestQueue;
  readonly name: string;
  readonly store: OutboxStore;
  readonly settings: OutboxSettings;
  /** Whether the outbox is open, and the write's user is the current one and has not logged out since. */
  maySend(write: StoredWrite): boolean;
  tell(news: News): void;
}

/**
 * The times before which an attempt no longer says how things stand: whether the server can be reached, and whether
 * the user is signed in.
 */
export interface Doubts {
  readonly connection: number;
  readonly signIn: number;
}

/** Sends the writes of one user's lane, oldest first. */
export class LaneSender {
  readonly #context: LaneContext;
  readonly #line: string;
  /** The token that there was when this tab saw the lane's pause. */
  #paused: { readonly at: number; readonly token: unknown } | undefined;

  constructor(context: LaneContext, line: string) {
    this.#context = context;
    this.#line = line;
  }

  /** Sends what it can. Resolves with the milliseconds after which there may be more to do. */
  async send(doubts: () => Doubts): Promise<number> {
    for (;;) {
      const wait = await inOneTab(this.#context.name, this.#line, () => this.#step(doubts()));
      if (wait !== 0) return wait ?? Infinity;
    }
  }

  /** Resolves with 0 if the lane has moved. */
  async #step(doubts: Doubts): Promise<number> {
    const { store, maySend } = this.#context;
    const [write, body] = await store.first(this.#line);
    if (!write || !maySend(write)) return Infinity;
    const untilExpiry = write.expiresAt - Date.now();
    if (untilExpiry <= 0) {
      await this.#record(write, (old) => setAside(old, 'expired', 'it was not delivered within maxAge'));
      return 0;
    }
    const wait = await this.#waitFor(write, doubts);
    if (wait > 0) return Math.min(wait, untilExpiry);
    const next = await this.#attempt(write, body);
    if (next?.state === 'sent' || next?.state === 'aside') return 0;
    return next?.state === 'waiting' ? Math.max(1, Math.min(next.pause, untilExpiry)) : Infinity;
  }

  async #waitFor(write: StoredWrite, doubts: Doubts): Promise<number> {
    if (write.state === 'paused') {
      if (write.triedAt < doubts.signIn || (await this.#tokenHasChanged(write.triedAt))) return 0;
      // A refresh that has failed may work later, and only an attempt calls it.
      return this.#context.queue.shared.auth?.refresh ? timeToWait(write, Date.now()) : Infinity;
    }
    // A pause after a server's error is for the server's sake, so nothing cuts it short.
    return write.misses > 0 && write.triedAt < doubts.connection ? 0 : timeToWait(write, Date.now());
  }

  async #tokenHasChanged(pausedAt: number): Promise<boolean> {
    const ask = async (): Promise<unknown> => this.#context.queue.shared.auth?.getToken();
    const token = await within(TOKEN_PATIENCE, 'auth.getToken', ask()).catch(() => undefined);
    if (this.#paused?.at !== pausedAt) this.#paused = { at: pausedAt, token };
    return Boolean(token) && token !== this.#paused.token;
  }

  async #attempt(write: StoredWrite, body: ArrayBuffer | undefined): Promise<StoredWrite | undefined> {
    const { queue, settings, maySend } = this.#context;
    let reply: Reply | undefined;
    try {
      reply = await attemptWrite(queue, write, body, () => maySend(write));
    } catch (error) {
      return this.#record(write, (old) => afterError(old, error, settings, Date.now(), isOffline()));
    }
    if (!reply) return undefined;
    const [head, now] = [{ ...reply, headers: new Headers(reply.headers) }, Date.now()];
    // The token is noted before the application hears of the pause, and gets another.
    if (reply.status === 401) await this.#tokenHasChanged(now);
    return this.#record(write, (old) => afterReply(old, head, settings, now), reply);
  }

  async #record(
    write: StoredWrite,
    change: (old: StoredWrite) => StoredWrite,
    reply?: Reply,
  ): Promise<StoredWrite> {
    const next = await this.#context.store.update(write.id, change);
    if (next) this.#context.tell({ write: next, reply });
    // It was discarded while it was out, and the lane goes on.
    return next ?? { ...write, state: 'sent' };
  }
}

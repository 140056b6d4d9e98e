import { isOffline, originOf } from '../../http/urls.js';
import type { RequestQueue } from '../../request-queue.js';
import { within } from '../../scheduling/timers.js';
import type { Attempts } from './attempts.js';
import type { Judge } from './judge.js';
import { LaneOrder } from './lane-order.js';
import { inOneTab } from './lock.js';
import { afterError, afterReply, setAside, timeToWait } from './next-state.js';
import type { Outages } from './outages.js';
import type { News, Reply } from './outbox-events.js';
import type { OutboxSettings } from './outbox-options.js';
import type { Change, ChangeOptions } from './outbox-store.js';
import { isWaiting, lineOf, type StoredWrite } from './stored-write.js';
import type { UserWrites } from './user-writes.js';

const TOKEN_PATIENCE = 5000;

/** What the lanes of one outbox share. */
export interface LaneContext {
  readonly queue: RequestQueue;
  readonly writes: UserWrites;
  readonly settings: OutboxSettings;
  readonly attempts: Attempts;
  readonly judge: Judge;
  readonly outages: Outages;
  /** How often there has been cause to think that the server is within reach again, or the user signed in again. */
  readonly hopes: Hopes;
  readonly closing: AbortSignal;
  tell(news: News): void;
}

export interface Hopes {
  connection: number;
  signIn: number;
}

/** Sends the writes of one user's lane, oldest first. */
export class LaneSender {
  /** It knows when to go on, and need not be asked. */
  isResting = false;
  readonly order: LaneOrder;
  readonly #context: LaneContext;
  readonly #user: string;
  readonly #line: string;
  readonly #wake: () => void;
  /** The hopes that had been raised when the last attempt ended, which are no reason for another. */
  #spent: Hopes = { connection: 0, signIn: 0 };
  /** The token that there was when this tab saw the lane's pause. */
  #paused: { readonly at: number; readonly token: unknown } | undefined;

  constructor(context: LaneContext, user: string, lane: string, isNew: boolean, wake: () => void) {
    this.#context = context;
    this.#user = user;
    this.#line = lineOf(user, lane);
    this.#wake = wake;
    this.order = new LaneOrder(context.writes.store, user, lane, context.settings.strictOrder);
    // A lane that has just had its first write has missed no occasion to send it.
    if (isNew) this.#spent.connection = context.hopes.connection;
  }

  /** Sends what it can. Resolves with the milliseconds after which there may be more to do, or nothing if it is empty. */
  async send(): Promise<number | undefined> {
    const { writes, closing } = this.#context;
    this.isResting = false;
    while (!closing.aborted && this.#user === writes.user) {
      const wait = await inOneTab(writes.store.database, this.#line, (lost) => this.#step(lost));
      if (wait !== 0) return wait;
    }
    return Infinity;
  }

  /** An attempt has ended, in this tab or another. */
  spendHopes(): void {
    this.#spent = { ...this.#context.hopes };
  }

  /** Resolves with 0 if the lane has moved. Once the lock is `lost`, another tab may have the write out. */
  async #step(lost: AbortSignal): Promise<number | undefined> {
    const { writes, closing } = this.#context;
    const first = await this.order.first();
    if (!first) return undefined;
    const [write] = await writes.lasting([first]);
    if (!write || closing.aborted || !writes.isOwn(write)) return 0;
    if (!isWaiting(write)) return Infinity;
    if (write.out !== undefined) return this.#takeBack(write, write.out, lost);
    const untilExpiry = write.expiresAt - Date.now();
    if (untilExpiry <= 0) {
      await this.#conclude(write, (old) => setAside(old, 'expired', 'it was not delivered within maxAge'));
      return 0;
    }
    const wait = await this.#waitFor(write);
    this.isResting = wait > 0 && write.state === 'waiting';
    if (wait > 0) return Math.min(wait, untilExpiry);
    return Math.min(await this.#attempt(write, lost), untilExpiry);
  }

  /** Its attempt was given up, since this tab has the lock; unless it was adopted on its way, under another lock. */
  async #takeBack(write: StoredWrite, out: string, lost: AbortSignal): Promise<0> {
    if (out !== this.#line) await inOneTab(this.#context.writes.store.database, out, async () => {});
    const change: Change = (old) =>
      old.out === out && !lost.aborted ? { ...old, out: undefined, doubtAt: Date.now() } : undefined;
    await this.#record(write, change, { access: 'note' });
    return 0;
  }

  async #waitFor(write: StoredWrite): Promise<number> {
    const { queue, hopes, outages } = this.#context;
    const wait = timeToWait(write, Date.now());
    if (write.state === 'paused') {
      if (hopes.signIn > this.#spent.signIn || (await this.#tokenHasChanged(write.triedAt))) return 0;
      // A refresh that has failed may work later, and only an attempt calls it.
      return queue.shared.auth?.refresh ? wait : Infinity;
    }
    // A pause after a server's error is for the server's sake, so nothing cuts it short.
    if (write.misses === 0 && (wait > 0 || !isOffline())) return wait;
    if (hopes.connection > this.#spent.connection) return 0;
    return wait > 0 || outages.takeTurn(originOf(write.url), this.#wake) ? wait : Infinity;
  }

  async #tokenHasChanged(pausedAt: number): Promise<boolean> {
    const ask = async (): Promise<unknown> => this.#context.queue.shared.auth?.getToken();
    const token = await within(TOKEN_PATIENCE, 'auth.getToken', ask()).catch(() => undefined);
    if (this.#paused?.at !== pausedAt) this.#paused = { at: pausedAt, token };
    return Boolean(token) && token !== this.#paused.token;
  }

  /** Resolves with the milliseconds until the lane's next step. */
  async #attempt(due: StoredWrite, lost: AbortSignal): Promise<number> {
    const { writes, attempts, settings, outages, tell } = this.#context;
    const { store } = writes;
    const claim: Change = (old) =>
      old.line === this.#line && !lost.aborted ? { ...old, out: this.#line } : undefined;
    const [write, isWatched] = await Promise.all([
      this.#record(due, claim, { access: 'note' }),
      store.isWatched(),
    ]);
    if (!write) return 0;
    const outcome = await attempts.run(write, async () => (await store.bodies([write]))[0], {
      isWatched,
      lost,
      hasKey: settings.idempotencyHeader !== false,
      onProgress: (progress) => tell({ write, progress }),
    });
    // It was given up, perhaps by a tab that is being frozen. Whoever has the lock next takes it back.
    if (!outcome) return Infinity;
    this.spendHopes();
    const now = outcome.endedAt;
    const next = await ('reply' in outcome
      ? this.#hearReply(write, outcome.reply, now)
      : this.#conclude(write, (old) => afterError(old, outcome, settings, now, isOffline())));
    if (next?.state !== 'waiting') return 0;
    if (next.misses > write.misses) outages.missed(originOf(write.url));
    return Math.max(1, next.pause);
  }

  async #hearReply(sent: StoredWrite, reply: Reply, now: number): Promise<StoredWrite | undefined> {
    const { writes, settings, judge, outages } = this.#context;
    outages.reached(originOf(sent.url));
    // The token is noted before the application hears of the reply, and gets another.
    if (reply.status === 401 || (settings.onReply && reply.status >= 400)) await this.#tokenHasChanged(now);
    const write = settings.onReply ? await writes.unsent(sent.id) : sent;
    // The next user's application must not see this reply. The write is sent again when its own user is back.
    if (!write) return undefined;
    const judgement = await judge.judge(write, reply, now);
    const keepsDelivered = judgement.verdict === 'sent' && (await writes.store.isWatched());
    return this.#conclude(
      sent,
      (old) => afterReply(old, reply, judgement, settings, now),
      reply,
      keepsDelivered,
    );
  }

  async #conclude(
    write: StoredWrite,
    change: Change,
    reply?: Reply,
    keepsDelivered?: boolean,
  ): Promise<StoredWrite | undefined> {
    const { writes, tell } = this.#context;
    const next = await this.#record(write, change, { keepsDelivered });
    if (next) this.order.pass(next);
    if (next) tell({ write: next, reply, isUnsaved: writes.store.unsaved.has(next.id) });
    return next;
  }

  /** Resolves with nothing if the write has been discarded or updated meanwhile. */
  async #record(
    write: StoredWrite,
    change: Change,
    options?: ChangeOptions,
  ): Promise<StoredWrite | undefined> {
    const ifSame: Change = (old) =>
      old.revision === write.revision && isWaiting(old) ? change(old) : undefined;
    return (await this.#context.writes.store.record([write.id], ifSame, options))[0];
  }
}

import type { RequestQueue } from '../../request-queue.js';
import { onFreeze, resumed } from '../../scheduling/page-lifecycle.js';
import { after } from '../../scheduling/timers.js';
import { listen } from '../listen.js';
import { onReturn } from '../occasions.js';
import { Attempts } from './attempts.js';
import { Intake } from './intake.js';
import { Judge } from './judge.js';
import { Outages } from './outages.js';
import { OutboxDatabase } from './outbox-database.js';
import { shareNews, type Message, type News } from './outbox-events.js';
import type { OutboxSettings } from './outbox-options.js';
import { OutboxStore } from './outbox-store.js';
import { SendSchedule } from './send-schedule.js';
import type { StoredWrite } from './stored-write.js';
import { UserWrites } from './user-writes.js';

/** An origin that is out of reach is tried no more often than this, or than `delay` if that is less. */
const OUTAGE_GAP = 1000;
/** What a page stores as it goes away has reached the disk by this time. */
const EXIT_DELAY = 300;

export interface OutboxListener {
  /** Only of the current user's writes. */
  onNews(news: News, local: boolean): void;
  /** Of IndexedDB. */
  onError(error: unknown): void;
  /** Of the application's `onReply`. */
  onFault(error: unknown): void;
}

/** What is behind an `Outbox`. It tells the parts what happens in the page, in other tabs and in each other. */
export class OutboxParts {
  readonly writes: UserWrites;
  readonly intake: Intake;
  readonly judge: Judge;
  readonly schedule: SendSchedule;
  /** Those of watches, which hear of every user's writes. */
  readonly followers: Set<(message: Message) => void> = new Set();
  readonly #queue: RequestQueue;
  readonly #closing: AbortSignal;
  readonly #listener: OutboxListener;
  readonly #attempts: Attempts;
  readonly #tellOthers: (message: Message) => void;
  #lastUser: string | undefined;
  /** An application forgets its user straight after a logout, and still hears of it, unless the next has come. */
  #leavingUser: string | undefined;

  constructor(
    queue: RequestQueue,
    name: string,
    settings: OutboxSettings,
    closing: AbortSignal,
    listener: OutboxListener,
  ) {
    const store = new OutboxStore(new OutboxDatabase(name, closing));
    const writes = (this.writes = new UserWrites(queue, store, (write) => this.announce([write], false)));
    const attempts = (this.#attempts = new Attempts(
      queue,
      (write) => !closing.aborted && writes.isOwn(write),
    ));
    const judge = (this.judge = new Judge(settings.onReply, listener.onFault));
    const outages = new Outages(Math.min(settings.delay, OUTAGE_GAP), closing);
    const hopes = { connection: 0, signIn: 0 };
    const context = { queue, writes, settings, attempts, judge, outages, hopes, closing, tell: this.#tell };
    this.schedule = new SendSchedule(context, listener.onError);
    this.intake = new Intake(queue, writes, settings.maxBytes, () => this.#tellOthers('look'));
    this.#tellOthers = shareNews(name, (message) => this.#hear(message), closing);
    this.#queue = queue;
    this.#closing = closing;
    this.#listener = listener;
  }

  start(): void {
    // The user may have signed in elsewhere, or the token's refresh may have failed for want of a connection.
    onReturn(() => void this.send(), this.#closing);
    // Its lanes were given up, and it may resume while it is still hidden.
    const stop = onFreeze(() => void resumed().then(() => this.schedule.send()));
    this.#closing.addEventListener('abort', stop);
    // No event tells of a sign-in, but a request soon follows one.
    listen(this.#queue, 'add', () => this.#noticeUser() && void this.send(), this.#closing);
    this.writes.onLogout((user) => {
      if (user === this.writes.user) this.#leavingUser = user;
      this.#sweep(user, () => {
        this.#lastUser = undefined;
        if (user === this.#leavingUser) this.#leavingUser = undefined;
        this.#noticeUser();
        return this.schedule.send();
      });
    }, this.#closing);
    this.#sweep();
    void this.send();
  }

  async send(): Promise<void> {
    const judgingEnds = this.judge.endsSoon();
    const sending = this.intake
      .inTurn(() => void this.#noticeUser())
      .then(() => this.schedule.send('connection', 'signIn'), this.#listener.onError);
    if (await judgingEnds) await sending;
  }

  /** Resolves when all that can be sent has been. `reconnected` says that the server may be within reach again. */
  async catchUp(reconnected: boolean): Promise<void> {
    await this.intake.inTurn(() => {});
    await (reconnected ? this.schedule.send('connection') : this.schedule.idle);
  }

  /** For what has been done to writes from outside their lanes. */
  announce(writes: readonly StoredWrite[], isNew: boolean): void {
    for (const write of writes) {
      this.#tell({ write, isNew });
      this.schedule.wake(write);
    }
  }

  /** Says whether the user has changed. */
  #noticeUser(): boolean {
    const [before, user] = [this.#lastUser, this.writes.user];
    if (user === before) return false;
    this.#lastUser = user;
    // If it fails, so does the write that needs it, and that is when the application hears.
    this.intake.prepare(user).catch(() => {});
    return before !== undefined;
  }

  #sweep(loggedOut?: string, then?: () => unknown): void {
    this.intake
      .inTurn(() => this.writes.sweep(loggedOut))
      .then(then)
      .catch(this.#listener.onError);
  }

  readonly #tell = (news: News): void => {
    this.#tellOthers(news);
    this.#learn(news, true);
  };

  #hear(message: Message): void {
    if (message === 'look') {
      after(EXIT_DELAY, () => {
        for (const follower of this.followers) follower(message);
        void this.schedule.send();
      });
      return;
    }
    const { write, progress, isUnsaved, isNew } = message;
    const { unsaved } = this.writes.store;
    if (isUnsaved) unsaved.set(write.id, write);
    else if (!progress) unsaved.delete(write.id);
    if (isNew) this.intake.count(write);
    this.#learn(message, false);
    // The tab that told it may be closed before it can send the rest.
    if (!progress) this.schedule.wake(write, write.triedAt > 0 && !isNew);
  }

  #learn(news: News, local: boolean): void {
    const { id, state, user: owner } = news.write;
    const { user } = this.writes;
    if (state === 'discarded') this.#attempts.abort(id);
    const isTold = owner === user || (state === 'discarded' && owner === this.#leavingUser && user === '');
    for (const follower of this.followers) follower(news);
    if (isTold && !this.#closing.aborted) this.#listener.onNews(news, local);
  }
}

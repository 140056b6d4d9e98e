import type { Message } from '../outbox/outbox-events.js';
import { isWaiting, type StoredWrite } from '../outbox/stored-write.js';
import type { UserWrites } from '../outbox/user-writes.js';
import type { Version } from './watched-read.js';

export interface UnreadWrite {
  readonly write: StoredWrite;
  readonly body: ArrayBuffer | null;
  /** Once it is delivered: the time of the last read that began before that. */
  missingAt?: number;
}

type Read = Pick<Version<unknown>, 'time' | 'source'>;

/** One user's writes that a watch's value does not have yet: those that are waiting, and those delivered since it was read. */
export class UnreadWrites {
  readonly #writes: UserWrites;
  readonly #user: string;
  readonly #known = new Map<number, UnreadWrite>();
  /** What is to be read from the disk. News from different tabs may come in any order, so it is only a hint. */
  #doubted: Set<number> | 'all' = 'all';
  /** Deliveries that the disk may have had no room to keep. */
  readonly #deliveries: StoredWrite[] = [];

  constructor(writes: UserWrites, user: string) {
    this.#writes = writes;
    this.#user = user;
  }

  hear(message: Message): void {
    if (message === 'look') return void (this.#doubted = 'all');
    const { write } = message;
    const known = this.#known.get(write.id)?.write;
    const isSame = known?.revision === write.revision;
    if (isSame && write.state === 'sent') this.#deliveries.push(write);
    else if (!(isSame && isWaiting(write)) && this.#doubted !== 'all') this.#doubted.add(write.id);
  }

  /** Oldest first. `isNewRead` says that `read` is not the one of the last call. */
  async after(read: Read, isNewRead: boolean): Promise<UnreadWrite[]> {
    const doubted = isNewRead ? 'all' : this.#doubted;
    this.#doubted = new Set();
    if (doubted === 'all' || doubted.size > 0) {
      await this.#load(read, doubted).catch((error: unknown) => {
        this.#doubted = 'all';
        throw error;
      });
    }
    for (const unread of this.#noteDeliveries().values()) this.#dropIfRead(unread, read);
    return [...this.#known.values()].sort((a, b) => a.write.id - b.write.id);
  }

  /** Each read is compared with a delivery once, since the clock may jump afterwards. */
  #dropIfRead(unread: UnreadWrite, { time, source }: Read): void {
    const { id, deliveredAt } = unread.write;
    if (deliveredAt === undefined || unread.missingAt === time) return;
    unread.missingAt = time;
    // A time that is still to come is from before the clock was set back.
    const now = Date.now();
    const isMisdated = source === 'server' && deliveredAt > now;
    // If that fails, the write is applied once too often after a reload.
    if (isMisdated)
      this.#writes.store
        .change([id], (old) => ({ ...old, deliveredAt: time }), { keepsDelivered: true })
        .catch(() => {});
    if (isMisdated || (deliveredAt <= time && time <= now)) this.#known.delete(id);
  }

  async #load(read: Read, doubted: Set<number> | 'all'): Promise<void> {
    const { store } = this.#writes;
    const stored = await (doubted === 'all' ? store.list(this.#user, read.time) : store.get([...doubted]));
    const wanted = await this.#writes.lasting(
      stored.filter(({ state, user }) => state !== 'aside' && user === this.#user),
    );
    const lacking = wanted.filter(({ id, revision }) => this.#known.get(id)?.write.revision !== revision);
    const bodies = lacking.length > 0 ? await store.bodies(lacking) : [];
    // One has changed meanwhile, and leaving it out would make it blink.
    if (bodies.includes(undefined)) return this.#load(read, doubted);
    const bodyOf = new Map(lacking.map(({ id }, index) => [id, bodies[index]]));
    const before = new Map(this.#noteDeliveries());
    for (const id of doubted === 'all' ? before.keys() : doubted)
      if (before.get(id)?.write.state !== 'sent') this.#known.delete(id);
    for (const write of wanted) {
      const body = bodyOf.has(write.id) ? bodyOf.get(write.id) : before.get(write.id)?.body;
      if (!this.#known.has(write.id)) this.#known.set(write.id, { write, body: body ?? null });
    }
  }

  #noteDeliveries(): Map<number, UnreadWrite> {
    for (const write of this.#deliveries.splice(0)) {
      const known = this.#known.get(write.id);
      if (known) this.#known.set(write.id, { ...known, write });
    }
    return this.#known;
  }
}

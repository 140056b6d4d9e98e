import { messageOf } from '../../errors.js';
import type { RequestQueue } from '../../request-queue.js';
import { onPageExit } from '../../scheduling/page-exit.js';
import { isOutOfRoom } from '../../storage/disk-space.js';
import type { Content } from './freeze-write.js';
import { OutboxError } from './outbox-error.js';
import { isUnsent, type NewWrite, type Session, type StoredWrite } from './stored-write.js';
import type { UserWrites } from './user-writes.js';

const bytesIn = (writes: readonly StoredWrite[]): number => writes.reduce((sum, { bytes }) => sum + bytes, 0);

export async function bufferOf(body: Content | undefined): Promise<ArrayBuffer | null | undefined> {
  return body instanceof Blob ? body.arrayBuffer() : body;
}

/** Gets what the application writes onto the disk: in the order of its calls, within `maxBytes`, and in time. */
export class Intake {
  readonly #queue: RequestQueue;
  readonly #writes: UserWrites;
  readonly #maxBytes: number;
  /** By user: no less than their writes take. It is counted again only when it seems too much. */
  readonly #totals = new Map<string, number>();
  #lastCall: Promise<unknown> = Promise.resolve();

  constructor(queue: RequestQueue, writes: UserWrites, maxBytes: number) {
    this.#queue = queue;
    this.#writes = writes;
    this.#maxBytes = maxBytes;
  }

  /** Calls reach the disk in their order, though one has a large file to read and the next has none. */
  inTurn<T>(work: () => T | Promise<T>): Promise<T> {
    const result = this.#lastCall.then(work);
    this.#lastCall = result.catch(() => {});
    return result;
  }

  /** For a write that another outbox has stored. */
  count({ user, bytes }: Pick<StoredWrite, 'user' | 'bytes'>): void {
    const total = this.#totals.get(user);
    if (total !== undefined) this.#totals.set(user, total + bytes);
  }

  /** Does ahead of time what the user's next write would have to wait for. */
  async prepare(user: string): Promise<void> {
    await Promise.all([this.#writes.sessions.begin(user), this.inTurn(() => this.#reserve(user, 0))]);
  }

  /** `onHurry` is called if the page goes away first, and so may never hear how the write ended. */
  add(write: NewWrite, body: Content | undefined, onHurry: () => void): Promise<StoredWrite> {
    const { store, sessions } = this.#writes;
    const { user, bytes } = write;
    const atCall = this.store(bytes, () => sessions.begin(user));
    let known = sessions.lastKnown(user);
    atCall.then((session) => (known = session)).catch(() => {});
    let saving: Promise<StoredWrite> | undefined;
    const save = (session: Session, buffer: ArrayBuffer | null | undefined): Promise<StoredWrite> => {
      saving ??= store.add({ ...write, session }, buffer);
      saving.catch(() => (saving = undefined));
      return saving;
    };
    const stop = onPageExit(() => {
      if (saving || !known || body instanceof Blob || bytes > this.#maxBytes) return;
      store.database.clearTheWay();
      void save(known, body);
      onHurry();
    });
    const carefully = async (): Promise<StoredWrite> => {
      await this.#reserve(user, bytes);
      const [session, buffer] = await Promise.all([atCall, bufferOf(body)]);
      if (!sessions.seemsToLast(session) && !(await sessions.check([session]))(session))
        throw new OutboxError('logout', 'the user logged out');
      return save(session, buffer);
    };
    return this.inTurn(() => this.store(bytes, () => saving ?? carefully())).finally(stop);
  }

  /** For a write that is to take `bytes` more. */
  async grow(user: string, bytes: number): Promise<void> {
    if (bytes > 0) await this.#reserve(user, bytes);
  }

  /** Runs `work`, which stores about so many bytes. If they do not fit, what can be fetched again gives way. */
  async store<T>(bytes: number, work: () => Promise<T>): Promise<T> {
    for (let wanted = bytes + 1; ; wanted *= 2) {
      try {
        return await work();
      } catch (cause) {
        if (cause instanceof OutboxError) throw cause;
        if ((await isOutOfRoom(cause)) && (await this.#makeRoom(wanted).catch(() => false))) continue;
        const name = (cause as Error | null)?.name ?? 'unknown';
        throw new OutboxError('storage', `it could not be stored (${name}: ${messageOf(cause)})`, { cause });
      }
    }
  }

  async #makeRoom(bytes: number): Promise<boolean> {
    if (await this.#queue.shared.builtInCache?.giveWay?.(bytes)) return true;
    const delivered = (await this.#writes.store.all()).filter((write) => !isUnsent(write));
    await this.#writes.delete(delivered);
    return delivered.length > 0;
  }

  async #reserve(user: string, bytes: number): Promise<void> {
    const known = this.#totals.get(user);
    const total =
      known !== undefined && known + bytes <= this.#maxBytes ? known : await this.#recount(user, bytes);
    this.#totals.set(user, total + bytes);
  }

  /** What a user's writes take, once delivered ones have given way to `bytes` more. */
  async #recount(user: string, bytes: number): Promise<number> {
    const room = this.#maxBytes - bytes;
    const writes = await this.#writes.lasting(await this.#writes.store.all(user));
    const unsent = bytesIn(writes.filter(isUnsent));
    if (bytes > 0 && unsent > room)
      throw new OutboxError(
        'full',
        `with its ${bytes} bytes the outbox would pass maxBytes (${this.#maxBytes})`,
      );
    let total = bytesIn(writes);
    if (total <= room) return total;
    // Enough of them go that the next write need not count again.
    const oldest: StoredWrite[] = [];
    for (const write of writes) {
      if (isUnsent(write) || total <= (unsent + room) / 2) continue;
      oldest.push(write);
      total -= write.bytes;
    }
    await this.#writes.delete(oldest);
    return total;
  }
}

import { messageOf } from '../../errors.js';
import type { RequestQueue } from '../../request-queue.js';
import { onLastChance } from '../../scheduling/page-lifecycle.js';
import { isOutOfRoom } from '../../storage/disk-space.js';
import type { Content } from './freeze-write.js';
import { OutboxError } from './outbox-error.js';
import type { Addition } from './outbox-store.js';
import { isUnsent, type NewWrite, type Session, type StoredWrite } from './stored-write.js';
import type { UserWrites } from './user-writes.js';

const bytesIn = (writes: readonly StoredWrite[]): number => writes.reduce((sum, { bytes }) => sum + bytes, 0);

export async function bufferOf(body: Content | undefined): Promise<ArrayBuffer | null | undefined> {
  return body instanceof Blob ? body.arrayBuffer() : body;
}

/** A call of `add` that has not ended. */
interface Pending {
  readonly write: NewWrite;
  readonly body: Content | undefined;
  session: Session | undefined;
  /** Present once its transaction has begun, unless that has failed. */
  saving?: Promise<StoredWrite>;
}

function noteSaving(all: readonly Pending[], saving: Promise<StoredWrite[]>): void {
  for (const [index, pending] of all.entries()) {
    pending.saving = saving.then((stored) => stored[index]!);
    pending.saving.catch(() => (pending.saving = undefined));
  }
}

/** Gets what the application writes onto the disk: in the order of its calls, within `maxBytes`, and in time. */
export class Intake {
  readonly #queue: RequestQueue;
  readonly #writes: UserWrites;
  readonly #maxBytes: number;
  /** By user: no less than their writes take. It is counted again only when it seems too much. */
  readonly #totals = new Map<string, number>();
  readonly #pending = new Set<Pending>();
  readonly #onHurry: () => void;
  #lastCall: Promise<unknown> = Promise.resolve();

  /** `onHurry` is called when a page that is going away has stored writes, and may never hear how that ended. */
  constructor(queue: RequestQueue, writes: UserWrites, maxBytes: number, onHurry: () => void) {
    this.#onHurry = onHurry;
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

  add(write: NewWrite, body: Content | undefined): Promise<StoredWrite> {
    const { store, sessions } = this.#writes;
    const { user, bytes } = write;
    const pending: Pending = { write, body, session: sessions.lastKnown(user) };
    const atCall = this.store(bytes, () => sessions.begin(user));
    atCall.then((session) => (pending.session = session)).catch(() => {});
    const carefully = async (): Promise<StoredWrite> => {
      await this.#reserve(user, bytes);
      const [session, buffer] = await Promise.all([atCall, bufferOf(body)]);
      if (!pending.saving && !sessions.seemsToLast(session) && !(await sessions.check([session]))(session))
        throw new OutboxError('logout', 'the user logged out');
      if (!pending.saving) noteSaving([pending], store.add([{ write: { ...write, session }, body: buffer }]));
      return pending.saving!;
    };
    this.#pending.add(pending);
    // The listener that is running may add more.
    const stop = onLastChance(() => queueMicrotask(() => this.#hurry()));
    return this.inTurn(() => this.store(bytes, () => pending.saving ?? carefully())).finally(() => {
      this.#pending.delete(pending);
      stop();
    });
  }

  /** Stores what is ready as the page goes away. It is one transaction, since Chromium drops those that wait. */
  #hurry(): void {
    const [ready, heldLines] = [new Map<Pending, Addition>(), new Set<unknown>()];
    for (const pending of this.#pending) {
      const { write, body, session, saving } = pending;
      if (saving || write.bytes > this.#maxBytes) continue;
      // The page may come back, and a write must not have passed one before it meanwhile.
      if (!session || body instanceof Blob || heldLines.has(write.line)) heldLines.add(write.line);
      else ready.set(pending, { write: { ...write, session }, body });
    }
    if (ready.size === 0) return;
    const { store } = this.#writes;
    store.database.clearTheWay();
    noteSaving([...ready.keys()], store.add([...ready.values()]));
    this.#onHurry();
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

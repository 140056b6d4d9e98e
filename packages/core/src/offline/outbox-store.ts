import { get, promisifyRequest, type UseStore } from 'idb-keyval';
import { BODIES, BY_LINE, BY_USER, NOTES, WRITES, storeFunction } from './outbox-database.js';
import type { NewWrite, StoredWrite } from './stored-write.js';

/** Adds to a user's total, and returns the sum. */
async function count(writes: IDBObjectStore, user: string, bytes: number): Promise<number> {
  const notes = writes.transaction.objectStore(NOTES);
  const total = (Number(await promisifyRequest(notes.get(`bytes ${user}`))) || 0) + bytes;
  if (total > 0) notes.put(total, `bytes ${user}`);
  else notes.delete(`bytes ${user}`);
  return total;
}

async function remove(writes: IDBObjectStore, { id, user, bytes }: StoredWrite): Promise<void> {
  writes.delete(id);
  writes.transaction.objectStore(BODIES).delete(id);
  await count(writes, user, -bytes);
}

const writesOf = (writes: IDBObjectStore, user: string): Promise<StoredWrite[]> =>
  promisifyRequest(writes.index(BY_USER).getAll(user) as IDBRequest<StoredWrite[]>);

/** The writes on disk. Each method is one transaction, so that tabs cannot undo each other's work. */
export class OutboxStore {
  readonly #writes: UseStore;
  readonly #bodies: UseStore;

  constructor(name: string) {
    this.#writes = storeFunction(name, WRITES);
    this.#bodies = storeFunction(name, BODIES);
  }

  /** `check` gets the user's total with this write, and throws to refuse it. */
  add(write: NewWrite, body: ArrayBuffer | undefined, check: (total: number) => void): Promise<StoredWrite> {
    return this.#writes('readwrite', async (writes) => {
      check(await count(writes, write.user, write.bytes));
      const id = (await promisifyRequest(writes.add(write))) as number;
      if (body) writes.transaction.objectStore(BODIES).put(body, id);
      return { ...write, id };
    });
  }

  /** Oldest first. */
  list(user: string): Promise<StoredWrite[]> {
    return this.#writes('readonly', (writes) => writesOf(writes, user));
  }

  get(id: number): Promise<StoredWrite | undefined> {
    return get(id, this.#writes);
  }

  body(id: number): Promise<ArrayBuffer | undefined> {
    return get(id, this.#bodies);
  }

  /** The lines of every user that have a write waiting. */
  lines(): Promise<string[]> {
    return this.#writes('readonly', async (writes) => {
      const found: string[] = [];
      const request = writes.index(BY_LINE).openKeyCursor(null, 'nextunique');
      for (let cursor; (cursor = await promisifyRequest(request)); cursor.continue())
        found.push(cursor.key as string);
      return found;
    });
  }

  /** The oldest write that is waiting in a line, with its body. */
  first(line: string): Promise<[StoredWrite?, ArrayBuffer?]> {
    return this.#writes('readonly', async (writes) => {
      const write = (await promisifyRequest(writes.index(BY_LINE).get(line))) as StoredWrite | undefined;
      const bodies = writes.transaction.objectStore(BODIES);
      return write ? [write, (await promisifyRequest(bodies.get(write.id))) as ArrayBuffer] : [];
    });
  }

  /** Stores what `change` makes of a write, or deletes it if that has left the outbox. One that is gone stays gone. */
  update(
    id: number,
    change: (write: StoredWrite) => StoredWrite | undefined,
  ): Promise<StoredWrite | undefined> {
    return this.#writes('readwrite', async (writes) => {
      const old = (await promisifyRequest(writes.get(id))) as StoredWrite | undefined;
      const next = old && change(old);
      if (next?.state === 'sent' || next?.state === 'discarded') await remove(writes, next);
      else if (next) writes.put(next);
      return next;
    });
  }

  /** Deletes the writes that a user had added by `time`, and returns them. */
  purge(user: string, time: number): Promise<StoredWrite[]> {
    return this.#writes('readwrite', async (writes) => {
      const doomed = (await writesOf(writes, user)).filter(({ addedAt }) => addedAt <= time);
      for (const write of doomed) await remove(writes, write);
      return doomed;
    });
  }
}

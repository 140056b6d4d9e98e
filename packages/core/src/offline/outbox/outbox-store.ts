import { promisifyRequest } from 'idb-keyval';
import {
  BY_DELIVERY,
  BY_LINE,
  BY_STATE,
  BY_USER,
  type Access,
  type OutboxDatabase,
  type Stores,
} from './outbox-database.js';
import type { StoredWrite } from './stored-write.js';

const WATCHED = 'watched';

/** What a write is to become, or nothing to leave it. It may be called more than once. */
export type Change = (write: StoredWrite) => StoredWrite | undefined;

export interface Addition {
  readonly write: Omit<StoredWrite, 'id'>;
  readonly body: ArrayBuffer | null | undefined;
}

export interface ChangeOptions {
  readonly access?: Access;
  /** A write that has been sent stays, for watches to apply. */
  readonly keepsDelivered?: boolean;
  /** For a new revision. Without it, the body is carried over; `null` is none. */
  readonly body?: ArrayBuffer | null;
}

const read = <T = StoredWrite | undefined>(request: IDBRequest): Promise<T> =>
  promisifyRequest(request as IDBRequest<T>);

/** Format 1 keeps a body under its write's id. */
const revisionOf = ({ revision, id }: StoredWrite): StoredWrite['revision'] => revision ?? id;

/** The writes on disk. Each method is one transaction, so that tabs cannot undo each other's work. */
export class OutboxStore {
  readonly database: OutboxDatabase;
  /** What has become of writes while the disk had no room to say so. It stands in for what is stored. */
  readonly unsaved: Map<number, StoredWrite> = new Map();
  #isWatched = false;

  constructor(database: OutboxDatabase) {
    this.database = database;
  }

  /** It waits for no answer, so that it works on a page that is going away. */
  async add(additions: readonly Addition[]): Promise<StoredWrite[]> {
    const requests = await this.database.transact('write', ({ writes, bodies }) => {
      const adding = additions.map(({ write }) => writes.add(write));
      for (const { write, body } of additions) if (body) bodies.put(body, write.revision);
      writes.transaction.commit();
      return adding;
    });
    return additions.map(({ write }, index) => ({ ...write, id: requests[index]!.result as number }));
  }

  /** Those that are delivered too. Without `user`, everybody's. */
  all(user?: string): Promise<StoredWrite[]> {
    return this.#readAll(({ writes }) => [writes.index(BY_USER).getAll(user)]);
  }

  /** A user's unsent writes, and those that were delivered after `deliveredAfter`. */
  list(user: string, deliveredAfter?: number): Promise<StoredWrite[]> {
    return this.#readAll(({ writes }) => [
      ...['waiting', 'paused', 'aside'].map((state) =>
        writes.index(BY_STATE).getAll(IDBKeyRange.bound([user, state], [user, state, []])),
      ),
      ...(deliveredAfter === undefined
        ? []
        : [writes.index(BY_DELIVERY).getAll(IDBKeyRange.bound([user, deliveredAfter], [user, []], true))]),
    ]);
  }

  get(ids: readonly number[]): Promise<StoredWrite[]> {
    return this.#readAll(({ writes }) => ids.map((id) => writes.get(id)));
  }

  /** `null` for a write that has no body, and nothing for one that is no longer stored in this revision. */
  bodies(wanted: readonly StoredWrite[]): Promise<(ArrayBuffer | null | undefined)[]> {
    return this.database.transact('read', ({ writes, bodies }) =>
      Promise.all(
        wanted.map(async ({ id, revision }) => {
          const [stored, body] = await Promise.all([
            read(writes.get(id)),
            read<ArrayBuffer | undefined>(bodies.get(revision)),
          ]);
          return stored && revisionOf(stored) === revision ? (body ?? null) : undefined;
        }),
      ),
    );
  }

  /** Whether any user has a write waiting. */
  async hasWaiting(): Promise<boolean> {
    const ask = ({ writes }: Stores): Promise<unknown> =>
      read(writes.index(BY_LINE).getKey(IDBKeyRange.lowerBound('')));
    return (await this.database.transact('read', ask)) !== undefined;
  }

  /** The ids of a lane's writes in these states, oldest first. */
  async idsIn(user: string, lane: string, states: readonly StoredWrite['state'][]): Promise<number[]> {
    const found = await this.database.transact('read', ({ writes }) =>
      Promise.all(
        states.map((state) => read<number[]>(writes.index(BY_STATE).getAllKeys([user, state, lane]))),
      ),
    );
    const isSo = (id: number): boolean =>
      !this.unsaved.has(id) || states.includes(this.unsaved.get(id)!.state);
    return found
      .flat()
      .filter(isSo)
      .sort((a, b) => a - b);
  }

  /** Stores what `change` makes of these writes, and returns that. One that is gone stays gone. */
  async change(ids: readonly number[], change: Change, options: ChangeOptions = {}): Promise<StoredWrite[]> {
    const changeOne = async ({ writes, bodies }: Stores, id: number): Promise<StoredWrite[]> => {
      const old = await read(writes.get(id));
      if (!old) this.unsaved.delete(id);
      const next = old && change(this.#asItIs(old));
      if (!next) return [];
      const goes = next.state === 'discarded' || (next.state === 'sent' && !options.keepsDelivered);
      const isRevised = !goes && next.revision !== revisionOf(old);
      if (isRevised) {
        const { body = await read<ArrayBuffer | undefined>(bodies.get(revisionOf(old))) } = options;
        if (body) bodies.put(body, next.revision);
      }
      if (goes || isRevised) bodies.delete(revisionOf(old));
      // A full disk still allows a transaction that only deletes.
      if (goes) writes.delete(id);
      else writes.put(next);
      return [next];
    };
    const changed = await this.database.transact(options.access ?? 'write', async (stores) =>
      (await Promise.all(ids.map((id) => changeOne(stores, id)))).flat(),
    );
    for (const { id } of changed) this.unsaved.delete(id);
    return changed;
  }

  /** As `change`, for what has happened whether or not there is room to say so. */
  async record(ids: readonly number[], change: Change, options: ChangeOptions = {}): Promise<StoredWrite[]> {
    const results = new Map<number, StoredWrite>();
    const noting: Change = (write) => {
      const next = change(write);
      return next && results.set(write.id, next).get(write.id);
    };
    try {
      return await this.change(ids, noting, options);
    } catch (error) {
      const changed = [...results.values()];
      if (changed.length === 0) throw error;
      if (changed.some(({ state }) => state === 'sent')) return this.change(ids, change);
      for (const write of changed) this.unsaved.set(write.id, write);
      return changed;
    }
  }

  /** Whether a watch with `apply` has ever used this outbox. */
  async isWatched(): Promise<boolean> {
    const ask = ({ notes }: Stores): Promise<unknown> => read(notes.get(WATCHED));
    return this.#isWatched || Boolean(await this.database.transact('read', ask));
  }

  async noteWatched(): Promise<void> {
    this.#isWatched = true;
    await this.database.transact('note', async ({ notes }) => {
      if (!(await read(notes.get(WATCHED)))) notes.put(true, WATCHED);
    });
  }

  /** Oldest first. */
  async #readAll(ask: (stores: Stores) => IDBRequest[]): Promise<StoredWrite[]> {
    const found = await this.database.transact('read', (stores) =>
      Promise.all(ask(stores).map((request) => read<StoredWrite[] | StoredWrite | undefined>(request))),
    );
    return found
      .flatMap((each) => each ?? [])
      .map((write) => this.#asItIs(write))
      .sort((a, b) => a.id - b.id);
  }

  #asItIs(stored: StoredWrite): StoredWrite {
    const unsaved = this.unsaved.get(stored.id);
    const isSame = unsaved?.revision === revisionOf(stored) && unsaved.user === stored.user;
    return isSame && stored.state !== 'sent' ? unsaved : stored;
  }
}

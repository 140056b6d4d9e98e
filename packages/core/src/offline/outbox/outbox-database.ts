import { promisifyRequest } from 'idb-keyval';
import { within } from '../../scheduling/timers.js';
import { complete, interrupt, interruptibly } from '../../storage/transactions.js';

/**
 * The stored format, described in docs/reference/stored-formats.md.
 * A change needs a new number, a migration and a test.
 */
const FORMAT_VERSION = 2;
export const OPEN_TIMEOUT = 10_000;

export const BY_LINE = 'line';
export const BY_USER = 'user';
export const BY_STATE = 'state';
export const BY_DELIVERY = 'delivery';

export interface Stores {
  /** Id to `StoredWrite`. */
  readonly writes: IDBObjectStore;
  /** Revision to `ArrayBuffer`. Private browsing refuses Blobs, and a `File` may change on disk. */
  readonly bodies: IDBObjectStore;
  /** Whether a watch applies the writes, and the leases that stand in for Web Locks. */
  readonly notes: IDBObjectStore;
}

const STORES = ['writes', 'bodies', 'notes'] as const;

/** `'write'` resolves once the change is on disk; `'note'` is for one that a power cut may undo. */
export type Access = 'read' | 'note' | 'write';

function upgrade({ result: database, transaction }: IDBOpenDBRequest, oldVersion: number): void {
  if (oldVersion === 0) {
    const writes = database.createObjectStore('writes', { keyPath: 'id', autoIncrement: true });
    for (const index of [BY_LINE, BY_USER]) writes.createIndex(index, index);
    for (const store of ['bodies', 'notes']) database.createObjectStore(store);
    // Ids go on from here, so that one from before the site's storage was cleared names no later write.
    const id = Date.now() * 1000 + Math.floor(Math.random() * 1000);
    writes.put({ id });
    writes.delete(id);
  }
  const writes = transaction!.objectStore('writes');
  writes.createIndex(BY_STATE, ['user', 'state', 'lane']);
  writes.createIndex(BY_DELIVERY, ['user', 'deliveredAt']);
  // Format 1's totals
  transaction!.objectStore('notes').delete(IDBKeyRange.bound('bytes ', 'bytes!'));
}

/** One outbox's connection. It stays open, since a page that is going away has no time to open one. */
export class OutboxDatabase {
  readonly name: string;
  readonly #closing: AbortSignal;
  readonly #running = new Set<IDBTransaction>();
  #connection: IDBDatabase | undefined;
  #opening: Promise<IDBDatabase> | undefined;

  constructor(name: string, closing: AbortSignal) {
    this.name = name;
    this.#closing = closing;
    closing.addEventListener('abort', this.#close);
  }

  /** On an open connection, `use` has been called by the time that this returns. It may be called again. */
  async transact<T>(access: Access, use: (stores: Stores) => T | Promise<T>): Promise<T> {
    const begin = (connection: IDBDatabase | undefined): IDBTransaction | undefined =>
      connection?.transaction(STORES, access === 'read' ? 'readonly' : 'readwrite', {
        durability: access === 'write' ? 'strict' : 'relaxed',
      });
    let transaction: IDBTransaction | undefined;
    try {
      transaction = begin(this.#connection);
    } catch {
      // Browsers close connections without always saying so.
      this.#close();
    }
    transaction ??= begin(await this.#open())!;
    this.#running.add(transaction);
    try {
      const [writes, bodies, notes] = STORES.map((name) => transaction.objectStore(name));
      const run = (): Promise<T> => complete(transaction, () => use({ writes, bodies, notes } as Stores));
      return await interruptibly(transaction, run, () => this.transact(access, use));
    } finally {
      this.#running.delete(transaction);
      if (this.#closing.aborted && this.#running.size === 0) this.#close();
    }
  }

  /**
   * For a page that is going away. A transaction that waits for an answer would never get it, and all behind it
   * would be dropped with it. If the page comes back, those that gave way run again.
   */
  clearTheWay(): void {
    this.#running.forEach(interrupt);
  }

  #open(): Promise<IDBDatabase> {
    return (this.#opening ??= this.#connect().finally(() => (this.#opening = undefined)));
  }

  async #connect(): Promise<IDBDatabase> {
    const request = indexedDB.open(this.name, FORMAT_VERSION);
    request.onupgradeneeded = ({ oldVersion }): void => upgrade(request, oldVersion);
    const opening = promisifyRequest(request);
    const connection = await within(OPEN_TIMEOUT, 'Opening IndexedDB', opening).catch((error: unknown) => {
      opening.then((late) => late.close()).catch(() => {});
      throw error;
    });
    connection.onversionchange = connection.onclose = this.#close;
    return (this.#connection = connection);
  }

  readonly #close = (): void => void (this.#connection = void this.#connection?.close());
}

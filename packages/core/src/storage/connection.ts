import { promisifyRequest } from 'idb-keyval';
import { OPEN_TIMEOUT, REOPEN_DELAY } from '../caching/time-limits.js';
import { within } from '../scheduling/timers.js';
import { ENTRIES, FORMAT_VERSION, STORES, upgrade } from './schema.js';
import { interruptibly } from './transactions.js';

export interface ConnectionEvents {
  /** The database did not exist. */
  onCreate(): void;
  /** The page is going away. `begin` starts a last transaction. */
  onLeave(begin: () => IDBObjectStore): void;
}

/**
 * A connection that reopens on demand. idb-keyval's own holds on through `versionchange` and `pagehide`,
 * which blocks upgrades in other tabs and can keep a page out of the back/forward cache.
 */
export class Connection {
  readonly name: string;
  readonly #events: ConnectionEvents;
  #database: IDBDatabase | undefined;
  #opening: Promise<IDBDatabase> | undefined;
  #reopenAt = 0;

  constructor(name: string, events: ConnectionEvents) {
    this.name = name;
    this.#events = events;
  }

  /**
   * The store function for idb-keyval. Its transaction spans the ledger and totals too. One that `mayRepeat` gives way
   * if the tab is frozen, and `use` is then called again.
   */
  readonly store = async <T>(
    mode: IDBTransactionMode,
    use: (entries: IDBObjectStore) => T | PromiseLike<T>,
    mayRepeat: boolean = true,
  ): Promise<T> => {
    const begin = (database: IDBDatabase): IDBTransaction =>
      database.transaction(STORES, mode, { durability: 'relaxed' });
    const database = this.#database ?? (await this.open());
    let transaction: IDBTransaction;
    try {
      transaction = begin(database);
    } catch {
      // Browsers close connections without always saying so.
      this.#close();
      transaction = begin(await this.open());
    }
    const run = (): T | PromiseLike<T> => use(transaction.objectStore(ENTRIES));
    return mayRepeat ? interruptibly(transaction, run, () => this.store(mode, use)) : run();
  };

  open(): Promise<IDBDatabase> {
    if (!this.#opening || Date.now() >= this.#reopenAt) {
      this.#reopenAt = Infinity;
      const connecting = this.#connect();
      connecting.catch(() => (this.#reopenAt = Date.now() + REOPEN_DELAY));
      this.#opening = within(OPEN_TIMEOUT, 'Opening IndexedDB', connecting);
    }
    return this.#opening;
  }

  async #connect(): Promise<IDBDatabase> {
    const request = indexedDB.open(this.name, FORMAT_VERSION);
    request.onupgradeneeded = ({ oldVersion }): void => {
      upgrade(request.result);
      if (oldVersion === 0) this.#events.onCreate();
    };
    const database = await promisifyRequest(request);
    if (!STORES.every((name) => database.objectStoreNames.contains(name))) {
      database.close();
      // Opening the name without a version, as a debugging tool does, leaves an empty database.
      if (database.objectStoreNames.length === 0) indexedDB.deleteDatabase(this.name);
      throw new Error(`The database "${this.name}" is not a web-volley cache`);
    }
    database.onversionchange = database.onclose = this.#close;
    globalThis.addEventListener?.('pagehide', this.#leave);
    return (this.#database = database);
  }

  readonly #leave = (): void => {
    try {
      this.#events.onLeave(() => this.#database!.transaction(STORES, 'readwrite').objectStore(ENTRIES));
    } catch {
      // The entries are lost, as they would have been anyway.
    }
    this.#close();
  };

  readonly #close = (): void => {
    if (!this.#database) return;
    globalThis.removeEventListener?.('pagehide', this.#leave);
    this.#database.close();
    this.#database = this.#opening = undefined;
  };
}

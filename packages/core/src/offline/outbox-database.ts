import { promisifyRequest, type UseStore } from 'idb-keyval';
import { within } from '../scheduling/timers.js';

/** The stored format, described in docs/offline.md. A change needs a new number, a migration and a test. */
const FORMAT_VERSION = 1;
const OPEN_TIMEOUT = 10_000;

/** Id to `StoredWrite`. */
export const WRITES = 'writes';
/** Id to `ArrayBuffer`. Private browsing refuses Blobs, and a `File` may change on disk. */
export const BODIES = 'bodies';
/** Each user's total of bytes, and the leases that stand in for Web Locks. */
export const NOTES = 'notes';
export const BY_LINE = 'line';
export const BY_USER = 'user';

async function open(name: string): Promise<IDBDatabase> {
  const request = indexedDB.open(name, FORMAT_VERSION);
  request.onupgradeneeded = (): void => {
    const writes = request.result.createObjectStore(WRITES, { keyPath: 'id', autoIncrement: true });
    for (const index of [BY_LINE, BY_USER]) writes.createIndex(index, index);
    for (const store of [BODIES, NOTES]) request.result.createObjectStore(store);
  };
  const opening = promisifyRequest(request);
  return within(OPEN_TIMEOUT, 'Opening IndexedDB', opening).catch((error: unknown) => {
    opening.then((late) => late.close()).catch(() => {});
    throw error;
  });
}

/**
 * A store function for idb-keyval, which resolves once the transaction is on disk. Each call has a connection of its
 * own: writes are few, and so none is left to block an upgrade or the back/forward cache, or to go bad.
 */
export function storeFunction(name: string, store: string): UseStore {
  return async (mode, use) => {
    const database = await open(name);
    try {
      const transaction = database.transaction([WRITES, BODIES, NOTES], mode, { durability: 'strict' });
      const ended = new Promise<DOMException | undefined>((resolve) => {
        transaction.addEventListener('complete', () => resolve(undefined));
        transaction.addEventListener('abort', () =>
          resolve(transaction.error ?? new DOMException('aborted')),
        );
      });
      let result;
      try {
        result = await use(transaction.objectStore(store));
      } catch (error) {
        abandon(transaction);
        throw error;
      }
      const failure = await ended;
      if (failure) throw failure;
      return result;
    } finally {
      database.close();
    }
  };
}

function abandon(transaction: IDBTransaction): void {
  try {
    transaction.abort();
  } catch {
    // It has ended already.
  }
}

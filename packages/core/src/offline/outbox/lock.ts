import { promisifyRequest } from 'idb-keyval';
import { onFreeze } from '../../scheduling/page-lifecycle.js';
import { after, pause } from '../../scheduling/timers.js';
import type { OutboxDatabase, Stores } from './outbox-database.js';

/** A lease ends this long after its last renewal. A hidden tab's timers may be a second apart. */
const LEASE = 8000;
const RENEWAL = 2000;
const ASK_AGAIN = 250;

interface Lease {
  readonly holder: number;
  readonly renewedAt: number;
}

async function withLease<T>(
  database: OutboxDatabase,
  key: string,
  signal: AbortSignal,
  work: () => Promise<T>,
): Promise<T> {
  const holder = Math.random();
  const read = ({ notes }: Stores): Promise<Lease | undefined> =>
    promisifyRequest(notes.get(key) as IDBRequest<Lease | undefined>);
  const claim = async (): Promise<boolean> => {
    let isOurs = false;
    const take = async (stores: Stores): Promise<void> => {
      const old = await read(stores);
      isOurs = !old || old.holder === holder || Math.abs(Date.now() - old.renewedAt) > LEASE;
      if (isOurs) stores.notes.put({ holder, renewedAt: Date.now() }, key);
    };
    // On a full disk two tabs may both send, under one key. That is better than neither.
    await database.transact('note', take).catch((error: unknown) => isOurs || Promise.reject(error));
    return isOurs;
  };
  while (!(await claim())) {
    await pause(ASK_AGAIN, signal);
    signal.throwIfAborted();
  }
  let renewal = Promise.resolve(true);
  const timer = setInterval(() => (renewal = claim().catch(() => false)), RENEWAL);
  try {
    return await work();
  } finally {
    clearInterval(timer);
    await renewal;
    // After a freeze it may be another tab's.
    await database.transact('note', async (stores) => {
      if ((await read(stores))?.holder === holder) stores.notes.delete(key);
    });
  }
}

/**
 * Runs `work` in one tab at a time, or resolves with nothing if this one is frozen or `patience` ms pass first. A tab
 * that dies lets go at once. So does one that is frozen, and `lost` tells its work, which goes on later with no lock.
 * Web Locks are missing on plain HTTP, and there a lease in the database stands in.
 */
export async function inOneTab<T>(
  database: OutboxDatabase,
  line: string,
  work: (lost: AbortSignal) => Promise<T>,
  patience: number = Infinity,
): Promise<T | undefined> {
  const locks: LockManager | undefined = globalThis.navigator?.locks;
  const [waiting, holding] = [new AbortController(), new AbortController()];
  const { signal } = waiting;
  const stops = [after(patience, () => waiting.abort()), onFreeze(() => (waiting.abort(), holding.abort()))];
  let working: Promise<T> | undefined;
  const hold = (): Promise<unknown> =>
    new Promise((letGo) => {
      if (holding.signal.aborted) return letGo(undefined);
      holding.signal.addEventListener('abort', letGo);
      (working = work(holding.signal)).then(letGo, letGo);
    });
  try {
    await (locks
      ? locks.request(`web-volley outbox ${JSON.stringify([database.name, line])}`, { signal }, hold)
      : withLease(database, `lease ${line}`, signal, hold));
  } catch (error) {
    if (!signal.aborted || (error as Error | null)?.name !== 'AbortError') throw error;
  } finally {
    for (const stop of stops) stop();
  }
  return working;
}

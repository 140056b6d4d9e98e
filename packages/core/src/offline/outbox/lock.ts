import { promisifyRequest } from 'idb-keyval';
import { after, pause } from '../../scheduling/timers.js';
import { onFreeze } from '../occasions.js';
import type { OutboxDatabase, Stores } from './outbox-database.js';

/** A lease ends this long after its last renewal. A hidden tab's timers may be a second apart. */
const LEASE = 8000;
const RENEWAL = 2000;
const ASK_AGAIN = 250;

/** A frozen tab still runs its microtasks, and would be granted a lock that it could not use. */
let isFrozen = false;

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
  const claim = async (): Promise<boolean> => {
    let isOurs = false;
    const take = async ({ notes }: Stores): Promise<void> => {
      const old = await promisifyRequest(notes.get(key) as IDBRequest<Lease | undefined>);
      isOurs = !old || old.holder === holder || Math.abs(Date.now() - old.renewedAt) > LEASE;
      if (isOurs) notes.put({ holder, renewedAt: Date.now() }, key);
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
    if (await renewal) await database.transact('note', ({ notes }) => notes.delete(key));
  }
}

/**
 * Runs `work` in one tab at a time, or resolves with nothing if this one is frozen or `patience` ms pass first. A tab
 * that dies lets go at once. Web Locks are missing on plain HTTP, and there a lease in the database stands in.
 */
export async function inOneTab<T>(
  database: OutboxDatabase,
  line: string,
  work: () => Promise<T>,
  patience: number = Infinity,
): Promise<T | undefined> {
  if (isFrozen) return undefined;
  const locks: LockManager | undefined = globalThis.navigator?.locks;
  const waiting = new AbortController();
  const { signal } = waiting;
  const stop = after(patience, () => waiting.abort());
  onFreeze(() => {
    isFrozen = true;
    document.addEventListener('resume', () => (isFrozen = false), { once: true });
    waiting.abort();
  }, signal);
  try {
    return await (locks
      ? locks.request(`web-volley outbox ${JSON.stringify([database.name, line])}`, { signal }, work)
      : withLease(database, `lease ${line}`, signal, work));
  } catch (error) {
    if (!signal.aborted || (error as Error | null)?.name !== 'AbortError') throw error;
    return undefined;
  } finally {
    stop();
    waiting.abort();
  }
}

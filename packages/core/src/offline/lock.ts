import { del, update, type UseStore } from 'idb-keyval';
import { NOTES, storeFunction } from './outbox-database.js';

/** A lease ends this long after its last renewal. A hidden tab's timers may be a second apart. */
const LEASE = 8000;
const RENEWAL = 2000;
const ASK_AGAIN = 250;

interface Lease {
  readonly holder: number;
  readonly renewedAt: number;
}

async function withLease<T>(notes: UseStore, key: string, work: () => Promise<T>): Promise<T> {
  const holder = Math.random();
  const claim = async (): Promise<boolean> => {
    let isOurs = false;
    const take = (old: Lease | undefined): Lease => {
      isOurs = !old || old.holder === holder || Math.abs(Date.now() - old.renewedAt) > LEASE;
      return isOurs ? { holder, renewedAt: Date.now() } : old!;
    };
    await update(key, take, notes);
    return isOurs;
  };
  while (!(await claim())) await new Promise((resolve) => setTimeout(resolve, ASK_AGAIN));
  let renewal = Promise.resolve(true);
  const timer = setInterval(() => (renewal = claim().catch(() => false)), RENEWAL);
  try {
    return await work();
  } finally {
    clearInterval(timer);
    if (await renewal) await del(key, notes);
  }
}

/**
 * Runs `work` in one tab at a time. A tab that dies lets go at once. Web Locks are missing on plain HTTP, and there
 * a lease in the database stands in.
 */
export function inOneTab<T>(database: string, name: string, work: () => Promise<T>): Promise<T> {
  const locks: LockManager | undefined = globalThis.navigator?.locks;
  if (!locks) return withLease(storeFunction(database, NOTES), `lease ${name}`, work);
  return locks.request(`web-volley outbox ${JSON.stringify([database, name])}`, work) as Promise<T>;
}

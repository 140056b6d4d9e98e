import { del, update, type UseStore } from 'idb-keyval';
import { onFreeze } from './occasions.js';
import { NOTES, storeFunction } from './outbox-database.js';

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
 * Runs `work` in one tab at a time, or resolves with nothing if this one is frozen first. A tab that dies lets go at
 * once. Web Locks are missing on plain HTTP, and there a lease in the database stands in.
 */
export async function inOneTab<T>(
  database: string,
  name: string,
  work: () => Promise<T>,
): Promise<T | undefined> {
  const locks: LockManager | undefined = globalThis.navigator?.locks;
  if (!locks) return withLease(storeFunction(database, NOTES), `lease ${name}`, work);
  if (isFrozen) return undefined;
  const waiting = new AbortController();
  const { signal } = waiting;
  onFreeze(() => {
    isFrozen = true;
    document.addEventListener('resume', () => (isFrozen = false), { once: true });
    waiting.abort();
  }, signal);
  try {
    return await locks.request(`web-volley outbox ${JSON.stringify([database, name])}`, { signal }, work);
  } catch (error) {
    if (!signal.aborted) throw error;
    return undefined;
  } finally {
    waiting.abort();
  }
}

import { onFreeze, resumed } from '../scheduling/page-lifecycle.js';

const interrupted = new WeakSet<IDBTransaction>();

/**
 * Settles as `use` does, which works in `transaction`, or as `again` does if that has been interrupted. A freeze
 * interrupts it, since it would wait for answers that the tab cannot hear, and every other tab would wait behind it.
 */
export async function interruptibly<T>(
  transaction: IDBTransaction,
  use: () => T | PromiseLike<T>,
  again: () => Promise<T>,
): Promise<T> {
  // This comes first, so that a frozen tab can still commit what needs no answer.
  const using = use();
  const stop = onFreeze(() => interrupt(transaction));
  try {
    return await using;
  } catch (error) {
    if (!interrupted.has(transaction)) throw error;
    return resumed().then(again);
  } finally {
    stop();
  }
}

/** Has a transaction that is not committing yet give way, and run again later. */
export function interrupt(transaction: IDBTransaction): void {
  if (abandon(transaction)) interrupted.add(transaction);
}

/** Runs `use`, and resolves with its result once the transaction is complete. An abort with no cause rejects with null. */
export async function complete<T>(transaction: IDBTransaction, use: () => T | Promise<T>): Promise<T> {
  // A failed request's error event reaches the transaction before that has an error of its own to tell.
  const ended = new Promise<boolean>((resolve) => {
    transaction.addEventListener('complete', () => resolve(true));
    transaction.addEventListener('abort', () => resolve(false));
  });
  let result: T;
  try {
    result = await use();
  } catch (error) {
    abandon(transaction);
    await ended;
    throw transaction.error ?? error;
  }
  if (await ended) return result;
  throw transaction.error;
}

/** False if it has ended already, or is committing. */
export function abandon(transaction: IDBTransaction): boolean {
  try {
    transaction.abort();
    return true;
  } catch {
    return false;
  }
}

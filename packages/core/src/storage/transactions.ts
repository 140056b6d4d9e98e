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

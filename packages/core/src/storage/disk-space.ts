/** Safari has reported a full disk as `null`, but so is any transaction that was merely aborted. */
export async function isOutOfRoom(error: unknown): Promise<boolean> {
  if (error) return (error as Error).name === 'QuotaExceededError';
  const { usage = 0, quota = Infinity } =
    (await globalThis.navigator?.storage?.estimate?.().catch(() => undefined)) ?? {};
  return usage > quota * 0.9;
}

/** Asks the browser never to clear the site's storage by itself. A worker cannot ask. */
export function askToPersist(): void {
  globalThis.navigator?.storage?.persist?.().catch(() => {});
}

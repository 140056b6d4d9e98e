export function isHidden(): boolean {
  return globalThis.document?.visibilityState === 'hidden';
}

/** Calls `listener` when the device reconnects, and when the user comes back to the page. */
export function onReturn(listener: () => void, signal: AbortSignal): void {
  globalThis.addEventListener?.('online', listener, { signal });
  globalThis.document?.addEventListener('visibilitychange', () => isHidden() || listener(), { signal });
}

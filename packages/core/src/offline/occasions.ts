export function isHidden(): boolean {
  return globalThis.document?.visibilityState === 'hidden';
}

/** Calls `listener` just before the browser freezes the tab, which would keep its locks meanwhile. */
export function onFreeze(listener: () => void, signal: AbortSignal): void {
  globalThis.document?.addEventListener('freeze', listener, { signal });
}

/** Calls `listener` when the device reconnects, and when the user comes back to the page. */
export function onReturn(listener: () => void, signal: AbortSignal): void {
  globalThis.addEventListener?.('online', listener, { signal });
  globalThis.document?.addEventListener('visibilitychange', () => isHidden() || listener(), { signal });
}

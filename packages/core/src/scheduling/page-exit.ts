const callbacks = new Set<() => void>();
let watching = false;
let leaving = false;

/** Called ahead of need, since a listener that is added during `pagehide` does not hear it. */
export function watchPageExit(): void {
  if (watching) return;
  watching = true;
  globalThis.addEventListener?.('pageshow', () => (leaving = false));
  globalThis.addEventListener?.('pagehide', () => {
    leaving = true;
    for (const callback of [...callbacks]) callback();
  });
}

/** Calls `callback` as the page goes away, or now if it is going, until the returned function is called. */
export function onPageExit(callback: () => void): () => void {
  callbacks.add(callback);
  if (leaving) callback();
  return () => callbacks.delete(callback);
}

const atExit = new Set<() => void>();
const atFreeze = new Set<() => void>();
let watching = false;
let leaving = false;
/** Present while the tab is frozen, since it still runs its microtasks then. */
let resuming: Promise<void> | undefined;
let frozen = { from: 0, to: 0 };

/** Called ahead of need, since a listener that is added during an event does not hear it. */
export function watchLifecycle(): void {
  if (watching) return;
  watching = true;
  globalThis.addEventListener?.('pageshow', () => (leaving = false));
  globalThis.addEventListener?.('pagehide', () => {
    leaving = true;
    for (const callback of [...atExit]) callback();
  });
  globalThis.document?.addEventListener?.('freeze', ({ target }) => {
    // An element's own event of this name may bubble, and no `resume` follows that.
    if (target !== document) return;
    const from = Date.now();
    resuming = new Promise((resolve) => {
      const resume = (): void => {
        [resuming, frozen] = [undefined, { from, to: Date.now() }];
        resolve();
      };
      document.addEventListener('resume', resume, { once: true });
    });
    for (const callback of [...atFreeze]) callback();
  });
}

/** Calls `callback` as the page goes away, or now if it is going, until the returned function is called. */
export function onPageExit(callback: () => void): () => void {
  atExit.add(callback);
  if (leaving) callback();
  return () => atExit.delete(callback);
}

/** The same for a tab that the browser freezes. It would keep its locks and transactions for as long as that lasts. */
export function onFreeze(callback: () => void): () => void {
  atFreeze.add(callback);
  if (resuming) callback();
  return () => atFreeze.delete(callback);
}

/** Both of those, since a frozen tab may be discarded with no further event. */
export function onLastChance(callback: () => void): () => void {
  const stops = [onPageExit(callback), onFreeze(callback)];
  return () => stops.forEach((stop) => stop());
}

/** When the tab was last frozen, by `Date.now()`. Both are 0 if it never was. */
export function lastFreeze(): { readonly from: number; readonly to: number } {
  return frozen;
}

/** Resolves once the tab is not frozen. */
export async function resumed(): Promise<void> {
  await resuming;
}

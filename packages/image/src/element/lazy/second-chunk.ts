import type { presenterFor } from '../presenters.js';

/** Safari has no `requestIdleCallback`. */
const IDLE_AFTER = 1000;

/** After this long the pictures do without it, and it takes over what is left if it does come. */
const PATIENCE = 5000;

/** Its export once it has come, and `null` while it is not expected. A browser may not try a failed `import()` again. */
export let secondChunk: typeof presenterFor | null | undefined;
/** They are called whenever that changes. */
export const chunkListeners: Set<() => void> = new Set();
let loading: Promise<void> | undefined;

export function loadSecondChunk(): Promise<void> {
  return (loading ??= new Promise((resolve) => {
    const settle = (result: typeof secondChunk): void => {
      clearTimeout(timer);
      secondChunk = result;
      for (const listener of [...chunkListeners]) listener();
      resolve();
    };
    const timer = setTimeout(settle, PATIENCE, null);
    import('../presenters.js').then(
      (chunk) => settle(chunk.presenterFor),
      (error: unknown) => {
        console.warn('<network-image> shows plain images, for want of its loader', error);
        settle(null);
      },
    );
  }));
}

export function loadSecondChunkWhenIdle(): void {
  const load = (): void => void loadSecondChunk();
  const whenIdle = (): unknown => globalThis.requestIdleCallback?.(load) ?? setTimeout(load, IDLE_AFTER);
  if (document.readyState === 'complete') whenIdle();
  else addEventListener('load', whenIdle, { once: true });
}

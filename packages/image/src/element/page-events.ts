// What happens to the whole page, and so to every element: printing, going online, and the loss of the GPU.
import { NetworkError, TimeoutError } from '@web-volley/core';
import type { LoadController } from './load-controller.js';
import { measureAtOnce } from './size-controller.js';

/** The connected elements, wherever in the page's shadow trees they are, each with its pin for printing. */
const connected = new Map<LoadController, (() => void) | undefined>();
let listening = false;

/** Loads every element, and keeps its picture until after the next print. What is in memory shows at once. */
export async function loadForPrinting(): Promise<void> {
  for (const [load, unpin] of connected) connected.set(load, unpin ?? load.pin());
  measureAtOnce();
  await Promise.all([...connected.keys()].map((load) => load.settled()));
}

function releaseAfterPrinting(): void {
  for (const [load, unpin] of connected) {
    connected.set(load, undefined);
    unpin?.();
    load.review();
  }
}

function retryUnreached(): void {
  for (const load of connected.keys()) {
    if (load.failure instanceof NetworkError || load.failure instanceof TimeoutError) load.retry();
  }
}

/** Setting up the GPU's canvas takes a moment, which should not come before the first pictures. */
const SENTINEL_DELAY = 1000;
let sentinel: HTMLCanvasElement;

/** In Chromium a `bitmaprenderer` goes blank with the GPU process and fires no event. A 2D canvas fires one. */
function watchGpu(): void {
  sentinel = Object.assign(document.createElement('canvas'), { width: 1, height: 1 });
  const arm = (): void => sentinel.getContext('2d')?.fillRect(0, 0, 1, 1);
  sentinel.addEventListener('contextrestored', () => {
    arm();
    for (const { picture } of connected.keys()) picture?.repaint();
  });
  arm();
}

export function enlist(load: LoadController): void {
  if (!connected.has(load)) connected.set(load, undefined);
  if (listening) return;
  listening = true;
  addEventListener('beforeprint', () => void loadForPrinting());
  addEventListener('afterprint', releaseAfterPrinting);
  addEventListener('online', retryUnreached);
  setTimeout(watchGpu, SENTINEL_DELAY);
}

export function delist(load: LoadController): void {
  connected.get(load)?.();
  connected.delete(load);
}

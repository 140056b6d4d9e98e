import type { LoadController } from './load-controller.js';
import { measureDue } from './size-controller.js';

/** The connected elements, wherever in the page's shadow trees they are, each with its pin if it has one. */
const connected = new Map<LoadController, (() => void) | undefined>();
let listening = false;

/** Loads every element, and keeps its picture until after the next print. What is in memory shows at once. */
export async function loadForPrinting(): Promise<void> {
  for (const [load, unpin] of connected) connected.set(load, unpin ?? load.pin());
  measureDue();
  await Promise.all([...connected.keys()].map((load) => load.settled()));
}

function releaseAll(): void {
  for (const [load, unpin] of connected) {
    connected.set(load, undefined);
    unpin?.();
    load.review();
  }
}

export function enlist(load: LoadController): void {
  if (!connected.has(load)) connected.set(load, undefined);
  if (listening) return;
  listening = true;
  addEventListener('beforeprint', () => void loadForPrinting());
  addEventListener('afterprint', releaseAll);
}

export function delist(load: LoadController): void {
  connected.get(load)?.();
  connected.delete(load);
}

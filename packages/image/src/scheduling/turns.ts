import { runSafely } from './frame.js';

/** Work goes on for this many ms before input and painting get their turn. What it sets off adds to that. */
const SLICE = 20;

const line: (() => void)[] = [];
let sliceEnd: number | undefined;
let running = false;
/** Not a timer, which a hidden tab would slow to one a second. */
let channel: MessageChannel | undefined;

function startSlice(): number {
  const { port1, port2 } = (channel ??= new MessageChannel());
  port1.onmessage = (): void => {
    // A port that listens keeps Node from exiting.
    port1.onmessage = null;
    sliceEnd = undefined;
    if (line.length > 0) inTurns([]);
  };
  port2.postMessage(0);
  return performance.now() + SLICE;
}

/** Runs callbacks in order: at once while there is time, and the rest in later tasks, so that no task is long. */
export function inTurns(callbacks: readonly (() => void)[]): void {
  for (const callback of callbacks) line.push(callback);
  if (running) return;
  sliceEnd ??= startSlice();
  running = true;
  while (line.length > 0 && performance.now() < sliceEnd) runSafely(line.shift()!);
  running = false;
}

/** As `inTurns`, for the start of some asynchronous work. */
export function inTurn<T>(work: () => Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => inTurns([() => void work().then(resolve, reject)]));
}

import type { Emitted } from '../events.js';
import type { RequestQueue } from '../request-queue.js';

/** Hears a queue's events, its internal ones too, until `signal` aborts. */
export function listen<Type extends keyof Emitted>(
  queue: RequestQueue,
  type: Type,
  listener: (event: Emitted[Type]) => void,
  signal: AbortSignal,
): void {
  queue.addEventListener(type, (event: Event) => listener(event as never), { signal });
}

import type { RequestQueue } from '@web-volley/core';
import { digest, type Emitted } from '@web-volley/core/internal';
import type { ImageLoader } from '../image-loader.js';

export type Heard = Emitted;

/** The tag of the inspector's own requests, which it does not listen to. */
export const OWN_REQUEST: symbol = Symbol.for('volley-inspector');

/** A queue, for as long as one inspector is watching it. */
export class Watch {
  readonly queue: RequestQueue;
  readonly signal: AbortSignal;
  /** Asks for the inspector to be drawn again soon. */
  readonly changed: () => void;

  constructor(queue: RequestQueue, signal: AbortSignal, changed: () => void) {
    this.queue = queue;
    this.signal = signal;
    this.changed = changed;
  }

  /** A digest of the current user's name, or '' for none. */
  get user(): string {
    const { partition } = this.queue;
    try {
      return digest((typeof partition === 'function' ? partition() : partition) ?? '');
    } catch {
      // The application hears of it from its own requests.
      return '';
    }
  }

  on<Type extends keyof Heard>(type: Type, listener: (event: Heard[Type]) => void): void {
    const hear = (event: Event & { request?: { tag: unknown } }): void => {
      if (event.request?.tag !== OWN_REQUEST) listener(event as never);
    };
    this.queue.addEventListener(type, hear, { signal: this.signal });
  }

  /** Calls `forget` when a user logs out, and at the first request of the next, so that none sees another's. */
  onUserChange(forget: () => void): void {
    let last = this.user;
    this.on('add', () => {
      const [before, now] = [last, this.user];
      last = now;
      if (before && before !== now) forget();
    });
    this.on('logout', ({ partitionDigest }) => partitionDigest === last && forget());
  }

  /** A function that has `work` done after `delay` ms, once however often it is called meanwhile. */
  throttled(delay: number, work: () => void): () => void {
    let timer: ReturnType<typeof setTimeout> | undefined;
    this.signal.addEventListener('abort', () => clearTimeout(timer));
    return () => {
      if (this.signal.aborted) return;
      timer ??= setTimeout(() => {
        timer = undefined;
        work();
      }, delay);
    };
  }
}

/** Tells of the default loader, now if there is one and whenever it changes. It makes none. */
export function followDefaultLoader(onLoader: (loader: ImageLoader) => void, signal: AbortSignal): void {
  addEventListener('web-volley-loader', (event) => onLoader((event as CustomEvent<ImageLoader>).detail), {
    signal,
  });
  dispatchEvent(new Event('web-volley-inspector'));
}

import type { Emit } from '../events.js';
import { after } from '../scheduling/timers.js';
import { ChangeableCache } from '../storage/changes.js';
import type { Cache, CacheEntry } from './cache.js';
import { READ_TIMEOUT, REST_AFTER_TIMEOUT, WRITE_PATIENCE } from './time-limits.js';

/** The cache as a request uses it: it never rejects, and never takes long. Its failures become `cacheerror` events. */
export class GuardedCache {
  readonly #cache: Cache | undefined;
  readonly #emit: Emit;
  #unresponsiveUntil = 0;

  constructor(cache: Cache | undefined, emit: Emit) {
    this.#cache = cache;
    this.#emit = emit;
  }

  get(key: string): Promise<CacheEntry | undefined> {
    return new Promise((resolve) => {
      if (this.#unresponsiveUntil && performance.now() < this.#unresponsiveUntil) return resolve(undefined);
      const stop = after(READ_TIMEOUT, () => {
        this.#unresponsiveUntil = performance.now() + REST_AFTER_TIMEOUT;
        this.report(new Error(`Reading the cache took more than ${READ_TIMEOUT} ms`));
        resolve(undefined);
      });
      void this.#try(() => this.#cache?.get(key)).then((entry) => {
        this.#unresponsiveUntil = 0;
        stop();
        resolve(entry);
      });
    });
  }

  /** With `mayWait`, a built-in cache puts off a run of such entries until things are quiet. */
  put(key: string, entry: CacheEntry, mayWait: boolean = false): Promise<void> {
    const cache = this.#cache;
    return this.write(() =>
      cache instanceof ChangeableCache ? cache.put(key, entry, mayWait) : cache?.put(key, entry),
    );
  }

  write(write: () => Promise<unknown> | undefined): Promise<void> {
    return new Promise((resolve) => {
      const stop = after(WRITE_PATIENCE, resolve);
      void this.#try(write).then(() => resolve(stop()));
    });
  }

  readonly report = (error: unknown): void => this.#emit('cacheerror', { error });

  async #try<T>(work: () => Promise<T> | undefined): Promise<T | undefined> {
    try {
      return await work();
    } catch (error) {
      this.report(error);
      return undefined;
    }
  }
}

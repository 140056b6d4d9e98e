import type { Bytes } from '../network-response.js';
import type { Progress } from '../options.js';
import type { Task } from '../scheduling/task.js';
import { after } from '../scheduling/timers.js';

/** Reads one response's body, and collects it for as long as it is within `limit`. */
export class BodyReader {
  /** The length on the wire, which is less than the body's if it is compressed. */
  readonly declared: number | undefined;
  chunks: Bytes[] = [];
  limit = Infinity;
  loaded = 0;
  stopped = false;
  readonly #reader: ReadableStreamDefaultReader<Bytes> | undefined;
  readonly #headers: Headers;
  readonly #attempt: Task;
  readonly #onProgress: (progress: Progress, chunks: Bytes[]) => void;
  #pending: Promise<ReadableStreamReadResult<Bytes>> | undefined;

  constructor(
    { body, headers }: Response,
    attempt: Task,
    onProgress: (progress: Progress, chunks: Bytes[]) => void,
  ) {
    const length = headers.get('content-length') ?? '';
    this.#reader = body?.getReader();
    this.#headers = headers;
    this.#attempt = attempt;
    this.#onProgress = onProgress;
    this.declared = !body ? 0 : /^\d+$/.test(length) ? Number(length) : undefined;
    // A stack's own stream may not heed the signal.
    attempt.watch(() => void this.#reader?.cancel(attempt.reason).catch(() => {}));
  }

  get isWithinLimit(): boolean {
    return Math.max(this.declared ?? 0, this.loaded) <= this.limit;
  }

  /** The whole body, or `undefined` once it is known to be past the limit or `patience` ms have gone by. */
  async buffer(patience: number = Infinity): Promise<Bytes | undefined> {
    let late = false;
    let stop = (): void => {};
    const impatience = new Promise<void>((resolve) => (stop = after(patience, resolve))).then(
      () => (late = true),
    );
    try {
      while (this.isWithinLimit) {
        this.#pending = this.#reader?.read();
        if (patience !== Infinity) await Promise.race([this.#pending, impatience]);
        if (late) break;
        if (!(await this.next())) return this.join();
      }
      return undefined;
    } finally {
      stop();
    }
  }

  /** The next chunk, which is also added to `chunks`; nothing at the end. */
  async next(): Promise<Bytes | undefined> {
    const result = await (this.#pending ?? this.#reader?.read());
    this.#pending = undefined;
    this.#attempt.throwIfCancelled();
    if (!result || result.done) return undefined;
    this.chunks.push(result.value);
    this.loaded += result.value.length;
    const exact = !this.#headers.has('content-encoding') && this.loaded <= (this.declared ?? 0);
    this.#onProgress({ loaded: this.loaded, total: exact ? this.declared : undefined }, this.chunks);
    return result.value;
  }

  /** Ends the body where it has got to. */
  stop(): void {
    this.stopped = true;
    this.#reader?.cancel().catch(() => {});
  }

  /** The result fills its buffer, which is what gets stored. */
  join(): Bytes {
    const chunks = this.chunks.splice(0);
    if (chunks[0]?.buffer.byteLength === this.loaded && chunks.length === 1) return chunks[0];
    const body = new Uint8Array(this.loaded);
    let offset = 0;
    for (const chunk of chunks) {
      body.set(chunk, offset);
      offset += chunk.length;
    }
    return body;
  }
}

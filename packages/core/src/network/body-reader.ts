import { parseContentType } from '../http/header-parsers.js';
import type { BodyStream } from '../network-response.js';
import type { Progress } from '../options.js';
import type { Task } from '../scheduling/task.js';
import { after } from '../scheduling/timers.js';

type Bytes = Uint8Array<ArrayBuffer>;

/** `queue.fetch` streams a body larger than this, and does not cache it. */
const STREAM_ABOVE = 8 * 1024 * 1024;
/** A body of unknown length that is still arriving after this long may never end, so `queue.fetch` streams it. */
const STREAM_AFTER = 500;
/** Lets a short body end, and free its connection, though the caller never reads it. */
const READ_AHEAD = 64 * 1024;
const ENDLESS_TYPE =
  /^(text\/event-stream|multipart\/x-mixed-replace|application\/(x-)?(nd-?json|jsonl|json-seq|stream\+json))$/;

/** Reads one response's body: into memory, or on through a stream. */
export class BodyReader {
  readonly #reader: ReadableStreamDefaultReader<Bytes> | undefined;
  readonly #headers: Headers;
  readonly #attempt: Task;
  readonly #onProgress: (progress: Progress, chunks: Bytes[]) => void;
  /** The length on the wire, which is less than the body's if it is compressed. */
  readonly declared: number | undefined;
  #chunks: Bytes[] = [];
  #loaded = 0;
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
    this.declared = body && /^\d+$/.test(length) ? Number(length) : undefined;
    // A stack's own stream may not heed the signal.
    attempt.watch(() => void this.#reader?.cancel(attempt.reason).catch(() => {}));
  }

  /** The whole body, or `undefined` as soon as it is known to be larger than `limit`. */
  async buffer(limit: number, patience: number = Infinity): Promise<Bytes | undefined> {
    if ((this.declared ?? 0) > limit) return undefined;
    let late = false;
    let stop = (): void => {};
    const impatience = new Promise<void>((resolve) => (stop = after(patience, resolve))).then(
      () => (late = true),
    );
    try {
      while (this.#reader) {
        this.#pending = this.#reader.read();
        if (patience !== Infinity) await Promise.race([this.#pending, impatience]);
        if (late) return undefined;
        const chunk = await this.#next();
        if (!chunk) break;
        this.#chunks.push(chunk);
        if (this.#loaded > limit) return undefined;
      }
      return this.#join();
    } finally {
      stop();
    }
  }

  /** The whole body if it is small and prompt, which lets it be retried, shared and cached. Otherwise a stream. */
  async bufferOrStream(limit: number, worthWaiting: boolean, forced: boolean): Promise<Bytes | BodyStream> {
    const small = Math.min(limit, STREAM_ABOVE);
    const { type } = parseContentType(this.#headers.get('content-type'));
    if (forced || ENDLESS_TYPE.test(type)) return this.#stream(0);
    // JSON is of use only whole, so however slowly it comes it keeps its timeout and its retries.
    const ends = this.declared !== undefined || !this.#reader || /[/+]json$/.test(type);
    if (ends) return (await this.buffer(small)) ?? this.#stream(0);
    if (!worthWaiting) return this.#stream(0);
    return (await this.buffer(small, STREAM_AFTER)) ?? this.#stream(small);
  }

  async #next(): Promise<Bytes | undefined> {
    const result = await (this.#pending ?? this.#reader?.read());
    this.#pending = undefined;
    this.#attempt.throwIfCancelled();
    if (!result || result.done) return undefined;
    this.#loaded += result.value.length;
    const exact = !this.#headers.has('content-encoding') && this.#loaded <= (this.declared ?? 0);
    this.#onProgress({ loaded: this.#loaded, total: exact ? this.declared : undefined }, [
      ...this.#chunks,
      result.value,
    ]);
    return result.value;
  }

  /** The result fills its buffer, which is what gets stored. */
  #join(): Bytes {
    const chunks = this.#chunks;
    this.#chunks = [];
    if (chunks[0]?.buffer.byteLength === this.#loaded && chunks.length === 1) return chunks[0];
    const body = new Uint8Array(this.#loaded);
    let offset = 0;
    for (const chunk of chunks) {
      body.set(chunk, offset);
      offset += chunk.length;
    }
    return body;
  }

  /** Passes on what has been read, then reads at the consumer's pace. Up to `keep` bytes are kept as well. */
  #stream(keep: number): BodyStream {
    const attempt = this.#attempt;
    const keeps = (): boolean => keep > 0 && this.#loaded <= keep;
    let end: (body?: Bytes) => void;
    const ended = new Promise<Bytes | undefined>((resolve) => (end = resolve));
    const source: UnderlyingDefaultSource<Bytes> = {
      start: (controller) => {
        for (const chunk of this.#chunks) controller.enqueue(keeps() ? chunk.slice() : chunk);
        if (!keeps()) this.#chunks = [];
        attempt.watch(() => {
          controller.error(attempt.reason);
          end();
        });
      },
      pull: async (controller) => {
        const chunk = await this.#next().catch((error: unknown) => attempt.cancel(error));
        if (attempt.cancelled) return;
        if (!keeps()) this.#chunks = [];
        else if (chunk) this.#chunks.push(chunk.slice());
        if (chunk) return controller.enqueue(chunk);
        controller.close();
        end(keeps() ? this.#join() : undefined);
      },
      cancel: (reason) => attempt.cancel(reason),
    };
    const readable = new ReadableStream<Bytes>(
      source,
      new ByteLengthQueuingStrategy({ highWaterMark: READ_AHEAD }),
    );
    return { claimed: false, keeps: keeps(), readable, ended, abort: (reason) => attempt.cancel(reason) };
  }
}

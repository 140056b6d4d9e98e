import { parseContentType } from '../http/header-parsers.js';
import type { BodyStream, Bytes, InternalResponse } from '../network-response.js';
import type { Asked } from '../prepared/asked.js';
import type { RequestTask } from '../requests/queue-request.js';
import type { Task } from '../scheduling/task.js';
import { READ_AHEAD, STREAM_ABOVE, STREAM_AFTER } from './body-limits.js';
import type { BodyReader } from './body-reader.js';

const ENDLESS_TYPE =
  /^(text\/event-stream|multipart\/x-mixed-replace|application\/(x-)?(nd-?json|jsonl|json-seq|stream\+json))$/;

/** One request's place in the body. */
interface Branch {
  readonly chunks: Bytes[];
  unread: number;
  taken: boolean;
  wake?: () => void;
  failure?: { error: unknown };
}

/**
 * A body that is handed over while it is still arriving. It alone decides when that transfer ends: when the last
 * of its requests is cancelled, drops its stream, or settles without having taken one.
 */
class StreamingBody implements BodyStream {
  readonly whole: Promise<Bytes> | undefined;
  readonly #reader: BodyReader;
  readonly #attempt: Task;
  readonly #branches = new Map<RequestTask, Branch>();
  #onWhole: ((body: Bytes) => void) | undefined;
  #state: 'paused' | 'reading' | 'over' = 'paused';

  constructor(reader: BodyReader, attempt: Task, requests: RequestTask[]) {
    this.#reader = reader;
    this.#attempt = attempt;
    if (reader.isWithinLimit) this.whole = new Promise((resolve) => (this.#onWhole = resolve));
    for (const request of requests) {
      const branch: Branch = { chunks: [], unread: 0, taken: false };
      this.#branches.set(request, branch);
      request.watch(() => {
        if (request.cancelled || (request.settled && !branch.taken)) this.#leave(request);
      });
    }
    attempt.watch(() => this.#end({ error: attempt.reason }));
    for (const chunk of reader.chunks) this.#deal(chunk);
    void this.#pump();
  }

  serves(request: RequestTask): boolean {
    return this.#branches.has(request);
  }

  take(request: RequestTask): () => Promise<Bytes | undefined> {
    const branch = this.#branches.get(request)!;
    branch.taken = true;
    if (this.#state !== 'over') request.dropBody = () => this.#leave(request);
    return async () => {
      while (!branch.failure && branch.chunks.length === 0 && this.#state !== 'over') {
        await new Promise<void>((resolve) => (branch.wake = resolve));
      }
      if (branch.failure) throw branch.failure.error;
      const chunk = branch.chunks.shift();
      branch.unread -= chunk?.length ?? 0;
      void this.#pump();
      return chunk;
    };
  }

  /** Reads at the pace of the fastest reader. */
  async #pump(): Promise<void> {
    while (
      this.#state === 'paused' &&
      [...this.#branches.values()].some(({ unread }) => unread < READ_AHEAD)
    ) {
      this.#state = 'reading';
      const chunk = await this.#reader.next().catch((error: unknown) => this.#attempt.cancel(error));
      if (this.#attempt.cancelled) return;
      this.#state = 'paused';
      if (chunk) {
        this.#deal(chunk);
      } else {
        // Before any reader hears of the end, so that its next request finds the body in the cache.
        if (this.#reader.isWithinLimit) this.#onWhole?.(this.#reader.join());
        this.#end();
      }
    }
  }

  #deal(chunk: Bytes): void {
    if (!this.#reader.isWithinLimit) this.#reader.chunks = [];
    if (chunk.length === 0) return;
    for (const branch of this.#branches.values()) {
      branch.chunks.push(chunk);
      branch.unread += chunk.length;
      branch.wake?.();
    }
  }

  #end(failure?: Branch['failure']): void {
    if (this.#state === 'over') return;
    this.#state = 'over';
    for (const [request, branch] of this.#branches) release(request, branch, failure);
  }

  #leave(request: RequestTask): void {
    const branch = this.#branches.get(request);
    if (!branch) return;
    this.#branches.delete(request);
    release(request, branch, { error: request.reason });
    if (this.#branches.size === 0 && this.#state !== 'over') this.#attempt.cancel(request.reason);
  }
}

function release(request: RequestTask, branch: Branch, failure: Branch['failure']): void {
  branch.failure ??= failure;
  branch.wake?.();
  if (branch.taken) request.endBody();
}

/** Script cannot tell when the body of the browser's own response ends, so its request stays cancellable. */
export function tieNativeBody(attempt: Task, request: RequestTask): void {
  request.dropBody = () => attempt.cancel(request.reason);
  request.watch(() => request.cancelled && request.dropBody?.());
}

/**
 * The whole body if it is small and prompt, which lets it be retried, shared and cached, and otherwise, or if a
 * request insists, a stream. `requests` gives those that are waiting for it.
 */
export async function bufferOrStream(
  reader: BodyReader,
  contentType: string | null,
  { settings, isKeyed, profile }: Asked,
  attempt: Task,
  requests: () => RequestTask[],
): Promise<Partial<InternalResponse>> {
  const { type } = parseContentType(contentType);
  const endless = ENDLESS_TYPE.test(type);
  const forced = requests().some(({ streams }) => streams === true);
  reader.limit = Math.min(settings.maxBodyBytes, STREAM_ABOVE);
  // JSON is of use only whole, so however slowly it comes it keeps its timeout and its retries.
  const ends = reader.declared !== undefined || /[/+]json$/.test(type);
  if (!forced && !endless && (ends || isKeyed)) {
    const body = await reader.buffer(ends ? Infinity : STREAM_AFTER);
    if (body) return { body };
  }
  if (endless || !isKeyed || (forced && !profile.sharesStreams)) reader.limit = -1;
  const readers = profile.sharesStreams && reader.isWithinLimit ? requests() : requests().slice(0, 1);
  return { stream: new StreamingBody(reader, attempt, readers), streaming: true };
}

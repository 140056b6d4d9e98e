import { spelled } from '../../http/header-names.js';
import type { RequestMarkEvent } from '../../events.js';
import { isCrossOrigin, isOffline } from '../../http/urls.js';
import type { Progress } from '../../options.js';
import { headerList } from '../../realms.js';
import type { RequestQueue } from '../../request-queue.js';
import { listen } from '../listen.js';
import type { Failure } from './next-state.js';
import type { Reply } from './outbox-events.js';
import type { StoredWrite } from './stored-write.js';

/** `endedAt` is from before the cache hears of it, and so before any read that the write sets off. */
export type Outcome = { readonly endedAt: number } & ({ readonly reply: Reply } | Failure);

export interface AttemptSettings {
  /** The cache is to keep the entry for the write's URL, for a watch to apply the write to. */
  readonly isWatched: boolean;
  readonly hasKey: boolean;
  /** Of the lane's lock. */
  readonly lost: AbortSignal;
  onProgress(progress: Progress): void;
}

interface Attempt {
  readonly write: StoredWrite;
  readonly sending: AbortController;
  mayHaveArrived: boolean;
  /** On the clock of `performance.now()`. */
  heardAt: number;
  endedAt?: number;
}

/** One outbox's attempts that are under way. */
export class Attempts {
  readonly #queue: RequestQueue;
  readonly #maySend: (write: StoredWrite) => boolean;
  readonly #bySignal = new Map<unknown, Attempt>();
  readonly #byId = new Map<number, Attempt>();
  #listening: AbortController | undefined;

  constructor(queue: RequestQueue, maySend: (write: StoredWrite) => boolean) {
    this.#queue = queue;
    this.#maySend = maySend;
  }

  abort(id: number): void {
    this.#byId.get(id)?.sending.abort();
  }

  /** Resolves with nothing if it was given up. `readBody` gives nothing if the write has gone since it was claimed. */
  async run(
    write: StoredWrite,
    readBody: () => Promise<ArrayBuffer | null | undefined>,
    settings: AttemptSettings,
  ): Promise<Outcome | undefined> {
    const attempt: Attempt = { write, sending: new AbortController(), mayHaveArrived: false, heardAt: 0 };
    const fail = (error: unknown): Outcome | undefined => {
      // `cancelAll` aborts too, and that is no verdict on the write.
      if ((error as Error | undefined)?.name === 'AbortError') return undefined;
      const { mayHaveArrived, heardAt } = attempt;
      return { error, mayHaveArrived, silence: performance.now() - heardAt, endedAt: Date.now() };
    };
    this.#enter(attempt);
    settings.lost.addEventListener('abort', () => attempt.sending.abort());
    try {
      const body = await readBody();
      if (body === undefined || settings.lost.aborted || !this.#maySend(write)) return undefined;
      const sending = this.#send(attempt, body, settings);
      return await sending.then((reply) => ({ reply, endedAt: attempt.endedAt ?? Date.now() }), fail);
    } finally {
      this.#leave(attempt);
    }
  }

  async #send(attempt: Attempt, body: ArrayBuffer | null, settings: AttemptSettings): Promise<Reply> {
    const { url, method, options, patience } = attempt.write;
    const headers = spelled(Object.entries(attempt.write.headers), attempt.write.headerNames);
    const onUploadProgress = (progress: Progress): void => {
      attempt.heardAt = performance.now();
      settings.onProgress(progress);
    };
    // Asking for progress forces a preflight, which such a POST might otherwise not need.
    const maySkipPreflight = method === 'POST' && !settings.hasKey && isCrossOrigin(url);
    const response = await this.#queue.fetch(url, {
      ...options,
      ...{ retry: 0, deadline: Infinity, waitForConnection: false, stream: false },
      ...{ method, headers, body, signal: attempt.sending.signal, keepsOutdated: settings.isWatched },
      ...(patience && { timeout: Math.max(patience, options.timeout ?? 0) }),
      ...(!maySkipPreflight && { onUploadProgress }),
    });
    const { status, statusText, redirected } = response;
    const head = { status, statusText, redirected, url: response.url, headers: headerList(response.headers) };
    return { ...head, body: await response.arrayBuffer() };
  }

  #onMark({ request, mark }: RequestMarkEvent): void {
    const attempt = this.#bySignal.get(request.options.signal);
    if (!attempt) return;
    // The queue guards cookies and its own token. But a hook that runs late may add the next user's header.
    if (mark.name === 'network-queue' && !this.#maySend(attempt.write)) attempt.sending.abort();
    if (mark.name === 'network-start') [attempt.mayHaveArrived, attempt.heardAt] = [!isOffline(), mark.time];
    if (mark.name === 'network-end') attempt.endedAt = Date.now();
  }

  #enter(attempt: Attempt): void {
    this.#bySignal.set(attempt.sending.signal, attempt);
    this.#byId.set(attempt.write.id, attempt);
    if (this.#listening) return;
    const { signal } = (this.#listening = new AbortController());
    listen(this.#queue, 'mark', (event) => this.#onMark(event), signal);
  }

  #leave({ sending, write }: Attempt): void {
    this.#bySignal.delete(sending.signal);
    this.#byId.delete(write.id);
    if (this.#bySignal.size === 0) this.#listening = void this.#listening?.abort();
  }
}

import type { CacheEntryInfo } from '../caching/cache.js';
import type { Emitted } from '../events.js';
import type { RequestQueue } from '../request-queue.js';
import type { QueueRequest } from '../requests/queue-request.js';
import { listen } from './listen.js';

/** A response's body, and the key that says whose it is and what it answers. */
export interface Version {
  readonly key: string;
  readonly body: Uint8Array;
  /** When it came from the server. */
  readonly time: number;
}

export interface ReadListener<T> {
  /** The server is not asked, and a stored response is taken however old it is. */
  readonly onlyStored: boolean;
  isNews(version: Version, stale: boolean): boolean;
  onInfo(info: CacheEntryInfo): void;
  onValue(value: T, version: Version): void;
}

/** What parsing gives in place of a value. There is none for a body that has not changed, which spares the work. */
type Parsed<T> = { value: T; version: Version } | undefined;

/** One request of a `watch`. */
export class WatchedRead<T> {
  readonly request: QueueRequest<T>;
  readonly #queue: RequestQueue;
  readonly #listener: ReadListener<T>;
  readonly #user: string;
  #parsed: Parsed<T>;
  #storedAt = 0;

  constructor(queue: RequestQueue, request: QueueRequest<T>, listener: ReadListener<T>) {
    if (typeof request?.parseNetworkResponse !== 'function')
      throw new TypeError(`makeRequest must return a request, such as a JsonRequest; got ${String(request)}`);
    if (request.timeline.length > 0) throw new TypeError('makeRequest must return a new request each time');
    // It would invalidate itself, and so be sent for ever.
    if (!/^(GET|HEAD|QUERY)$/.test(request.method) && !request.options.safe)
      throw new TypeError(`A ${request.method} cannot be watched. For a POST that only reads, set safe`);
    this.#queue = queue;
    this.request = request;
    this.#listener = listener;
    this.#user = queue.shared.user();
  }

  cancel(): void {
    this.request.cancel();
  }

  async run(): Promise<'current' | 'stale' | 'cancelled' | 'user changed'> {
    const [queue, request, listener] = [this.#queue, this.request, this.#listener];
    const listening = new AbortController();
    const isSameUser = (): boolean => queue.shared.user() === this.#user;
    const deliver = (parsed: Parsed<T>): void => {
      if (parsed && isSameUser() && !request.cancelled) listener.onValue(parsed.value, parsed.version);
    };
    const { cache } = request.options;
    if (listener.onlyStored && (cache === 'no-store' || cache === 'reload')) return 'stale';
    const onLookup = (event: Emitted['lookup']): void => {
      if (event.request !== request) return;
      this.#storedAt = event.lookup?.entry?.responseTime ?? 0;
      listener.onInfo(event.prepared.identity);
    };
    listen(queue, 'lookup', onLookup, listening.signal);
    try {
      deliver(await queue.add(this.#adapted(deliver)));
      return !isSameUser() ? 'user changed' : request.stale ? 'stale' : 'current';
    } catch (error) {
      if (!isSameUser()) return 'user changed';
      const { name } = Object(error) as { name?: string };
      if (request.cancelled && name !== 'TimeoutError') return 'cancelled';
      // The value is as good without its pin.
      if (name === 'PinError') deliver(this.#parsed);
      throw error;
    } finally {
      listening.abort();
    }
  }

  /** The request is this read's alone, so it is changed in place. A copy could not have its class's private state. */
  #adapted(onStale: (parsed: Parsed<T>) => void): QueueRequest<Parsed<T>> {
    const [request, listener] = [this.request, this.#listener];
    const parse = request.parseNetworkResponse.bind(request);
    const adapted = request as QueueRequest<Parsed<T>>;
    adapted.parseNetworkResponse = async (response, context) => {
      const time = response.source === 'cache' ? this.#storedAt : Date.now();
      const version = { key: context.key, body: response.body, time };
      const isNews = listener.isNews(version, response.stale);
      return (this.#parsed = isNews ? { value: await parse(response, context), version } : undefined);
    };
    const stored = { cache: 'only-if-cached', pin: undefined };
    Object.assign(request.options, { onStale }, listener.onlyStored && stored);
    return adapted;
  }
}

import type { CacheEntryInfo } from '../../caching/cache.js';
import type { Emitted } from '../../events.js';
import { parseSeconds } from '../../http/header-parsers.js';
import type { ServerResponse } from '../../network-response.js';
import type { RequestQueue } from '../../request-queue.js';
import type { QueueRequest } from '../../requests/queue-request.js';
import { listen } from '../listen.js';

/** One response that a watch has read. */
export interface Version<T> {
  /** Says whose it is and what it answers. */
  readonly key: string;
  readonly user: string;
  readonly body: Uint8Array;
  /** When the server was asked for it. */
  readonly time: number;
  readonly source: 'server' | 'fresh' | 'stale';
  /** Absent for a body that has not changed, which spares the parsing. */
  readonly parsed?: { readonly value: T };
  /** Gives another copy of the value. */
  parse(): T | Promise<T>;
}

export interface ReadListener<T> {
  /** The server is not asked, and a stored response is taken however old it is. */
  readonly onlyStored: boolean;
  isNews(version: Version<T>): boolean;
  onInfo(info: CacheEntryInfo): void;
  onVersion(version: Version<T>): void;
}

/** One request of a `watch`. */
export class WatchedRead<T> {
  readonly request: QueueRequest<T>;
  readonly #queue: RequestQueue;
  readonly #listener: ReadListener<T>;
  readonly #user: string;
  #version: Version<T> | undefined;
  #askedAt = 0;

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
    const startedAt = Date.now();
    const listening = new AbortController();
    const isSameUser = (): boolean => queue.shared.user() === this.#user;
    const deliver = (version: Version<T> | undefined): void => {
      if (version && isSameUser() && !request.cancelled) listener.onVersion(version);
    };
    const { cache } = request.options;
    if (listener.onlyStored && (cache === 'no-store' || cache === 'reload')) return 'stale';
    const onLookup = (event: Emitted['lookup']): void => {
      if (event.request === request) listener.onInfo(event.asker.identity);
    };
    const onDeliver = (event: Emitted['deliver']): void => {
      if (event.request !== request) return;
      const { response, stored = event.overtaken } = event;
      const { requestTime = stored?.entry?.requestTime ?? startedAt } = response as Partial<ServerResponse>;
      // A cache on the way may have asked the server long before.
      const age = response.source === 'network' ? response.headers.get('age') : stored?.entry?.headers.age;
      this.#askedAt = requestTime - (parseSeconds(age) ?? 0);
    };
    listen(queue, 'lookup', onLookup, listening.signal);
    listen(queue, 'deliver', onDeliver, listening.signal);
    try {
      deliver(await queue.add(this.#adapted(deliver)));
      return !isSameUser() ? 'user changed' : request.stale ? 'stale' : 'current';
    } catch (error) {
      if (!isSameUser()) return 'user changed';
      const { name } = Object(error) as { name?: string };
      if (request.cancelled && name !== 'TimeoutError') return 'cancelled';
      // The value is as good without its pin.
      if (name === 'PinError') deliver(this.#version);
      throw error;
    } finally {
      listening.abort();
    }
  }

  /** The request is this read's alone, so it is changed in place. A copy could not have its class's private state. */
  #adapted(onStale: (version: Version<T>) => void): QueueRequest<Version<T>> {
    const [request, listener] = [this.request, this.#listener];
    const parseResponse = request.parseNetworkResponse.bind(request);
    const adapted = request as QueueRequest<unknown> as QueueRequest<Version<T>>;
    adapted.parseNetworkResponse = async (response, context) => {
      const source = response.stale ? 'stale' : response.source === 'cache' ? 'fresh' : 'server';
      const parse = (): T | Promise<T> => parseResponse(response, context);
      const { key } = context;
      const version = {
        key,
        user: this.#user,
        body: response.body,
        time: this.#askedAt,
        source,
        parse,
      } as const;
      return (this.#version = listener.isNews(version)
        ? { ...version, parsed: { value: await parse() } }
        : version);
    };
    const stored = { cache: 'only-if-cached', pin: undefined };
    Object.assign(request.options, { onStale }, listener.onlyStored && stored);
    return adapted;
  }
}

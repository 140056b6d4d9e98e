import { CacheDispatcher } from './cache-dispatcher.js';
import type { Cache } from './caching/cache.js';
import { digest } from './caching/digest.js';
import { ResponseStore } from './caching/response-store.js';
import { Call, type RequestIdentity } from './call.js';
import { TimeoutError } from './errors.js';
import { QueueEventTarget, type RequestFinishEvent } from './events.js';
import { NetworkDispatcher } from './network-dispatcher.js';
import { Authenticator } from './network/authenticator.js';
import { CallAuth } from './network/call-auth.js';
import type { HttpStack } from './network/http-stack.js';
import { Network } from './network/network.js';
import { checkOption } from './option-checks.js';
import type { Partition, FetchOptions, RequestQueueOptions } from './options.js';
import { toFetchRequest, type QueueResponse } from './requests/fetch-request.js';
import { QueueRequest, taskOf } from './requests/queue-request.js';
import { ResponseDelivery } from './response-delivery.js';
import { ConcurrencyLimit } from './scheduling/concurrency-limit.js';
import { after } from './scheduling/timers.js';
import { shareLogouts } from './storage/logouts.js';

/** A predicate gets each unfinished request; anything else is compared with its `tag`. */
type RequestFilter = ((request: QueueRequest<unknown>) => boolean) | NonNullable<unknown>;

/** As many as a browser's HTTP/1.1 connections to a host. More would time out behind slow downloads. */
const USUAL_SLOTS = 6;
/** For bursts of small, quick replies over HTTP/2 or HTTP/3, which would otherwise take a round trip for every six. */
const EXTRA_SLOTS = 18;

function digestOf(partition: Partition): string {
  checkOption('partition', partition ?? undefined, typeof partition === 'string', 'a string');
  return digest(partition ?? '');
}

/** Runs requests by priority, through the cache and the network. `createRequestQueue` makes one. */
export class RequestQueue extends QueueEventTarget {
  /** The current user, or a function that gives them. A request belongs to the partition that it was added in. */
  partition: Partition | (() => Partition);
  readonly #options: RequestQueueOptions;
  readonly #slots: ConcurrencyLimit;
  readonly #store: ResponseStore;
  readonly #auth: CallAuth | undefined;
  readonly #dispatcher: CacheDispatcher;
  readonly #requests = new Set<QueueRequest<unknown>>();
  /** Requests that have resolved while their bodies are still streaming. */
  readonly #streaming = new Set<QueueRequest<unknown>>();
  readonly #identified = new WeakMap<object, Call>();
  readonly #announceLogout: ((partitionDigest: string) => void) | undefined;
  #stopped: { until: Promise<void>; resume: () => void } | undefined;

  /** @internal */
  constructor(options: RequestQueueOptions, stack: HttpStack, cache: Cache | undefined, database?: string) {
    super();
    this.#options = options;
    this.partition = options.partition;
    if (typeof this.partition !== 'function') digestOf(this.partition);
    this.#slots = options.concurrency
      ? new ConcurrencyLimit(options.concurrency)
      : new ConcurrencyLimit(USUAL_SLOTS, EXTRA_SLOTS);
    this.#store = new ResponseStore(cache, this.emit);
    this.#auth = options.auth && new CallAuth(new Authenticator(options.auth));
    this.#dispatcher = new CacheDispatcher(
      this.#store,
      new NetworkDispatcher(new Network(stack, this.#slots, this.#auth), this.#store),
      new ResponseDelivery(this.#store, this.#slots, options.afterResponse),
      this.#slots,
    );
    if (database === undefined) return;
    this.#announceLogout = shareLogouts(database, (partitionDigest) => {
      this.#forget(partitionDigest).catch((error: unknown) => this.emit('cacheerror', { error }));
    });
  }

  /** What is invalidated or removed through this is also kept from being stored by a reply still on its way. */
  get cache(): Cache {
    return this.#store.tracked;
  }

  /** How many requests have been added and have not settled. */
  get size(): number {
    return this.#requests.size;
  }

  /** The promise always settles: with the result, a `VolleyError`, an `AbortError`, or a `TypeError` for bad input. */
  async add<T>(request: QueueRequest<T>): Promise<T> {
    checkOption(
      'request',
      request ?? null,
      request instanceof QueueRequest,
      'a QueueRequest, such as a JsonRequest',
    );
    const task = taskOf(request);
    if (task.state !== 'new')
      throw new TypeError(`The request for ${request.url} has been added before; make a new one`);
    const call = this.#callFor(request);
    const { deadline } = call.settings;
    const { signal } = request.options;
    task.state = 'added';
    task.onMark = (mark) => this.emit('mark', { request, mark });
    const unfollow = signal && task.follow(signal);
    let overdue: TimeoutError | undefined;
    const stopTimer = after(deadline, () => {
      task.deadlineTarget.cancel(
        (overdue = new TimeoutError(`the deadline of ${deadline} ms passed`, call.details())),
      );
    });
    this.#requests.add(request);
    this.emit('add', { request });
    request.mark('add');

    const finish = (outcome: RequestFinishEvent['outcome'], error?: unknown): void => {
      stopTimer();
      this.#requests.delete(request);
      this.#retire(request, outcome === 'done', unfollow);
      request.mark(outcome);
      task.onMark = undefined;
      this.emit('finish', { request, outcome, error });
    };
    try {
      if (this.#stopped) await task.race(this.#stopped.until);
      task.throwIfCancelled();
      if (task.pendingBody) call.body = await task.race(task.pendingBody);
      const preparing = this.#prepare(call);
      if (preparing) await task.race(preparing);
      const result = await this.#dispatcher.dispatch(call);
      task.throwIfCancelled();
      finish('done');
      return result as T;
    } catch (error) {
      finish(task.cancelled && !overdue ? 'cancel' : 'error', error);
      throw error;
    }
  }

  /** fetch, through the queue. It resolves for any status, and works unbound. */
  readonly fetch = async (input: RequestInfo | URL, init?: FetchOptions): Promise<QueueResponse> =>
    this.add(toFetchRequest(input, init ?? {}));

  /** Cancels the requests that have this tag, or that a predicate picks. */
  cancelAll(predicate: (request: QueueRequest<unknown>) => boolean): void;
  cancelAll(tag: NonNullable<unknown>): void;
  cancelAll(filter: RequestFilter): void {
    checkOption(
      'cancelAll',
      filter ?? null,
      filter != null,
      'given a tag or a predicate, such as () => true',
    );
    for (const request of [...this.#requests, ...this.#streaming]) {
      if (typeof filter === 'function' ? filter(request) : request.tag === filter) request.cancel();
    }
  }

  /** Holds back requests, cached ones too, until `start`. Transfers that have begun finish. */
  stop(): void {
    this.#slots.paused = true;
    if (this.#stopped) return;
    let resume!: () => void;
    const until = new Promise<void>((resolve) => (resume = resolve));
    this.#stopped = { until, resume };
  }

  start(): void {
    // Before the slots, so that the requests that waited here are in line when those are dealt.
    this.#stopped?.resume();
    this.#stopped = undefined;
    this.#slots.paused = false;
  }

  /**
   * For logging out. Removes all that is stored for a partition, by default the current one, and keeps replies
   * that are on their way from being stored. With no partition, it removes all that was stored without one.
   * Other queues on the same database, in this tab and others, do the same.
   */
  async clearPartition(partition: Partition = this.#currentPartition()): Promise<void> {
    const cleared = digestOf(partition);
    this.#announceLogout?.(cleared);
    await this.#forget(cleared);
  }

  /**
   * Who a request would be sent as, and its key, which differs between users. A cache of parsed results, such as
   * the image loader's, needs it. It runs `beforeRequest` and `getToken` if there is no partition to go by, and
   * is a promise only if they are asynchronous.
   */
  identify(request: QueueRequest<unknown>): RequestIdentity | Promise<RequestIdentity> {
    const call = this.#callFor(request);
    const preparing = call.partitionDigest ? this.#auth?.enrol(call) : this.#prepare(call);
    const identify = (): RequestIdentity => {
      const { identity } = call;
      if (!call.partitionDigest) this.#identified.set(identity, call);
      return identity;
    };
    return preparing ? preparing.then(identify) : identify();
  }

  #forget(partitionDigest: string): Promise<void> {
    return this.cache.remove((entry) => entry.partitionDigest === partitionDigest);
  }

  #callFor(request: QueueRequest<unknown>): Call {
    const call = new Call(request, this.#options, () => digestOf(this.#currentPartition()));
    call.since = this.#store.tracked.count;
    return call;
  }

  #currentPartition(): Partition {
    return typeof this.partition === 'function' ? this.partition() : this.partition;
  }

  #prepare(call: Call): void | Promise<void> {
    const earlier = this.#identified.get(call.task.preparedAs!);
    if (earlier && !call.partitionDigest) {
      return void Object.assign(call, {
        headers: earlier.headers,
        usesAuth: earlier.usesAuth,
        token: earlier.token,
      });
    }
    const enrol = (): void | Promise<void> => this.#auth?.enrol(call);
    const hooked = this.#options.beforeRequest?.(call, call.request);
    return hooked instanceof Promise ? hooked.then(enrol) : enrol();
  }

  /** A request whose body is still streaming can be cancelled until that ends. */
  #retire(
    request: QueueRequest<unknown>,
    delivered: boolean,
    unfollow: (() => void) | null | undefined,
  ): void {
    const task = taskOf(request);
    const { stream } = task;
    const end = (): void => {
      task.state = 'over';
      task.stream = undefined;
      this.#streaming.delete(request);
      unfollow?.();
    };
    if (!delivered) stream?.abort();
    if (!stream || !delivered) return end();
    this.#streaming.add(request);
    task.watch(() => task.cancelled && stream.abort(task.reason));
    void stream.ended.then(end);
  }
}

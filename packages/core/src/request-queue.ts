import { CacheDispatcher } from './cache-dispatcher.js';
import type { Cache } from './caching/cache.js';
import { ResponseStore } from './caching/response-store.js';
import { TimeoutError } from './errors.js';
import { QueueEventTarget, type RequestFinishEvent } from './events.js';
import type { SharedParts } from './inspection.js';
import { NetworkDispatcher } from './network-dispatcher.js';
import { standInForFetch } from './network/global-fetch.js';
import type { HttpStack } from './network/http-stack.js';
import { Network } from './network/network.js';
import { policyFor, type RetryPolicy } from './network/retry-policy.js';
import { TransferLimits } from './network/transfer-limits.js';
import { checkOption } from './checks.js';
import { settingsOf, type AsFetchDefaults, type FetchOptions } from './options.js';
import { Pinner } from './pins/pinner.js';
import type { PreparedRequest } from './prepared/prepared-request.js';
import { RequestPreparer } from './prepared/request-preparer.js';
import type { RequestQueueOptions } from './queue-options.js';
import { createAsFetch } from './requests/as-fetch.js';
import { toFetchRequest } from './requests/fetch-request.js';
import { QueueRequest, taskOf } from './requests/queue-request.js';
import type { QueueResponse } from './requests/queue-response.js';
import { ResponseDelivery } from './response-delivery.js';
import { watchLifecycle } from './scheduling/page-lifecycle.js';
import { after } from './scheduling/timers.js';
import { shareAnnouncements, type Announcement, type Logout } from './storage/announcements.js';
import { ChangeableCache } from './storage/changes.js';
import type { RequestIdentity } from './users/asker.js';
import { endSession } from './users/outbox-session.js';
import { digestOfPartition, type Partition } from './users/partitions.js';
import { Users } from './users/users.js';

/** A predicate gets each unfinished request; anything else is compared with its `tag`. */
type RequestFilter = ((request: QueueRequest<unknown>) => boolean) | NonNullable<unknown>;

/** @internal */
export interface QueueParts {
  readonly stack: HttpStack;
  readonly cache: Cache | undefined;
  /** The name of the cache's database, if it has one. */
  readonly database: string | undefined;
  /** The stack ends in a browser's own fetch. */
  readonly followsBrowserCache: boolean;
  /** The stack can be given a `Request` with its body unread. */
  readonly takesOriginals: boolean;
}

const optionsOf = new WeakMap<RequestQueue, RequestQueueOptions>();

export function retryPolicyOf(queue: RequestQueue, request: QueueRequest<unknown>): RetryPolicy {
  return policyFor(settingsOf(request.options, optionsOf.get(queue) ?? {}).retry);
}

export function databaseOf(queue: RequestQueue): string | undefined {
  return queue.shared.database;
}

/** Runs requests by priority, through the cache and the network. `createRequestQueue` makes one. */
export class RequestQueue extends QueueEventTarget {
  /** The current user, or a function that gives them. A request belongs to the partition that it was added in. */
  partition: Partition | (() => Partition);
  /** @internal */
  readonly shared: SharedParts;
  readonly #store: ResponseStore;
  readonly #users: Users;
  readonly #preparer: RequestPreparer;
  readonly #network: Network;
  readonly #dispatcher: CacheDispatcher;
  readonly #mayPassOriginal: boolean;
  readonly #unsettled = new Set<PreparedRequest>();
  /** Requests that have resolved while their bodies are still arriving. A caller may abandon one. */
  readonly #arriving = new Set<WeakRef<QueueRequest<unknown>>>();
  readonly #abandoned = new FinalizationRegistry<WeakRef<QueueRequest<unknown>>>((held) =>
    this.#arriving.delete(held),
  );
  readonly #announce: ((announcement: Announcement) => void) | undefined;
  #stopped: { until: Promise<void>; resume: () => void } | undefined;

  /** @internal */
  constructor(
    options: RequestQueueOptions,
    { stack, cache, database, followsBrowserCache, takesOriginals }: QueueParts,
  ) {
    super();
    optionsOf.set(this, options);
    this.partition = options.partition;
    this.#users = new Users(() => this.partition, options.auth, settingsOf({}, options).timeout);
    const limits = new TransferLimits(options.concurrency);
    this.#store = new ResponseStore(cache, this.emit, (outdated) => {
      this.#announce?.(outdated);
      this.shared.builtInCache?.noteOutdated?.(outdated);
    });
    this.#preparer = new RequestPreparer(options, this.#users, () => ({
      invalidations: this.#store.tracked.count,
      attempts: this.#network.attempts,
    }));
    this.#network = new Network(stack, limits);
    const pinner = new Pinner(this.#store, options);
    this.shared = {
      database,
      builtInCache: cache instanceof ChangeableCache ? cache : undefined,
      maxPinnedBytes: pinner.maxBytes,
      auth: options.auth,
      outboxes: new Set(),
      user: this.#users.current,
    };
    this.#dispatcher = new CacheDispatcher(
      this.#store,
      new NetworkDispatcher(this.#network, this.#store, followsBrowserCache),
      new ResponseDelivery(this.#store, pinner, limits, options.afterResponse),
      limits,
    );
    this.#mayPassOriginal = takesOriginals && !options.beforeRequest && !options.rewriteUrl;
    watchLifecycle();
    if (database === undefined) return;
    this.#announce = shareAnnouncements(
      database,
      (heard) => {
        const work = 'names' in heard ? this.#store.tracked.apply(heard) : this.#logOut(heard);
        work.catch(this.#store.guarded.report);
      },
      (since) => this.shared.builtInCache!.outdatedSince!(since),
    );
  }

  /** What is invalidated or removed through this is also kept from being stored by a reply still on its way. */
  get cache(): Cache {
    return this.#store.tracked;
  }

  /** How many requests have been added and have not settled. */
  get size(): number {
    return this.#unsettled.size;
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
    if (task.added)
      throw new TypeError(`The request for ${request.url} has been added before; make a new one`);
    const prepared = this.#preparer.begin(request);
    const write = this.#network.writes.of(prepared);
    const { deadline } = prepared.asked.settings;
    task.begin((mark) => this.emit('mark', { request, mark }));
    let overdue: TimeoutError | undefined;
    const stopTimer = after(deadline, () => {
      overdue = new TimeoutError(`the deadline of ${deadline} ms passed`, prepared.asked.details());
      task.passDeadline(overdue);
    });
    this.#unsettled.add(prepared);
    this.emit('add', { request });
    request.mark('add');

    const finish = (outcome: RequestFinishEvent['outcome'], error?: unknown): void => {
      stopTimer();
      write?.settle();
      this.#unsettled.delete(prepared);
      if (task.dropBody) this.#keepCancellable(request);
      request.mark(outcome);
      task.settle();
      this.emit('finish', { request, outcome, error });
    };
    try {
      if (this.#stopped) await task.race(this.#stopped.until);
      task.throwIfCancelled();
      const completing = this.#preparer.complete(prepared);
      if (completing) await prepared.progress.waitToSetOut(completing);
      const result = await this.#dispatcher.dispatch(prepared);
      task.throwIfCancelled();
      finish('done');
      return result as T;
    } catch (error) {
      task.dropBody?.();
      finish(task.cancelled && !overdue ? 'cancel' : 'error', error);
      throw error;
    }
  }

  /** fetch, through the queue. It resolves for any status, and works unbound. */
  readonly fetch: (input: RequestInfo | URL, init?: FetchOptions) => Promise<QueueResponse> = standInForFetch(
    async (input: RequestInfo | URL, init?: FetchOptions) =>
      this.add(toFetchRequest(input, init ?? {}, this.#mayPassOriginal)),
  );

  /**
   * A function that callers cannot tell from fetch, except by speed. It has the queue's priorities, tokens,
   * partitions, sharing and fresh cache hits. Timeouts, retries and stale responses come only from `defaults`.
   * @example `ky.create({ fetch: queue.asFetch({ staleIfOffline: Infinity }) })`
   */
  asFetch(defaults: AsFetchDefaults = {}): typeof fetch {
    return standInForFetch(createAsFetch((request) => this.add(request), defaults, this.#mayPassOriginal));
  }

  /** Cancels the unfinished requests that a predicate picks. */
  cancelAll(predicate: (request: QueueRequest<unknown>) => boolean): void;
  /** Cancels the unfinished requests that have this tag. */
  cancelAll(tag: NonNullable<unknown>): void;
  cancelAll(filter: RequestFilter): void {
    checkOption(
      'cancelAll',
      filter ?? null,
      filter != null,
      'given a tag or a predicate, such as () => true',
    );
    const arriving = [...this.#arriving]
      .flatMap((held) => held.deref() ?? [])
      .filter((each) => taskOf(each).dropBody);
    for (const request of [...[...this.#unsettled].map(({ task }) => task.request), ...arriving]) {
      if (typeof filter === 'function' ? filter(request) : request.tag === filter) request.cancel();
    }
  }

  /** Holds back requests, cached ones too, until `start`. Transfers that have begun finish. */
  stop(): void {
    this.#network.limits.paused = true;
    if (this.#stopped) return;
    let resume!: () => void;
    const until = new Promise<void>((resolve) => (resume = resolve));
    this.#stopped = { until, resume };
  }

  /** Lets requests go on after `stop`. A new queue is running already. */
  start(): void {
    // Before the slots, so that the requests that waited here are in line when those are dealt.
    this.#stopped?.resume();
    this.#stopped = undefined;
    this.#network.limits.paused = false;
  }

  /**
   * For logging out. Removes all that is stored for a partition, by default the current one, keeps replies that
   * are on their way from being stored, and fails the writes that are still waiting to be sent. With no partition,
   * it does so for all that has none. Other queues on the same database, in this tab and others, do the same.
   */
  async clearPartition(partition: Partition = this.#users.partition): Promise<void> {
    const logout = { partitionDigest: digestOfPartition(partition) };
    const ending = endSession(this.shared.database, logout.partitionDigest).catch(this.#store.guarded.report);
    this.#announce?.(logout);
    await Promise.all([this.#logOut(logout), ending]);
  }

  /**
   * Who a request would be sent as, and its key, which differs between users. A cache of parsed results, such as
   * the image loader's, needs it. It runs `beforeRequest` and `getToken` if there is no partition to go by, and
   * is a promise only if they are asynchronous. Adding the request straight after does not run them again.
   */
  identify(request: QueueRequest<unknown>): RequestIdentity | Promise<RequestIdentity> {
    return this.#preparer.identify(request);
  }

  #logOut({ partitionDigest }: Logout): Promise<void> {
    const askers = [...this.#unsettled].map(({ asker }) => asker);
    this.#users.logOut(partitionDigest, askers, !this.#stopped);
    this.#dispatcher.callOrder.releaseAll();
    this.emit('logout', { partitionDigest });
    return this.#store.tracked.logOut(partitionDigest);
  }

  #keepCancellable(request: QueueRequest<unknown>): void {
    const held = new WeakRef(request);
    this.#arriving.add(held);
    this.#abandoned.register(request, held);
  }
}

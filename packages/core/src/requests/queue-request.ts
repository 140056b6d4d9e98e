import type { NetworkResponse, ResponseSource } from '../network-response.js';
import { plainOptions, type RequestDefaults, type RequestOptions } from '../options.js';
import type { Profile } from '../profiles.js';
import { isA } from '../realms.js';
import { Task, checkPriority, type Priority } from '../scheduling/task.js';

/** One step in a request's life. */
export interface TimelineMark {
  /** What happened, such as `'cache-result'`, `'network-start'` or `'retry'`. */
  readonly name: string;
  /** In milliseconds, on the clock of `performance.now()`. */
  readonly time: number;
  /** What some steps add, such as the status for `'network-end'` or the error's name for `'retry'`. */
  readonly detail?: string;
}

/** What a request may use while it parses. */
export interface ParseContext {
  /** Aborts when the request is cancelled. */
  readonly signal: AbortSignal;
  /** The key of the user and URL that the response belongs to, as `queue.identify` gives it. */
  readonly key: string;
  /** True if the body is what `storeDerived` stored, and not the server's. */
  readonly derived: boolean;
  /** When the response turns stale, on the clock of `Date.now()`. Absent if it may not be stored. */
  readonly expires: number | undefined;
  /**
   * Stores `body` under the request's `derivedKey`, with the response's freshness, validators and partition.
   * It may be called after parsing, and does nothing if the response has been invalidated by then. It is absent
   * when the response is not stored, as with `no-store`.
   */
  readonly storeDerived: ((body: Uint8Array<ArrayBuffer>) => Promise<void>) | undefined;
  /** Counts `work` against the queue's concurrency, so that downloads cannot pile up ahead of slow parsing. */
  occupySlot<Result>(work: Promise<Result>): Promise<Result>;
}

/** Sees a request's transfer while it is under way. A retry begins again with `onHeaders`. */
export interface TransferObserver {
  onHeaders?(response: Pick<NetworkResponse, 'status' | 'headers' | 'url' | 'redirected'>): void;
  /** All that has arrived of the body so far. The chunks are shared, and the list is valid only during the call. */
  onChunks?(chunks: readonly Uint8Array<ArrayBuffer>[]): void;
}

/** A call of fetch, whose arguments the browser has already checked. */
interface FetchCall {
  /** As fetch would spell it. */
  readonly method: string;
  /** In place of the queue's. */
  readonly defaults: RequestDefaults;
  /** The caller's other options, which are not for the queue whatever their names. */
  readonly passedOn: object;
  readonly headerNames: readonly string[];
  /** A `Request`'s signal stops following the caller's once the `Request` is collected. */
  readonly input: unknown;
}

/** The side of a request that only its queue sees. */
export class RequestTask extends Task {
  readonly request: QueueRequest<unknown>;
  added = false;
  settled = false;
  delivered: Pick<NetworkResponse, 'source' | 'stale'> | undefined;
  /** Present while a body that the caller was given is still arriving. The request can be cancelled until then. */
  dropBody: (() => void) | undefined;
  onMark: ((mark: TimelineMark) => void) | undefined;

  // The request's own class sets those from here to `dropResult`, before it is added.
  profile: Profile | undefined;
  /** Whether the body may be streamed: always, never, or by its type and size. */
  streams: boolean | 'auto' = false;
  /** Whether a status other than 2xx is a result and not an error. */
  takesAnyStatus = false;
  /** A body that is still being read from a `Request`. */
  pendingBody: Promise<BodyInit | null> | undefined;
  /** A `Request` that goes to fetch as it is, with its body unread. */
  original: Request | undefined;
  call: FetchCall | undefined;
  observer: TransferObserver | undefined;
  /** Frees a result that the caller will not get after all. */
  dropResult: ((result: unknown) => void) | undefined;

  /** The result of `queue.identify` whose preparation this request takes over. */
  preparedAs: object | undefined;
  /** What the deadline cancels. */
  #deadlineTarget: Task = this;
  #unfollow: (() => void) | null | undefined;

  constructor(request: QueueRequest<unknown>, priority: Priority, arrival?: number) {
    super(priority, arrival);
    this.request = request;
  }

  begin(onMark: (mark: TimelineMark) => void): void {
    const { signal } = this.request.options;
    this.added = true;
    this.onMark = onMark;
    this.#unfollow = signal && this.follow(signal);
  }

  settle(): void {
    this.settled = true;
    this.onMark = undefined;
    this.notify();
    if (!this.dropBody) this.endBody();
  }

  endBody(): void {
    this.dropBody = undefined;
    if (this.settled) this.#unfollow?.();
  }

  /** A task that follows this one, and that the deadline cancels in its place. */
  delegateDeadline(): RequestTask {
    const delegate = new RequestTask(this.request, this.priority, this.arrival);
    const follow = (): void =>
      this.cancelled ? delegate.cancel(this.reason) : void (delegate.priority = this.priority);
    delegate.streams = this.streams;
    this.watch(follow);
    follow();
    return (this.#deadlineTarget = delegate);
  }

  resumeDeadline(): void {
    this.#deadlineTarget = this;
  }

  passDeadline(error: Error): void {
    this.#deadlineTarget.cancel(error);
  }
}

export let taskOf: (request: QueueRequest<unknown>) => RequestTask;

export function giveProfile(request: QueueRequest<unknown>, profile: Profile): void {
  taskOf(request).profile = profile;
}

export function observeTransfer(request: QueueRequest<unknown>, observer: TransferObserver): void {
  taskOf(request).observer = observer;
}

export function freeDroppedResults<T>(request: QueueRequest<T>, free: (result: T) => void): void {
  taskOf(request).dropResult = free as (result: unknown) => void;
}

/** Spares `request` the hook and the token that `queue.identify` has just obtained for the same URL and headers. */
export function reusePreparation(request: QueueRequest<unknown>, identity: object): void {
  taskOf(request).preparedAs = identity;
}

let lastId = 0;

/** A request for a `T`. A subclass implements `parseNetworkResponse`. */
export abstract class QueueRequest<T> {
  /** Unique on the page, and rising. */
  readonly id: number = ++lastId;
  /** As it was given. */
  readonly url: string;
  /** In upper case. */
  readonly method: string;
  /** A copy of the options that it was made with. The queue's defaults are not in it. */
  readonly options: Readonly<RequestOptions<T>>;
  /** The `tag` option, which `queue.cancelAll` compares with `===`. */
  readonly tag: unknown;
  /** The `Accept` header to send when the options give none. */
  readonly accept: string | undefined;
  readonly #task: RequestTask;
  readonly #timeline: TimelineMark[] = [];

  static {
    taskOf = (request) => request.#task;
  }

  constructor(url: string | URL, options: RequestOptions<T> = {}) {
    this.options = plainOptions(options);
    const { method = 'GET', priority = 'auto', tag } = this.options;
    this.url = isA('URL', url) ? url.href : url;
    this.method = typeof method === 'string' ? method.toUpperCase() : method;
    this.tag = tag;
    this.#task = new RequestTask(this, priority === 'auto' ? 'normal' : priority);
  }

  /** Can be changed while the request waits. */
  get priority(): Priority {
    return this.#task.priority;
  }

  set priority(priority: Priority) {
    checkPriority(priority);
    if (priority === this.priority) return;
    this.#task.priority = priority;
    this.mark('priority', priority);
  }

  /** True once `cancel`, `queue.cancelAll` or its signal has ended it. A `deadline` that passes can set it too. */
  get cancelled(): boolean {
    return this.#task.cancelled;
  }

  /** Where the result came from, once there is one. */
  get source(): ResponseSource | undefined {
    return this.#task.delivered?.source;
  }

  /** True if the result came from the cache past its lifetime: offline, for one. */
  get stale(): boolean {
    return this.#task.delivered?.stale ?? false;
  }

  /** The steps that it has been through so far, oldest first. */
  get timeline(): readonly TimelineMark[] {
    return this.#timeline;
  }

  /** Rejects the request's promise with an `AbortError`, and aborts the transfer unless others share it. */
  cancel(): void {
    if (!this.#task.settled || this.#task.dropBody) this.#task.cancel();
  }

  /** Adds a step to the timeline, and fires `mark` on the queue. Does nothing unless the request is running. */
  mark(name: string, detail?: string): void {
    const { onMark } = this.#task;
    if (!onMark) return;
    const mark = { name, time: performance.now(), detail };
    this.#timeline.push(mark);
    onMark(mark);
  }

  /** Makes the result from a 2xx response. What it throws reaches the caller as a `ParseError`. */
  abstract parseNetworkResponse(response: NetworkResponse, context: ParseContext): T | Promise<T>;
}

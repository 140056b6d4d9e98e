import type { CacheEntryInfo } from './caching/cache.js';
import type { InspectionEventMap } from './inspection.js';
import type { QueueRequest, TimelineMark } from './requests/queue-request.js';

/** A request joined the queue. */
export interface RequestAddEvent extends Event {
  /** The request that the event is about. Its `id` ties its events together. */
  readonly request: QueueRequest<unknown>;
}

/** A step was added to a request's timeline. */
export interface RequestMarkEvent extends RequestAddEvent {
  /** The new step, which is now the last of `request.timeline`. */
  readonly mark: TimelineMark;
}

/** A request's promise settled. */
export interface RequestFinishEvent extends RequestAddEvent {
  /** How it ended. A `deadline` that passes is an `'error'`, and not a `'cancel'`. */
  readonly outcome: 'done' | 'error' | 'cancel';
  /** What the promise rejected with, unless the outcome is `'done'`. */
  readonly error?: unknown;
}

/** Stored responses were invalidated: by a call, an unsafe method, a logout, or a 404 or 410. */
export interface InvalidateEvent extends Event {
  /** Whether the entry, or the result of `queue.identify`, is among them. */
  readonly matches: (entry: CacheEntryInfo) => boolean;
}

/** The cache failed or did not answer in time. The request went on without it. */
export interface CacheErrorEvent extends Event {
  /** What the cache threw, or an error that says that it took too long. */
  readonly error: unknown;
}

/** The events that a queue fires, by their types. */
export interface RequestQueueEventMap {
  /** A request joined the queue. Neither the cache nor the server has been asked yet. */
  add: RequestAddEvent;
  /** A step was added to a request's timeline, as happens about ten times for each. */
  mark: RequestMarkEvent;
  /** A request succeeded, failed or was cancelled. A streamed body may still be arriving. */
  finish: RequestFinishEvent;
  /** Stored responses went out of date, so what was made from them should be loaded again. */
  invalidate: InvalidateEvent;
  /** The cache failed or did not answer in time. The request went on without it. */
  cacheerror: CacheErrorEvent;
}

export type Emitted = RequestQueueEventMap & InspectionEventMap;

export type Emit = <Type extends keyof Emitted>(type: Type, fields: Omit<Emitted[Type], keyof Event>) => void;

/** An `EventTarget` whose listeners are typed by `RequestQueueEventMap`. */
export class QueueEventTarget extends EventTarget {
  readonly #heard = new Set<string>();

  /** Listens for one of the events in `RequestQueueEventMap`, with its type. */
  override addEventListener<Type extends keyof RequestQueueEventMap>(
    type: Type,
    listener: (event: RequestQueueEventMap[Type]) => void,
    options?: AddEventListenerOptions | boolean,
  ): void;
  /** The same for any other type of event, or for an object with `handleEvent`. */
  override addEventListener(...parameters: Parameters<EventTarget['addEventListener']>): void;
  override addEventListener(
    type: string,
    listener: unknown,
    options?: AddEventListenerOptions | boolean,
  ): void {
    this.#heard.add(type);
    super.addEventListener(type, listener as EventListener, options);
  }

  /** Stops calling a listener that was added for this type of event. */
  override removeEventListener<Type extends keyof RequestQueueEventMap>(
    type: Type,
    listener: (event: RequestQueueEventMap[Type]) => void,
    options?: EventListenerOptions | boolean,
  ): void;
  /** The same for any other type of event, or for an object with `handleEvent`. */
  override removeEventListener(...parameters: Parameters<EventTarget['removeEventListener']>): void;
  override removeEventListener(
    type: string,
    listener: unknown,
    options?: EventListenerOptions | boolean,
  ): void {
    super.removeEventListener(type, listener as EventListener, options);
  }

  /** @internal */
  protected readonly emit: Emit = (type, fields) => {
    // Each request makes about ten marks, so events are not built for nobody.
    if (this.#heard.has(type)) this.dispatchEvent(Object.assign(new Event(type), fields));
  };
}

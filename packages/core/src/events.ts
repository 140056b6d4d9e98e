import type { CacheEntryInfo } from './caching/cache.js';
import type { InspectionEventMap } from './inspection.js';
import type { QueueRequest, TimelineMark } from './requests/queue-request.js';

/** A request joined the queue. */
export interface RequestAddEvent extends Event {
  readonly request: QueueRequest<unknown>;
}

/** A step was added to a request's timeline. */
export interface RequestMarkEvent extends RequestAddEvent {
  readonly mark: TimelineMark;
}

/** A request's promise settled. */
export interface RequestFinishEvent extends RequestAddEvent {
  readonly outcome: 'done' | 'error' | 'cancel';
  readonly error?: unknown;
}

/** Stored responses were invalidated: by a call, an unsafe method, a logout, or a 404 or 410. */
export interface InvalidateEvent extends Event {
  /** Whether the entry, or the result of `queue.identify`, is among them. */
  readonly matches: (entry: CacheEntryInfo) => boolean;
}

/** The cache failed or did not answer in time. The request went on without it. */
export interface CacheErrorEvent extends Event {
  readonly error: unknown;
}

export interface RequestQueueEventMap {
  add: RequestAddEvent;
  mark: RequestMarkEvent;
  finish: RequestFinishEvent;
  invalidate: InvalidateEvent;
  cacheerror: CacheErrorEvent;
}

export type Emitted = RequestQueueEventMap & InspectionEventMap;

export type Emit = <Type extends keyof Emitted>(type: Type, fields: Omit<Emitted[Type], keyof Event>) => void;

/** An `EventTarget` whose listeners are typed by `RequestQueueEventMap`. */
export class QueueEventTarget extends EventTarget {
  readonly #heard = new Set<string>();

  override addEventListener<Type extends keyof RequestQueueEventMap>(
    type: Type,
    listener: (event: RequestQueueEventMap[Type]) => void,
    options?: AddEventListenerOptions | boolean,
  ): void;
  override addEventListener(...parameters: Parameters<EventTarget['addEventListener']>): void;
  override addEventListener(
    type: string,
    listener: unknown,
    options?: AddEventListenerOptions | boolean,
  ): void {
    this.#heard.add(type);
    super.addEventListener(type, listener as EventListener, options);
  }

  override removeEventListener<Type extends keyof RequestQueueEventMap>(
    type: Type,
    listener: (event: RequestQueueEventMap[Type]) => void,
    options?: EventListenerOptions | boolean,
  ): void;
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

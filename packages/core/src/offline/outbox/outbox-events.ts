import { hasNoBody } from '../../network-response.js';
import type { Progress } from '../../options.js';
import { onPageExit, watchLifecycle } from '../../scheduling/page-lifecycle.js';
import type { OutboxWrite } from './outbox-write.js';
import { publicPart, type StoredWrite } from './stored-write.js';

/** Every outbox of the same name fires it, in every tab that has the write's user. */
export interface OutboxEvent extends Event {
  /** The write that the event is about, in its new state. */
  readonly write: OutboxWrite;
  /** The server's reply, if that is the cause. */
  readonly response: Response | undefined;
  /** False if another tab or outbox did it. */
  readonly local: boolean;
}

/** The events that an outbox fires, by their types. */
export interface OutboxEventMap {
  /** A write was added or has changed in any way. */
  change: OutboxEvent;
  /** The server answered, with any status. `write.state` says what that led to. */
  reply: OutboxEvent & { readonly response: Response };
  /** A write has been delivered. */
  sent: OutboxEvent & { readonly response: Response };
  /** A 401 or `onReply` has paused a lane. */
  pause: OutboxEvent;
  /** A write will not be sent again unless you retry it. */
  setaside: OutboxEvent;
  /** A write was deleted unsent, by `discard` or by a logout. */
  discard: OutboxEvent;
  /** More of a write's body has left, where the queue's stack can tell, as `XhrStack` can. */
  progress: OutboxEvent & Readonly<Progress>;
  /** IndexedDB or `onReply` failed while the outbox was sending. It tries again. */
  error: Event & { readonly error: unknown };
}

/** A response in a form that can be sent to other tabs. */
export interface Reply extends Pick<Response, 'status' | 'statusText' | 'url' | 'redirected'> {
  readonly headers: [string, string][];
  readonly body: ArrayBuffer;
}

/** What has happened to a write. */
export interface News {
  readonly write: StoredWrite;
  readonly reply?: Reply;
  /** The write itself has not changed. */
  readonly progress?: Progress;
  /** The disk had no room for its new state. */
  readonly isUnsaved?: boolean;
  /** It has been added, or has another user or body. */
  readonly isNew?: boolean;
}

/** `'look'` comes from a page that is going away, and has stored writes whose ids it will never learn. */
export type Message = News | 'look';

const EVENT_FOR_STATE = {
  sent: 'sent',
  paused: 'pause',
  aside: 'setaside',
  discarded: 'discard',
  waiting: '',
};

export function responseOf({ body, url, redirected, ...head }: Reply): Response {
  if (head.status === 0) return Response.error();
  const response = new Response(hasNoBody(head.status) ? null : body, head);
  return Object.defineProperties(response, { url: { value: url }, redirected: { value: redirected } });
}

export function eventsFor({ write, reply, progress }: News, local: boolean): Event[] {
  const types = progress ? ['progress'] : [reply && 'reply', EVENT_FOR_STATE[write.state], 'change'];
  return types.flatMap((type) =>
    type
      ? Object.assign(new Event(type), {
          write: publicPart(write),
          response: reply && responseOf(reply),
          local,
          ...progress,
        })
      : [],
  );
}

/** Calls `hear` with the news of other outboxes of this name, until `signal` aborts. Returns the way to tell them. */
export function shareNews(
  name: string,
  hear: (message: Message) => void,
  signal: AbortSignal,
): (message: Message) => void {
  let channel: (BroadcastChannel & { unref?: () => void }) | undefined;
  const open = (): void => {
    if (channel || !globalThis.BroadcastChannel) return;
    channel = new BroadcastChannel(`web-volley outbox news ${name}`);
    channel.onmessage = ({ data }: MessageEvent<Message>): void => hear(data);
    channel.unref?.();
  };
  const close = (): void => void (channel = void channel?.close());
  open();
  // A message would drop the page from the back/forward cache.
  watchLifecycle();
  const stop = onPageExit(close);
  globalThis.addEventListener?.('pageshow', open, { signal });
  signal.addEventListener('abort', () => (stop(), close()));
  // An attempt that was under way ends after its outbox has been closed.
  return (message) => {
    const wasClosed = !channel;
    open();
    channel?.postMessage(message);
    if (wasClosed) close();
  };
}

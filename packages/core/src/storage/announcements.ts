// Each queue has its own memory and its own replies under way, so a logout or a change must reach all that share a
// database.
import { onPageExit } from '../scheduling/page-lifecycle.js';

/** What has been made out of date. */
export interface Outdated {
  readonly names: readonly string[];
  readonly action: 'remove' | 'invalidate';
  readonly mode?: 'soft' | 'full';
  /** The application chose the names, so the browser's cache knows nothing of it. A final `*` makes a prefix. */
  readonly byCaller?: boolean;
  /** Where it is not a change. */
  readonly cause?: 'doubt' | 'clear';
}

export interface Logout {
  readonly partitionDigest: string;
}

export type Announcement = Outdated | Logout;

type Listener = (announcement: Announcement) => void;
interface Subscriber {
  readonly hear: Listener;
  readonly missedSince: (time: number) => Promise<Outdated[]>;
}
type Message = Announcement & { readonly database: string };

/** Held weakly, since a queue is never closed. */
const listeners = new Map<WeakRef<Subscriber>, string>();
const collected = new FinalizationRegistry<WeakRef<Subscriber>>((reference) => listeners.delete(reference));
let channels: Record<'logouts' | 'writes', BroadcastChannel | undefined> | undefined;

function tell(message: Message, except?: Subscriber): void {
  for (const [reference, name] of listeners) {
    const listener = reference.deref();
    if (name === message.database && listener !== except) listener?.hear(message);
  }
}

function openChannel(name: string): BroadcastChannel | undefined {
  try {
    const opened: BroadcastChannel & { unref?: () => void } = new BroadcastChannel(`web-volley ${name}`);
    opened.onmessage = ({ data }: MessageEvent<Message>): void => tell(data);
    // Under Node, as in an application's tests, it would keep the process running.
    opened.unref?.();
    return opened;
  } catch {
    // It is absent, or storage is blocked and so nothing is shared.
    return undefined;
  }
}

function openChannels(): NonNullable<typeof channels> {
  const opened: NonNullable<typeof channels> = {
    logouts: openChannel('logout'),
    writes: openChannel('writes'),
  };
  // A message drops a page from the back/forward cache. A logout should; a write should not.
  let leftAt = 0;
  onPageExit(() => {
    opened.writes?.close();
    [opened.writes, leftAt] = [undefined, Date.now()];
  });
  globalThis.addEventListener?.('pageshow', () => {
    if (opened.writes || !leftAt) return;
    opened.writes = openChannel('writes');
    for (const reference of listeners.keys()) {
      const listener = reference.deref();
      listener?.missedSince(leftAt).then(
        (missed) => missed.forEach(listener.hear),
        () => {},
      );
    }
  });
  return opened;
}

/**
 * Calls `hear` on the announcements of others, for as long as the returned function, which makes one, is kept.
 * `missedSince` gives those that were made while the page was in the back/forward cache.
 */
export function shareAnnouncements(
  database: string,
  hear: Listener,
  missedSince: (time: number) => Promise<Outdated[]>,
): Listener {
  const listener = { hear, missedSince };
  const reference = new WeakRef(listener);
  listeners.set(reference, database);
  collected.register(listener, reference);
  const opened = (channels ??= openChannels());
  return (announcement) => {
    const message = { ...announcement, database };
    tell(message, listener);
    opened['names' in message ? 'writes' : 'logouts']?.postMessage(message);
  };
}

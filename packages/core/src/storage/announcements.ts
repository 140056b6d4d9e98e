// Each queue has its own memory and its own replies under way, so a logout or a change must reach all that share a
// database.
import { onPageExit } from '../scheduling/page-exit.js';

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
  /** A tab with an earlier release sends none. */
  readonly time?: number;
}

export type Announcement = Outdated | Logout;

type Listener = (announcement: Announcement) => void;
type Message = Announcement & { readonly database: string };

/** Held weakly, since a queue is never closed. */
const listeners = new Map<WeakRef<Listener>, string>();
const collected = new FinalizationRegistry<WeakRef<Listener>>((reference) => listeners.delete(reference));
let channels: Record<'logouts' | 'writes', BroadcastChannel | undefined> | undefined;

function tell(message: Message, except?: Listener): void {
  for (const [reference, name] of listeners) {
    const listener = reference.deref();
    if (name === message.database && listener !== except) listener?.(message);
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
  onPageExit(() => {
    opened.writes?.close();
    opened.writes = undefined;
  });
  globalThis.addEventListener?.('pageshow', () => (opened.writes ??= openChannel('writes')));
  return opened;
}

/** Calls `listener` on the announcements of others, for as long as the returned function, which makes one, is kept. */
export function shareAnnouncements(database: string, listener: Listener): Listener {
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

// Each queue has its own memory and its own replies under way, so a logout must reach all that share a database.

interface Logout {
  readonly database: string;
  readonly partitionDigest: string;
}

type Forget = (partitionDigest: string) => void;

/** Held weakly, since a queue is never closed. */
const listeners = new Map<WeakRef<Forget>, string>();
const collected = new FinalizationRegistry<WeakRef<Forget>>((reference) => listeners.delete(reference));
let channel: BroadcastChannel | undefined;

function tell({ database, partitionDigest }: Logout, except?: Forget): void {
  for (const [reference, name] of listeners) {
    const forget = reference.deref();
    if (name === database && forget !== except) forget?.(partitionDigest);
  }
}

function openChannel(): BroadcastChannel | undefined {
  try {
    const opened: BroadcastChannel & { unref?: () => void } = new BroadcastChannel('web-volley logout');
    opened.onmessage = ({ data }: MessageEvent<Logout>): void => tell(data);
    // Under Node, as in an application's tests, it would keep the process running.
    opened.unref?.();
    return opened;
  } catch {
    // It is absent, or storage is blocked and so nothing is shared.
    return undefined;
  }
}

/** Calls `forget` on the logouts of others, for as long as the returned function, which announces one, is kept. */
export function shareLogouts(database: string, forget: Forget): Forget {
  const reference = new WeakRef(forget);
  listeners.set(reference, database);
  collected.register(forget, reference);
  channel ??= openChannel();
  return (partitionDigest) => {
    tell({ database, partitionDigest }, forget);
    channel?.postMessage({ database, partitionDigest } satisfies Logout);
  };
}

import { headerList } from '../realms.js';
import type { RequestQueue } from '../request-queue.js';
import type { Reply } from './outbox-events.js';
import { listen } from './listen.js';
import { onFreeze } from './occasions.js';
import type { StoredWrite } from './stored-write.js';

/** Sends a write once. It resolves with nothing if that was given up, as when `isStillUsers` turns false in time. */
export async function attemptWrite(
  queue: RequestQueue,
  { url, method, headers, options }: StoredWrite,
  body: ArrayBuffer | undefined,
  isStillUsers: () => boolean,
): Promise<Reply | undefined> {
  if (!isStillUsers()) return undefined;
  const [sending, listening] = [new AbortController(), new AbortController()];
  const { signal } = sending;
  // The queue guards cookies and its own token. But a hook that runs late may add the next user's header.
  listen(
    queue,
    'mark',
    ({ request, mark }) => {
      if (request.options.signal === signal && mark.name === 'network-queue' && !isStillUsers())
        sending.abort();
    },
    listening.signal,
  );
  onFreeze(() => sending.abort(), listening.signal);
  try {
    const once = { retry: 0, deadline: Infinity, waitForConnection: false, stream: false };
    const response = await queue.fetch(url, { ...options, ...once, method, headers, body, signal });
    const { status, statusText, redirected } = response;
    const head = { status, statusText, redirected, url: response.url, headers: headerList(response.headers) };
    return { ...head, body: await response.arrayBuffer() };
  } catch (error) {
    // `cancelAll` aborts too, and that is no verdict on the write.
    if (signal.aborted || (error as Error | undefined)?.name === 'AbortError') return undefined;
    throw error;
  } finally {
    listening.abort();
  }
}

// What becomes of a write. These decide, and neither send nor store.
import { parseContentType, parseRetryAfter } from '../http/header-parsers.js';
import { isSuccess } from '../network-response.js';
import type { OutboxSettings } from './outbox-options.js';
import type { StoredWrite } from './stored-write.js';

const LONGEST_PAUSE = 5 * 60 * 1000;

/** The queue's errors that mean no whole reply came. Without a token nothing was sent, so that is one too. */
const UNREACHED = ['NoConnectionError', 'NetworkError', 'TimeoutError', 'AuthFailureError'];

export function isUnreached(error: unknown): boolean {
  const { name = '', response } = Object(error) as { name?: string; response?: unknown };
  return UNREACHED.includes(name) && !response;
}

function backoff(delay: number, tries: number, longest: number): number {
  return (Math.min(delay * 2 ** Math.min(tries, 40), longest) * (1 + Math.random())) / 2;
}

export function setAside(write: StoredWrite, reason: StoredWrite['reason'], problem: string): StoredWrite {
  return { ...write, state: 'aside', line: undefined, reason, problem };
}

function afterFailure(write: StoredWrite, settings: OutboxSettings, asked: number = 0): StoredWrite {
  const next = { ...write, failures: write.failures + 1, misses: 0 };
  if (write.failures >= settings.retries) return setAside(next, 'failed', write.problem!);
  return { ...next, pause: Math.max(asked, backoff(settings.delay, write.failures, LONGEST_PAUSE)) };
}

export function afterReply(
  sent: StoredWrite,
  { status, headers, redirected }: Pick<Response, 'status' | 'headers' | 'redirected'>,
  settings: OutboxSettings,
  now: number,
): StoredWrite {
  const problem = `the server answered ${status}`;
  const write: StoredWrite = {
    ...sent,
    state: 'waiting',
    status,
    problem,
    triedAt: now,
    pause: 0,
    misses: 0,
  };
  // Script cannot see a redirect's status. So "see other" looks just like being sent to sign in, and like a 301,
  // after which the browser has sent a GET in place of a POST.
  const isPage = parseContentType(headers.get('content-type')).type === 'text/html';
  const isInDoubt = redirected && status === 200 && (isPage || write.method === 'POST');
  if (status === 0 || (isInDoubt && write.options.redirect !== 'follow'))
    return setAside(write, 'redirected', 'the server redirected it, and may not have applied it');
  if (isSuccess(status)) return { ...write, state: 'sent', problem: undefined };
  if (status === 401) {
    const pause = backoff(2 * settings.interval, sent.state === 'paused' ? sent.misses : 0, LONGEST_PAUSE);
    return { ...write, state: 'paused', misses: sent.misses + 1, pause };
  }
  const asked = parseRetryAfter(headers, now);
  // With that header, a 409 says that an earlier attempt with this key is still being worked on.
  const mayPass =
    status >= 500 || [408, 425, 429].includes(status) || (status === 409 && asked !== undefined);
  return mayPass ? afterFailure(write, settings, asked) : setAside(write, 'refused', problem);
}

export function afterError(
  sent: StoredWrite,
  error: unknown,
  settings: OutboxSettings,
  now: number,
  offline: boolean,
): StoredWrite {
  const { name = 'an error' } = Object(error) as { name?: string };
  // The message may quote what a hook knows, such as a token.
  const write: StoredWrite = { ...sent, state: 'waiting', problem: `sending ended in ${name}`, triedAt: now };
  if (name === 'BlockedError') return setAside(write, 'refused', 'rewriteUrl blocked it');
  if (!isUnreached(error) && !offline) return afterFailure(write, settings);
  return {
    ...write,
    misses: write.misses + 1,
    pause: backoff(settings.delay, write.misses, settings.interval),
  };
}

/** Milliseconds until its next attempt. A clock that has been set back ends the pause. */
export function timeToWait({ triedAt, pause }: StoredWrite, now: number): number {
  return now < triedAt ? 0 : Math.max(0, triedAt + pause - now);
}

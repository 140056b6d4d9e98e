// What becomes of a write. These decide, and neither send nor store.
import { parseContentType, parseRetryAfter } from '../../http/header-parsers.js';
import { encodingOfMark } from '../../http/text.js';
import { isSuccess } from '../../network-response.js';
import type { Reply } from './outbox-events.js';
import type { OutboxSettings, OutboxVerdict } from './outbox-options.js';
import { lineOf, type Session, type StoredWrite } from './stored-write.js';

const LONGEST_PAUSE = 5 * 60 * 1000;
/** A server is thought to work no longer than this on an attempt whose reply was lost. A later 409 is a conflict. */
const LONGEST_DOUBT = 2 * 60 * 1000;
/** Timeouts grow no further than this and a millisecond for each byte, or one that hangs would hold its lane for hours. */
const LONGEST_PATIENCE = 5 * 60 * 1000;

/** The queue's errors that mean no whole reply came. Without a token nothing was sent, so that is one too. */
const UNREACHED = ['NoConnectionError', 'NetworkError', 'TimeoutError', 'AuthFailureError'];
const FORM_TYPES = ['application/x-www-form-urlencoded', 'multipart/form-data'];
const START_OF_PAGE = /^(\s|<\?[^>]*>|<!--((?!-->).)*-->)*<(!doctype\s+html|html|head)[\s>]/is;

/** An attempt that has brought no reply. */
export interface Failure {
  readonly error: unknown;
  readonly mayHaveArrived: boolean;
  /** For how many milliseconds nothing had been heard of it. */
  readonly silence: number;
}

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

/** A guest's pause was for want of the sign-in that has now come. */
export function adoptedBy(guests: StoredWrite, user: string, session: Session): StoredWrite {
  const write = { ...guests, user, session, line: guests.line && lineOf(user, guests.lane) };
  return write.state === 'paused' ? { ...write, state: 'waiting', pause: 0, misses: 0 } : write;
}

function afterFailure(write: StoredWrite, settings: OutboxSettings, asked: number = 0): StoredWrite {
  const next = { ...write, failures: write.failures + 1, misses: 0 };
  if (write.failures >= settings.retries) return setAside(next, 'failed', write.problem!);
  return { ...next, pause: Math.max(asked, backoff(settings.delay, write.failures, LONGEST_PAUSE)) };
}

/** Says why a reply may come from somewhere other than where the write was to be applied, if it may. */
function diversionOf(write: StoredWrite, { status, headers, redirected, body }: Reply): string | false {
  const redirect = 'the server redirected it, and may not have applied it';
  if (status === 0) return redirect;
  if (status !== 200 || write.options.redirect === 'follow') return false;
  const isHtml = parseContentType(new Headers(headers).get('content-type')).type === 'text/html';
  // Script cannot see a redirect's status. So "see other" looks just like being sent to sign in, and like a 301,
  // after which the browser has sent a GET in place of a POST.
  if (redirected && (isHtml || write.method === 'POST')) return redirect;
  const { accept = '', 'content-type': type = null } = write.headers;
  const expectsPage = FORM_TYPES.includes(parseContentType(type).type) || accept.includes('text/html');
  // The tags are ASCII in any charset, unless a byte-order mark says otherwise.
  const start = new Uint8Array(body.slice(0, 4096));
  const isPage = isHtml && START_OF_PAGE.test(new TextDecoder(encodingOfMark(start)).decode(start));
  return isPage && !expectsPage && 'the server answered with a web page, and may not have applied it';
}

export function defaultVerdict(write: StoredWrite, reply: Reply, now: number): OutboxVerdict {
  const { status } = reply;
  if (diversionOf(write, reply)) return 'aside';
  if (isSuccess(status)) return 'sent';
  if (status === 401) return 'pause';
  // Either says that an earlier attempt with this key may still be running.
  const isBusy =
    parseRetryAfter(new Headers(reply.headers), now) !== undefined ||
    Math.abs(now - (write.doubtAt ?? Infinity)) < LONGEST_DOUBT;
  return status >= 500 || [408, 425, 429].includes(status) || (status === 409 && isBusy) ? 'retry' : 'aside';
}

/** `remark` says what `onReply` had to do with the verdict. */
export function afterReply(
  sent: StoredWrite,
  reply: Reply,
  { verdict, remark = '' }: { verdict: OutboxVerdict; remark?: string },
  settings: OutboxSettings,
  now: number,
): StoredWrite {
  const { status } = reply;
  const problem = `the server answered ${status}${remark}`;
  // A gateway may have passed the write on.
  const doubtAt = status === 502 || status === 504 ? now : sent.doubtAt;
  const ended = { out: undefined, status, problem, triedAt: now, pause: 0, misses: 0, doubtAt };
  const write: StoredWrite = { ...sent, ...ended, state: 'waiting' };
  if (verdict === 'sent')
    return { ...write, state: 'sent', line: undefined, problem: undefined, deliveredAt: now };
  if (verdict === 'retry')
    return afterFailure(write, settings, parseRetryAfter(new Headers(reply.headers), now));
  if (verdict === 'pause') {
    const pause = backoff(2 * settings.interval, sent.state === 'paused' ? sent.misses : 0, LONGEST_PAUSE);
    return { ...write, state: 'paused', misses: sent.misses + 1, pause };
  }
  const diversion = diversionOf(sent, reply);
  return diversion ? setAside(write, 'redirected', diversion) : setAside(write, 'refused', problem);
}

export function afterError(
  sent: StoredWrite,
  { error, mayHaveArrived, silence }: Failure,
  settings: OutboxSettings,
  now: number,
  offline: boolean,
): StoredWrite {
  const { name = 'an error' } = Object(error) as { name?: string };
  // The message may quote what a hook knows, such as a token.
  const ended = { state: 'waiting', problem: `sending ended in ${name}`, triedAt: now } as const;
  const write = { ...sent, ...ended, out: undefined, doubtAt: mayHaveArrived ? now : sent.doubtAt };
  if (name === 'BlockedError') return setAside(write, 'refused', 'rewriteUrl blocked it');
  if (!isUnreached(error) && !offline) return afterFailure(write, settings);
  const patience = Math.ceil(Math.min(2 * silence, LONGEST_PATIENCE + write.bytes));
  return {
    ...write,
    misses: write.misses + 1,
    pause: backoff(settings.delay, write.misses, settings.interval),
    // It may have been on its way all the while, over a slow link or to a slow server.
    ...(name === 'TimeoutError' && patience > silence && { patience }),
  };
}

/** Milliseconds until its next attempt. A clock that has been set back ends the pause. */
export function timeToWait({ triedAt, pause }: StoredWrite, now: number): number {
  return now < triedAt ? 0 : Math.max(0, triedAt + pause - now);
}

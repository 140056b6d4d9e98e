import type { QueueRequest } from '@web-volley/core';
import { parseCacheControl, parseList } from '@web-volley/core/internal';
import { isForImage } from '../is-for-image.js';
import { redactUrl } from '../redact.js';
import type { Heard, Watch } from '../watch.js';
import type { Findings } from './finding.js';

const SESSION_COOKIE =
  /(^|; )(__Host-|__Secure-)?((connect\.)?sid|(php|j)?sess(ion)?_?(id)?|auth(_?token)?)=[^;]/i;

function hasSessionCookie(): boolean {
  try {
    return SESSION_COOKIE.test(document.cookie);
  } catch {
    // Reading it throws in a sandboxed frame.
    return false;
  }
}

/** Nearly every request carries some cookie, so there must be a sign that this response depends on one. */
function signOfCookies({ request, response: { headers, status } }: Heard['deliver']): string | false {
  const directives = parseCacheControl(headers.get('cache-control'));
  if (status >= 300 || directives.has('no-store')) return false;
  if (directives.has('private')) return 'is private';
  if (parseList(headers.get('vary')?.toLowerCase()).includes('cookie')) return 'varies on cookies';
  if (directives.has('public') || isForImage(request)) return false;
  if (request.options.credentials === 'include') return 'is fetched with credentials';
  return hasSessionCookie() && 'is fetched with a session cookie';
}

export function checkCookies(watch: Watch, findings: Findings): void {
  const byCookies = new WeakSet<QueueRequest<unknown>>();
  watch.on('lookup', ({ request, asker, lookup }) => {
    // A partition that is null, or a function that gives none, only says that nobody has signed in yet.
    if (lookup && asker.knownByCookiesAlone && watch.queue.partition === undefined) byCookies.add(request);
  });
  watch.on('deliver', (event) => {
    const sign = byCookies.has(event.request) && signOfCookies(event);
    if (sign) findings.add('cookies', redactUrl(event.request.url), sign);
  });
}

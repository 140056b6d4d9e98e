// Whether a response is known to be the asker's. Script sees neither cookies nor, across origins, `Vary`.
import type { CacheEntry } from '../caching/cache.js';
import { digest } from '../caching/digest.js';
import { STEERING_HEADERS, varyIsHidden, varyOf, type Varying } from '../caching/variants.js';
import { cacheDirectives, parseCacheControl, reuseOf } from '../http/header-parsers.js';
import type { Question } from '../prepared/prepared-request.js';
import { CREDENTIAL_HEADER } from './credentials.js';

export function namesCookies(response: Varying, { asked }: Question): boolean {
  return asked.sendsCookies && varyOf(response).includes('cookie');
}

/**
 * Whether the response may depend on what the queue cannot compare: cookies, or a token that a stack, a wrapper or
 * a service worker adds. A partition stands in for both.
 */
export function variesUnseen(response: Varying, question: Question): boolean {
  const { asked, asker } = question;
  if (asker.partitionDigest) return false;
  const hasUnseenToken =
    !asker.token && asked.header('authorization') === undefined && varyOf(response).includes('authorization');
  return hasUnseenToken || namesCookies(response, question) || (asked.sendsCookies && varyIsHidden(response));
}

/** A date does not tell one user's version from another's. */
export function dateIsEnough(response: Varying, question: Question): boolean {
  return !variesUnseen(response, question) && !namesCookies(response, question);
}

/** Whether the response is one user's, and nothing that script can see says whose. */
export function isLeftToBrowser({ headers }: CacheEntry, { asked, asker }: Question): boolean {
  const saysPrivate = (value: string | undefined): boolean => parseCacheControl(value).has('private');
  return (
    asker.knownByCookiesAlone &&
    (saysPrivate(headers['cache-control']) || saysPrivate(asked.settings.assumeCacheControl))
  );
}

/** Whether a response that another request fetched may have been for other cookies than this one's. */
export function mayBeForOtherCookies(
  headers: Headers,
  { asked, asker }: Question,
  joinedLate: boolean,
): boolean {
  // Only Node shows this one, and there each caller may be a visitor of its own.
  if (headers.has('set-cookie')) return true;
  if (!joinedLate || !asker.knownByCookiesAlone) return false;
  const isOneUsers = cacheDirectives(headers).has('private') || /cookie|\*/i.test(headers.get('vary') ?? '');
  return isOneUsers || (!asked.profile.sharesAnything && reuseOf(headers) === 'ask first');
}

/** The headers that the caller chose. Within a partition the token may change. */
function chosenHeaders({ asked, asker }: Question): [string, string][] {
  const isChosen = ([name, value]: [string, string]): boolean =>
    name === 'accept'
      ? value !== asked.request.accept
      : !STEERING_HEADERS.includes(name) && !(name === 'authorization' && asker.partitionDigest);
  return asked.headerList.filter(isChosen);
}

export function headersDigestOf(question: Question): string {
  return digest(chosenHeaders(question).join('\n'));
}

/** Servers often leave out of `Vary` a header that selects a tenant or a user, so all of them count. */
export function hadSameHeaders(entry: CacheEntry, question: Question): boolean {
  if (entry.headersDigest !== undefined) return entry.headersDigest === headersDigestOf(question);
  // An entry without the digest vouches only for the headers that its key and its variant cover.
  const isCovered = ([name]: [string, string]): boolean =>
    CREDENTIAL_HEADER.test(name) || varyOf(entry).includes(name);
  return varyIsHidden(entry) || chosenHeaders(question).every(isCovered);
}

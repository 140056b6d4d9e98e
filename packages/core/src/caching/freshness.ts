import {
  cacheDirectives,
  parseCacheControl,
  parseContentType,
  parseHttpDate,
  parseList,
  parseSeconds,
  reuseOf,
} from '../http/header-parsers.js';
import { isSuccess } from '../network-response.js';
import { headerList } from '../realms.js';
import type { Settings } from '../options.js';
import type { CacheEntry } from './cache.js';

/** RFC 9110 §15.1, less the redirects and 206, which are not stored. */
const HEURISTIC_STATUSES = [200, 203, 204, 300, 405, 410, 414, 501];
/** These can end at any moment, and their `Last-Modified` is the error page's. Browsers guess no lifetime for them. */
const PASSING_STATUSES = [401, 403, 404, 408, 429, 500, 502, 503, 504];
const HEURISTIC_FRACTION = 0.1;
const LONGEST_HEURISTIC = 7 * 24 * 60 * 60 * 1000;
/** An entry from further in the future than this shows that the clock was set back. */
const CLOCK_TOLERANCE = 60_000;

type Stored = Pick<CacheEntry, 'status' | 'headers' | 'requestTime' | 'responseTime'>;

/** What a request asks of the cache. */
export interface CacheRequirements {
  readonly settings: Settings;
  readonly mode: RequestCache;
  readonly directives: ReadonlyMap<string, string>;
  /** The entry may belong to other cookies or another token, so only the server can vouch for it. */
  readonly unverifiable: boolean;
  /** It was for other headers, or from before a 401. It serves only as far as the server itself said. */
  readonly mayBeAnothers: boolean;
  /** The server may allow a stale response, and not only `settings`. */
  readonly takesStale: boolean;
  /** Offline it outranks the server's word on stale responses, and any limit on staleness short of never. */
  readonly isKept: boolean;
  /** A lifetime may be guessed from `Last-Modified`. */
  readonly mayGuess: boolean;
  /** The response came through the browser's cache, which judges what script can only guess. */
  readonly browserKeepsCopy: boolean;
}

export interface Assessment {
  /** Deliver it; deliver it and refresh it; ask the server first. */
  readonly state: 'fresh' | 'soft-expired' | 'expired';
  readonly stale: boolean;
  readonly expires: number;
  /** RFC 9111 §4.2.4 */
  readonly usableOffline: boolean;
  /** RFC 5861 §4 */
  readonly usableOnError: boolean;
  /** For the inspector: the rule that came before the response's own headers, if one did. */
  readonly rule: 'unseen' | 'another' | 'asked' | 'doubted' | 'imposed' | 'browser' | 'assumed' | false;
  readonly age: number;
  readonly lifetime: number;
}

/** The directives that an entry goes by. Nothing is assumed for a failure, or it would be kept too. */
export function directivesFor({ status, headers }: Stored, assumed: string | undefined): Map<string, string> {
  return isSuccess(status) && assumed ? parseCacheControl(assumed) : cacheDirectives(headers);
}

function dateOf({ headers, responseTime }: Stored): number {
  return parseHttpDate(headers.date) ?? responseTime;
}

/** RFC 9111 §4.2.3. An invalid `Age` is ignored, and a list counts by its first member (§5.1). */
export function ageOf(entry: Stored, now: number): number {
  const { headers, requestTime, responseTime } = entry;
  const reported = (parseSeconds(parseList(headers.age)[0]) ?? 0) + (responseTime - requestTime);
  return Math.max(0, responseTime - dateOf(entry), reported) + Math.max(0, now - responseTime);
}

/** RFC 9111 §4.2.1. An invalid value means stale. */
export function explicitLifetime(entry: Stored, directives: ReadonlyMap<string, string>): number | undefined {
  if (directives.has('max-age')) return parseSeconds(directives.get('max-age')) ?? 0;
  if (entry.headers.expires === undefined) return undefined;
  return Math.max(0, (parseHttpDate(entry.headers.expires) ?? 0) - dateOf(entry));
}

/** RFC 9111 §4.2.2 */
export function heuristicLifetime(
  entry: Stored,
  directives: ReadonlyMap<string, string>,
): number | undefined {
  const modified = parseHttpDate(entry.headers['last-modified']);
  const allowed =
    HEURISTIC_STATUSES.includes(entry.status) || directives.has('public') || directives.has('private');
  if (modified === undefined || !allowed || PASSING_STATUSES.includes(entry.status)) return undefined;
  return Math.min(Math.max(0, dateOf(entry) - modified) * HEURISTIC_FRACTION, LONGEST_HEURISTIC);
}

/** When a response that has just been read turns stale by its explicit lifetime. */
export function freshUntil(headers: Headers): number {
  if (reuseOf(headers) !== 'for a while') return 0;
  const now = Date.now();
  const entry = {
    status: 200,
    headers: Object.fromEntries(headerList(headers)),
    requestTime: now,
    responseTime: now,
  };
  return now + (explicitLifetime(entry, cacheDirectives(headers)) ?? 0) - ageOf(entry, now);
}

export function assess(entry: CacheEntry, wanted: CacheRequirements, now: number): Assessment {
  const { headers, redirectedTo } = entry;
  const { settings, directives: asked, mayBeAnothers, takesStale } = wanted;
  const assumed = mayBeAnothers ? undefined : settings.assumeCacheControl;
  const directives = directivesFor(entry, assumed);
  const explicit = explicitLifetime(entry, directives);
  // Script cannot see a redirect's own headers, and it may lead elsewhere next time, as one to a login page will.
  const silent = explicit === undefined && !directives.has('no-cache') && !redirectedTo;
  const mayBeLoginPage =
    redirectedTo !== '' && parseContentType(headers['content-type']).type === 'text/html';
  const mayImpose = isSuccess(entry.status) && !mayBeAnothers && !mayBeLoginPage;
  const imposed = mayImpose
    ? (settings.lifetime ?? (silent ? settings.defaultLifetime : undefined))
    : undefined;
  const noCache = directives.has('no-store') || (imposed === undefined && directives.has('no-cache'));
  // Without a date there is no telling how long the browser had had it. And browsers differ over other statuses.
  const isUndated = entry.type === 'cors' && !headers.date;
  const browserDecides =
    wanted.browserKeepsCopy && !assumed && (explicit === undefined || isUndated || entry.status !== 200);
  const guessed = (): number => (wanted.mayGuess && heuristicLifetime(entry, directives)) || 0;
  const declared = noCache || redirectedTo || browserDecides ? 0 : (explicit ?? guessed());
  const lifetime = imposed ?? declared;
  const age = imposed === undefined ? ageOf(entry, now) : now - entry.responseTime;

  const doubted = entry.invalidated !== undefined || now < entry.responseTime - CLOCK_TOLERANCE;
  const stale = doubted || wanted.unverifiable || age >= lifetime;
  const staleness = Math.max(0, age - lifetime);
  const mayBeStale = !noCache && !directives.has('must-revalidate') && !wanted.unverifiable && !mayBeAnothers;
  const seconds = (source: ReadonlyMap<string, string>, name: string): number | undefined =>
    parseSeconds(source.get(name));

  // RFC 8246: a reload need not revalidate what is fresh and immutable.
  const insists =
    asked.has('no-cache') ||
    (wanted.mode === 'no-cache' && (stale || !directives.has('immutable'))) ||
    age >= (seconds(asked, 'max-age') ?? Infinity) ||
    lifetime - age < (seconds(asked, 'min-fresh') ?? -Infinity);
  const maxStale = asked.get('max-stale') === '' ? Infinity : (seconds(asked, 'max-stale') ?? 0);
  const refreshWindow = settings.staleWhileRevalidate ?? seconds(directives, 'stale-while-revalidate') ?? 0;
  const errorWindow = seconds(asked, 'stale-if-error') ?? seconds(directives, 'stale-if-error') ?? 0;

  const state = (): Assessment['state'] => {
    if (wanted.unverifiable || (stale && mayBeAnothers)) return 'expired';
    const takesAnyAge = wanted.mode === 'force-cache' || wanted.mode === 'only-if-cached';
    if (takesAnyAge && !wanted.browserKeepsCopy) return 'fresh';
    if (insists || entry.invalidated === 'full') return 'expired';
    if (!stale) return 'fresh';
    if (mayBeLoginPage || (!takesStale && refreshWindow === 0)) return 'expired';
    if (entry.invalidated === 'soft' && age < lifetime) return 'soft-expired';
    if (!mayBeStale) return 'expired';
    if (staleness < maxStale) return 'fresh';
    if (!isSuccess(entry.status)) return 'expired';
    return staleness < refreshWindow || entry.invalidated === 'soft' ? 'soft-expired' : 'expired';
  };
  const isKept =
    wanted.isKept && !insists && !wanted.unverifiable && !mayBeAnothers && settings.staleIfOffline > 0;
  const mayStandIn = !insists && (!stale || mayBeStale);
  return {
    state: state(),
    stale,
    expires: stale ? Math.min(now, entry.responseTime) : now + lifetime - age,
    usableOffline: isKept || (mayStandIn && staleness < settings.staleIfOffline),
    usableOnError: mayStandIn && staleness < errorWindow && takesStale,
    rule:
      (wanted.unverifiable && 'unseen') ||
      (stale && mayBeAnothers && 'another') ||
      (insists && 'asked') ||
      (doubted && 'doubted') ||
      (imposed !== undefined && 'imposed') ||
      (browserDecides && 'browser') ||
      (assumed !== undefined && isSuccess(entry.status) && 'assumed'),
    age,
    lifetime,
  };
}

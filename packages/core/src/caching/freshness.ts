import { parseCacheControl, parseHttpDate, parseList, parseSeconds } from '../http/header-parsers.js';
import { isSuccess } from '../network-response.js';
import type { RequestDefaults } from '../options.js';
import type { CacheEntry } from './cache.js';

/** RFC 9110 §15.1, less the redirects and 206, which are not stored. */
const HEURISTIC_STATUSES = [200, 203, 204, 300, 404, 405, 410, 414, 501];
const HEURISTIC_FRACTION = 0.1;
const LONGEST_HEURISTIC = 7 * 24 * 60 * 60 * 1000;
/** An entry from further in the future than this shows that the clock was set back. */
const CLOCK_TOLERANCE = 60_000;

type Stored = Pick<CacheEntry, 'status' | 'headers' | 'responseTime'>;

/** What a request asks of the cache. */
export interface Demand extends Pick<
  RequestDefaults,
  'lifetime' | 'defaultLifetime' | 'staleWhileRevalidate'
> {
  readonly mode: RequestCache;
  readonly directives: ReadonlyMap<string, string>;
  /** The entry may belong to other cookies, so only the server can vouch for it. */
  readonly unverifiable: boolean;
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
}

function dateOf({ headers, responseTime }: Stored): number {
  return parseHttpDate(headers.date) ?? responseTime;
}

/** RFC 9111 §4.2.3. An invalid `Age` is ignored, and a list counts by its first member (§5.1). */
export function ageOf(entry: CacheEntry, now: number): number {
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
  if (modified === undefined || !allowed) return undefined;
  return Math.min(Math.max(0, dateOf(entry) - modified) * HEURISTIC_FRACTION, LONGEST_HEURISTIC);
}

export function assess(entry: CacheEntry, demand: Demand, now: number): Assessment {
  const directives = parseCacheControl(entry.headers['cache-control']);
  const asked = demand.directives;
  const explicit = explicitLifetime(entry, directives);
  const silent = explicit === undefined && !directives.has('no-cache');
  const imposed = isSuccess(entry.status)
    ? (demand.lifetime ?? (silent ? demand.defaultLifetime : undefined))
    : undefined;
  const noCache = imposed === undefined && directives.has('no-cache');
  // Script cannot see a redirect's own headers, and it may lead elsewhere next time.
  const declared =
    noCache || entry.redirectedTo ? 0 : (explicit ?? heuristicLifetime(entry, directives) ?? 0);
  const lifetime = imposed ?? declared;
  const age = imposed === undefined ? ageOf(entry, now) : now - entry.responseTime;

  const doubted = entry.invalidated !== undefined || now < entry.responseTime - CLOCK_TOLERANCE;
  const stale = doubted || demand.unverifiable || age >= lifetime;
  const staleness = Math.max(0, age - lifetime);
  const mayBeStale = !noCache && !directives.has('must-revalidate') && !demand.unverifiable;
  const seconds = (source: ReadonlyMap<string, string>, name: string): number | undefined =>
    parseSeconds(source.get(name));

  // RFC 8246: a reload need not revalidate what is fresh and immutable.
  const insists =
    asked.has('no-cache') ||
    (demand.mode === 'no-cache' && (stale || !directives.has('immutable'))) ||
    age >= (seconds(asked, 'max-age') ?? Infinity) ||
    lifetime - age < (seconds(asked, 'min-fresh') ?? -Infinity);
  const maxStale = asked.get('max-stale') === '' ? Infinity : (seconds(asked, 'max-stale') ?? 0);
  const refreshWindow = demand.staleWhileRevalidate ?? seconds(directives, 'stale-while-revalidate') ?? 0;
  const errorWindow = seconds(asked, 'stale-if-error') ?? seconds(directives, 'stale-if-error') ?? 0;

  const state = (): Assessment['state'] => {
    if (demand.unverifiable) return 'expired';
    if (demand.mode === 'force-cache' || demand.mode === 'only-if-cached') return 'fresh';
    if (insists || entry.invalidated === 'full') return 'expired';
    if (!stale) return 'fresh';
    if (entry.invalidated === 'soft' && age < lifetime) return 'soft-expired';
    if (!mayBeStale) return 'expired';
    if (staleness < maxStale) return 'fresh';
    if (!isSuccess(entry.status)) return 'expired';
    return staleness < refreshWindow || entry.invalidated === 'soft' ? 'soft-expired' : 'expired';
  };
  const usableOffline = !insists && (!stale || mayBeStale);
  return {
    state: state(),
    stale,
    expires: stale ? Math.min(now, entry.responseTime) : now + lifetime - age,
    usableOffline,
    usableOnError: usableOffline && staleness < errorWindow,
  };
}

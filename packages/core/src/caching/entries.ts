import { parseList, parseRange } from '../http/header-parsers.js';
import { responseFrom, type NetworkResponse, type ResponseSource } from '../network-response.js';
import type { Settings } from '../options.js';
import { headerList } from '../realms.js';
import type { Asker } from '../users/asker.js';
import { infoOf, type CacheEntry, type CacheEntryInfo } from './cache.js';
import { directivesFor, explicitLifetime, heuristicLifetime } from './freshness.js';
import { varyOf } from './variants.js';

/** RFC 9111 §3.1, and cookies, which only Node can see and which must not be replayed. */
const UNSTORED_HEADER = /^(connection|keep-alive|proxy-.*|te|transfer-encoding|upgrade|set-cookie2?)$/;
/** These describe the stored bytes, so a 304 does not change them (RFC 9111 §3.2). */
const BODY_HEADERS = ['content-length', 'content-encoding', 'content-range', 'content-md5', 'etag'];
/** The statuses whose rules this cache implements, for `must-understand` (RFC 9111 §5.2.2.3). */
const UNDERSTOOD_STATUS = /^(20[0-5]|300|40\d|41[0-7]|42[126]|50[0-5])$/;

export function storedHeaders(headers: Headers): Record<string, string> {
  const hopByHop = parseList(headers.get('connection')?.toLowerCase());
  return Object.fromEntries(
    headerList(headers).filter(([name]) => !UNSTORED_HEADER.test(name) && !hopByHop.includes(name)),
  );
}

/** RFC 9111 §3. A plain success is kept even if it is never fresh, for use offline. */
export function isStorable(entry: CacheEntry, settings: Settings): boolean {
  const { status } = entry;
  const directives = directivesFor(entry, settings.assumeCacheControl);
  if (directives.has('no-store') || varyOf(entry).includes('*')) return false;
  if (status < 200 || status === 206 || status === 416 || (status > 300 && status < 400)) return false;
  if (directives.has('must-understand') && !UNDERSTOOD_STATUS.test(String(status))) return false;
  if ([200, 203, 204].includes(status)) return true;
  return ((explicitLifetime(entry, directives) ?? heuristicLifetime(entry, directives)) || 0) > 0;
}

/** No request has this variant, so no release takes such an entry for a response. */
const MARKER = 'marker';

/** An entry that only notes a fact and its time. */
export function markerFor(info: Omit<CacheEntryInfo, 'key'>): CacheEntry {
  const { key, ...names } = infoOf('', info);
  const now = Date.now();
  const empty = { status: 204, statusText: '', headers: {}, body: new ArrayBuffer(0), redirectedTo: '' };
  return { ...names, ...empty, type: 'default', variant: MARKER, requestTime: now, responseTime: now };
}

export function isMarker({ variant }: CacheEntry): boolean {
  return variant === MARKER;
}

/** What a response's derived entries and its part are filed under. */
export const parentOf = ({ info }: Asker): string => `${info.key}\nderived`;

export function isDerived({ parent, partial }: CacheEntry): boolean {
  return parent !== '' && !partial;
}

/** `entry` after the server has confirmed it with `confirmation` (RFC 9111 §4.3.4). */
export function renewed(entry: CacheEntry, confirmation: CacheEntry): CacheEntry {
  const { requestTime, responseTime, headersDigest } = confirmation;
  const kept = Object.entries(entry.headers).filter(([name]) => name !== 'age' && name !== 'date');
  const updates = Object.entries(confirmation.headers).filter(([name]) => !BODY_HEADERS.includes(name));
  const headers = Object.fromEntries([...kept, ...updates]);
  return { ...entry, headers, requestTime, responseTime, headersDigest, invalidated: undefined };
}

type Requested = Pick<CacheEntry, 'requestTime'> | undefined;

/** Whether `a` was asked for after `b`. A time that is still to come is from before the clock was set back. */
export function isLater(a: Requested, b: Requested): boolean {
  return a !== undefined && a.requestTime > (b?.requestTime ?? 0) && a.requestTime <= Date.now();
}

/** Whether two responses are one version by their validators, as when the browser turns a 304 into a 200. */
export function isSameVersion(a: CacheEntry, b: CacheEntry): boolean {
  const same = (name: string): boolean => a.headers[name] === b.headers[name];
  if (a.status !== b.status || a.redirectedTo !== b.redirectedTo) return false;
  if (a.headers.etag !== undefined) return same('etag');
  return a.headers['last-modified'] !== undefined && same('last-modified') && same('content-length');
}

export function responseOf(
  entry: CacheEntry,
  target: string,
  source: ResponseSource,
  stale: boolean,
): NetworkResponse {
  const { redirectedTo, partial = entry.fromPart } = entry;
  const head = { ...entry, headers: new Headers(entry.headers), redirected: redirectedTo !== '' };
  return responseFrom(head, redirectedTo || target, {
    body: new Uint8Array(entry.body),
    source,
    stale,
    ...(partial && { partial }),
  });
}

/** The 206 that answers `range` from a whole response, if it can. */
export function rangeOf(response: NetworkResponse, range: string): NetworkResponse | undefined {
  const { body, status } = response;
  const bounds = parseRange(range, body.length);
  // A range counts the bytes on the wire, and the stored ones are decompressed.
  if (!bounds || status !== 200 || response.headers.has('content-encoding')) return undefined;
  const [first, last] = bounds;
  const headers = new Headers(response.headers);
  headers.set('content-range', `bytes ${first}-${last}/${body.length}`);
  headers.set('content-length', String(last - first + 1));
  return {
    ...response,
    status: 206,
    statusText: 'Partial Content',
    headers,
    body: body.subarray(first, last + 1),
  };
}

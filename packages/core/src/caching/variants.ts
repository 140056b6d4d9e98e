import { CREDENTIAL_HEADER } from '../http/credentials.js';
import { parseList } from '../http/header-parsers.js';
import type { PreparedRequest } from '../prepared-request.js';
import { headerList } from '../realms.js';
import type { CacheEntry } from './cache.js';
import { digest } from './digest.js';

type Varying = Pick<CacheEntry, 'headers' | 'type'>;

/** Request headers that steer caching and select no variant. */
export const STEERING_HEADERS = ['cache-control', 'pragma', 'range'];

export function varyOf({ headers }: Varying): string[] {
  // Nobody can tell what a member that is no header's name stands for.
  return parseList(headers.vary?.toLowerCase()).map((name) =>
    /^[\w!#$%&'+.^`|~-]+$/.test(name) ? name : '*',
  );
}

/** CORS hides `Vary` unless the server exposes it. */
function varyIsHidden({ headers, type }: Varying): boolean {
  return type === 'cors' && headers.vary === undefined;
}

/** RFC 9111 §4.1 allows what cannot change a header's meaning. */
function normalise(name: string, value: string): string {
  if (name !== 'accept-language') return parseList(value).join();
  return parseList(value.toLowerCase().replaceAll(' ', '')).sort().join();
}

/** A digest of the headers of `prepared` that `response` varies on. Equal digests select the same variant. */
export function variantOf(response: Varying, prepared: PreparedRequest): string {
  const names = varyIsHidden(response)
    ? headerList(prepared.headers)
        .map(([name]) => name)
        .filter((name) => !STEERING_HEADERS.includes(name))
    : varyOf(response).sort();
  const lines = names.map((name) => {
    const language = name === 'accept-language' ? globalThis.navigator?.language : undefined;
    const value = prepared.headers.get(name) ?? language;
    return value === undefined ? '' : `${name}:${normalise(name, value)}\n`;
  });
  return digest(lines.join(''));
}

export function namesCookies(response: Varying, prepared: PreparedRequest): boolean {
  return prepared.sendsCookies && varyOf(response).includes('cookie');
}

/**
 * Whether the response may depend on what the queue cannot compare: cookies, or a token that a stack, a wrapper or
 * a service worker adds. A partition stands in for both.
 */
export function variesUnseen(response: Varying, prepared: PreparedRequest): boolean {
  if (prepared.partitionDigest) return false;
  const hasUnseenToken =
    !prepared.usesAuth &&
    !prepared.headers.has('authorization') &&
    varyOf(response).includes('authorization');
  return (
    hasUnseenToken || namesCookies(response, prepared) || (prepared.sendsCookies && varyIsHidden(response))
  );
}

/** The headers that the caller chose. Within a partition the token may change. */
function chosenHeaders({ headers, request, partitionDigest }: PreparedRequest): [string, string][] {
  const isChosen = ([name, value]: [string, string]): boolean =>
    name === 'accept'
      ? value !== request.accept
      : !STEERING_HEADERS.includes(name) && !(name === 'authorization' && partitionDigest);
  return headerList(headers).filter(isChosen);
}

export function headersDigestOf(prepared: PreparedRequest): string {
  return digest(chosenHeaders(prepared).join('\n'));
}

/** Servers often leave out of `Vary` a header that selects a tenant or a user, so all of them count. */
export function hadSameHeaders(entry: CacheEntry, prepared: PreparedRequest): boolean {
  if (entry.headersDigest !== undefined) return entry.headersDigest === headersDigestOf(prepared);
  // An entry without the digest vouches only for the headers that its key and its variant cover.
  const isCovered = ([name]: [string, string]): boolean =>
    CREDENTIAL_HEADER.test(name) || varyOf(entry).includes(name);
  return varyIsHidden(entry) || chosenHeaders(prepared).every(isCovered);
}

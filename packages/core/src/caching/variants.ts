import { parseList } from '../http/header-parsers.js';
import type { Asked } from '../prepared/asked.js';
import type { CacheEntry } from './cache.js';
import { digest } from './digest.js';

export type Varying = Pick<CacheEntry, 'headers' | 'type'>;

/** Request headers that steer caching and select no variant. */
export const STEERING_HEADERS = ['cache-control', 'pragma', 'range'];

export function varyOf({ headers }: Varying): string[] {
  // Nobody can tell what a member that is no header's name stands for.
  return parseList(headers.vary?.toLowerCase()).map((name) =>
    /^[\w!#$%&'+.^`|~-]+$/.test(name) ? name : '*',
  );
}

/** CORS hides `Vary` unless the server exposes it. */
export function varyIsHidden({ headers, type }: Varying): boolean {
  return type === 'cors' && headers.vary === undefined;
}

/** RFC 9111 §4.1 allows what cannot change a header's meaning. */
function normalise(name: string, value: string): string {
  if (name !== 'accept-language') return parseList(value).join();
  return parseList(value.toLowerCase().replaceAll(' ', '')).sort().join();
}

/** A digest of the request's headers that `response` varies on. Equal digests select the same variant. */
export function variantOf(response: Varying, asked: Asked): string {
  const names = varyIsHidden(response)
    ? asked.headerList.map(([name]) => name).filter((name) => !STEERING_HEADERS.includes(name))
    : varyOf(response).sort();
  const lines = names.map((name) => {
    const language = name === 'accept-language' ? globalThis.navigator?.language : undefined;
    const value = asked.header(name) ?? language;
    return value === undefined ? '' : `${name}:${normalise(name, value)}\n`;
  });
  return digest(lines.join(''));
}

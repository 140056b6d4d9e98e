import { cacheDirectives, parseCacheControl } from '../http/header-parsers.js';
import type { PreparedRequest } from '../prepared-request.js';
import type { CacheEntry } from './cache.js';
import { assess, type Assessment } from './freshness.js';
import { STEERING_HEADERS, hadSameHeaders, namesCookies, variesUnseen } from './variants.js';

/** How far `entry` can answer a request now. `signedOut` says that its origin has answered 401 since. */
export function assessFor(
  prepared: PreparedRequest,
  entry: CacheEntry,
  signedOut: boolean = false,
): Assessment {
  const { likeFetch, headers, settings } = prepared;
  const mode = prepared.request.options.cache ?? 'default';
  // Browsers differ over these, so under `asFetch` each decides for itself.
  const steered = likeFetch && (mode === 'no-cache' || STEERING_HEADERS.some((name) => headers.has(name)));
  // A partition tells users apart, but the browser would also notice any other change of cookies.
  const cookiesCount = namesCookies(entry, prepared);
  return assess(
    likeFetch && cookiesCount ? { ...entry, invalidated: 'full' } : entry,
    {
      settings,
      mode,
      directives: steered ? parseCacheControl('no-cache') : cacheDirectives(headers),
      unverifiable: variesUnseen(entry, prepared) || (cookiesCount && signedOut),
      mayBeAnothers: signedOut || !hadSameHeaders(entry, prepared),
      likeFetch,
      // RFC 9110 §9.3.3
      mayGuess: prepared.method !== 'POST',
      browserKeepsCopy: likeFetch && !prepared.personal && !prepared.isQuery,
    },
    Date.now(),
  );
}

import { parseCacheControl } from '../http/header-parsers.js';
import { isPinned } from '../pins/pin-rules.js';
import type { Question } from '../prepared/prepared-request.js';
import { hadSameHeaders, namesCookies, variesUnseen } from '../users/whose-response.js';
import { browserKeepsCopy } from './cache-instructions.js';
import type { CacheEntry } from './cache.js';
import { assess, type Assessment } from './freshness.js';
import { STEERING_HEADERS } from './variants.js';

/** How far `entry` can answer a request now. `signedOut` says that its origin has answered 401 since. */
export function assessFor(question: Question, entry: CacheEntry, signedOut: boolean = false): Assessment {
  const { asked } = question;
  const { profile, settings } = asked;
  const mode = asked.options.cache ?? 'default';
  const isForBrowser =
    !profile.obeysCacheHeaders &&
    (mode === 'no-cache' || asked.headerList.some(([name]) => STEERING_HEADERS.includes(name)));
  const cookiesCount = namesCookies(entry, question);
  return assess(
    cookiesCount && !profile.trustsPartition ? { ...entry, invalidated: 'full' } : entry,
    {
      settings,
      mode,
      directives: isForBrowser ? parseCacheControl('no-cache') : asked.directives,
      unverifiable: variesUnseen(entry, question) || (cookiesCount && signedOut),
      mayBeAnothers: signedOut || !hadSameHeaders(entry, question),
      takesStale: profile.takesStale,
      isKept: isPinned(entry),
      // RFC 9110 §9.3.3
      mayGuess: asked.method !== 'POST',
      browserKeepsCopy: browserKeepsCopy(question),
    },
    Date.now(),
  );
}

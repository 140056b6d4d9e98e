import { inBrowser } from '../http/urls.js';
import type { Question } from '../prepared/prepared-request.js';
import { dateIsEnough } from '../users/whose-response.js';
import type { CacheEntry } from './cache.js';
import type { CachingHabit } from './caching-habits.js';

/** What the cache had for a request that goes to the network. */
export interface CacheState {
  /** The entry that would answer the request if the server confirmed it. */
  readonly candidate?: CacheEntry;
  /** Whether that would also answer it offline. */
  readonly hasFallback?: boolean;
  /** Whether the browser's own copy, if it has one, may answer. */
  readonly trustsBrowser?: boolean;
  /** That copy may be from before a change, since validators go past it. Even `force-cache` must not take it. */
  readonly browserMayLag?: boolean;
}

/** How a request goes out, given what is stored. */
export interface CacheInstructions {
  /** The request's scope when these were made. */
  readonly scope: string;
  /** For the browser's own cache, which sits between the queue and the server. */
  readonly cache: RequestCache;
  readonly validators: Readonly<Record<string, string>>;
  readonly hasFallback: boolean;
  /**
   * The queue must see a redirect for itself. Validators would follow it to a URL that they are not for, and
   * fetch reports a failure beyond it as it does being offline.
   */
  readonly stopsAtRedirect: boolean;
}

/** Whether the browser's cache can have the answer at all. */
export function suitsBrowserCache({ asked, asker }: Question): boolean {
  return !asker.personal && !asked.isQuery;
}

export function browserKeepsCopy(question: Question): boolean {
  return question.asked.profile.defersToBrowser && suitsBrowserCache(question);
}

function validatorsOf(entry: CacheEntry, question: Question): Record<string, string> | undefined {
  const { etag, 'last-modified': modified } = entry.headers;
  // Without a Cache-Control of ours, fetch adds `no-cache`, to which Express answers 200.
  const directive = { 'cache-control': question.asked.header('cache-control') ?? 'max-age=0' };
  if (etag) return { 'if-none-match': etag, ...directive };
  return modified && dateIsEnough(entry, question)
    ? { 'if-modified-since': modified, ...directive }
    : undefined;
}

/**
 * `state` is absent for a request that the queue's cache has no part in. Going past the browser's cache also goes
 * past its memory of preflights, so that is not done where `habit` shows that it has nothing to give.
 */
export function instructionsFor(
  question: Question,
  state: CacheState | undefined,
  habit?: CachingHabit,
): CacheInstructions {
  const { profile, options, isWrite, isQuery, crossOrigin } = question.asked;
  const { scope, personal } = question.asker;
  const { cache: wanted = 'default', redirect, mode } = options;
  const { candidate, hasFallback = false, trustsBrowser = !state } = state ?? {};
  const canStop = mode !== 'no-cors' && redirect !== 'manual';
  // A validator set by script forces a preflight on another origin.
  const direct = candidate && !candidate.redirectedTo && !crossOrigin && mode !== 'no-cors';
  // A POST whose validator matches gets 412, and so does a QUERY from a server that knows no better.
  const validators =
    direct && !isQuery && !browserKeepsCopy(question) ? validatorsOf(candidate, question) : undefined;
  const refusesRedirect = redirect === 'error' && (hasFallback || profile.namesRedirect);
  const stopsAtRedirect = canStop && Boolean(refusesRedirect || validators || (direct && hasFallback));

  let cache = validators ? 'no-store' : wanted;
  // The browser's cache never answers a request with a body.
  if (!validators && inBrowser() && !isWrite && !isQuery && !(crossOrigin && habit === 'no-store')) {
    // It does not keep users apart.
    if (personal) cache = 'no-store';
    else if (state?.browserMayLag) cache = 'no-cache';
    else if (wanted === 'default' && !trustsBrowser && !(crossOrigin && habit)) cache = 'no-cache';
  }
  return { scope, cache, validators: validators ?? {}, hasFallback, stopsAtRedirect };
}

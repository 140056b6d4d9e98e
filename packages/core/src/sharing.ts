// Which requests share a transfer, and which of them may have its response.
import type { CacheInstructions } from './caching/cache-instructions.js';
import type { CacheMiss } from './caching/cache-updater.js';
import { reuseOf } from './http/header-parsers.js';
import type { ServerResponse } from './network-response.js';
import type { PreparedRequest } from './prepared/prepared-request.js';
import { mayBeForOtherCookies } from './users/whose-response.js';

const ids = new WeakMap<object, string>();
let lastId = 0;

function idOf(value: unknown): string {
  if (Object(value) !== value) return String(value);
  if (!ids.has(value as object)) ids.set(value as object, `object ${++lastId}`);
  return ids.get(value as object)!;
}

/** An HTTP client passes on plain data and hooks of its own. Anything else, such as undici's dispatcher, counts. */
function mayBeForFetch(value: unknown): boolean {
  return (
    Object(value) !== value ||
    ![Object, Array, Function].some(({ prototype }) => Object.getPrototypeOf(value) === prototype)
  );
}

/**
 * Requests share a transfer when all that could change its course or its answer is equal. Only reads are
 * shared. `invalidations` keeps a read that follows a write from joining one that came before.
 */
export function transferKey(
  { asked, asker, progress, task }: PreparedRequest,
  instructions: CacheInstructions,
  miss: CacheMiss | undefined,
  invalidations: number,
): string | undefined {
  const { method, profile, options, directives } = asked;
  const { mode = 'cors', redirect = 'follow', integrity = '', cache = '', keepalive } = options;
  const { referrer = 'about:client', referrerPolicy = '' } = options;
  const wantsNews = ['no-store', 'reload', 'no-cache'].some((name) => cache === name || directives.has(name));
  // Each caller that asks for news gets its own, as from fetch. The sizes of one image count as one caller.
  if (wantsNews && !profile.sharesAnything) return undefined;
  if ((!asked.isKeyed && method !== 'HEAD') || mode === 'no-cors') return undefined;
  const { retry, timeout, maxBodyBytes, waitForConnection, assumeCacheControl } = asked.settings;
  const unknown = profile.mindsUnknownOptions
    ? Object.entries(asked.passedOn).filter(([, value]) => mayBeForFetch(value))
    : [];
  return JSON.stringify([
    [method, asker.info.key, asked.headerList, task.streams === true, profile.lane],
    // These never join a transfer that left before they were made.
    [invalidations, (wantsNews || !profile.joinsLate) && progress.before.attempts],
    [instructions, miss?.candidate && miss.lookup.key],
    [
      mode,
      redirect,
      integrity,
      referrer,
      referrerPolicy,
      Boolean(keepalive),
      unknown.map((option) => option.map(idOf)),
    ],
    [idOf(retry), timeout, maxBodyBytes, waitForConnection, assumeCacheControl],
  ]);
}

/** False if a request that shared a transfer needs one of its own after all. `takers` have had the response. */
export function mayShare(
  prepared: PreparedRequest,
  { headers, stream, attemptsBefore }: ServerResponse,
  takers: number,
): boolean {
  if (stream && !stream.serves(prepared.task)) return false;
  const joinedLate = prepared.progress.before.attempts > attemptsBefore;
  if (takers === 0 && !joinedLate) return true;
  if (reuseOf(headers) === 'no-store' && !prepared.asked.profile.sharesAnything) return false;
  return !mayBeForOtherCookies(headers, prepared, joinedLate);
}

// Which requests share a transfer, and which of them may have its response.
import type { CacheInstructions } from './caching/cache-instructions.js';
import type { CacheMiss } from './caching/cache-updater.js';
import { cacheDirectives } from './http/header-parsers.js';
import type { ServerResponse } from './network-response.js';
import type { PreparedRequest } from './prepared-request.js';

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
  prepared: PreparedRequest,
  instructions: CacheInstructions,
  miss: CacheMiss | undefined,
  invalidations: number,
): string | undefined {
  const { method, likeFetch, isImage, request } = prepared;
  const { mode = 'cors', redirect = 'follow', integrity = '', cache = '', keepalive } = request.options;
  const { referrer = 'about:client', referrerPolicy = '' } = request.options;
  const directives = cacheDirectives(prepared.headers);
  const wantsNews = ['no-store', 'reload', 'no-cache'].some((name) => cache === name || directives.has(name));
  // Each caller that asks for news gets its own, as from fetch. The sizes of one image count as one caller.
  if ((!prepared.isKeyed && method !== 'HEAD') || mode === 'no-cors' || (wantsNews && !isImage))
    return undefined;
  const { retry, timeout, maxBodyBytes, waitForConnection, assumeCacheControl } = prepared.settings;
  // An option that is newer than this code may change the answer. An image's are for decoding.
  const unknown = isImage
    ? []
    : Object.entries(prepared.passedOn).filter(([, value]) => mayBeForFetch(value));
  return JSON.stringify([
    [method, prepared.info.key, [...prepared.headers], prepared.task.streams === true, likeFetch],
    // These never join a transfer that left before they were made.
    [invalidations, (wantsNews || likeFetch) && prepared.attemptsBefore],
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
  const joinedLate = prepared.attemptsBefore > attemptsBefore;
  if (takers === 0 && !joinedLate) return true;
  const directives = cacheDirectives(headers);
  // An `<img>`, too, shares what may not be stored.
  if (directives.has('no-store') && !prepared.isImage) return false;
  // Only Node shows this one, and there each caller may be a visitor of its own.
  if (headers.has('set-cookie')) return false;
  // The cookies may have changed since it left.
  const isOneUsers = directives.has('private') || /cookie|\*/i.test(headers.get('vary') ?? '');
  const needsAsking = !prepared.isImage && (directives.has('no-cache') || directives.get('max-age') === '0');
  return !(joinedLate && (isOneUsers || needsAsking) && prepared.knownByCookiesAlone);
}

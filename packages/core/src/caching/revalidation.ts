import type { Call } from '../call.js';
import { inBrowser } from '../http/urls.js';
import type { CacheEntry } from './cache.js';
import { variesOnCookies } from './variants.js';

/** How a request goes out, given what is stored. */
export interface Revalidation {
  /** The call's scope when this was planned. */
  readonly scope: string;
  /** For the browser's own cache, which sits between the queue and the server. */
  readonly cache: RequestCache;
  readonly headers: Readonly<Record<string, string>>;
}

function validatorsOf(entry: CacheEntry, call: Call): Record<string, string> | undefined {
  const { etag, 'last-modified': modified } = entry.headers;
  if (etag) return { 'if-none-match': etag };
  // A date does not tell one user's version from another's.
  return modified && !variesOnCookies(entry, call) ? { 'if-modified-since': modified } : undefined;
}

/** `caching` says whether the queue's cache stands in for the browser's on this call. */
export function planRevalidation(call: Call, entry: CacheEntry | undefined, caching: boolean): Revalidation {
  const { scope } = call;
  const asked = call.request.options.cache ?? 'default';
  // A validator set by script forces a preflight on another origin, also one reached by a redirect.
  const validators = entry && !entry.redirectedTo && !call.crossOrigin && validatorsOf(entry, call);
  if (validators) {
    // Without a Cache-Control of ours, fetch adds `no-cache`, to which Express answers 200.
    const directive = call.headers.get('cache-control') ?? 'max-age=0';
    return { scope, cache: 'no-store', headers: { ...validators, 'cache-control': directive } };
  }
  if (!inBrowser()) return { scope, cache: asked, headers: {} };
  // The browser's cache does not keep users apart.
  if (call.personal) return { scope, cache: 'no-store', headers: {} };
  // Only the browser knows how long a redirect lasts. Any other copy of its own may be one that was invalidated.
  const trustsBrowser = !caching || asked !== 'default' || (entry?.redirectedTo && !entry.invalidated);
  return { scope, cache: trustsBrowser ? asked : 'no-cache', headers: {} };
}

import type { Call } from '../call.js';
import { parseCacheControl } from '../http/header-parsers.js';
import type { CacheEntry } from './cache.js';
import { assess, type Assessment, type Demand } from './freshness.js';
import { variesOnCookies } from './variants.js';

/** A request's cache directives. `Pragma` counts only without `Cache-Control`. */
export function directivesOf({ headers }: Call): ReadonlyMap<string, string> {
  const pragma = (): string => (parseCacheControl(headers.get('pragma')).has('no-cache') ? 'no-cache' : '');
  return parseCacheControl(headers.get('cache-control') ?? pragma());
}

/** How far `entry` can answer `call` now. */
export function assessFor(
  call: Call,
  entry: CacheEntry,
  directives: Demand['directives'] = directivesOf(call),
): Assessment {
  const { lifetime, defaultLifetime, staleWhileRevalidate } = call.settings;
  const mode = call.request.options.cache ?? 'default';
  const unverifiable = variesOnCookies(entry, call);
  const demand: Demand = { lifetime, defaultLifetime, staleWhileRevalidate, mode, directives, unverifiable };
  return assess(entry, demand, Date.now());
}

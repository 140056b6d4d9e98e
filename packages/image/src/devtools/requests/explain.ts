// The words for what the cache decided.
import type { CacheEntry } from '@web-volley/core';
import { cacheDirectives, parseCacheControl, parseList } from '@web-volley/core/internal';
import { formatDuration } from '../format.js';
import type { Heard } from '../watch.js';

export interface Verdict {
  readonly kind: 'hit' | 'miss' | 'stale' | 'uncached';
  readonly reason: string;
}

type Lookup = Heard['lookup'];
type Hit = NonNullable<Lookup['hit']>;

function whyNotAsked({
  request: { method, options },
  asked: { headers },
  asker: { identity },
}: Lookup): string {
  if (method !== 'GET' && method !== 'QUERY' && !options.safe)
    return `Only a GET, a QUERY or a safe POST is cached, and this is a ${method}.`;
  if (!identity.target.startsWith('http')) return 'Only http: and https: URLs are cached.';
  if (options.cache === 'no-store' || parseCacheControl(headers.get('cache-control')).has('no-store'))
    return 'The request says no-store.';
  if (options.integrity) return 'A request with integrity is left to the browser.';
  if (options.keepalive) return 'A request with keepalive is left to the browser.';
  if (options.mode === 'no-cors') return 'Script cannot read a no-cors response from another origin.';
  if ([...headers.keys()].some((name) => name.startsWith('if-')))
    return 'The request has a condition of its own, which only the server can answer.';
  return 'This queue has no cache.';
}

function whyMissed({ request, asked, lookup }: Lookup): string {
  const { entry, key, part, leftToBrowser } = lookup!;
  if (request.options.cache === 'reload') return 'The request says reload, which goes past the cache.';
  if (leftToBrowser)
    return 'The last response was private, and only cookies say whose it is, so it was left to the browser.';
  if (part) return 'Only the start of the file is stored, which is not enough for this size.';
  if (key.includes('\nvariant') && !entry)
    return 'What is stored is for other request headers, which the response varies on.';
  if (!entry) return 'Nothing is stored for this URL and user: it is new, or was pruned or removed.';
  if (!asked.settings.assumeCacheControl && parseCacheControl(entry.headers['cache-control']).has('no-store'))
    return 'What is stored says no-store, and is only for requests with assumeCacheControl.';
  if (asked.headers.has('range')) return 'The stored response cannot answer this Range.';
  return entry.redirectedTo
    ? 'The stored response came through a redirect that this request may not follow.'
    : 'The stored record cannot answer this request.';
}

function lifetimeOf({ headers, redirectedTo }: CacheEntry, { rule, age, lifetime }: Hit): string {
  const directives = cacheDirectives(headers);
  const by = (source: string): string =>
    `It is ${formatDuration(age)} old, and ${source} keeps it fresh for ${formatDuration(lifetime)}.`;
  if (rule === 'imposed') return by('the lifetime or defaultLifetime option');
  if (rule === 'assumed') return by('the assumeCacheControl option');
  if (directives.has('no-cache'))
    return 'The response says no-cache, so the server must confirm it each time.';
  if (redirectedTo) return 'It came through a redirect, which may lead elsewhere now.';
  if (directives.has('max-age')) return by(headers['cache-control'] === undefined ? 'Pragma' : 'max-age');
  if (headers.expires !== undefined) return by('Expires');
  return lifetime > 0
    ? by('a guess from Last-Modified')
    : 'The response has no max-age or Expires, so it is never fresh. Add one, or set defaultLifetime.';
}

const RULES = {
  unseen: 'It may depend on cookies or a token that the queue cannot see. A partition tells users apart.',
  another: 'It is past its lifetime, and was fetched with other headers or before a 401.',
  asked: 'The request’s cache mode or Cache-Control asks for the server’s word.',
  browser: 'Under asFetch the browser judges a response whose age or lifetime is not certain.',
};

function whyStale({ lookup }: Lookup, hit: Hit): string {
  const { entry, bypassed } = lookup!;
  if (bypassed) return 'The browser’s cache has been cleared or bypassed since it was stored.';
  if (entry!.invalidated) return 'It was invalidated, by the application or by a write to its URL.';
  if (hit.rule === 'doubted')
    return parseList(entry!.headers.vary?.toLowerCase()).includes('cookie')
      ? 'It varies on cookies, which asFetch always has the server check.'
      : 'It is dated in the future, so the clock has been set back.';
  return hit.rule && hit.rule !== 'imposed' && hit.rule !== 'assumed'
    ? RULES[hit.rule]
    : lifetimeOf(entry!, hit);
}

export function verdictOf(event: Lookup): Verdict {
  const { lookup, hit } = event;
  if (!lookup) return { kind: 'uncached', reason: whyNotAsked(event) };
  if (!hit || !lookup.entry) return { kind: 'miss', reason: whyMissed(event) };
  const { partial, parent } = lookup.entry;
  const what = `${partial ? 'Enough of the file' : parent ? 'A thumbnail or other derived copy' : 'A response'} is stored.`;
  if (hit.state === 'fresh') {
    const reason = hit.stale
      ? 'It is not fresh, but the request’s cache mode or max-stale takes it as it is.'
      : lifetimeOf(lookup.entry, hit);
    return { kind: 'hit', reason: `${what} ${reason}` };
  }
  const meanwhile = hit.state === 'soft-expired' ? ' It may be used while it is refreshed.' : '';
  return { kind: 'stale', reason: `${what} ${whyStale(event, hit)}${meanwhile}` };
}

/** What came of asking the server, where that bears on this request or the next. */
export function sequelOf({ response, stored }: Heard['deliver'], { kind }: Verdict): string {
  const { source, headers, status } = response;
  if (source === 'revalidated') return 'The server confirmed the stored copy.';
  if (source !== 'network' || kind === 'uncached') return '';
  if (stored) return 'The new response is stored.';
  const refusal = (why: string): string => `The new response is not stored, since ${why}.`;
  if (parseCacheControl(headers.get('cache-control')).has('no-store')) return refusal('it says no-store');
  if (parseList(headers.get('vary')).includes('*')) return refusal('it says Vary: *');
  return status >= 400 ? refusal(`its status is ${status}`) : '';
}

const FAILURES: Record<string, [word: string, sentence: string]> = {
  NoConnectionError: ['no reply', 'No reply began: there is no connection, or CORS or a CSP forbids it.'],
  NetworkError: ['cut off', 'The connection broke during the reply.'],
  TimeoutError: ['timed out', 'The server took too long.'],
  ParseError: ['bad body', 'The body is not what the request expects.'],
  ImageError: ['bad image', 'The body could not be shown as an image.'],
  BodyTooLargeError: ['too large', 'The body is larger than maxBodyBytes.'],
  AuthFailureError: ['refused', 'The server refused it, there was no token, or the user changed.'],
};

/** An error's message is never shown: it holds the whole URL, and perhaps what the application threw. */
export function failureOf(error: unknown): [word: string, sentence: string] {
  const { name = '', response } = (error ?? {}) as { name?: string; response?: { status: number } };
  if (response && response.status >= 300)
    return [String(response.status), `The server answered ${response.status}.`];
  return Object.hasOwn(FAILURES, name)
    ? FAILURES[name]!
    : ['failed', 'It failed. Its promise has the error.'];
}

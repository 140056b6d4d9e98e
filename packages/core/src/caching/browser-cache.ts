// No event says that the browser's cache was cleared, turned off or bypassed. So the queue remembers a few
// witnesses, same-origin URLs that it has seen in that cache, and asks whether they are still there.
import { cacheDirectives, reuseOf } from '../http/header-parsers.js';
import { hasServiceWorker } from '../http/urls.js';
import type { NetworkResponse } from '../network-response.js';
import { within } from '../scheduling/timers.js';
import { readNote, writeNote } from '../storage/local-notes.js';
import type { CacheSelector } from './cache.js';
import { freshUntil } from './freshness.js';
import { PROBE_TIMEOUT } from './time-limits.js';

/** One of the page's scripts or style sheets. Only such a file shows a hard reload. */
interface Asset {
  readonly url: string;
  readonly seenAt: number;
  readonly freshUntil: number;
  readonly validator: string | null;
}

interface Witnesses {
  /** What was requested before this time is not delivered without asking the server. */
  clearedAt: number;
  asset?: Asset;
  /** Responses that the queue answers itself, so that no page load puts them back unnoticed. */
  responses: string[];
  /** A probe that fails is logged in the console, so a page with no usable asset is left alone for a while. */
  quietUntil?: number;
}

const NOTE = 'web-volley browser-cache';
/** One that is missing may merely have been evicted, so there is a second to ask about. */
const MOST_RESPONSES = 2;
/** How long a page with no usable asset is left alone. */
const QUIET_PERIOD = 24 * 60 * 60 * 1000;
/** In a burst, such as a scroll, the last answer stands for the rest of the second. */
const CHECKS_PER_SECOND = 10;
/** What Resource Timing reports for headers without a body. */
const HEADERS_ALONE = 300;

/** Taken now, so that a mock sees no probe. */
const nativeFetch = globalThis.fetch;
let known: Witnesses = { clearedAt: 0, responses: [] };
let running: Promise<unknown> | undefined;
let budget = { until: 0, checks: 0 };
let responseTries = 4;
let offered = false;
let assetChosen = false;
let assetRefetched = false;

/** Node and jsdom have no such cache, and WebKit may send a probe on to the server. */
export function canProbeBrowserCache(): boolean {
  return 'isSecureContext' in globalThis && !globalThis.navigator?.vendor?.startsWith('Apple');
}

/** The headers of the browser's copy. */
async function probe(url: string, cache: RequestCache = 'only-if-cached'): Promise<Headers | undefined> {
  const response = await nativeFetch(url, { cache, mode: 'same-origin' }).catch(() => undefined);
  await (cache === 'only-if-cached' ? response?.body?.cancel() : response?.blob());
  return response?.ok ? response.headers : undefined;
}

/** The headers of what the browser's cache has for a URL of this origin, where it can be asked. */
export async function browserCopyOf(url: string): Promise<Headers | undefined> {
  return canProbeBrowserCache() && !hasServiceWorker() ? probe(url).catch(() => undefined) : undefined;
}

/** Whether the browser would give a response with these headers to any plain request, without asking the server. */
export function isReusable(headers: Headers): boolean {
  return /^(accept-encoding)?$/i.test(headers.get('vary') ?? '') && freshUntil(headers) > Date.now();
}

/** Whether the browser should have a whole copy that will stay as it is. */
export function suitsAsWitness({ type, status, redirected, headers }: NetworkResponse): boolean {
  const isPlain = type === 'basic' && status === 200 && !redirected;
  return isPlain && !cacheDirectives(headers).has('private') && isReusable(headers);
}

function assetOf(url: string, headers: Headers): Asset {
  const validator = headers.get('etag') ?? headers.get('last-modified');
  return { url, seenAt: Date.now(), freshUntil: freshUntil(headers), validator };
}

const timings = (type: string): PerformanceResourceTiming[] =>
  performance.getEntriesByType(type) as PerformanceResourceTiming[];

async function chooseAsset(): Promise<void> {
  const assets = timings('resource')
    .filter(({ name }) => name.startsWith(`${origin}/`))
    .filter(({ name, initiatorType }) => initiatorType === 'script' || /\.(m?js|css)(\?|$)/.test(name))
    .sort((a, b) => a.encodedBodySize - b.encodedBodySize);
  if (assetChosen || assets.length === 0 || Date.now() < (known.quietUntil ?? 0)) return;
  assetChosen = true;
  if (assets.some(({ name }) => name === known.asset?.url)) return;
  const found: Asset[] = [];
  for (const { name } of assets.slice(0, 3)) {
    const headers = await probe(name);
    if (headers) found.push(assetOf(name, headers));
  }
  known.asset = found.sort((a, b) => b.freshUntil - a.freshUntil)[0] ?? known.asset;
  if (found.length === 0) known.quietUntil = Date.now() + QUIET_PERIOD;
}

/** Tells a cache that was emptied from one that is off. While it is off, the missing asset keeps saying so. */
async function restoreAsset({ url }: Asset): Promise<void> {
  if (assetRefetched || !navigator.onLine) return;
  const headers = await probe(url, 'force-cache');
  if (!headers || reuseOf(headers) === 'no-store') known.asset = undefined;
  else if (await probe(url)) known.asset = assetOf(url, headers);
  else assetRefetched = true;
}

async function check(now: number): Promise<void> {
  const { asset, responses } = known;
  const { timeOrigin } = performance;
  const headers = asset && (await probe(asset.url));
  if (headers) {
    const downloaded =
      asset.seenAt < timeOrigin &&
      timings('resource').some(
        ({ name, transferSize }) => name === asset.url && transferSize > HEADERS_ALONE,
      );
    if (!downloaded) return;
    known.asset = assetOf(asset.url, headers);
    const reloaded = (timings('navigation')[0] as PerformanceNavigationTiming | undefined)?.type === 'reload';
    const unchanged = asset.validator !== null && asset.validator === known.asset.validator;
    // The page downloaded a file that it had.
    if (timeOrigin < asset.freshUntil || (reloaded && unchanged))
      known.clearedAt = Math.max(known.clearedAt, timeOrigin);
  }
  const hadWitness = responses.length > 0 || (asset && !headers);
  while (responses[0] && !(await probe(responses[0]))) responses.shift();
  if (responses.length > 0) return void (headers || (known.asset = undefined));
  if (!hadWitness) return;
  known.clearedAt = now;
  if (asset && !headers) await restoreAsset(asset);
}

function load(): void {
  const note = readNote(NOTE) as Witnesses | undefined;
  if (Array.isArray(note?.responses) && note.clearedAt <= Date.now()) known = note;
}

/** One at a time, on the notes that all tabs share. A service worker would take a probe for the page's request. */
function update(work: () => Promise<void>): Promise<unknown> {
  return (running ??= (async () => {
    load();
    const before = JSON.stringify(known);
    const finishing = (async () => {
      if (hasServiceWorker()) return;
      await work();
      await chooseAsset();
      if (JSON.stringify(known) !== before) writeNote(NOTE, known);
    })();
    await within(PROBE_TIMEOUT, 'A probe', finishing).catch(() => {});
    running = undefined;
  })());
}

/** When the browser's cache was last seen to be cleared or bypassed, on the clock of `Date.now()`; or 0. */
export async function browserCacheClearedAt(): Promise<number> {
  if (performance.now() > budget.until)
    budget = { until: performance.now() + 1000, checks: CHECKS_PER_SECOND };
  await (running ?? (budget.checks-- > 0 && update(() => check(Date.now()))));
  return known.clearedAt;
}

/** Hears of each response that is stored. `suits` says whether the browser should have stored it too. */
export function offerWitness(requestTime: number, url: string, suits: () => boolean): void {
  const wanted = responseTries > 0 && known.responses.length < MOST_RESPONSES && suits();
  if (running || (offered && !wanted)) return;
  offered = true;
  void update(async () => {
    // A witness from after a clearing would hide it.
    await check(requestTime);
    if (!wanted || known.responses.length >= MOST_RESPONSES || known.responses.includes(url)) return;
    if (await probe(url)) known.responses.push(url);
    else responseTries--;
  });
}

/** A write takes its URL out of the browser's cache, and a logout should leave no URL behind. */
export function dismissWitnesses(selector: CacheSelector): void {
  if (!running) load();
  const kept = known.responses.filter((url) => typeof selector === 'string' && url !== selector);
  if (kept.length === known.responses.length) return;
  known.responses = kept;
  writeNote(NOTE, known);
}

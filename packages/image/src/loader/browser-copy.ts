// Whether an <img> that is given an image's own URL would get the queue's file.
import type { NetworkResponse } from '@web-volley/core';
import { browserCopyOf, isReusable } from '@web-volley/core/internal';
import { currentEngine } from '../engine.js';
import type { UrlFacts } from '../loaded-image.js';
import { pageState } from '../page-state.js';
import { mayBeOneUsers } from '../users/whose-image.js';
import { isCrossOrigin } from './browser-fallback.js';
import type { ImageJob } from './image-job.js';

const REMEMBERED = 5000;

/** A document goes on giving its `<img>`s the version of a URL that it got first, whatever the cache has since. */
const firstVersions = new Map<string, string>();
const OUTDATED = '';
/** Asking costs as much as a request. Once the cache has been seen to keep a download, it is trusted with its like. */
let largestKept = 0;

const versionOf = (headers: Headers): string =>
  ['etag', 'last-modified', 'content-length'].map((name) => headers.get(name)).join();

/** Whether the URL alone would give an `<img>` this picture, and not another user's or an older one. */
function isBehindUrl(job: ImageJob, { headers }: NetworkResponse): boolean {
  const { identity, options } = job;
  const { url, target } = identity;
  if (mayBeOneUsers(identity, options, !isCrossOrigin(job)) || target !== url) return false;
  if (firstVersions.size >= REMEMBERED && !firstVersions.has(url)) return false;
  if (options.cache || pageState().changes.some(({ matches }) => matches(identity)))
    firstVersions.set(url, OUTDATED);
  if (!firstVersions.has(url)) firstVersions.set(url, versionOf(headers));
  return firstVersions.get(url) === versionOf(headers);
}

/** Whether it would also cost no request. */
async function isInBrowser(url: string, response: NetworkResponse): Promise<boolean> {
  const { headers, type, redirected, source, body } = response;
  // Firefox's `<img>` has a cache of its own, which outlives the page, and on a `no-store` page goes past the other.
  if (currentEngine() === 'gecko' || type !== 'basic' || redirected || !isReusable(headers)) return false;
  const size = source === 'network' && body.length;
  if (size && size <= largestKept) return true;
  const copy = await browserCopyOf(url);
  const isThere = copy !== undefined && isReusable(copy) && versionOf(copy) === versionOf(headers);
  if (size) largestKept = isThere ? Math.max(largestKept, size * 2) : 0;
  return isThere;
}

export async function whatUrlGives(job: ImageJob, response: NetworkResponse): Promise<UrlFacts> {
  const behindUrl = isBehindUrl(job, response);
  const mayAsk = behindUrl && job.options.withOriginal;
  return { behindUrl, inBrowser: mayAsk && (await isInBrowser(job.identity.url, response)) };
}

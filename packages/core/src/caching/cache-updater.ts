import { originOf } from '../http/urls.js';
import { NO_BYTES, type Bytes, type InternalResponse, type ServerResponse } from '../network-response.js';
import type { PreparedRequest } from '../prepared-request.js';
import type { CacheState } from './cache-instructions.js';
import type { CacheEntry } from './cache.js';
import {
  isDerived,
  isLeftToBrowser,
  isSameVersion,
  isStorable,
  parentOf,
  renewed,
  responseOf,
  storedHeaders,
} from './entries.js';
import { partKey, type CacheLookup, type ResponseStore } from './response-store.js';
import { headersDigestOf, variantOf } from './variants.js';

/** A lookup that did not settle the request, and what that means for the transfer. */
export interface CacheMiss extends CacheState {
  readonly lookup: CacheLookup;
  /** Whether the entry is known to be past its lifetime. */
  readonly isStale?: boolean;
}

/** A response for delivery, and where it is stored if it is. */
export interface DispatchResult {
  readonly response: InternalResponse;
  readonly stored?: CacheLookup;
  /** Where it would be stored, had a write or a newer response not come first. */
  readonly overtaken?: CacheLookup;
  /** Whether the body is a derived entry's. */
  readonly derived?: boolean;
}

/** Failures that say nothing about the resource, so the stored entry outlives them. */
const isPassing = (status: number): boolean => status >= 500 || [206, 304, 408, 416, 429].includes(status);

const isPage = ({ headers }: CacheEntry): boolean => /^text\/html/i.test(headers['content-type'] ?? '');

export function entryOf(prepared: PreparedRequest, response: ServerResponse, body: Bytes): CacheEntry {
  const { url, cacheKey, partitionDigest, parent } = prepared.info;
  const { status, statusText, type, requestTime, responseTime, partial } = response;
  const headers = storedHeaders(response.headers);
  return {
    ...{ url, cacheKey, partitionDigest, parent, status, statusText, type, headers },
    requestTime,
    responseTime,
    body: body.buffer,
    redirectedTo: response.redirected ? response.url : '',
    variant: variantOf({ headers, type }, prepared),
    headersDigest: headersDigestOf(prepared),
    expendable: body.length > (prepared.request.options.expendableAbove ?? Infinity),
    ...(partial && { partial, parent: parentOf(prepared), expendable: true }),
  };
}

/** A derived entry is worth keeping over the original that the browser hands back for a 304, and any over a part. */
function confirms(answer: CacheEntry, old: CacheEntry): boolean {
  return answer.status === 304
    ? answer.redirectedTo === old.redirectedTo
    : (isDerived(old) || Boolean(answer.partial)) && isSameVersion(old, answer);
}

/** What a write makes out of date: its URL, and those that its response names on that origin (RFC 9111 §4.4). */
function outdatedBy(prepared: PreparedRequest, response?: InternalResponse): string[] {
  const names = [prepared.originalUrl, prepared.info.cacheKey];
  if (!response) return names;
  for (const location of [
    response.url,
    response.headers.get('location'),
    response.headers.get('content-location'),
  ]) {
    try {
      const url = new URL(location ?? '', response.url);
      if (url.origin === prepared.origin) names.push(url.href);
    } catch {
      // A malformed location names nothing.
    }
  }
  return names;
}

/** Brings the cache up to date with the server's answer. */
export class CacheUpdater {
  readonly #store: ResponseStore;

  constructor(store: ResponseStore) {
    this.#store = store;
  }

  /** `miss` is absent for a request that does not use the cache. */
  async update(
    prepared: PreparedRequest,
    response: ServerResponse,
    miss: CacheMiss | undefined,
  ): Promise<DispatchResult> {
    const { status, stream } = response;
    if (status === 401) await this.#store.noteSignOut(originOf(response.url));
    if (prepared.isWrite && status < 400)
      await this.#store.afterWrite(prepared, outdatedBy(prepared, response));
    // A gateway may have passed the write on.
    else if (prepared.isWrite && (status === 502 || status === 504)) await this.doubt(prepared);
    if (!miss || status === 0) return { response };

    const isGone = (status === 404 || status === 410) && (miss.lookup.entry || prepared.isImage);
    if (isGone) {
      this.#store.announceGone(prepared);
      await this.forget(prepared, miss.lookup, response.requestTime);
    }
    if (!stream) return this.#file(prepared, miss, response, response.body);
    const head = entryOf(prepared, response, NO_BYTES);
    if (stream.whole && isStorable(head, prepared) && !isLeftToBrowser(head, prepared)) {
      // The caller may never read it, and the old entry may still be fresh.
      if (miss.lookup.entry && !miss.isStale) void this.#store.supersede(miss.lookup.key);
      void stream.whole.then((body) => this.#file(prepared, miss, response, body));
    } else if (!isPassing(status)) {
      await this.#refuse(prepared, miss.lookup, head);
    }
    return { response };
  }

  /** For a write whose outcome is not known. */
  doubt(prepared: PreparedRequest): Promise<void> {
    return this.#store.afterWrite(prepared, outdatedBy(prepared), 'doubt');
  }

  /** Removes the request's entry, with its original or its derived entries. */
  forget(
    prepared: PreparedRequest,
    { key, entry }: CacheLookup,
    time: number,
    sparesPins: boolean = false,
  ): Promise<void> {
    return this.#store.replace(prepared, time, [key, entry?.parent ? prepared.info.key : key], sparesPins);
  }

  /** The new response is not kept, and the old one goes all the same. But a lapsed sign-in must not cost a pin. */
  async #refuse(prepared: PreparedRequest, lookup: CacheLookup, entry: CacheEntry): Promise<void> {
    const removal =
      lookup.entry &&
      lookup.scope === prepared.scope &&
      this.forget(prepared, lookup, entry.requestTime, entry.status === 401 || !!entry.redirectedTo);
    const isNewlyPrivate =
      !lookup.leftToBrowser && isStorable(entry, prepared) && isLeftToBrowser(entry, prepared);
    await Promise.all([removal, isNewlyPrivate && this.#store.leaveToBrowser(prepared)]);
  }

  async #file(
    prepared: PreparedRequest,
    { lookup, candidate }: CacheMiss,
    fetched: ServerResponse,
    body: Bytes,
  ): Promise<DispatchResult> {
    // After a change of token, what was looked up may be another user's.
    const sameUser = lookup.scope === prepared.scope;
    const old = sameUser ? lookup.entry : undefined;
    const known = old ?? (sameUser ? lookup.part : undefined);
    const answer = entryOf(prepared, fetched, body);
    const confirmed = old && candidate && confirms(answer, old);
    if (known && !confirmed && isPassing(answer.status)) return { response: fetched };
    // A login page or a notice of maintenance has taken its place.
    if (old?.pins && answer.status === 200 && isPage(answer) && !isPage(old)) return { response: fetched };

    const entry = confirmed ? renewed(old, answer) : answer;
    const response = confirmed ? responseOf(entry, prepared.url, 'revalidated', false) : fetched;
    const unsaved = { response, derived: isDerived(entry) };
    if (known?.partial && !entry.partial) void this.#store.dropPart(prepared);
    if (!isStorable(entry, prepared) || isLeftToBrowser(entry, prepared)) {
      await this.#refuse(prepared, lookup, entry);
      return unsaved;
    }
    const { cache, derivedKey } = prepared.request.options;
    // Derived entries can outlive their source, and a reload must reach those too.
    const changed = known
      ? !confirmed && !isSameVersion(known, entry)
      : cache === 'reload' && derivedKey !== undefined;
    if (changed && entry.partial) void this.forget(prepared, lookup, entry.requestTime, true);
    else if (changed) void this.#store.replace(prepared, entry.requestTime, [], true);
    const inPlace = sameUser && entry.parent === (old?.parent ?? '');
    const place = entry.partial
      ? { key: partKey(prepared), scope: prepared.scope }
      : inPlace
        ? lookup
        : await this.#store.find(prepared);
    const stored = await this.#store.save(prepared, place, entry);
    return stored ? { ...unsaved, stored } : { ...unsaved, overtaken: { ...place, entry } };
  }
}

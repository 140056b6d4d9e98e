import { originOf } from '../http/urls.js';
import { NO_BYTES, type Bytes, type InternalResponse, type ServerResponse } from '../network-response.js';
import { asPart, dropPart, placeOfPart } from '../parts/stored-part.js';
import { withstands } from '../pins/pin-rules.js';
import type { PreparedRequest, Question } from '../prepared/prepared-request.js';
import type { Asker } from '../users/asker.js';
import { headersDigestOf, isLeftToBrowser } from '../users/whose-response.js';
import type { CacheState } from './cache-instructions.js';
import type { CacheLookup } from './cache-lookup.js';
import type { CacheEntry } from './cache.js';
import { isDerived, isSameVersion, isStorable, renewed, responseOf, storedHeaders } from './entries.js';
import type { Removal, ResponseStore } from './response-store.js';
import { variantOf } from './variants.js';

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

export function entryOf(question: Question, response: ServerResponse, body: Bytes): CacheEntry {
  const { asked, asker } = question;
  const { url, cacheKey, partitionDigest, parent } = asker.info;
  const { status, statusText, type, requestTime, responseTime } = response;
  const headers = storedHeaders(response.headers);
  const entry = {
    url,
    cacheKey,
    partitionDigest,
    parent,
    status,
    statusText,
    type,
    headers,
    requestTime,
    responseTime,
    body: body.buffer,
    redirectedTo: response.redirected ? response.url : '',
    variant: variantOf({ headers, type }, asked),
    headersDigest: headersDigestOf(question),
    expendable: body.length > (asked.options.expendableAbove ?? Infinity),
  };
  return response.partial ? asPart(entry, asker) : entry;
}

/** A derived entry is worth keeping over the original that the browser hands back for a 304, and any over a part. */
function confirms(answer: CacheEntry, old: CacheEntry): boolean {
  return answer.status === 304
    ? answer.redirectedTo === old.redirectedTo
    : (isDerived(old) || Boolean(answer.partial)) && isSameVersion(old, answer);
}

/** What a write makes out of date: its URL, and those that its response names on that origin (RFC 9111 §4.4). */
function outdatedBy({ asked, asker }: Question, response?: InternalResponse): string[] {
  const names = [asked.originalUrl, asker.info.cacheKey];
  if (!response) return names;
  for (const location of [
    response.url,
    response.headers.get('location'),
    response.headers.get('content-location'),
  ]) {
    try {
      const url = new URL(location ?? '', response.url);
      if (url.origin === asked.origin) names.push(url.href);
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
    const { asked, asker } = prepared;
    const { status, stream } = response;
    if (status === 401) await this.#store.signOuts.note(originOf(response.url));
    if (asked.isWrite && status < 400) await this.#store.afterWrite(prepared, outdatedBy(prepared, response));
    // A gateway may have passed the write on.
    else if (asked.isWrite && (status === 502 || status === 504)) await this.doubt(prepared);
    if (!miss || status === 0) return { response };

    const isGone = (status === 404 || status === 410) && (miss.lookup.entry || asked.profile.keepsResults);
    if (isGone) {
      this.#store.announceGone(asker);
      await this.forget(asker, miss.lookup, response.requestTime, 'remove');
    }
    if (!stream) return this.#file(prepared, miss, response, response.body);
    const head = entryOf(prepared, response, NO_BYTES);
    if (stream.whole && isStorable(head, asked.settings) && !isLeftToBrowser(head, prepared)) {
      // The caller may never read it, and the old entry may still be fresh.
      if (miss.lookup.entry && !miss.isStale) void this.#store.supersede(miss.lookup.key);
      void stream.whole.then((body) => this.#file(prepared, miss, response, body));
    } else if (!isPassing(status)) {
      await this.#refuse(prepared, miss.lookup, head);
    }
    return { response };
  }

  /** For a write whose outcome is not known. */
  doubt(question: Question): Promise<void> {
    return this.#store.afterWrite(question, outdatedBy(question), 'doubt');
  }

  /** Removes the request's entry, with its original or its derived entries. */
  forget(asker: Asker, { key, entry }: CacheLookup, time: number, how: Removal): Promise<void> {
    return this.#store.replace(asker, time, [key, entry?.parent ? asker.info.key : key], how);
  }

  /** The new response is not kept, and the old one goes all the same. A lapsed sign-in only outdates it. */
  async #refuse(prepared: PreparedRequest, lookup: CacheLookup, entry: CacheEntry): Promise<void> {
    const { asked, asker } = prepared;
    const how = entry.status === 401 || entry.redirectedTo ? 'outdate' : 'remove';
    const removal =
      lookup.entry && lookup.scope === asker.scope && this.forget(asker, lookup, entry.requestTime, how);
    const isNewlyPrivate =
      !lookup.leftToBrowser && isStorable(entry, asked.settings) && isLeftToBrowser(entry, prepared);
    await Promise.all([removal, isNewlyPrivate && this.#store.leaveToBrowser(prepared)]);
  }

  async #file(
    prepared: PreparedRequest,
    { lookup, candidate }: CacheMiss,
    fetched: ServerResponse,
    body: Bytes,
  ): Promise<DispatchResult> {
    const { asked, asker } = prepared;
    // After a change of token, what was looked up may be another user's.
    const sameUser = lookup.scope === asker.scope;
    const old = sameUser ? lookup.entry : undefined;
    const known = old ?? (sameUser ? lookup.part : undefined);
    const answer = entryOf(prepared, fetched, body);
    const confirmed = old && candidate && confirms(answer, old);
    if (known && !confirmed && isPassing(answer.status)) return { response: fetched };
    if (old && withstands(old, answer)) return { response: fetched };

    const entry = confirmed ? renewed(old, answer) : answer;
    const response = confirmed ? responseOf(entry, asked.url, 'revalidated', false) : fetched;
    const unsaved = { response, derived: isDerived(entry) };
    if (known?.partial && !entry.partial) void dropPart(this.#store, asker);
    if (!isStorable(entry, asked.settings) || isLeftToBrowser(entry, prepared)) {
      await this.#refuse(prepared, lookup, entry);
      return unsaved;
    }
    const { cache, derivedKey } = asked.options;
    // Derived entries can outlive their source, and a reload must reach those too.
    const changed = known
      ? !confirmed && !isSameVersion(known, entry)
      : cache === 'reload' && derivedKey !== undefined;
    if (changed && entry.partial) void this.forget(asker, lookup, entry.requestTime, 'outdate');
    else if (changed) void this.#store.replace(asker, entry.requestTime, [], 'outdate');
    const inPlace = sameUser && entry.parent === (old?.parent ?? '');
    const place = entry.partial ? placeOfPart(asker) : inPlace ? lookup : await this.#store.find(prepared);
    const stored = await this.#store.save(prepared, place, entry);
    return stored ? { ...unsaved, stored } : { ...unsaved, overtaken: { ...place, entry } };
  }
}

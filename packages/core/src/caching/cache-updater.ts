import { SAFE_METHODS, type Call } from '../call.js';
import { NO_BYTES, type Reply } from '../network-response.js';
import type { Exchange } from '../network/attempt.js';
import type { CacheEntry } from './cache.js';
import { isSameVersion, isStorable, renewed, responseOf, storedHeaders } from './entries.js';
import type { ResponseStore, Slot } from './response-store.js';
import { variantOf } from './variants.js';

/** What the cache had for a call that goes to the network. */
export interface Lookup {
  readonly slot: Slot;
  /** Whether the slot's entry would answer the call if the server confirmed it. */
  readonly revalidate: boolean;
  /** Whether it would also answer it offline. */
  readonly hasFallback: boolean;
}

/** A response, and where it is stored if it is. */
export interface Outcome {
  readonly reply: Reply;
  readonly slot?: Slot;
  /** Whether the body is a derived entry's. */
  readonly derived?: boolean;
}

/** Failures that say nothing about the resource, so the stored entry outlives them. */
const isPassing = (status: number): boolean => status >= 500 || [206, 304, 408, 416, 429].includes(status);

function entryOf(call: Call, exchange: Exchange, body: Reply['body']): CacheEntry {
  const { reply, requestTime, responseTime } = exchange;
  const { url, cacheKey, partitionDigest, parent } = call.info;
  const { status, statusText, type } = reply;
  const headers = storedHeaders(reply.headers);
  return {
    ...{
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
    },
    body: body.buffer,
    redirectedTo: reply.redirected ? reply.url : '',
    variant: variantOf({ headers, type }, call),
    expendable: body.length > (call.request.options.expendableAbove ?? Infinity),
  };
}

/** A derived entry is worth keeping over the original that the browser hands back for a 304. */
function confirms(answer: CacheEntry, old: CacheEntry): boolean {
  return answer.status === 304 || (old.parent !== '' && isSameVersion(old, answer));
}

/** What an unsafe method makes out of date: its URL, and those that it names on that origin (RFC 9111 §4.4). */
function invalidatedBy(call: Call, reply: Reply): Set<string> {
  const names = new Set([call.originalUrl, call.info.cacheKey]);
  for (const location of [reply.url, reply.headers.get('location'), reply.headers.get('content-location')]) {
    try {
      const url = new URL(location ?? '', reply.url);
      if (url.origin === new URL(call.url).origin) names.add(url.href);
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

  /** `lookup` is absent for a call that does not use the cache. */
  async update(call: Call, exchange: Exchange, lookup: Lookup | undefined): Promise<Outcome> {
    const { reply } = exchange;
    if (!SAFE_METHODS.includes(call.method) && reply.status < 400) {
      await this.#store.invalidate(invalidatedBy(call, reply));
    }
    if (!lookup || reply.opaque) return { reply };
    if (!reply.stream) return this.#file(call, lookup, exchange, reply.body);

    void reply.stream.ended.then((body) => body && this.#file(call, lookup, exchange, body));
    const mayReplace = reply.stream.keeps && isStorable(entryOf(call, exchange, NO_BYTES));
    if (lookup.slot.entry && !mayReplace && !isPassing(reply.status))
      await this.#store.replace(call, exchange, lookup.slot.key);
    return { reply };
  }

  async #file(
    call: Call,
    { slot, revalidate }: Lookup,
    exchange: Exchange,
    body: Reply['body'],
  ): Promise<Outcome> {
    // After a change of token, what was looked up may be another user's.
    const sameUser = slot.scope === call.scope;
    const old = sameUser ? slot.entry : undefined;
    const answer = entryOf(call, exchange, body);
    const confirmed = old && revalidate && confirms(answer, old);
    if (old && !confirmed && isPassing(answer.status)) return { reply: exchange.reply };

    const entry = confirmed ? renewed(old, answer) : answer;
    const reply = confirmed ? responseOf(entry, call.url, 'revalidated', false, Date.now()) : exchange.reply;
    const unsaved = { reply, derived: entry.parent !== '' };
    if (!isStorable(entry)) {
      if (old) await this.#store.replace(call, exchange, slot.key);
      return unsaved;
    }
    const { cache, derivedKey } = call.request.options;
    // Derived entries can outlive their source, and a reload must reach those too.
    const changed = old
      ? !confirmed && !isSameVersion(old, entry)
      : cache === 'reload' && derivedKey !== undefined;
    if (changed) void this.#store.replace(call, exchange);
    const inPlace = sameUser && entry.parent === (old?.parent ?? '');
    const place = inPlace ? slot : await this.#store.find(call);
    return { ...unsaved, slot: await this.#store.save(call, place, entry) };
  }
}

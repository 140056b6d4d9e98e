import type { CacheEntry } from './caching/cache.js';
import { isSameVersion, isStorable, renewed, responseOf, storedHeaders } from './caching/entries.js';
import type { ResponseStore, Slot } from './caching/response-store.js';
import { planRevalidation, type Revalidation } from './caching/revalidation.js';
import { variantOf } from './caching/variants.js';
import { SAFE_METHODS, type Call } from './call.js';
import type { Reply } from './network-response.js';
import type { Exchange, Network } from './network/network.js';
import { FetchRequest } from './requests/fetch-request.js';
import type { RequestTask } from './requests/queue-request.js';
import { SharedJobs, type SharedJob } from './scheduling/shared-jobs.js';
import { transferKey } from './transfer-key.js';

/** What the cache had for a call that goes to the network. */
export interface Lookup {
  readonly slot: Slot;
  /** The call's scope at the time. */
  readonly scope: string;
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

function entryOf(
  call: Call,
  { reply, requestTime, responseTime }: Exchange,
  body: Uint8Array<ArrayBuffer>,
): CacheEntry {
  const { url, cacheKey, partition, parent } = call.info;
  const { status, statusText, type } = reply;
  const headers = storedHeaders(reply.headers);
  return {
    ...{ url, cacheKey, partition, parent, status, statusText, type, headers, requestTime, responseTime },
    body: body.buffer,
    redirectedTo: reply.redirected ? reply.url : '',
    variant: variantOf({ headers, type }, call),
    expendable: body.length > (call.request.options.expendableAbove ?? Infinity),
  };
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

/** Sends one transfer for all duplicates of a call, and brings the cache up to date with its answer. */
export class NetworkDispatcher {
  readonly #network: Network;
  readonly #store: ResponseStore;
  readonly #transfers = new SharedJobs<Outcome, RequestTask>();

  constructor(network: Network, store: ResponseStore) {
    this.#network = network;
    this.#store = store;
  }

  async dispatch(call: Call, member: RequestTask, lookup: Lookup | undefined): Promise<Outcome> {
    const plan = planRevalidation(
      call,
      lookup?.revalidate ? lookup.slot.entry : undefined,
      lookup !== undefined,
    );
    const run = (job: SharedJob<RequestTask>): Promise<Outcome> => this.#transfer(call, job, plan, lookup);
    const key = transferKey(call, plan, lookup, this.#store.tracked.latestFor(call.info));
    const joins = key !== undefined && this.#transfers.has(key);
    if (joins) call.request.mark('join');
    let outcome = await this.#transfers.join(key, member, run);
    // A stream has one reader, so any other caller needs a transfer of its own.
    const { stream } = outcome.reply;
    if (stream && (stream.claimed || !(call.request instanceof FetchRequest))) {
      setTimeout(() => stream.claimed || stream.abort());
      outcome = await this.#transfers.join(undefined, member, run);
    }
    if (outcome.reply.stream) outcome.reply.stream.claimed = true;
    return outcome;
  }

  async #transfer(
    call: Call,
    job: SharedJob<RequestTask>,
    plan: Revalidation,
    lookup?: Lookup,
  ): Promise<Outcome> {
    const exchange = await this.#network.perform(call, job, plan, lookup?.hasFallback ?? false);
    const { reply } = exchange;
    if (!SAFE_METHODS.includes(call.method) && reply.status < 400) {
      await this.#store.invalidate(invalidatedBy(call, reply));
    }
    if (!lookup || reply.opaque) return { reply };
    if (!reply.stream) return this.#update(call, lookup, exchange, reply.body);
    void reply.stream.ended.then((body) => body && this.#update(call, lookup, exchange, body));
    if (lookup.slot.entry && !isPassing(reply.status)) await this.#store.discard(call, lookup.slot.key);
    return { reply };
  }

  async #update(
    call: Call,
    lookup: Lookup,
    exchange: Exchange,
    body: Uint8Array<ArrayBuffer>,
  ): Promise<Outcome> {
    const old = lookup.slot.entry;
    let { reply } = exchange;
    let entry = entryOf(call, exchange, body);
    // A derived entry is worth keeping over the original that the browser hands back for a 304.
    const confirmed =
      old && lookup.revalidate && (reply.status === 304 || (old.parent && isSameVersion(old, entry)));
    if (confirmed) {
      entry = renewed(old, entry);
      reply = responseOf(entry, 'revalidated', false, Date.now());
    } else if (old && isPassing(reply.status)) {
      return { reply };
    }

    const unsaved = { reply, derived: entry.parent !== '' };
    if (!isStorable(entry)) {
      if (old) await this.#store.discard(call, lookup.slot.key);
      return unsaved;
    }
    if (old && !confirmed && !isSameVersion(old, entry)) void this.#store.discard(call);
    // The slot that was looked up is not this response's if it held a derived entry, or the token has changed.
    const inPlace = entry.parent !== '' || (!old?.parent && call.scope === lookup.scope);
    const { key } = inPlace ? lookup.slot : await this.#store.find(call);
    if (!this.#store.isCurrent(call)) return unsaved;
    return { ...unsaved, slot: await this.#store.save(call, key, entry) };
  }
}

import { offerWitness, suitsAsWitness } from './caching/browser-cache.js';
import { instructionsFor, type CacheInstructions } from './caching/cache-instructions.js';
import { CacheUpdater, type CacheMiss, type DispatchResult } from './caching/cache-updater.js';
import { habitOf, type CachingHabit } from './caching/caching-habits.js';
import type { ResponseStore } from './caching/response-store.js';
import { NoConnectionError, RedirectError } from './errors.js';
import { isOffline } from './http/urls.js';
import type { ServerResponse } from './network-response.js';
import type { Network } from './network/network.js';
import type { PreparedRequest } from './prepared/prepared-request.js';
import { RecentMap } from './recent-map.js';
import type { RequestTask } from './requests/queue-request.js';
import { onLastChance } from './scheduling/page-lifecycle.js';
import { SharedJobs, type SharedJob } from './scheduling/shared-jobs.js';
import { mayShare, transferKey } from './sharing.js';

const REMEMBERED_URLS = 1000;

interface SharedResult extends DispatchResult {
  readonly fetched: ServerResponse;
  takers: number;
}

/** Sends one transfer for all duplicates of a request, and has the cache brought up to date. */
export class NetworkDispatcher {
  /** Whether the requests pass through a browser's cache, so that clearing that should reach the queue's. */
  readonly followsBrowserCache: boolean;
  readonly #network: Network;
  readonly #store: ResponseStore;
  readonly #updater: CacheUpdater;
  readonly #habits = new RecentMap<string, CachingHabit | undefined>(REMEMBERED_URLS);
  readonly #transfers = new SharedJobs<SharedResult, RequestTask>();

  constructor(network: Network, store: ResponseStore, followsBrowserCache: boolean) {
    this.followsBrowserCache = followsBrowserCache;
    this.#network = network;
    this.#store = store;
    this.#updater = new CacheUpdater(store);
  }

  async dispatch(
    prepared: PreparedRequest,
    member: RequestTask,
    miss: CacheMiss | undefined,
  ): Promise<DispatchResult> {
    const { asked, task } = prepared;
    const habit = this.#habits.get(asked.url);
    const instructions = instructionsFor(prepared, miss, habit);
    const run = (job: SharedJob<RequestTask>): Promise<SharedResult> =>
      this.#transfer(prepared, job, instructions, miss);
    const alone = (): Promise<SharedResult> => this.#transfers.join(undefined, member, run);
    if (asked.isWrite) return this.#write(prepared, alone);
    // It would only wait for a response that it cannot have.
    const isUnshareable = habit === 'no-store' && !asked.profile.sharesAnything;
    const key = isUnshareable
      ? undefined
      : transferKey(prepared, instructions, miss, this.#store.tracked.count);
    if (key !== undefined && this.#transfers.has(key)) asked.request.mark('join');
    const result = await this.#transfers.join(key, member, run);
    if (key === undefined) return result;
    const { response, derived, stored } = result;
    // It joined just as the transfer was stopped, and needs more.
    if (response.partial && !derived && !task.parts?.isEnough(response.body))
      return this.dispatch(
        prepared,
        member,
        miss && { ...miss, lookup: { ...miss.lookup, part: stored?.entry } },
      );
    return mayShare(prepared, result.fetched, result.takers++) ? result : alone();
  }

  /** A write whose reply is never seen may have been applied all the same. */
  async #write(prepared: PreparedRequest, send: () => Promise<DispatchResult>): Promise<DispatchResult> {
    const doubt = (): Promise<void> => this.#updater.doubt(prepared);
    if (prepared.asked.options.keepalive) void doubt();
    const stop = onLastChance(() => void doubt());
    try {
      return await send();
    } catch (error) {
      if (prepared.progress.wasSent && !(error instanceof NoConnectionError && isOffline())) void doubt();
      throw error;
    } finally {
      stop();
    }
  }

  async #transfer(
    prepared: PreparedRequest,
    job: SharedJob<RequestTask>,
    instructions: CacheInstructions,
    miss: CacheMiss | undefined,
  ): Promise<SharedResult> {
    const { asked, asker, task } = prepared;
    const download = task.parts?.download(this.#network.stack, prepared, job, miss);
    let fetched: ServerResponse;
    try {
      fetched = await this.#network.perform(prepared, job, instructions, download);
    } catch (error) {
      const part = download?.part;
      if (part) void this.#updater.update(prepared, part, miss);
      if (error instanceof RedirectError && miss?.candidate)
        await this.#updater.forget(asker, miss.lookup, Date.now(), 'outdate');
      throw error;
    }
    if (asked.method === 'GET' && asked.origin) this.#habits.set(asked.url, habitOf(fetched));
    if (miss && this.followsBrowserCache && !asked.isQuery) {
      const inBrowsersCache = (): boolean =>
        instructions.cache !== 'no-store' &&
        !fetched.partial &&
        !download?.resumed &&
        suitsAsWitness(fetched);
      offerWitness(fetched.requestTime, asked.url, inBrowsersCache);
    }
    return { ...(await this.#updater.update(prepared, fetched, miss)), fetched, takers: 0 };
  }
}

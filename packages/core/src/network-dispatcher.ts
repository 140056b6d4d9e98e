import { CacheUpdater, type Lookup, type Outcome } from './caching/cache-updater.js';
import type { ResponseStore } from './caching/response-store.js';
import { planRevalidation } from './caching/revalidation.js';
import type { Call } from './call.js';
import type { Network } from './network/network.js';
import type { RequestTask } from './requests/queue-request.js';
import { SharedJobs, type SharedJob } from './scheduling/shared-jobs.js';
import { transferKey } from './transfer-key.js';

/** Sends one transfer for all duplicates of a call. */
export class NetworkDispatcher {
  readonly #network: Network;
  readonly #store: ResponseStore;
  readonly #updater: CacheUpdater;
  readonly #transfers = new SharedJobs<Outcome, RequestTask>();

  constructor(network: Network, store: ResponseStore) {
    this.#network = network;
    this.#store = store;
    this.#updater = new CacheUpdater(store);
  }

  async dispatch(call: Call, member: RequestTask, lookup: Lookup | undefined): Promise<Outcome> {
    const plan = planRevalidation(
      call,
      lookup?.revalidate ? lookup.slot.entry : undefined,
      lookup !== undefined,
    );
    const run = async (job: SharedJob<RequestTask>): Promise<Outcome> =>
      this.#updater.update(
        call,
        await this.#network.perform(call, job, plan, lookup?.hasFallback ?? false),
        lookup,
      );
    const history = { invalidations: this.#store.tracked.count, attempts: this.#network.attempts };
    const key = transferKey(call, plan, lookup, history);
    if (key !== undefined && this.#transfers.has(key)) call.request.mark('join');
    let outcome = await this.#transfers.join(key, member, run);
    // A stream has one reader, so any other caller needs a transfer of its own.
    const { stream } = outcome.reply;
    if (stream && (stream.claimed || member.streams === false)) {
      setTimeout(() => stream.claimed || stream.abort());
      outcome = await this.#transfers.join(undefined, member, run);
    }
    if (outcome.reply.stream) outcome.reply.stream.claimed = true;
    return outcome;
  }
}

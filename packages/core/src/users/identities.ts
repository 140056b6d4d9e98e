import type { PreparedRequest } from '../prepared/prepared-request.js';
import type { RequestIdentity } from './asker.js';
import { IDENTITY_LASTS } from './time-limits.js';

/** What `queue.identify` has prepared, so that a request which follows it need not run the hook and get a token again. */
export class Identities {
  #prepared = new WeakMap<object, PreparedRequest>();

  /** Gives the function to call once `prepared` is complete. A logout in between keeps it from being remembered. */
  expect(prepared: PreparedRequest): () => RequestIdentity {
    const remembered = this.#prepared;
    return () => {
      const { identity } = prepared.asker;
      remembered.set(identity, prepared);
      return identity;
    };
  }

  earlierFor({ asked, asker, progress, task }: PreparedRequest): PreparedRequest | undefined {
    const earlier = task.preparedAs && this.#prepared.get(task.preparedAs);
    if (earlier?.asker.partitionDigest !== asker.partitionDigest) return undefined;
    const waited = progress.startedAt - earlier.progress.startedAt;
    return earlier.asked.request === asked.request && waited > IDENTITY_LASTS ? undefined : earlier;
  }

  /** No later request may take over the token of a user who has logged out. */
  forget(): void {
    this.#prepared = new WeakMap();
  }
}

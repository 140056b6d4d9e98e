import type { Asker } from './asker.js';
import { Authenticator, type Auth } from './authenticator.js';
import { Identities } from './identities.js';
import { digestOfPartition, type Partition } from './partitions.js';

/** What a queue knows of its users: who the current one is, and how to get a token. */
export class Users {
  readonly authenticator: Authenticator | undefined;
  readonly identities = new Identities();
  readonly #setting: () => Partition | (() => Partition);

  /** `setting` reads `queue.partition`, and `timeout` is the queue's. */
  constructor(setting: () => Partition | (() => Partition), auth: Auth | undefined, timeout: number) {
    this.#setting = setting;
    if (typeof setting() !== 'function') this.current();
    this.authenticator = auth && new Authenticator(auth, timeout);
  }

  get partition(): Partition {
    const setting = this.#setting();
    return typeof setting === 'function' ? setting() : setting;
  }

  /** The digest of the current partition. */
  readonly current = (): string => digestOfPartition(this.partition);

  /** `askers` are those of the unsettled requests. `mayStillLeave` is false while the queue is stopped. */
  logOut(partitionDigest: string, askers: Asker[], mayStillLeave: boolean): void {
    this.identities.forget();
    this.authenticator?.onLogout();
    for (const asker of askers) if (asker.partitionDigest === partitionDigest) asker.logOut(mayStillLeave);
  }
}

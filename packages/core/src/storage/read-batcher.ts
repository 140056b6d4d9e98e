import { getMany, type UseStore } from 'idb-keyval';

/** Keeps each transaction short, so that the first of many reads need not wait for the last. */
const READS_PER_TRANSACTION = 250;

interface Batch {
  readonly keys: string[];
  readonly records: Promise<unknown[]>;
}

/** Reads that are asked for together share a transaction, which costs far more than a read. */
export class ReadBatcher {
  readonly #store: UseStore;
  readonly #misses = new Set<() => void>();
  #filling: Batch | undefined;

  constructor(store: UseStore) {
    this.#store = store;
  }

  read(key: string): Promise<unknown> {
    if (!this.#filling || this.#filling.keys.length >= READS_PER_TRANSACTION)
      this.#filling = this.#newBatch();
    const index = this.#filling.keys.push(key) - 1;
    return this.#filling.records.then((records) => records[index]);
  }

  /** For a database that is only now being made: on a first visit, requests need not wait for that. */
  missAll(): void {
    for (const miss of this.#misses) miss();
  }

  #newBatch(): Batch {
    const keys: string[] = [];
    const records = new Promise<unknown[]>((resolve, reject) => {
      queueMicrotask(() => {
        if (this.#filling?.keys === keys) this.#filling = undefined;
        const miss = (): void => {
          keys.length = 0;
          resolve([]);
        };
        this.#misses.add(miss);
        void getMany(keys, this.#store)
          .then(resolve, reject)
          .then(() => this.#misses.delete(miss));
      });
    });
    return { keys, records };
  }
}

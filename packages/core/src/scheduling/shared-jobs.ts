import { PRIORITIES, Task, type Priority } from './task.js';

/** Work that runs at its most urgent member's priority, and is cancelled when its last member leaves. */
export class SharedJob<Member extends Task> extends Task {
  readonly #priorities = new Map<Member, Priority>();
  readonly #counts: Record<Priority, number> = { immediate: 0, high: 0, normal: 0, low: 0 };

  get members(): Member[] {
    return [...this.#priorities.keys()];
  }

  /** Makes `member` count until it is cancelled or the returned function is called. */
  admit(member: Member): () => void {
    this.#recount(member);
    return member.watch(() => this.#recount(member));
  }

  #recount(member: Member): void {
    const counted = this.#priorities.get(member);
    if (counted) this.#counts[counted]--;
    if (member.cancelled) {
      this.#priorities.delete(member);
    } else {
      this.#priorities.set(member, member.priority);
      this.#counts[member.priority]++;
    }
    const highest = PRIORITIES.find((priority) => this.#counts[priority] > 0);
    if (highest) this.priority = highest;
    else this.cancel();
  }
}

/** Runs one job for all the callers that ask for the same key at the same time. */
export class SharedJobs<Result, Member extends Task = Task> {
  readonly #running = new Map<string, { job: SharedJob<Member>; result: Promise<Result> }>();

  has(key: string): boolean {
    return this.#running.has(key);
  }

  /** Joins the job for `key`, starting it with `run` if there is none. Without a key, the job is not shared. */
  join(
    key: string | undefined,
    member: Member,
    run: (job: SharedJob<Member>) => Promise<Result>,
  ): Promise<Result> {
    if (member.cancelled) return Promise.reject(member.reason);
    const running = key === undefined ? undefined : this.#running.get(key);
    const job = running?.job ?? new SharedJob<Member>(member.priority, member.arrival);
    const dismiss = job.admit(member);
    const result = running?.result ?? this.#start(key, job, run);
    return member.race(result).finally(dismiss);
  }

  #start(
    key: string | undefined,
    job: SharedJob<Member>,
    run: (job: SharedJob<Member>) => Promise<Result>,
  ): Promise<Result> {
    const result = run(job);
    if (key === undefined) return result;
    const forget = (): void => {
      if (this.#running.get(key)?.job === job) this.#running.delete(key);
    };
    if (!job.cancelled) this.#running.set(key, { job, result });
    job.watch(() => {
      if (job.cancelled) forget();
    });
    result.then(forget, forget);
    return result;
  }
}

import type { VolleyError } from '../errors.js';
import { parseRetryAfter } from '../http/header-parsers.js';
import type { Asked } from '../prepared/asked.js';
import type { PreparedRequest } from '../prepared/prepared-request.js';
import { isStream } from '../requests/request-body.js';
import type { RequestTask } from '../requests/queue-request.js';
import type { SharedJob } from '../scheduling/shared-jobs.js';
import { pause } from '../scheduling/timers.js';
import { hidesRetryAfter, policyFor, type RetryPolicy } from './retry-policy.js';

/** A server can make a pause this long, though the policy chose a shorter. For more, the caller gets its answer. */
const LONGEST_IMPOSED_PAUSE = 30_000;
/** How long an origin rests when it may have said how long, and CORS hides that. */
const UNKNOWN_REST = 60_000;
/** `navigator.onLine` can be wrong, so a request that waits for the connection is tried this often anyway. */
export const OFFLINE_POLL = 15_000;

/** What a queue knows of the origins that have answered 429. */
export class OriginRests {
  /** No retry goes to the origin before this time, on the clock of `performance.now()`. */
  readonly until = new Map<string, number>();
  /** Where an origin named no time, one transfer retries for all. It resolves with whether the origin relented. */
  readonly scouts = new Map<string, Promise<boolean>>();
}

/** Decides whether and when one transfer is tried again: by its policy, but never sooner than the server asked. */
export class RetrySchedule {
  /** Whether the request may be sent twice at all. */
  readonly mayRepeat: boolean;
  readonly #asked: Asked;
  readonly #startedAt: number;
  readonly #job: SharedJob<RequestTask>;
  readonly #rests: OriginRests;
  readonly #policy: RetryPolicy;
  #retries = 0;
  #reportAsScout: ((relented: boolean) => void) | undefined;

  constructor({ asked, progress }: PreparedRequest, job: SharedJob<RequestTask>, rests: OriginRests) {
    const { method, body, options, isWrite, settings } = asked;
    const idempotent = !isWrite || method === 'PUT' || method === 'DELETE';
    this.mayRepeat = asked.usesNetwork && !isStream(body) && (idempotent || Boolean(options.retry));
    this.#asked = asked;
    this.#startedAt = progress.startedAt;
    this.#job = job;
    this.#rests = rests;
    this.#policy = policyFor(settings.retry);
  }

  get timeout(): number {
    const { timeout } = this.#asked.settings;
    return this.#policy.attemptTimeout?.(timeout, this.#retries) ?? timeout;
  }

  /** The pause before a retry, if there is to be one. */
  delayAfter(failure: VolleyError): number | undefined {
    const { response } = failure;
    const wanted =
      this.mayRepeat && this.#job.members.some(({ request }) => request.options.retryIf?.(failure) ?? true);
    const chosen = wanted ? this.#policy.retryDelay(failure, this.#retries++) : undefined;
    const retries = typeof chosen === 'number' && chosen >= 0;
    const asked = (response && parseRetryAfter(response.headers, Date.now())) ?? 0;
    if (response?.status === 429) {
      const rest = !retries && hidesRetryAfter(response) ? UNKNOWN_REST : asked;
      if (rest > this.#restLeft) this.#rests.until.set(this.#asked.origin, performance.now() + rest);
    }
    return retries && this.#canWait(Math.max(asked, this.#restLeft), chosen)
      ? Math.max(chosen, asked)
      : undefined;
  }

  /** Resolves with whether to go on. The origin may ask for more rest meanwhile. */
  async wait(delay: number, { response }: VolleyError): Promise<boolean> {
    const job = this.#job;
    const { origin } = this.#asked;
    const { scouts } = this.#rests;
    if (response?.status === 429 && !response.headers.has('retry-after') && !this.#reportAsScout) {
      const scout = scouts.get(origin);
      if (!scout) scouts.set(origin, new Promise((resolve) => (this.#reportAsScout = resolve)));
      else if (!this.#asked.isWrite && !(await job.race(scout))) return false;
    }
    await pause(delay, job.signal);
    for (let left = this.#restLeft; left > 0 && !job.cancelled; left = this.#restLeft) {
      if (!this.#canWait(left, delay)) return false;
      await pause(left, job.signal);
    }
    return true;
  }

  /** `status` is that of the transfer's last reply. */
  finish(status: number | undefined): void {
    if (!this.#reportAsScout) return;
    this.#rests.scouts.delete(this.#asked.origin);
    this.#reportAsScout(status !== 429 || this.#job.cancelled);
  }

  get #restLeft(): number {
    return Math.max(0, (this.#rests.until.get(this.#asked.origin) ?? 0) - performance.now());
  }

  #canWait(imposed: number, chosen: number): boolean {
    const timeLeft =
      this.#job.members.length > 1
        ? Infinity
        : this.#startedAt + this.#asked.settings.deadline - performance.now();
    return imposed === 0 || imposed <= Math.min(Math.max(chosen, LONGEST_IMPOSED_PAUSE), timeLeft);
  }
}

import { NetworkError, TimeoutError, type VolleyError } from '../errors.js';
import { parseRetryAfter } from '../http/header-parsers.js';
import type { NetworkResponse } from '../network-response.js';
import { checkAmount } from '../checks.js';

/** Decides on retries. One policy serves many requests at once, so it keeps no count of its own. */
export interface RetryPolicy {
  /** The pause in milliseconds before the next attempt, or `undefined` to give up. `retries` have been made. */
  retryDelay(error: VolleyError, retries: number): number | undefined;
  /** The timeout of the attempt that follows `retries` retries, given the request's own. */
  attemptTimeout?(timeout: number, retries: number): number;
}

/** How often a `DefaultRetryPolicy` retries, and how long it pauses. */
export interface DefaultRetryPolicyOptions {
  /**
   * How many attempts may follow the first.
   * @defaultValue 2
   */
  retries?: number;
  /**
   * The first pause is from half of this to all of it, in milliseconds. Each next one doubles.
   * @defaultValue 400
   */
  delay?: number;
  /**
   * The longest pause. If `Retry-After` asks for more, there is no retry.
   * @defaultValue 30000
   */
  maxDelay?: number;
  /**
   * Volley's backoff multiplier: each retry's timeout grows by this share of the last. 1 doubles it.
   * @defaultValue 0
   */
  timeoutGrowth?: number;
}

const RETRIED_STATUSES = [408, 429, 500, 502, 503, 504];

/** Whether a response may have a `Retry-After` that CORS keeps from script. */
export function hidesRetryAfter({ type, headers }: NetworkResponse): boolean {
  return type === 'cors' && !headers.has('retry-after');
}

/** Retries a timeout, a network failure, 408, 429, 500, 502, 503 and 504, with exponential, jittered pauses. */
export class DefaultRetryPolicy implements RetryPolicy {
  readonly #options: Required<DefaultRetryPolicyOptions>;

  constructor({
    retries = 2,
    delay = 400,
    maxDelay = 30_000,
    timeoutGrowth = 0,
  }: DefaultRetryPolicyOptions = {}) {
    this.#options = { retries, delay, maxDelay, timeoutGrowth };
    for (const [name, value] of Object.entries(this.#options)) checkAmount(name, value);
  }

  /** The next pause, which is what `Retry-After` asks for if there is one, or `undefined` to give up. */
  retryDelay(error: VolleyError, retries: number): number | undefined {
    const { retries: allowed, delay, maxDelay } = this.#options;
    const { response } = error;
    const mayPass = response
      ? RETRIED_STATUSES.includes(response.status)
      : error instanceof NetworkError || error instanceof TimeoutError;
    if (!mayPass || retries >= allowed) return undefined;
    if (response?.status === 429 && hidesRetryAfter(response)) return undefined;
    const asked = response && parseRetryAfter(response.headers, Date.now());
    if (asked !== undefined) return asked <= maxDelay ? asked : undefined;
    return (Math.min(delay * 2 ** retries, maxDelay) * (1 + Math.random())) / 2;
  }

  /** The request's own `timeout`, grown by `timeoutGrowth` for each retry so far. */
  attemptTimeout(timeout: number, retries: number): number {
    return timeout * (1 + this.#options.timeoutGrowth) ** retries;
  }
}

export function policyFor(retry: number | RetryPolicy): RetryPolicy {
  return typeof retry === 'number' ? new DefaultRetryPolicy({ retries: retry }) : retry;
}

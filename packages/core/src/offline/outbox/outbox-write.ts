/** A write in the outbox, as it was when it was listed or told of. */
export interface OutboxWrite {
  /** Rises with each write, and is not used again. */
  readonly id: number;
  /** Absolute. */
  readonly url: string;
  /** In upper case. */
  readonly method: string;
  /** The writes of one lane are sent one at a time, in order. It is `'default'` if none was named. */
  readonly lane: string;
  /** By lower-case name, with the idempotency key. */
  readonly headers: Readonly<Record<string, string>>;
  /** The notes that were given as `meta`, as they come back from JSON. */
  readonly meta: unknown;
  /** What it counts against `maxBytes`. */
  readonly bytes: number;
  /** On the clock of `Date.now()`. */
  readonly addedAt: number;
  /**
   * `'paused'` waits for a sign-in. `'sent'` and `'discarded'` have left the outbox, and occur only in events, and
   * `'sent'` in a watch's `apply`.
   */
  readonly state: 'waiting' | 'paused' | 'aside' | 'sent' | 'discarded';
  /** Why it was set aside. */
  readonly reason?: 'refused' | 'failed' | 'redirected' | 'expired';
  /** How many server errors it has met. */
  readonly failures: number;
  /** Of the last reply, if there has been one. */
  readonly status?: number;
  /** What went wrong last, in words. */
  readonly problem?: string;
}

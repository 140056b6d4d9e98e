import type { SendingOptions } from './outbox-options.js';

/** A write in the outbox, as it was when it was listed or told of. */
export interface OutboxWrite {
  /** Rises with each write. */
  readonly id: number;
  /** Absolute. */
  readonly url: string;
  readonly method: string;
  readonly lane: string;
  /** By lower-case name, with the idempotency key. */
  readonly headers: Readonly<Record<string, string>>;
  readonly meta: unknown;
  /** What it counts against `maxBytes`. */
  readonly bytes: number;
  /** On the clock of `Date.now()`. */
  readonly addedAt: number;
  /** `'paused'` waits for a sign-in. `'sent'` and `'discarded'` have left the outbox, and occur only in events. */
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

/** The stored form, described in docs/offline.md. */
export interface StoredWrite extends OutboxWrite {
  /** The digest of its partition, or '' for none. */
  readonly user: string;
  /** Its user and lane, for the index. One that is set aside has none, and so holds nothing up. */
  readonly line: string | undefined;
  readonly options: SendingOptions;
  readonly maxAge: number;
  readonly expiresAt: number;
  /** Its next attempt is due `pause` ms after `triedAt`. */
  readonly triedAt: number;
  readonly pause: number;
  /** How many attempts in a row have had no reply, or a 401. */
  readonly misses: number;
}

export type NewWrite = Omit<StoredWrite, 'id'>;

export const lineOf = (user: string, lane: string): string => `${user} ${lane}`;

/** The fields of a write that starts, or starts again, at `now`. */
export function freshStart(
  { user, lane, maxAge }: Pick<StoredWrite, 'user' | 'lane' | 'maxAge'>,
  now: number,
): Pick<
  StoredWrite,
  'state' | 'line' | 'expiresAt' | 'failures' | 'misses' | 'triedAt' | 'pause' | 'reason'
> {
  const counts = { failures: 0, misses: 0, triedAt: 0, pause: 0 };
  return {
    ...counts,
    state: 'waiting',
    reason: undefined,
    line: lineOf(user, lane),
    expiresAt: now + maxAge,
  };
}

export function publicPart(write: StoredWrite): OutboxWrite {
  const { user, line, options, maxAge, expiresAt, triedAt, pause, misses, ...rest } = write;
  return rest;
}

import type { SendingOptions } from './outbox-options.js';
import type { OutboxWrite } from './outbox-write.js';

/** One user's time from a logout to the next. */
export interface Session {
  /** Of its database. */
  readonly name: string;
  readonly id: string;
  /** The key of the user's `format1Note`, and what that said. A worker cannot read it. */
  readonly note?: readonly [key: string, time: number];
}

/** The stored form, described in docs/reference/stored-formats.md. */
export interface StoredWrite extends OutboxWrite {
  /** The digest of its partition, or '' for none. */
  readonly user: string;
  /** A write of format 1 gets this and `revision` when it is first read. */
  readonly session: Session;
  /** The key of its body. `update` changes it, and so tells a late reply from one to the write as it is now. */
  readonly revision: string | number;
  /** Its user and lane, for the index, while it is waiting or paused. */
  readonly line: string | undefined;
  readonly options: SendingOptions;
  /** The names of its headers as they were written. */
  readonly headerNames?: readonly string[];
  readonly maxAge: number;
  readonly expiresAt: number;
  /** Its next attempt is due `pause` ms after `triedAt`. */
  readonly triedAt: number;
  readonly pause: number;
  /** How many attempts in a row have had no reply, or a 401. */
  readonly misses: number;
  /** While an attempt is under way: the line under whose lock it is. */
  readonly out?: string;
  /** When an attempt last ended that the server may still have been working on. */
  readonly doubtAt?: number;
  /** The timeout of its next attempt, once one has timed out. */
  readonly patience?: number;
  readonly deliveredAt?: number;
}

/** A write before it has a session and an id. */
export type NewWrite = Omit<StoredWrite, 'id' | 'session'>;

export const lineOf = (user: string, lane: string): string => `${user} ${lane}`;

export const isUnsent = ({ state }: OutboxWrite): boolean => state !== 'sent' && state !== 'discarded';

/** Whether it will be sent without the application doing anything about it. */
export const isWaiting = ({ state }: OutboxWrite): boolean => state === 'waiting' || state === 'paused';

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
  const { user, session, revision, line, options, headerNames, maxAge, expiresAt, ...rest } = write;
  const { triedAt, pause, misses, out, doubtAt, patience, deliveredAt, ...shown } = rest;
  return shown;
}

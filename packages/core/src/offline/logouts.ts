import { noteKeys, readNote, writeNote } from '../storage/local-notes.js';
import { outboxNoteKey, outboxNotePrefix } from '../storage/outbox-note.js';

/** When each user last logged out. What they had added by then is never sent. */
export class Logouts {
  readonly #database: string | undefined;
  /** Workers have no notes, and many applications empty `localStorage` as they log out. */
  readonly #heard = new Map<string, number>();

  /** `database` is the cache's, since a logout reaches all queues on that. */
  constructor(database: string | undefined) {
    this.#database = database;
  }

  /** Those who have logged out at some time. */
  get users(): string[] {
    const prefix = outboxNotePrefix(this.#database);
    const noted = noteKeys(prefix).map((key) => key.slice(prefix.length));
    return [...new Set([...noted, ...this.#heard.keys()])].filter((user) => this.timeOf(user) > 0);
  }

  hear(user: string, time: number): void {
    this.#heard.set(user, Math.max(time, this.timeOf(user)));
  }

  /** 0 if they have not. */
  timeOf(user: string): number {
    return Math.max(Number(readNote(outboxNoteKey(this.#database, user))) || 0, this.#heard.get(user) ?? 0);
  }

  /** Has the queue note this user's logout from now on. */
  expect(user: string): void {
    const key = outboxNoteKey(this.#database, user);
    if (readNote(key) === undefined) writeNote(key, 0);
  }
}

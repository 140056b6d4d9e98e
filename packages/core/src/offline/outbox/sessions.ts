import { within } from '../../scheduling/timers.js';
import { readNote, writeNote } from '../../storage/local-notes.js';
import {
  AFTER_FORMAT_1,
  afterFormat1Note,
  format1Note,
  readSession,
  sessionName,
} from '../../users/outbox-session.js';
import { OPEN_TIMEOUT } from './outbox-database.js';
import type { Session, StoredWrite } from './stored-write.js';

function wasEndedByFormat1({ note }: Session): boolean {
  return note !== undefined && (readNote(note[0]) || note[1]) !== note[1];
}

/** Tells whether the user of a write has logged out since it was added. */
export class Sessions {
  readonly #database: string | undefined;
  /** By name: the id that was read last, unless the session has been heard to end since. */
  readonly #known = new Map<string, string>();
  #endings = 0;

  /** `database` is the cache's. */
  constructor(database: string | undefined) {
    this.#database = database;
  }

  nameFor(user: string): string {
    return sessionName(this.#database, user);
  }

  /** The user's session at the time of this call. If there is none, one begins. */
  async begin(user: string): Promise<Session> {
    const [name, note] = [this.nameFor(user), this.#noteFor(user)];
    return { name, id: (await this.#read(name)).id, note };
  }

  /** For where there is no time to ask the disk. */
  lastKnown(user: string): Session | undefined {
    const name = this.nameFor(user);
    const id = this.#known.get(name);
    return id === undefined ? undefined : { name, id, note: this.#noteFor(user) };
  }

  seemsToLast(session: Session): boolean {
    return this.#known.get(session.name) === session.id && !wasEndedByFormat1(session);
  }

  hearEnd(name: string): void {
    this.#endings++;
    this.#known.delete(name);
  }

  /** Gives the function that tells which of these sessions still last. */
  async check(sessions: readonly Session[]): Promise<(session: Session) => boolean> {
    const ids = new Map<string, string>();
    for (const { name } of sessions) if (!ids.has(name)) ids.set(name, (await this.#read(name)).id);
    return (session) => ids.get(session.name) === session.id && !wasEndedByFormat1(session);
  }

  /** Gives the function that finds the session for one of a user's writes of format 1: theirs, or one that is over. */
  async forFormat1(user: string): Promise<(write: StoredWrite) => Session> {
    const name = this.nameFor(user);
    const { id, version } = await this.#read(name);
    const note = this.#noteFor(user);
    const loggedOutAt =
      version === AFTER_FORMAT_1 || readNote(afterFormat1Note(name)) ? Infinity : (note?.[1] ?? 0);
    return ({ addedAt }) => ({ name, id: addedAt > loggedOutAt ? id : 'ended', note });
  }

  #noteFor(user: string): Session['note'] {
    const key = format1Note(this.#database, user);
    if (readNote(key) === undefined) writeNote(key, 0);
    const time = readNote(key);
    return typeof time === 'number' ? [key, time] : undefined;
  }

  async #read(name: string): ReturnType<typeof readSession> {
    const endings = this.#endings;
    const reading = await within(OPEN_TIMEOUT, 'Opening IndexedDB', readSession(name));
    if (endings === this.#endings) this.#known.set(name, reading.id);
    return reading;
  }
}

import { within } from '../../scheduling/timers.js';
import { readNote } from '../../storage/local-notes.js';
import { AFTER_FORMAT_1, format1Note, readSession, sessionName } from '../../storage/outbox-session.js';
import { OPEN_TIMEOUT } from './outbox-database.js';
import type { Session, StoredWrite } from './stored-write.js';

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
    const name = this.nameFor(user);
    return { name, id: (await this.#read(name)).id };
  }

  /** For where there is no time to ask the disk. */
  lastKnown(user: string): Session | undefined {
    const name = this.nameFor(user);
    const id = this.#known.get(name);
    return id === undefined ? undefined : { name, id };
  }

  seemsToLast({ name, id }: Session): boolean {
    return this.#known.get(name) === id;
  }

  hearEnd(name: string): void {
    this.#endings++;
    this.#known.delete(name);
  }

  /** Gives the function that tells which of these sessions still last. */
  async check(sessions: readonly Session[]): Promise<(session: Session) => boolean> {
    const ids = new Map<string, string>();
    for (const { name } of sessions) if (!ids.has(name)) ids.set(name, (await this.#read(name)).id);
    return ({ name, id }) => ids.get(name) === id;
  }

  /** Gives the function that finds the session for one of a user's writes of format 1: theirs, or one that is over. */
  async forFormat1(user: string): Promise<(write: StoredWrite) => Session> {
    const name = this.nameFor(user);
    const { id, version } = await this.#read(name);
    const loggedOutAt =
      version === AFTER_FORMAT_1 ? Infinity : Number(readNote(format1Note(this.#database, user))) || 0;
    return ({ addedAt }) => ({ name, id: addedAt > loggedOutAt ? id : 'ended' });
  }

  async #read(name: string): ReturnType<typeof readSession> {
    const endings = this.#endings;
    const reading = await within(OPEN_TIMEOUT, 'Opening IndexedDB', readSession(name));
    if (endings === this.#endings) this.#known.set(name, reading.id);
    return reading;
  }
}

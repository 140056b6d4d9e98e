// A write in an outbox belongs to a session, which is a tiny database of its own, and a logout deletes that. Unlike
// a record, a deletion needs no room on the disk and no clock, and the browser carries it out in order with what other
// tabs and workers ask, even if the page is gone by then.
import { promisifyRequest } from 'idb-keyval';
import { within } from '../scheduling/timers.js';
import { readNote, writeNote } from '../storage/local-notes.js';
import { complete } from '../storage/transactions.js';
import { LOGOUT_PATIENCE } from './time-limits.js';

/** Carries the name of a session that has ended, to stop attempts that are under way. */
export const SESSION_CHANNEL = 'web-volley outbox sessions';
/** A session of this version follows a logout that has also ended the user's writes of format 1. */
export const AFTER_FORMAT_1 = 2;

/** `database` is the cache's, since a logout reaches all queues on that. */
export function sessionName(database: string = '', user: string): string {
  return `web-volley outbox session ${JSON.stringify(database)} ${user}`;
}

/**
 * The release that wrote format 1 knows no sessions, and may still be running in a tab. If this note exists, it puts
 * the time of the user's logout there.
 */
export function format1Note(database: string = '', user: string): string {
  return `web-volley logout ${JSON.stringify(database)} ${user}`;
}

/** Stands in for `AFTER_FORMAT_1`, which a page that reloads at once has no time to set. */
export const afterFormat1Note = (session: string): string => `${session} after format 1`;

/**
 * Begins the session if there is none. Its id is the name of its one store, since a full disk has room for that.
 * The connection is not kept, since a frozen tab that held it would hold up a logout.
 */
export async function readSession(name: string, version?: number): Promise<{ id: string; version: number }> {
  const request = indexedDB.open(name, version);
  let isNew = false;
  request.onupgradeneeded = (): void => {
    request.result.createObjectStore(crypto.getRandomValues(new Uint32Array(4)).join('-'));
    isNew = true;
  };
  const database = await promisifyRequest(request);
  const id = database.objectStoreNames[0] ?? '';
  if (isNew) {
    // This has the browser flush it to the disk. A power cut that undid it would look like a logout.
    const transaction = database.transaction(id, 'readwrite', { durability: 'strict' });
    await complete(transaction, () => transaction.objectStore(id).put(true, 0)).catch(() => {});
  }
  database.close();
  return { id, version: database.version };
}

/** All is asked for by the time that this returns. */
export async function endSession(database: string | undefined, user: string): Promise<void> {
  const [name, note] = [sessionName(database, user), format1Note(database, user)];
  const hasFormat1 = readNote(note) !== undefined;
  if (hasFormat1) writeNote(afterFormat1Note(name), true);
  if (!globalThis.indexedDB) return;
  const deleting = promisifyRequest(indexedDB.deleteDatabase(name));
  // A worker cannot read the note.
  const marking = hasFormat1 && readSession(name, AFTER_FORMAT_1);
  const channel = globalThis.BroadcastChannel && new BroadcastChannel(SESSION_CHANNEL);
  channel?.postMessage(name);
  channel?.close();
  await within(LOGOUT_PATIENCE, "Ending the outbox's session", Promise.all([deleting, marking]));
}

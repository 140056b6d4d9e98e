import { digest, readNote, writeNote } from '@web-volley/core/internal';

/** A host may be given CORS headers, so a place gets another chance after this long. */
const REMEMBER_FOR = 60 * 60 * 1000;

/** The places that refuse fetch but serve an `<img>`. The site's next page knows them too. */
export class RefusingPlaces {
  readonly #note: string | undefined;
  /** When each is forgotten, by its digest, so that the note names no host. */
  #until: Record<string, number>;

  /** With no `database` the queue stores nothing, and neither does this. */
  constructor(database: string | undefined) {
    this.#note = database && `web-volley refusing-places ${database}`;
    this.#until = this.#read();
  }

  has(place: string): boolean {
    return Object.keys(this.#until).length > 0 && Date.now() < this.#until[digest(place)]!;
  }

  /** Until it is `confirmed`, only this page goes by it. */
  add(place: string, confirmed: boolean): void {
    this.#set(digest(place), Date.now() + REMEMBER_FOR, confirmed);
  }

  delete(place: string): void {
    if (this.has(place)) this.#set(digest(place), 0, true);
  }

  #set(key: string, until: number, isStored: boolean): void {
    this.#until[key] = until;
    if (this.#note && isStored) writeNote(this.#note, { ...this.#read(), [key]: until });
  }

  #read(): Record<string, number> {
    const noted = Object.entries(((this.#note && readNote(this.#note)) || {}) as Record<string, number>);
    return Object.fromEntries(noted.filter(([, until]) => until > Date.now()));
  }
}

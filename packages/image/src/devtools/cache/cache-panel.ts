import { button, create, setChildren, setText } from '../dom.js';
import { counted, formatBytes } from '../format.js';
import { redactUrl } from '../redact.js';
import type { Panel } from '../tabs.js';
import type { Watch } from '../watch.js';
import { EntryRow } from './entry-row.js';
import { readCache, type ListedEntry, type Listing } from './read-cache.js';

const MOST_ROWS = 100;
/** Thumbnails, refreshes and other tabs write without an event, so the list is read again while it is on show. */
const READ_INTERVAL = 1500;

const bytesIn = (entries: readonly ListedEntry[]): number => entries.reduce((sum, { size }) => sum + size, 0);

/** What the cache holds, largest first, and how much room that takes. */
export class CachePanel implements Panel {
  readonly element: HTMLElement;
  readonly #watch: Watch;
  readonly #memory: () => number | undefined;
  readonly #room = create('p', { class: 'room' });
  readonly #meter = create('span');
  readonly #notes = create('p', { class: 'note' });
  readonly #status = create('p', { class: 'note', role: 'status' });
  readonly #filter = create('input', {
    type: 'search',
    placeholder: 'Filter by URL',
    'aria-label': 'Filter by URL',
  });
  readonly #list = create('ul', { class: 'entries', 'aria-label': 'Entries, largest first', tabindex: '-1' });
  #rows = new Map<string, EntryRow>();
  #listing: Listing | undefined;
  #reads = 0;
  #isDue = true;
  readonly #readLater: () => void;

  /** `memory` gives the bytes of the image cache that is in front of the queue, if one is known. */
  constructor(watch: Watch, memory: () => number | undefined) {
    this.#watch = watch;
    this.#memory = memory;
    const clear = button('Clear cache', () => this.#change('Cleared the cache.', watch.queue.cache.clear()));
    this.element = create(
      'div',
      {},
      create(
        'div',
        { class: 'usage' },
        this.#room,
        create('div', { class: 'meter' }, this.#meter),
        this.#notes,
      ),
      create('div', { class: 'scroller' }, this.#list),
      create('p', { class: 'empty' }, 'No entries.'),
      this.#status,
      create('div', { class: 'bar' }, this.#filter, clear),
    );
    this.#filter.addEventListener('input', () => this.#show());
    this.#readLater = watch.throttled(READ_INTERVAL, () => {
      this.#isDue = true;
      watch.changed();
    });
    watch.onUserChange(() => {
      this.#list.replaceChildren();
      this.#isDue = true;
      this.#reads++;
      watch.changed();
    });
  }

  draw(): void {
    if (this.#isDue) void this.#read();
  }

  async #read(): Promise<void> {
    const read = ++this.#reads;
    this.#isDue = false;
    try {
      const listing = await readCache(this.#watch.queue);
      if (read !== this.#reads) return;
      this.#listing = listing;
      this.#show();
    } catch {
      setText(this.#room, 'The cache could not be read.');
    }
    this.#readLater();
  }

  #show(): void {
    if (!this.#listing) return setText(this.#room, 'This queue has no cache.');
    const { maxBytes, place, failing } = this.#listing;
    // Pins have a tab and a limit of their own.
    const entries = this.#listing.entries.filter(({ pins }) => !pins);
    const bytes = bytesIn(entries);
    const limit = maxBytes && maxBytes < Infinity ? ` of ${formatBytes(maxBytes)}` : '';
    setText(
      this.#room,
      `${formatBytes(bytes)}${limit} in ${place}, ${counted(entries.length, 'entry', 'entries')}`,
    );
    this.#meter.style.width = `${maxBytes ? Math.min(100, (bytes / maxBytes) * 100) : 0}%`;

    const { user } = this.#watch;
    const own = entries.filter(({ partitionDigest }) => !partitionDigest || partitionDigest === user);
    const wanted = this.#filter.value.trim().toLowerCase();
    // By what is shown, or the filter would give a token away letter by letter.
    const matching = own.filter(({ url }) => !wanted || redactUrl(url).toLowerCase().includes(wanted));
    this.#drawRows(matching.sort((a, b) => b.size - a.size).slice(0, MOST_ROWS));

    const decoded = this.#memory();
    const notes = [
      failing && 'IndexedDB is failing, so these are only in memory.',
      decoded && `Decoded images take ${formatBytes(decoded)} of memory besides.`,
      own.length < entries.length &&
        `Other users’ entries take ${formatBytes(bytes - bytesIn(own))}, and are not listed.`,
      matching.length > MOST_ROWS && `These are the ${MOST_ROWS} largest of ${matching.length}.`,
    ];
    setText(this.#notes, notes.filter(Boolean).join(' '));
  }

  #drawRows(entries: readonly ListedEntry[]): void {
    const hadFocus = this.#list.matches(':focus-within');
    const rowFor = (entry: ListedEntry): [string, EntryRow] => {
      const row = this.#rows.get(entry.key) ?? new EntryRow(entry, () => this.#remove(entry.key));
      row.draw(entry);
      return [entry.key, row];
    };
    this.#rows = new Map(entries.map(rowFor));
    setChildren(
      this.#list,
      [...this.#rows.values()].map(({ element }) => element),
    );
    if (hadFocus && !this.#list.matches(':focus-within'))
      (entries.length > 0 ? this.#list : this.#filter).focus({ preventScroll: true });
  }

  #remove(key: string): Promise<void> {
    const { element } = this.#rows.get(key)!;
    (element.nextElementSibling ?? element.previousElementSibling)?.querySelector('button')!.focus();
    // As a string, a key that is also a URL would select every user's entries for that.
    return this.#change(
      'Removed the entry.',
      this.#watch.queue.cache.remove((entry) => entry.key === key),
    );
  }

  async #change(done: string, work: Promise<void>): Promise<void> {
    setText(this.#status, '');
    setText(
      this.#status,
      await work.then(
        () => done,
        () => 'The cache refused the change.',
      ),
    );
    await this.#read();
  }
}

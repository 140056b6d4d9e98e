import { listPins, removePin, type Pin } from '@web-volley/core';
import type { SharedParts } from '@web-volley/core/internal';
import type { Outbox, OutboxWrite } from '@web-volley/core/offline';
import { button, create, setChildren, setText } from '../dom.js';
import { counted, formatBytes } from '../format.js';
import type { Panel } from '../tabs.js';
import type { Watch } from '../watch.js';
import { writeRow } from './write-row.js';

/** Pins change without an event, and an outbox can be made at any time, so both are read again while on show. */
const READ_INTERVAL = 500;
const MOST_ROWS = 100;

interface Contents {
  readonly writes: readonly (readonly [Outbox, OutboxWrite])[];
  readonly pins: readonly Pin[];
}

/** The current user's unsent writes and pins. */
export class OfflinePanel implements Panel {
  readonly element: HTMLElement;
  readonly #watch: Watch;
  readonly #outboxTitle = create('p', { class: 'room' });
  readonly #pinsTitle = create('p', { class: 'room' });
  readonly #writes = create('ul', { class: 'writes', 'aria-label': 'Writes, oldest first' });
  readonly #pins = create('ul', { class: 'pins', 'aria-label': 'Pins' });
  readonly #status = create('p', { class: 'note', role: 'status' });
  /** By what they show, so that one which has not changed stays open and keeps the focus. */
  #rows = new Map<string, HTMLElement>();
  #isDue = true;
  readonly #readLater: () => void;

  constructor(watch: Watch) {
    this.#watch = watch;
    const lists = [this.#outboxTitle, this.#writes, this.#pinsTitle, this.#pins];
    this.element = create('div', {}, create('div', { class: 'kept', tabindex: '0' }, ...lists), this.#status);
    this.#readLater = watch.throttled(READ_INTERVAL, () => {
      this.#isDue = true;
      watch.changed();
    });
    watch.onUserChange(() => this.#show({ writes: [], pins: [] }));
  }

  get #shared(): SharedParts {
    return (this.#watch.queue as unknown as { shared: SharedParts }).shared;
  }

  draw(): void {
    if (this.#isDue) void this.#read();
  }

  async #read(): Promise<void> {
    const { queue, user } = this.#watch;
    this.#isDue = false;
    const writesIn = async (outbox: Outbox): Promise<Contents['writes']> =>
      (await outbox.list()).map((write) => [outbox, write]);
    try {
      const outboxes = [...this.#shared.outboxes] as unknown as Outbox[];
      const [pins, ...writes] = await Promise.all([listPins(queue), ...outboxes.map(writesIn)]);
      if (user === this.#watch.user) this.#show({ pins, writes: writes.flat() });
    } catch {
      setText(this.#status, 'IndexedDB could not be read.');
    }
    this.#readLater();
  }

  #show({ writes, pins }: Contents): void {
    const { outboxes, maxPinnedBytes } = this.#shared;
    const bytes = formatBytes(writes.reduce((sum, [, write]) => sum + write.bytes, 0));
    const held = writes.length > 0 ? `${counted(writes.length, 'write')}, ${bytes}` : 'empty';
    setText(this.#outboxTitle, `Outbox: ${outboxes.size > 0 ? held : 'this queue has none'}`);
    const limit = maxPinnedBytes < Infinity ? `, with a limit of ${formatBytes(maxPinnedBytes)}` : '';
    setText(this.#pinsTitle, `Pins: ${pins.length || 'none'}${limit}`);

    const hadFocus = this.element.matches(':focus-within');
    const old = this.#rows;
    this.#rows = new Map();
    const rowFor = (shown: object, make: () => HTMLElement): HTMLElement => {
      const key = JSON.stringify(shown);
      return this.#rows.set(key, old.get(key) ?? make()).get(key)!;
    };
    const writeRows = writes
      .slice(0, MOST_ROWS)
      .map(([outbox, write]) => rowFor(write, () => writeRow(outbox, write, this.#change)));
    setChildren(this.#writes, writeRows);
    setChildren(
      this.#pins,
      pins.map((pin) => rowFor(pin, () => this.#pinRow(pin))),
    );
    if (hadFocus && !this.element.matches(':focus-within'))
      this.#writes.parentElement!.focus({ preventScroll: true });
  }

  #pinRow({ name, count, bytes }: Pin): HTMLElement {
    const remove = (): unknown => this.#change('Removed the pin.', removePin(this.#watch.queue, name));
    return create(
      'li',
      {},
      create('span', { class: 'name' }, name),
      create('span', { class: 'note' }, counted(count, 'entry', 'entries')),
      create('span', { class: 'result' }, formatBytes(bytes)),
      Object.assign(button('Remove', remove), { ariaLabel: `Remove the pin ${name}` }),
    );
  }

  readonly #change = async (done: string, work: Promise<unknown>): Promise<void> => {
    setText(this.#status, '');
    setText(
      this.#status,
      await work.then(
        () => done,
        () => 'IndexedDB refused the change.',
      ),
    );
    await this.#read();
  };
}

import { button, create, setChildren, setText } from '../dom.js';
import { formatDuration } from '../format.js';
import type { Panel } from '../tabs.js';
import type { Watch } from '../watch.js';
import type { RequestLog } from './request-log.js';
import { RequestRow } from './request-row.js';
import { PHASES, type Trace } from './trace.js';

const SHORTEST_AXIS = 100;

/** The latest requests, on a time axis that spans those in view. */
export class Waterfall implements Panel {
  readonly element: HTMLElement;
  readonly #watch: Watch;
  readonly #log: RequestLog;
  readonly #tallies = new Map<string, HTMLElement>();
  readonly #axis = create('span');
  readonly #list = create('ol', { class: 'requests', 'aria-label': 'Requests, oldest first' });
  readonly #scroller = create('div', { class: 'scroller' }, this.#list);
  readonly #rows = new Map<Trace, RequestRow>();
  #drawnFrom: Set<Trace> | undefined;
  #pausedAt: number | undefined;

  constructor(watch: Watch, log: RequestLog) {
    this.#watch = watch;
    this.#log = log;
    const tallies = ['Active', ...Object.keys(log.tallies)].map((name) => {
      this.#tallies.set(name, create('dd'));
      return create('div', {}, create('dt', {}, name), this.#tallies.get(name)!);
    });
    const pause = button('Pause', () => {
      this.#pausedAt = this.#pausedAt === undefined ? log.clock.read() : undefined;
      setText(pause, this.#pausedAt === undefined ? 'Pause' : 'Resume');
      this.draw();
    });
    const key = PHASES.map((phase) => create('span', { 'data-phase': phase }, phase));
    const titles = [create('span', {}, 'Request'), create('span', {}, 'Priority'), this.#axis];
    this.element = create(
      'div',
      {},
      create('dl', { class: 'tallies' }, ...tallies),
      create('div', { class: 'columns', 'aria-hidden': 'true' }, ...titles, create('span', {}, 'Result')),
      this.#scroller,
      create('p', { class: 'empty' }, 'No requests yet. An image that is in memory needs none.'),
      create(
        'div',
        { class: 'bar' },
        create('span', { class: 'key', 'aria-hidden': 'true' }, ...key),
        pause,
        button('Clear list', () => log.clear()),
      ),
    );
    this.#scroller.addEventListener('scroll', watch.changed);
  }

  draw(): void {
    const { traces } = this.#log;
    if (this.#pausedAt === undefined || traces !== this.#drawnFrom) this.#drawRows();
    this.#drawBars();
    if (this.#pausedAt === undefined && this.#watch.queue.size > 0) this.#watch.changed();
  }

  #drawRows(): void {
    const { traces, tallies } = this.#log;
    for (const [name, count] of Object.entries({ ...tallies, Active: this.#watch.queue.size }))
      setText(this.#tallies.get(name)!, String(count));
    const scroller = this.#scroller;
    const wasAtEnd = scroller.scrollHeight - scroller.scrollTop - scroller.clientHeight < 8;
    const wasCleared = traces !== this.#drawnFrom;
    this.#drawnFrom = traces;
    for (const [trace, row] of this.#rows)
      if (wasCleared || !(traces.has(trace) || row.inUse)) this.#rows.delete(trace);
    for (const trace of traces) if (!this.#rows.has(trace)) this.#rows.set(trace, new RequestRow(trace));
    const rows = [...this.#rows.values()];
    for (const row of rows) row.draw();
    setChildren(
      this.#list,
      rows.map(({ element }) => element),
    );
    if (wasAtEnd && !rows.some(({ inUse }) => inUse)) scroller.scrollTop = scroller.scrollHeight;
  }

  #drawBars(): void {
    const { scrollTop, clientHeight } = this.#scroller;
    const inView = [...this.#rows].filter(
      ([, { element }]) =>
        element.offsetTop + element.offsetHeight >= scrollTop &&
        element.offsetTop <= scrollTop + clientHeight,
    );
    const now = this.#pausedAt ?? this.#log.clock.read();
    const from = inView[0]?.[0].spans[0]!.start ?? 0;
    const to = Math.max(from + SHORTEST_AXIS, ...inView.map(([{ end }]) => end ?? now));
    setText(this.#axis, inView.length > 0 ? `Timeline, ${formatDuration(to - from)}` : 'Timeline');
    for (const [, row] of inView) row.drawBars(from, to);
  }
}

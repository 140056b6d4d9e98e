import { setText } from '../dom.js';
import { formatDuration } from '../format.js';
import { throttle } from '../throttle.js';
import { BusyClock } from './busy-clock.js';
import { Row } from './row.js';
import { Trace } from './trace.js';

const ROWS = 27;
const SHORTEST_AXIS = 100;

const noTallies = () => ({ done: 0, cached: 0, retries: 0, cancel: 0, error: 0 });

/** A table of the latest requests. It knows the queues only through their public events. */
export class Waterfall {
  #root;
  #clock = new BusyClock();
  /** Unfinished requests, to their traces. */
  #active = new Map();
  /** Traces on show, oldest first, to their rows. A row is made only once it is drawn. */
  #shown = new Map();
  #tallies = noTallies();
  #redrawSoon = throttle(() => {
    this.#redraw();
    return this.#active.size > 0;
  });

  constructor(root, queues) {
    this.#root = root;
    for (const queue of queues) {
      queue.addEventListener('add', (event) => this.#onAdd(event));
      queue.addEventListener('mark', (event) => this.#onMark(event));
      queue.addEventListener('finish', (event) => this.#onFinish(event));
    }
  }

  clear() {
    this.#active.clear();
    this.#shown.clear();
    this.#tallies = noTallies();
    this.#root.querySelector('tbody').replaceChildren();
    this.#redrawSoon();
  }

  #onAdd({ request }) {
    this.#clock.resume();
    const trace = new Trace(request, this.#clock.read());
    this.#active.set(request, trace);
    this.#shown.set(trace, undefined);
    this.#redrawSoon();
  }

  #onMark({ request, mark }) {
    const trace = this.#active.get(request);
    trace?.mark(mark, this.#clock.read(mark.time));
    if (trace && (mark.name === 'retry' || mark.name === 'auth-refresh')) this.#tallies.retries++;
  }

  #onFinish(event) {
    const { request, outcome } = event;
    const trace = this.#active.get(request);
    if (!trace) return;
    trace.finish(event, this.#clock.read());
    this.#tallies[outcome]++;
    if (outcome === 'done' && request.source === 'cache') this.#tallies.cached++;
    this.#active.delete(request);
    if (this.#active.size === 0) this.#clock.pause();
  }

  /** Finished requests make way first, so that a slow one stays in sight. */
  #dropOldest() {
    const traces = [...this.#shown.keys()];
    const expendable = [
      ...traces.filter(({ outcome }) => outcome),
      ...traces.filter(({ outcome }) => !outcome),
    ];
    for (const trace of expendable.slice(0, Math.max(0, traces.length - ROWS))) {
      this.#shown.get(trace)?.element.remove();
      this.#shown.delete(trace);
    }
  }

  #redraw() {
    for (const [name, count] of Object.entries({ ...this.#tallies, active: this.#active.size })) {
      setText(this.#root.querySelector(`[data-tally=${name}]`), String(count));
    }
    this.#dropOldest();
    const traces = [...this.#shown.keys()];
    const from = traces[0]?.spans[0].start ?? 0;
    const to = Math.max(from + SHORTEST_AXIS, ...traces.map(({ end }) => end ?? this.#clock.read()));
    setText(
      this.#root.querySelector('#time-span'),
      traces.length ? `Last ${formatDuration(to - from)}` : 'Timeline',
    );
    for (const trace of traces) {
      const row = this.#shown.get(trace) ?? new Row(trace);
      this.#shown.set(trace, row);
      if (!row.element.isConnected) this.#root.querySelector('tbody').append(row.element);
      row.draw(from, to);
    }
  }
}

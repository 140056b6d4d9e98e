import type { QueueRequest } from '@web-volley/core';
import type { Watch } from '../watch.js';
import { BusyClock } from './busy-clock.js';
import { Trace } from './trace.js';

const MOST_TRACES = 100;

type Tallies = Record<'Done' | 'Cached' | 'Retries' | 'Cancelled' | 'Failed', number>;

const noTallies = (): Tallies => ({ Done: 0, Cached: 0, Retries: 0, Cancelled: 0, Failed: 0 });

/** A queue's latest requests, and counts of them all. */
export class RequestLog {
  readonly clock: BusyClock = new BusyClock();
  /** Oldest first. Clearing makes a new set. */
  traces: Set<Trace> = new Set();
  tallies: Tallies = noTallies();
  readonly #watch: Watch;
  #running = new WeakMap<QueueRequest<unknown>, Trace>();

  constructor(watch: Watch) {
    this.#watch = watch;
    watch.onUserChange(() => this.clear());
    watch.on('add', ({ request }) => this.#begin(request));
    watch.on('lookup', (event) => this.#running.get(event.request)?.lookUp(event));
    watch.on('deliver', (event) => this.#running.get(event.request)?.deliver(event));
    watch.on('mark', ({ request, mark }) => {
      const trace = this.#running.get(request);
      if (!trace) return;
      trace.priority = request.priority;
      trace.mark(mark, this.clock.read(mark.time));
      if (mark.name === 'retry' || mark.name === 'auth-refresh') this.tallies.Retries++;
    });
    watch.on('finish', (event) => {
      const { request, outcome } = event;
      if (watch.queue.size === 0) this.clock.pause();
      watch.changed();
      const trace = this.#running.get(request);
      if (!trace) return;
      this.#running.delete(request);
      trace.finish(event, this.clock.read());
      this.tallies[outcome === 'cancel' ? 'Cancelled' : trace.failed ? 'Failed' : 'Done']++;
      if (outcome === 'done' && request.source === 'cache') this.tallies.Cached++;
    });
  }

  clear(): void {
    this.traces = new Set();
    this.#running = new WeakMap();
    this.tallies = noTallies();
    this.#watch.changed();
  }

  #begin(request: QueueRequest<unknown>): void {
    this.clock.resume();
    const trace = new Trace(request, this.clock.read());
    this.#running.set(request, trace);
    if (this.traces.size === MOST_TRACES) {
      // Finished requests make way first, so that a slow one stays in sight.
      const all = [...this.traces];
      this.traces.delete(all.find(({ outcome }) => outcome) ?? all[0]!);
    }
    this.traces.add(trace);
    this.#watch.changed();
  }
}

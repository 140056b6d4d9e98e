import { create, pairList, setText, type Pair } from '../dom.js';
import { formatDuration } from '../format.js';
import { shortName } from '../redact.js';
import type { Trace } from './trace.js';

const RANKS = ['low', 'normal', 'high', 'immediate'];
const VERDICTS = { hit: 'Hit.', miss: 'Miss.', stale: 'Stale.', uncached: 'The cache was not asked.' };

/** One request's line, which opens to tell its story. */
export class RequestRow {
  readonly element: HTMLLIElement;
  readonly #trace: Trace;
  readonly #priority = create('span', { class: 'priority' });
  readonly #track = create('span', { class: 'track', 'aria-hidden': 'true' });
  readonly #result = create('span', { class: 'result' });
  readonly #more = create('div', { class: 'more' });
  readonly #details: HTMLDetailsElement;
  /** The result that `#more` was written for. It is left alone meanwhile, so that it can be read and selected. */
  #told: string | undefined;

  constructor(trace: Trace) {
    this.#trace = trace;
    const label = `${trace.method === 'GET' ? '' : `${trace.method} `}${shortName(trace.url)}`;
    const cells = [create('span', { class: 'name' }, label), this.#priority, this.#track, this.#result];
    this.#details = create('details', {}, create('summary', {}, ...cells), this.#more);
    this.#details.addEventListener('toggle', () => this.#tell());
    this.element = create('li', {}, this.#details);
  }

  /** Someone is reading it. */
  get inUse(): boolean {
    return this.#details.open || this.element.matches(':focus-within');
  }

  draw(): void {
    const { outcome = 'active', failed, priority, firstPriority, result } = this.#trace;
    const arrow = [' ↓', '', ' ↑'][Math.sign(RANKS.indexOf(priority) - RANKS.indexOf(firstPriority)) + 1];
    const state = failed ? 'error' : result === 'hit' ? result : outcome;
    if (this.element.className !== state) this.element.className = state;
    setText(this.#priority, priority + arrow);
    setText(this.#result, result);
    this.#tell();
  }

  /** `from` and `to` are the ends of the shared time axis. */
  drawBars(from: number, to: number): void {
    const { spans, end = to } = this.#trace;
    const percent = (time: number): string => `${((time / (to - from)) * 100).toFixed(2)}%`;
    spans.forEach(({ phase, start }, index) => {
      const bar = (this.#track.children[index] ?? this.#track.appendChild(create('span'))) as HTMLElement;
      bar.dataset.phase = phase;
      bar.style.left = percent(start - from);
      bar.style.width = percent((spans[index + 1]?.start ?? end) - start);
    });
  }

  #tell(): void {
    const { method, url, verdict, story, spans, end, status, result, requestHeaders, responseHeaders } =
      this.#trace;
    if (!this.#details.open || this.#told === result) return;
    this.#told = result;
    const times = spans.map(({ phase, start }, index): Pair => {
      const until = spans[index + 1]?.start ?? end;
      return [phase, until === undefined ? '…' : formatDuration(until - start)];
    });
    const why = verdict ? [create('b', {}, VERDICTS[verdict.kind]), ` ${verdict.reason} `] : [];
    this.#more.replaceChildren(
      create('p', { class: 'url' }, `${method} ${url}`),
      create('p', { class: 'why' }, ...why, [...story].join(' ')),
      create('p', { class: 'note' }, times.map((time) => time.join(' ')).join(', ')),
      ...pairList('Request headers', requestHeaders),
      ...pairList(`Response headers (${status})`, responseHeaders),
    );
  }
}

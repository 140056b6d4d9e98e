import { create, setText } from '../dom.js';
import { formatDuration } from '../format.js';

const RANKS = ['low', 'normal', 'high', 'immediate'];

/** One request's line in the table. */
export class Row {
  #trace;
  #priority = create('td');
  #track = create('div', { class: 'track', role: 'img' });
  #result = create('td');

  constructor(trace) {
    this.#trace = trace;
    const label = create('th', { scope: 'row' }, trace.label);
    this.element = create('tr', {}, label, this.#priority, create('td', {}, this.#track), this.#result);
  }

  /** `from` and `to` are the ends of the shared time axis. */
  draw(from, to) {
    const { spans, end = to, outcome = 'active', priority, firstPriority, result } = this.#trace;
    const arrow = ['↓', '', '↑'][Math.sign(RANKS.indexOf(priority) - RANKS.indexOf(firstPriority)) + 1];
    this.element.dataset.outcome = outcome;
    this.#priority.dataset.priority = priority;
    setText(this.#priority, `${priority} ${arrow}`.trim());
    setText(this.#result, result);

    const percent = (time) => `${((time / (to - from)) * 100).toFixed(2)}%`;
    const steps = spans.map(({ phase, start }, index) => {
      const length = (spans[index + 1]?.start ?? end) - start;
      const bar =
        this.#track.children[index] ?? this.#track.appendChild(create('span', { 'data-phase': phase }));
      bar.style.left = percent(start - from);
      bar.style.width = percent(length);
      return `${phase} ${formatDuration(length)}`;
    });
    this.#track.title = steps.join(', ');
  }
}

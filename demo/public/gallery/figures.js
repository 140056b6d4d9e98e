import { setText } from '../dom.js';
import { formatBytes, formatDuration } from '../format.js';

/** One gallery's live figures. */
export class Figures {
  #root;
  #since = 0;
  #lastIncomplete = 0;

  constructor(root) {
    this.#root = root;
    root.append(document.querySelector('#figures').content.cloneNode(true));
  }

  /** So that the last run's result is not taken for the next one's. */
  reset() {
    this.#root.dataset.state = 'waiting';
    for (const name of ['time', 'in-view', 'pixels']) this.#set(name, '–');
  }

  restartClock() {
    this.#since = performance.now();
  }

  /** Returns whether anything in view is still to come. */
  showSurvey({ total, shown, failed, pixels, lastSettledAt }) {
    // With the galleries off screen, the last figures stand.
    if (total === 0) return false;
    const waiting = shown + failed < total;
    if (waiting) this.#lastIncomplete = performance.now();
    const elapsed = Math.max(this.#lastIncomplete, lastSettledAt, this.#since) - this.#since;
    this.#root.dataset.state = waiting ? 'waiting' : failed > 0 ? 'failed' : 'full';
    // Failing quickly is not filling the screen quickly.
    this.#set('time', failed > 0 && !waiting ? 'No' : formatDuration(elapsed));
    this.#set('in-view', failed > 0 ? `${failed} of ${total} failed` : `${shown} of ${total} shown`);
    this.#set('pixels', `≈ ${formatBytes(pixels * 4)}`);
    return waiting;
  }

  showTraffic({ bytes, requests }) {
    this.#set('bytes', formatBytes(bytes));
    this.#set('requests', `${requests} ${requests === 1 ? 'request' : 'requests'}`);
  }

  #set(name, text) {
    setText(this.#root.querySelector(`[data-figure=${name}]`), text);
  }
}

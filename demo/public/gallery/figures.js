import { setText } from '../dom.js';
import { formatBytes, formatDuration, formatRequests } from '../format.js';
import { describeCosts } from './savings.js';

/** A scroll of the list that was longer ago than this is not what brought a tile into view. */
const LONG_AGO = 1000;

/** One gallery's live figures. */
export class Figures {
  /** `state` is `waiting`, `full` or `failed`. */
  score = { state: 'waiting', time: 0, bytes: 0, requests: 0, memory: 0 };
  /** At a second visit, the score of the first. */
  firstVisit;
  #root;
  #since = 0;
  #lastIncomplete = 0;

  constructor(root) {
    this.#root = root;
    root.append(document.querySelector('#figures').content.cloneNode(true));
  }

  /** So that the last run's result is not taken for the next one's. */
  reset() {
    this.score = { state: (this.#root.dataset.state = 'waiting'), time: 0, bytes: 0, requests: 0, memory: 0 };
    for (const name of ['time', 'in-view', 'memory']) this.#set(name, '–');
    this.showWins([]);
    this.showFirstVisit(undefined);
  }

  showFirstVisit(score) {
    this.firstVisit = score;
    this.#set('first', score ? `First visit: ${describeCosts(score)}` : '');
  }

  restartClock() {
    this.#since = performance.now();
  }

  /** Returns whether anything in view is still to come. */
  showSurvey({ total, shown, failed, pixels, lastSettledAt }) {
    // With the galleries off screen, the last figures stand.
    if (total === 0) return false;
    const waiting = shown + failed < total;
    // More tiles have come into sight as the page scrolled or grew, which is a wait of its own.
    if (waiting && this.score.state === 'full' && performance.now() - this.#since > LONG_AGO)
      this.restartClock();
    if (waiting) this.#lastIncomplete = performance.now();
    const time = Math.max(this.#lastIncomplete, lastSettledAt, this.#since) - this.#since;
    const state = waiting ? 'waiting' : failed > 0 ? 'failed' : 'full';
    Object.assign(this.score, { state, time, memory: pixels * 4 });
    this.#root.dataset.state = state;
    // Failing quickly is not filling the screen quickly.
    this.#set('time', state === 'failed' ? 'Failed' : `${formatDuration(time)}${waiting ? '…' : ''}`);
    this.#set('in-view', `${shown} of ${total} shown`);
    this.#set('memory', shown > 0 ? `≈ ${formatBytes(this.score.memory)}` : '–');
    return waiting;
  }

  showTraffic({ bytes, requests }) {
    Object.assign(this.score, { bytes, requests });
    this.#set('bytes', formatBytes(bytes));
    this.#set('requests', formatRequests(requests));
  }

  showWins(names) {
    for (const figure of this.#root.querySelectorAll('[data-figure]'))
      figure.classList.toggle('winner', names.includes(figure.dataset.figure));
  }

  #set(name, text) {
    setText(this.#root.querySelector(`[data-figure=${name}]`), text);
  }
}

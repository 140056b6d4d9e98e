/** The phase that each mark begins. Other marks leave the phase as it is. */
const PHASES = {
  add: 'waiting',
  'cache-lookup': 'cache',
  join: 'network',
  'network-queue': 'waiting',
  'network-start': 'network',
  retry: 'retry',
  'auth-refresh': 'retry',
  offline: 'retry',
  'cache-fallback': 'cache',
  parse: 'decode',
  decode: 'decode',
};

const ERRORS = { NoConnectionError: 'offline', NetworkError: 'cut off', TimeoutError: 'timed out' };

function labelOf(url) {
  const { pathname } = new URL(url, location.href);
  const name = pathname.split('/').at(-1);
  return pathname.startsWith('/photos/') ? `photo ${name}` : name;
}

/** What the waterfall knows of one request. */
export class Trace {
  /** `{ phase, start }`, each lasting until the next. */
  spans = [];
  end;
  outcome;
  #request;
  #status;
  #thumbnail = false;
  #error;

  constructor(request, start) {
    this.#request = request;
    this.label = labelOf(request.url);
    this.firstPriority = request.priority;
    this.spans.push({ phase: 'waiting', start });
  }

  get priority() {
    return this.#request.priority;
  }

  /** A word or two: what the request is doing, or how it ended. */
  get result() {
    const { source, stale } = this.#request;
    if (!this.outcome) return `${this.spans.at(-1).phase}…`;
    if (this.outcome === 'cancel') return 'cancelled';
    if (this.outcome === 'error') return ERRORS[this.#error?.name] ?? `failed ${this.#status ?? ''}`.trim();
    if (source === 'cache') return stale ? 'stale' : this.#thumbnail ? 'thumbnail' : 'cache';
    return source === 'revalidated' ? 'revalidated' : (this.#status ?? 'done');
  }

  mark({ name, detail }, time) {
    if (name === 'network-end') this.#status = detail;
    if (name === 'decode') this.#thumbnail = detail === 'thumbnail';
    const phase = PHASES[name];
    if (phase && phase !== this.spans.at(-1).phase) this.spans.push({ phase, start: time });
  }

  finish({ outcome, error }, time) {
    this.outcome = outcome;
    this.#error = error;
    this.end = time;
  }
}

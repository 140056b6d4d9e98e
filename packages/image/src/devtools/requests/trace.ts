import type { Priority, QueueRequest, TimelineMark } from '@web-volley/core';
import type { Pair } from '../dom.js';
import { formatBytes } from '../format.js';
import { redactHeaders, redactUrl } from '../redact.js';
import type { Heard } from '../watch.js';
import { failureOf, sequelOf, verdictOf, type Verdict } from './explain.js';

export const PHASES = ['waiting', 'cache', 'network', 'retry', 'parse'] as const;
type Phase = (typeof PHASES)[number];

/** The phase that each mark begins, and what it adds to the story. Other marks may hold anything, and are not kept. */
const MARKS = new Map<string, [Phase, string?]>([
  ['cache-lookup', ['cache']],
  ['join', ['network', 'It shared a transfer that had begun.']],
  ['network-queue', ['waiting']],
  ['network-start', ['network']],
  ['retry', ['retry', 'An attempt failed, and it was tried again.']],
  ['auth-refresh', ['retry', 'The server answered 401, so the token was refreshed.']],
  ['offline', ['retry', 'It waited for a connection.']],
  ['cache-fallback', ['cache', 'The server failed or could not be reached, so the stored copy stood in.']],
  ['parse', ['parse']],
]);

/** A request may retry for ever. */
const MOST_SPANS = 40;

/** What the inspector keeps of one request: redacted text and numbers, so neither a token nor a body. */
export class Trace {
  readonly method: string;
  readonly url: string;
  readonly firstPriority: Priority;
  priority: Priority;
  /** Each lasts until the next. */
  readonly spans: { phase: Phase; start: number }[];
  end: number | undefined;
  outcome: Heard['finish']['outcome'] | undefined;
  verdict: Verdict | undefined;
  /** Sentences on what followed the cache's verdict. */
  readonly story: Set<string> = new Set();
  status: number | undefined;
  requestHeaders: Pair[] = [];
  responseHeaders: Pair[] = [];
  readonly #asksOnlyCache: boolean;
  #failure: string | undefined;

  constructor(request: QueueRequest<unknown>, start: number) {
    this.method = request.method;
    this.url = redactUrl(request.url);
    this.priority = this.firstPriority = request.priority;
    this.#asksOnlyCache = request.options.cache === 'only-if-cached';
    this.spans = [{ phase: 'waiting', start }];
  }

  /** A word or two: what the request is doing, or how it ended. */
  get result(): string {
    if (!this.outcome) return `${this.spans.at(-1)!.phase}…`;
    if (this.outcome === 'cancel') return 'cancelled';
    const { status = 200, verdict } = this;
    return this.#failure ?? (status >= 400 ? String(status) : (verdict?.kind ?? 'done'));
  }

  get failed(): boolean {
    return this.outcome === 'error' || (this.status ?? 200) >= 400;
  }

  mark({ name, detail }: TimelineMark, time: number): void {
    const [phase, sentence] = MARKS.get(name) ?? [];
    if (sentence) this.story.add(sentence);
    if (name === 'network-stop')
      this.story.add(
        `The download stopped at ${formatBytes(Number(detail))}, which is enough for this size.`,
      );
    if (!phase || phase === this.spans.at(-1)!.phase) return;
    if (this.spans.length === MOST_SPANS) this.spans.pop();
    this.spans.push({ phase, start: time });
  }

  lookUp(event: Heard['lookup']): void {
    this.verdict = verdictOf(event);
    this.requestHeaders = redactHeaders(event.asked.headers);
  }

  deliver(event: Heard['deliver']): void {
    const sequel = this.verdict && sequelOf(event, this.verdict);
    if (sequel) this.story.add(sequel);
    this.status = event.response.status;
    this.responseHeaders = redactHeaders(event.response.headers);
  }

  finish({ outcome, error }: Heard['finish'], time: number): void {
    this.outcome = outcome;
    this.end = time;
    if (outcome !== 'error') return;
    // A miss is an answer to such a request. `watch` makes one at its start.
    if (this.#asksOnlyCache && (error as Error | undefined)?.name === 'NoConnectionError') {
      this.outcome = 'done';
      this.story.add('The request says only-if-cached, so the server was not asked.');
      return;
    }
    const [word, sentence] = failureOf(error);
    this.#failure = word;
    this.story.add(sentence);
  }
}

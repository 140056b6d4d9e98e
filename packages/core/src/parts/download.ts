import { entryOf, type CacheMiss } from '../caching/cache-updater.js';
import { isSameVersion, isStorable, responseOf } from '../caching/entries.js';
import { NO_BYTES, type Bytes, type ServerResponse } from '../network-response.js';
import type { BodyReader } from '../network/body-reader.js';
import type { HttpRequest, HttpStack } from '../network/http-stack.js';
import type { Question } from '../prepared/prepared-request.js';
import { taskOf, type RequestTask } from '../requests/queue-request.js';
import type { SharedJob } from '../scheduling/shared-jobs.js';
import { dateIsEnough, hadSameHeaders, isLeftToBrowser } from '../users/whose-response.js';
import { haveSameValidators, isResumable, lengthOf, resume, type BodyStart } from './resume.js';

/** Is shown one body's chunks as they add up, and says whether its request needs no more. */
export type Judge = (chunks: readonly Bytes[]) => boolean;

/** Fewer bytes than this are not worth keeping, nor worth a connection to be spared. */
const WORTHWHILE_BYTES = 16 * 1024;
/** Over HTTP/1.1, stopping costs the connection, and a new one takes about two round trips. These bound that time. */
const LEAST_COST = 30;
const MOST_COST = 300;

/** A body over all the attempts of one transfer. It goes on from where it broke, and stops once it is enough. */
export class Download implements HttpStack {
  /** Whether it has gone past the browser's cache, to resume or to start again. */
  resumed = false;
  readonly #stack: HttpStack;
  readonly #question: Question;
  readonly #job: SharedJob<RequestTask>;
  readonly #miss: CacheMiss | undefined;
  readonly #judgeOf: (task: RequestTask) => Judge | undefined;
  /** What there is to go on from, and what has arrived of it in this transfer. */
  #start: BodyStart | undefined;
  #received: ServerResponse | undefined;
  #reading: { head: ServerResponse; reader: BodyReader } | undefined;
  /** Whose those are. A new token may be another user's. */
  #scope: string | undefined;
  #endedShort = false;

  constructor(
    stack: HttpStack,
    question: Question,
    job: SharedJob<RequestTask>,
    miss: CacheMiss | undefined,
    judgeOf: (task: RequestTask) => Judge | undefined,
  ) {
    this.#stack = stack;
    this.#question = question;
    this.#job = job;
    this.#miss = miss;
    this.#judgeOf = judgeOf;
    const { url, options } = question.asked;
    const { part, scope } = miss?.lookup ?? {};
    this.#scope = scope;
    if (part && hadSameHeaders(part, question) && options.cache !== 'reload')
      this.#start = { ...responseOf(part, url, 'cache', false), responseTime: part.responseTime };
  }

  /** After a failure or a cancellation: the start of the body, if it is worth storing. An older whole is worth more. */
  get part(): ServerResponse | undefined {
    if (!this.#miss || this.#miss.lookup.entry) return undefined;
    this.#collect();
    return this.#received && { ...this.#received, partial: true };
  }

  async execute(request: HttpRequest): Promise<Response> {
    this.#collect();
    const start = this.#start;
    if (start && this.#canResume(start)) {
      this.resumed = true;
      try {
        const response = await resume(start, request, this.#stack);
        if (response) return response;
        request.signal?.throwIfAborted();
        this.#start = this.#received = undefined;
      } catch (error) {
        // A range that lacks its CORS headers looks like no connection, and in Chromium so does a compressed one.
        if (request.signal?.aborted) throw error;
      }
    }
    // The browser may have the start too, and may complete it from a server's short range without noticing.
    return this.#stack.execute(this.resumed ? { ...request, cache: 'no-store' } : request);
  }

  /** Throws, once, if a body that has ended is clearly short of its length. A hidden compression can add a little. */
  checkEnd(length: number): void {
    const isShort = this.#reading && length < 0.99 * lengthOf(this.#reading.head.headers) - 64;
    if (!isShort || this.#endedShort) return;
    this.resumed = this.#endedShort = true;
    throw new Error('the body is shorter than its Content-Length');
  }

  /** Takes note of an attempt's body. The result is to be called after each chunk. */
  follow(head: ServerResponse, reader: BodyReader): (() => void) | undefined {
    if (head.status !== 200) return undefined;
    this.#reading = { head, reader };
    const isEnough = this.#judgeFor(head, reader);
    const cost = Math.min(Math.max(2 * (head.responseTime - head.requestTime), LEAST_COST), MOST_COST);
    const total = lengthOf(head.headers);
    let first: number | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    // With no length, there is taken to be as much again.
    const left = (): number => (total ? total - reader.loaded : reader.loaded);
    const mayStop = (): boolean => left() >= WORTHWHILE_BYTES && reader.chunks.length > 0 && isEnough();
    return () => {
      // The first chunk says nothing of the link's rate, and may be the part that was at hand.
      first ??= reader.loaded;
      if (!mayStop()) return;
      const rate = (reader.loaded - first) / (Date.now() - head.responseTime);
      if (rate > 0 && left() / rate > cost) reader.stop();
      else timer ??= setTimeout(() => (mayStop() ? reader.stop() : (timer = undefined)), cost);
    };
  }

  /** Whether all who share the transfer have what they need. */
  #judgeFor(head: ServerResponse, { chunks }: BodyReader): () => boolean {
    const [question, miss] = [this.#question, this.#miss];
    const judges = new Map<RequestTask, Judge | undefined>();
    const suffices = ({ request }: RequestTask): boolean => {
      const task = taskOf(request);
      if (!judges.has(task)) judges.set(task, this.#judgeOf(task));
      return judges.get(task)?.(chunks) ?? false;
    };
    let verdict: boolean | 'ask' | undefined;
    const byHeaders = (): boolean | 'ask' => {
      const entry = entryOf(question, head, NO_BYTES);
      const stored = miss?.lookup.scope === question.asker.scope ? miss.candidate : undefined;
      if ((stored?.partial ?? stored?.fromPart) && isSameVersion(stored!, entry)) return true;
      // If the part cannot be kept, a larger size or a later visit would pay for it again, or find the URL expired.
      return miss && isStorable(entry, question.asked.settings) && !isLeftToBrowser(entry, question)
        ? 'ask'
        : false;
    };
    return () => ((verdict ??= byHeaders()) === 'ask' ? this.#job.members.every(suffices) : verdict);
  }

  #canResume(start: BodyStart): boolean {
    const { asked } = this.#question;
    const varying = {
      headers: Object.fromEntries(start.headers),
      type: asked.crossOrigin ? 'cors' : 'basic',
    } as const;
    return asked.header('range') === undefined && isResumable(start, dateIsEnough(varying, this.#question));
  }

  /** Takes what the last attempt left. */
  #collect(): void {
    const { asker } = this.#question;
    const reading = this.#reading;
    this.#reading = undefined;
    if (this.#scope !== asker.scope || asker.hasChanged) {
      this.#scope = asker.scope;
      this.#start = this.#received = undefined;
    } else if (reading && reading.reader.loaded >= WORTHWHILE_BYTES && reading.reader.chunks.length > 0) {
      const latest = { ...reading.head, body: reading.reader.join() };
      const start = this.#start;
      const isLess =
        start && haveSameValidators(start.headers, latest.headers) && latest.body.length <= start.body.length;
      if (!isLess && this.#canResume(latest)) this.#start = this.#received = latest;
    }
  }
}

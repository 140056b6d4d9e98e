// Only `allowParts` leads here, so a bundle that loads no images has neither this nor a `Download`.
import type { CacheLookup } from '../caching/cache-lookup.js';
import type { CacheMiss } from '../caching/cache-updater.js';
import type { ResponseStore } from '../caching/response-store.js';
import type { Bytes } from '../network-response.js';
import type { HttpStack } from '../network/http-stack.js';
import type { Question } from '../prepared/prepared-request.js';
import { taskOf, type QueueRequest, type RequestTask } from '../requests/queue-request.js';
import type { SharedJob } from '../scheduling/shared-jobs.js';
import { Download, type Judge } from './download.js';
import { placeOfPart } from './stored-part.js';

declare module '../requests/queue-request.js' {
  interface RequestTask {
    /** Present if its body can be resumed. */
    parts?: Parts;
  }
}

/** All that the stages ask about one request's partial downloads. */
class Parts {
  #newJudge: (() => Judge) | undefined;

  constructor(newJudge: (() => Judge) | undefined) {
    this.#newJudge = newJudge;
  }

  /** Whether the start of its body, or what was derived from that, may be enough. */
  get takesStart(): boolean {
    return this.#newJudge !== undefined;
  }

  needWhole(): void {
    this.#newJudge = undefined;
  }

  isEnough(start: Bytes): boolean {
    return this.#newJudge?.()([start]) ?? false;
  }

  /** As the store's `find`, but the start of a response stands in for it, if that is enough. */
  async find(store: ResponseStore, question: Question): Promise<CacheLookup> {
    const { key } = placeOfPart(question.asker);
    const [whole, start] = await Promise.all([store.find(question), store.findUnder(key, question)]);
    if (whole.entry || !start.entry?.partial || question.asked.header('range') !== undefined) return whole;
    return this.isEnough(new Uint8Array(start.entry.body)) ? start : { ...whole, part: start.entry };
  }

  download(stack: HttpStack, question: Question, job: SharedJob<RequestTask>, miss?: CacheMiss): Download {
    return new Download(stack, question, job, miss, ({ parts }) => parts && parts.#newJudge?.());
  }
}

/** Lets a request resume a body. With `newJudge`, its response may be only the start of one. */
export function allowParts(request: QueueRequest<unknown>, newJudge: (() => Judge) | undefined): void {
  if (request.method === 'GET' && !request.options.integrity) taskOf(request).parts = new Parts(newJudge);
}

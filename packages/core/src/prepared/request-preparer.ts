import { digest } from '../caching/digest.js';
import type { RequestDraft, RequestQueueOptions } from '../queue-options.js';
import { isThenable } from '../realms.js';
import { taskOf, type QueueRequest } from '../requests/queue-request.js';
import { digestOfBody, isStream } from '../requests/request-body.js';
import { Asker, type RequestIdentity } from '../users/asker.js';
import type { Users } from '../users/users.js';
import { Asked } from './asked.js';
import type { PreparedRequest } from './prepared-request.js';
import { RequestProgress, type QueueCounts } from './request-progress.js';

const ABOUT_BODY = /^content-(language|encoding|location)$/;

async function digestQuery({ asked, task }: PreparedRequest): Promise<void> {
  if (isStream(asked.body) || task.original) return;
  // Stored keys have no place for the rarer headers, so each is named, and only if it is there.
  const others = asked.headerList.filter(([name]) => ABOUT_BODY.test(name));
  const parts = [asked.method, asked.header('content-type'), await digestOfBody(asked.body), ...others];
  asked.revise({ queryDigest: `query ${digest(parts.join())}` });
}

/** Runs the hook and gets the token, once for each request, whether or not `identify` has been asked first. */
export class RequestPreparer {
  readonly #options: RequestQueueOptions;
  readonly #users: Users;
  readonly #counts: () => QueueCounts;

  constructor(options: RequestQueueOptions, users: Users, counts: () => QueueCounts) {
    this.#options = options;
    this.#users = users;
    this.#counts = counts;
  }

  /** Checks a request, and ties it to the current user. */
  begin(request: QueueRequest<unknown>): PreparedRequest {
    const task = taskOf(request);
    const asked = new Asked(request, this.#options);
    // The hook is promised the whole body.
    if (this.#options.afterResponse) task.parts?.needWhole();
    const progress = new RequestProgress(task, this.#counts());
    return { asked, asker: new Asker(asked, progress, this.#users), progress, task };
  }

  /** A promise only for a body that has to be read, or if the hook or `getToken` is asynchronous. */
  complete(prepared: PreparedRequest): void | Promise<void> {
    const { asked, task } = prepared;
    const completing = task.pendingBody
      ? task.race(task.pendingBody).then((body) => (asked.revise({ body }), this.#hookAndEnrol(prepared)))
      : this.#hookAndEnrol(prepared);
    return asked.isQuery ? Promise.resolve(completing).then(() => digestQuery(prepared)) : completing;
  }

  identify(request: QueueRequest<unknown>): RequestIdentity | Promise<RequestIdentity> {
    const prepared = this.begin(request);
    const { asked, asker, task } = prepared;
    task.preparedAs = undefined;
    // A partition says who is asking, so the hook can wait until the request is added.
    if (asker.partitionDigest && !asked.isQuery) return (void asker.enrol(), asker.identity);
    const remember = this.#users.identities.expect(prepared);
    const completing = this.complete(prepared);
    const identify = (): RequestIdentity => (task.preparedAs = remember());
    return completing ? completing.then(identify) : identify();
  }

  #hookAndEnrol(prepared: PreparedRequest): void | Promise<void> {
    const { asked, asker } = prepared;
    const earlier = this.#users.identities.earlierFor(prepared);
    if (earlier) {
      asked.revise({ headers: earlier.asked.headers, body: earlier.asked.body });
      return asker.takeOver(earlier.asker);
    }
    if (!this.#options.beforeRequest) return asker.enrol();
    const { method, url, headers, body } = asked;
    const draft: RequestDraft = { method, url, headers, body };
    const enrol = (): void | Promise<void> => {
      asked.revise({ headers: draft.headers, body: draft.body });
      return asker.enrol();
    };
    const hooked = this.#options.beforeRequest(draft, asked.request);
    return isThenable(hooked) ? Promise.resolve(hooked).then(enrol) : enrol();
  }
}

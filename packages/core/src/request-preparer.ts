import { digest } from './caching/digest.js';
import type { RequestAuth } from './network/request-auth.js';
import { checkOption } from './checks.js';
import { PreparedRequest, type RequestIdentity } from './prepared-request.js';
import type { Partition, RequestQueueOptions } from './queue-options.js';
import { headerList, isThenable } from './realms.js';
import type { QueueRequest } from './requests/queue-request.js';
import { digestOfBody, isStream } from './requests/request-body.js';

/** A request that is added later than this after `identify` is prepared anew, since the user may have changed. */
const IDENTITY_LASTS = 1000;

const ABOUT_BODY = /^content-(language|encoding|location)$/;

export function digestOfPartition(partition: Partition): string {
  checkOption('partition', partition ?? undefined, typeof partition === 'string', 'a string');
  return digest(partition ?? '');
}

async function digestQuery(prepared: PreparedRequest): Promise<void> {
  const { method, headers, body, task } = prepared;
  if (isStream(body) || task.original) return;
  // Stored keys have no place for the rarer headers, so each is named, and only if it is there.
  const others = headerList(headers).filter(([name]) => ABOUT_BODY.test(name));
  const parts = [method, headers.get('content-type'), await digestOfBody(body), ...others];
  prepared.queryDigest = `query ${digest(parts.join())}`;
}

/** Runs the hook and gets the token, once for each request, whether or not `identify` has been asked first. */
export class RequestPreparer {
  readonly #options: RequestQueueOptions;
  readonly #auth: RequestAuth | undefined;
  readonly #currentPartition: () => string;
  #identified = new WeakMap<object, PreparedRequest>();

  constructor(
    options: RequestQueueOptions,
    auth: RequestAuth | undefined,
    currentPartition: () => Partition,
  ) {
    this.#options = options;
    this.#auth = auth;
    this.#currentPartition = () => digestOfPartition(currentPartition());
  }

  /** Checks a request, and ties it to the current user. */
  begin(request: QueueRequest<unknown>): PreparedRequest {
    return new PreparedRequest(request, this.#options, this.#currentPartition);
  }

  /** A promise only for a query, or if the hook or `getToken` is asynchronous. */
  complete(prepared: PreparedRequest): void | Promise<void> {
    const completing = this.#hookAndEnrol(prepared);
    return prepared.isQuery ? Promise.resolve(completing).then(() => digestQuery(prepared)) : completing;
  }

  #hookAndEnrol(prepared: PreparedRequest): void | Promise<void> {
    const earlier = this.#identified.get(prepared.task.preparedAs!);
    const isOld =
      earlier?.request === prepared.request && prepared.startedAt - earlier.startedAt > IDENTITY_LASTS;
    if (earlier && !isOld && earlier.partitionDigest === prepared.partitionDigest) {
      const { headers, body, usesAuth, token } = earlier;
      return void Object.assign(prepared, { headers, body, usesAuth, token });
    }
    const enrol = (): void | Promise<void> => this.#auth?.enrol(prepared);
    const hooked = this.#options.beforeRequest?.(prepared, prepared.request);
    return isThenable(hooked) ? Promise.resolve(hooked).then(enrol) : enrol();
  }

  identify(request: QueueRequest<unknown>): RequestIdentity | Promise<RequestIdentity> {
    const prepared = this.begin(request);
    prepared.task.preparedAs = undefined;
    // A partition says who is asking, so the hook can wait until the request is added.
    const identified = prepared.partitionDigest && !prepared.isQuery ? undefined : this.#identified;
    const completing = identified ? this.complete(prepared) : this.#auth?.enrol(prepared);
    const identify = (): RequestIdentity => {
      const { identity } = prepared;
      identified?.set((prepared.task.preparedAs = identity), prepared);
      return identity;
    };
    return completing ? completing.then(identify) : identify();
  }

  /** No later request may take over the token of a user who has logged out. */
  forgetIdentities(): void {
    this.#identified = new WeakMap();
  }
}

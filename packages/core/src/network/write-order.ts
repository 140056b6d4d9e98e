import { isOffline } from '../http/urls.js';
import type { PreparedRequest } from '../prepared/prepared-request.js';

/** The unsettled writes to one URL. The sets of unsent ones are in order of arrival. */
class Line {
  size = 0;
  count = 0;
  /** The latest write that the server has applied, or may have. */
  landed = 0;
  readonly unsent = new Set<OrderedWrite>();
  readonly unsentBesidesPosts = new Set<OrderedWrite>();
  readonly inFlight = new Set<OrderedWrite>();
  /** Those that have failed and will be sent again. */
  readonly repeating = new Set<OrderedWrite>();
  readonly waiters: (() => void)[] = [];
}

/**
 * One write's place among those to its URL. They leave in the order in which they were added, and none is sent
 * again once a later one has landed. POSTs are often queries, so among themselves only their retries are ordered.
 */
export class OrderedWrite {
  readonly #prepared: PreparedRequest;
  readonly #line: Line;
  readonly #number: number;
  readonly #isPost: boolean;
  readonly #onEmpty: () => void;
  #awaitsToken = false;
  #mayHaveLanded = false;

  constructor(prepared: PreparedRequest, line: Line, onEmpty: () => void) {
    this.#prepared = prepared;
    this.#line = line;
    this.#number = ++line.count;
    this.#isPost = prepared.asked.method === 'POST';
    this.#onEmpty = onEmpty;
    line.size++;
    line.unsent.add(this);
    if (!this.#isPost) line.unsentBesidesPosts.add(this);
  }

  /** Whether sending it now would undo a later write. */
  get overtaken(): boolean {
    return this.#line.landed > this.#number && (!this.#isPost || this.#line.repeating.has(this));
  }

  get mustWait(): boolean {
    const { unsent, unsentBesidesPosts, inFlight, repeating } = this.#line;
    const { method, profile, options, settings } = this.#prepared.asked;
    const isEarlier = (other: OrderedWrite | undefined): boolean =>
      other !== undefined && other.#number < this.#number;
    const earlierRepeats = [...repeating].filter(isEarlier);
    // An earlier one that is still out may need repeating too, and this one must not rule that out.
    const awaitsAll = this.#awaitsToken || method === 'PATCH';
    if (repeating.has(this))
      return earlierRepeats.length > 0 || [...inFlight].some((other) => awaitsAll || !isEarlier(other));
    // The page may be going away; and those ahead may wait for a connection, which this one would rather fail for.
    if (!unsent.has(this) || options.keepalive || (isOffline() && !settings.waitForConnection)) return false;
    const [firstUnsent] = this.#isPost ? unsentBesidesPosts : unsent;
    // A PUT or DELETE makes an earlier retry pointless. Any other write adds to it.
    const supersedes = !profile.waitsForRetries || method === 'PUT' || method === 'DELETE';
    return (
      isEarlier(firstUnsent) ||
      earlierRepeats.some((other) => !supersedes || other.#awaitsToken || inFlight.has(other))
    );
  }

  /** Resolves when `mustWait` may have changed. */
  nextChange(): Promise<void> {
    return new Promise((resolve) => this.#line.waiters.push(resolve));
  }

  onSend(): void {
    this.#line.inFlight.add(this);
    this.#leaveUnsent();
  }

  /** `status` is absent if no reply came. */
  onOutcome(status: number | undefined): void {
    this.#mayHaveLanded ||= status === undefined ? !isOffline() : status < 400 || status >= 500;
  }

  /** An attempt is over, and another is to follow: after a pause, or with a new token. */
  onRepeat(awaitsToken: boolean): void {
    this.#awaitsToken = awaitsToken;
    this.#line.inFlight.delete(this);
    // The refresh may itself be a POST to this URL.
    this.#line.repeating[awaitsToken && this.#isPost ? 'delete' : 'add'](this);
    this.#leaveUnsent();
  }

  settle(): void {
    const line = this.#line;
    const wasCutShort = line.inFlight.delete(this) && this.#prepared.task.cancelled;
    if (this.#mayHaveLanded || wasCutShort) line.landed = Math.max(line.landed, this.#number);
    line.repeating.delete(this);
    this.#leaveUnsent();
    if (--line.size === 0) this.#onEmpty();
  }

  #leaveUnsent(): void {
    this.#line.unsent.delete(this);
    this.#line.unsentBesidesPosts.delete(this);
    for (const wake of this.#line.waiters.splice(0)) wake();
  }
}

/** Keeps a queue's writes in order, for each user and URL. */
export class WriteOrder {
  readonly #lines = new Map<string, Line>();
  readonly #writes = new WeakMap<PreparedRequest, OrderedWrite>();

  /** Gives a write its place when it is first asked for. */
  of(prepared: PreparedRequest): OrderedWrite | undefined {
    const { asked, asker } = prepared;
    if (!asked.isWrite) return undefined;
    if (!this.#writes.has(prepared)) {
      // A token refresh must not wait for the writes that wait for it.
      const key = [asker.partitionDigest, asked.options.auth === false, asked.url].join();
      const line = this.#lines.get(key) ?? new Line();
      this.#lines.set(key, line);
      this.#writes.set(prepared, new OrderedWrite(prepared, line, () => this.#lines.delete(key)));
    }
    return this.#writes.get(prepared);
  }
}

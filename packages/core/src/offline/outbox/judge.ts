import { checkOption } from '../../checks.js';
import { within } from '../../scheduling/timers.js';
import { defaultVerdict } from './next-state.js';
import { responseOf, type Reply } from './outbox-events.js';
import type { OutboxOptions, OutboxVerdict } from './outbox-options.js';
import { publicPart, type StoredWrite } from './stored-write.js';

const VERDICTS: unknown[] = ['sent', 'retry', 'pause', 'aside'];
/** An `onReply` that runs for longer than this beside a `send()` may be the one that is waiting for it. */
const PATIENCE = 1000;

export interface Judgement {
  readonly verdict: OutboxVerdict;
  readonly remark?: string;
}

/** Asks the application's `onReply` what a reply means. */
export class Judge {
  readonly #onReply: OutboxOptions['onReply'];
  readonly #onFault: (error: unknown) => void;
  readonly #running = new Map<number, { readonly status: number; readonly judging: Promise<unknown> }>();

  constructor(onReply: OutboxOptions['onReply'], onFault: (error: unknown) => void) {
    this.#onReply = onReply;
    this.#onFault = onFault;
  }

  async judge(write: StoredWrite, reply: Reply, now: number): Promise<Judgement> {
    const usual = defaultVerdict(write, reply, now);
    const [onReply, { status }] = [this.#onReply, reply];
    if (!onReply) return { verdict: usual };
    const judging = Promise.resolve().then(() =>
      onReply(responseOf(reply), publicPart({ ...write, status })),
    );
    this.#running.set(write.id, { status, judging });
    try {
      const verdict = (await judging) ?? usual;
      const expected = "'sent', 'retry', 'pause', 'aside' or nothing";
      checkOption('The result of onReply', verdict, VERDICTS.includes(verdict), expected);
      return { verdict, remark: verdict === usual ? '' : `, and onReply said "${verdict}"` };
    } catch (error) {
      this.#onFault(error);
      return { verdict: 'retry', remark: ', and onReply failed' };
    } finally {
      this.#running.delete(write.id);
    }
  }

  /** Whether this write is back with a failure that is being judged, and so is no longer on its way. */
  hasFailure(id: number): boolean {
    return (this.#running.get(id)?.status ?? 0) >= 400;
  }

  /** Whether the `onReply`s that are running end soon. One that does not may be waiting for the caller. */
  endsSoon(): Promise<boolean> {
    const running = Promise.allSettled([...this.#running.values()].map(({ judging }) => judging));
    return within(PATIENCE, 'onReply', running).then(Boolean, () => false);
  }
}

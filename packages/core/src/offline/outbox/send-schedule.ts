import { isOffline } from '../../http/urls.js';
import { after } from '../../scheduling/timers.js';
import { LaneSender, type Hopes, type LaneContext } from './lane-sender.js';
import { isWaiting, lineOf, type StoredWrite } from './stored-write.js';

interface Lane {
  readonly line: string;
  readonly sender: LaneSender;
  running?: Promise<void>;
  isWantedAgain?: boolean;
  /** Present while it waits for a time of its own. */
  stopTimer?: () => void;
}

/** Decides when an outbox's lanes send. They run side by side, and what happens in one costs the others nothing. */
export class SendSchedule {
  readonly #context: LaneContext;
  readonly #onError: (error: unknown) => void;
  readonly #lanes = new Map<string, Lane>();
  readonly #work = new Set<Promise<void>>();
  #stopTimer: (() => void) | undefined;

  constructor(context: LaneContext, onError: (error: unknown) => void) {
    this.#context = context;
    this.#onError = onError;
    context.closing.addEventListener('abort', () => {
      for (const stop of [this.#stopTimer, ...[...this.#lanes.values()].map((lane) => lane.stopTimer)])
        stop?.();
    });
  }

  /** Resolves when the sending that has begun is over. */
  get idle(): Promise<unknown> {
    return Promise.all(this.#work);
  }

  /** Has every lane send what it can, past the waits that `hopes` name. It never rejects. */
  async send(...hopes: (keyof Hopes)[]): Promise<void> {
    for (const hope of hopes) this.#context.hopes[hope]++;
    // While the browser says that it is offline, one lane is enough to find out whether it is wrong.
    const isWanted = ({ sender }: Lane, index: number): boolean =>
      index === 0 || !sender.isResting || !isOffline();
    await this.#track(this.#round(isWanted));
    await this.idle;
  }

  /** Has the lane of a write that has changed look at it. */
  wake(write: StoredWrite, wasTried: boolean = false): void {
    const lane = this.#laneFor(write.user, write.lane, true);
    lane.sender.order.notice(write);
    if (wasTried) lane.sender.spendHopes();
    void this.#run(lane);
  }

  async #round(isWanted: (lane: Lane, index: number) => boolean): Promise<void> {
    const { writes, closing } = this.#context;
    if (closing.aborted) return;
    const { user, store } = writes;
    if (store.unsaved.size > 0)
      await store.change([...store.unsaved.keys()], (write) => write).catch(() => {});
    const [unsent, hasWaiting] = await Promise.all([store.list(user), store.hasWaiting()]);
    if (hasWaiting) this.#lookAgainLater();
    const names = new Set(unsent.filter(isWaiting).map(({ lane }) => lane));
    const lanes = [...names].map((name) => this.#laneFor(user, name)).filter(isWanted);
    for (const { sender } of lanes) sender.order.notice();
    await Promise.all(lanes.map((lane) => this.#run(lane)));
  }

  #laneFor(user: string, name: string, isNew: boolean = false): Lane {
    const line = lineOf(user, name);
    const wake = (): void => void this.#run(this.#laneFor(user, name));
    const lane = this.#lanes.get(line) ?? {
      line,
      sender: new LaneSender(this.#context, user, name, isNew, wake),
    };
    this.#lanes.set(line, lane);
    return lane;
  }

  #run(lane: Lane): Promise<void> {
    const sendAll = async (): Promise<void> => {
      let wait: number | undefined = Infinity;
      try {
        do {
          lane.isWantedAgain = false;
          wait = await lane.sender.send();
        } while (lane.isWantedAgain);
      } finally {
        lane.running = undefined;
      }
      if (wait === undefined) this.#lanes.delete(lane.line);
      else if (!this.#context.closing.aborted) lane.stopTimer = after(wait, () => void this.#run(lane));
    };
    this.#lookAgainLater();
    lane.stopTimer?.();
    lane.isWantedAgain = true;
    return (lane.running ??= this.#track(sendAll()));
  }

  #track(work: Promise<void>): Promise<void> {
    const tracked = work
      .catch((error: unknown) => {
        this.#lookAgainLater();
        this.#onError(error);
      })
      .finally(() => this.#work.delete(tracked));
    this.#work.add(tracked);
    return tracked;
  }

  /** The user may change, a token may come, and a tab that was sending may die, all without a word. */
  #lookAgainLater(): void {
    const { closing, settings } = this.#context;
    if (closing.aborted) return;
    this.#stopTimer ??= after(settings.interval, () => {
      this.#stopTimer = undefined;
      void this.#track(this.#round(({ sender }) => !sender.isResting));
    });
  }
}

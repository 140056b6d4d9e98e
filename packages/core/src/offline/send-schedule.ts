import { after } from '../scheduling/timers.js';
import { LaneSender, type Doubts, type LaneContext } from './lane-sender.js';
import { lineOf } from './stored-write.js';

interface Lane {
  readonly sender: LaneSender;
  running: Promise<void> | undefined;
  isWantedAgain: boolean;
}

/** Decides when an outbox's lanes send. They run side by side, so that none holds up another. */
export class SendSchedule {
  readonly #context: LaneContext;
  readonly #signal: AbortSignal;
  readonly #onError: (error: unknown) => void;
  readonly #lanes = new Map<string, Lane>();
  readonly #rounds = new Set<Promise<void>>();
  #doubts: Doubts = { connection: 0, signIn: 0 };
  #alarm: { readonly at: number; readonly stop: () => void } | undefined;

  constructor(context: LaneContext, signal: AbortSignal, onError: (error: unknown) => void) {
    this.#context = context;
    this.#signal = signal;
    this.#onError = onError;
    signal.addEventListener('abort', () => this.#alarm?.stop());
  }

  /** Resolves when the rounds that have begun are over. */
  get idle(): Promise<unknown> {
    return Promise.all(this.#rounds);
  }

  /** Has every lane send what it can, past the waits that `doubted` names. It never rejects. */
  send(...doubted: (keyof Doubts)[]): Promise<void> {
    // An attempt that ended within this millisecond came first too.
    for (const kind of doubted) this.#doubts = { ...this.#doubts, [kind]: Date.now() + 1 };
    const round = this.#round()
      .catch(this.#fail)
      .finally(() => this.#rounds.delete(round));
    this.#rounds.add(round);
    return round;
  }

  async #round(): Promise<void> {
    if (this.#signal.aborted) return;
    const { store, queue, settings } = this.#context;
    const lines = await store.lines();
    // The user may change, a token may come, and a tab that was sending may die, all without a word.
    if (lines.length > 0) this.#wakeIn(settings.interval);
    for (const [line, { running }] of this.#lanes)
      if (!running && !lines.includes(line)) this.#lanes.delete(line);
    const own = lineOf(queue.shared.user(), '');
    await Promise.all(lines.filter((line) => line.startsWith(own)).map((line) => this.#run(line)));
  }

  #run(line: string): Promise<void> {
    const sender = (): LaneSender => new LaneSender(this.#context, line);
    const lane = this.#lanes.get(line) ?? { sender: sender(), running: undefined, isWantedAgain: false };
    const sendAll = async (): Promise<void> => {
      try {
        while (lane.isWantedAgain) {
          lane.isWantedAgain = false;
          this.#wakeIn(await lane.sender.send(() => this.#doubts));
        }
      } catch (error) {
        this.#fail(error);
      }
      lane.running = undefined;
    };
    this.#lanes.set(line, lane);
    lane.isWantedAgain = true;
    return (lane.running ??= sendAll());
  }

  readonly #fail = (error: unknown): void => {
    this.#wakeIn(this.#context.settings.interval);
    this.#onError(error);
  };

  #wakeIn(delay: number): void {
    const at = performance.now() + delay;
    if (this.#signal.aborted || at >= (this.#alarm?.at ?? Infinity)) return;
    this.#alarm?.stop();
    const ring = (): void => {
      this.#alarm = undefined;
      void this.send();
    };
    this.#alarm = { at, stop: after(delay, ring) };
  }
}

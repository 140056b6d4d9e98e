import type { Task } from '../scheduling/task.js';

/** What the queue had counted when a request was added. */
export interface QueueCounts {
  readonly invalidations: number;
  readonly attempts: number;
}

/** How far a request has got. */
export class RequestProgress {
  readonly startedAt: number = performance.now();
  readonly before: QueueCounts;
  readonly #task: Task;
  #wasSent = false;
  #isSettingOut = false;

  constructor(task: Task, before: QueueCounts) {
    this.#task = task;
    this.before = before;
  }

  get wasSent(): boolean {
    return this.#wasSent;
  }

  get isSettingOut(): boolean {
    return this.#isSettingOut;
  }

  onSend(): void {
    this.#wasSent = true;
  }

  /** Waits for what it needs before it can first join the line, such as its body, a hook or a token. */
  async waitToSetOut<T>(work: Promise<T>): Promise<T> {
    this.#isSettingOut = true;
    try {
      return await this.#task.race(work);
    } finally {
      this.#isSettingOut = false;
    }
  }
}

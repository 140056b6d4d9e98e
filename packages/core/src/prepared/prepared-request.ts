import type { RequestTask } from '../requests/queue-request.js';
import type { Asker } from '../users/asker.js';
import type { Asked } from './asked.js';
import type { RequestProgress } from './request-progress.js';

/** All that decides which response a request should get. */
export interface Question {
  readonly asked: Asked;
  readonly asker: Asker;
}

/** A request as one queue will send it. Each part alone writes its own fields. */
export interface PreparedRequest extends Question {
  readonly progress: RequestProgress;
  readonly task: RequestTask;
}

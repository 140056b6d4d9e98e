export { Task, checkPriority, type Priority } from './task.js';
export { SharedJobs, type SharedJob } from './shared-jobs.js';
export { ConcurrencyLimit } from './concurrency-limit.js';
export { Lull } from './lull.js';

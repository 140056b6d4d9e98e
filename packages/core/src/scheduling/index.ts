export { Task, checkPriority, type Priority } from './task.js';
export { SharedJobs, type SharedJob } from './shared-jobs.js';
export { Slots } from './slots.js';
export { Lull } from './lull.js';

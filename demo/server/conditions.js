import { Refusal } from './errors.js';

/** `latency` is in milliseconds. */
export const SPEEDS = {
  slow: { megabits: 2, latency: 150 },
  medium: { megabits: 10, latency: 40 },
  fast: { megabits: 50, latency: 15 },
  unlimited: { megabits: Infinity, latency: 0 },
};

/** `hurry` lifts the speed limit while a scene fills the caches, and leaves the visitor's choice as it is. */
export const DEFAULT_CONDITIONS = { speed: 'medium', failureRate: 0, offline: false, hurry: false };

const CHECKS = new Map([
  ['speed', (value) => Object.keys(SPEEDS).includes(value)],
  ['failureRate', (value) => typeof value === 'number' && value >= 0 && value <= 1],
  ['offline', (value) => typeof value === 'boolean'],
  ['hurry', (value) => typeof value === 'boolean'],
]);

export function checkConditions(changes) {
  if (typeof changes !== 'object' || !changes) throw new Refusal(400, 'Send an object of conditions');
  for (const [name, value] of Object.entries(changes)) {
    if (!CHECKS.get(name)?.(value)) throw new Refusal(400, `${name} cannot be ${JSON.stringify(value)}`);
  }
  return changes;
}

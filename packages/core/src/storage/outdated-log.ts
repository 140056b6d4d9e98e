// A page in the back/forward cache hears no announcement, so the latest are kept on disk for when it comes back.
import type { Outdated } from './announcements.js';

const REMEMBERED = 100;

/** Oldest first: a name, when it was last made out of date, and whether the application chose it. */
export type OutdatedLog = readonly (readonly [name: string, time: number, byCaller: boolean])[];

export function logLinesFor({ names, byCaller = false, cause }: Outdated, now: number): OutdatedLog {
  // Clearing leaves what is on the screen alone.
  return cause === 'clear' ? [] : names.map((name) => [name, now, byCaller]);
}

export function withLines(stored: unknown, lines: OutdatedLog): OutdatedLog {
  const all = [...(Array.isArray(stored) ? (stored as OutdatedLog) : []), ...lines];
  const latest = new Map(all.map((line) => [`${line[2]} ${line[0]}`, line]));
  return [...latest.values()].sort((a, b) => a[1] - b[1]).slice(-REMEMBERED);
}

/** If there was more than the log holds, everything is out of date. */
export function outdatedSince(stored: unknown, time: number): Outdated[] {
  const missed = withLines(stored, []).filter((line) => line[1] >= time);
  const lines: OutdatedLog = missed.length < REMEMBERED ? missed : [['*', time, true]];
  return lines.map(([name, , byCaller]) => ({ names: [name], action: 'invalidate', byCaller }));
}

// What a browser's processes use, from Linux's /proc.
import { readFileSync, readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

function readOrNothing(path) {
  try {
    return readFileSync(path, 'latin1');
  } catch {
    return '';
  }
}

/** From its third field on. */
const statOf = (path) => readOrNothing(`/proc/${path}/stat`).replace(/.*\) /s, '').split(' ');

/** User and system time, in ticks of 10 ms. */
const ticksOf = (stat) => Number(stat[11]) + Number(stat[12]);

/** A process and all its descendants. Empty except on Linux. */
function processTree(root) {
  const pids = process.platform === 'linux' ? readdirSync('/proc').filter((name) => /^\d+$/.test(name)) : [];
  const all = pids.map((pid) => ({ pid, stat: statOf(pid) }));
  const tree = all.filter(({ pid }) => pid === String(root));
  for (const { pid } of tree) tree.push(...all.filter(({ stat }) => stat[1] === pid));
  return tree;
}

/** The proportional set size of all of a browser's processes, in MB. */
export function memoryOf(root) {
  const sizes = processTree(root).map(
    ({ pid }) => /^Pss:\s+(\d+)/m.exec(readOrNothing(`/proc/${pid}/smaps_rollup`))?.[1] ?? 0,
  );
  return sizes.reduce((sum, size) => sum + size / 1024, 0);
}

/** A browser is busy for a while after it starts, which would be charged to whatever ran first. */
export async function untilIdle(root) {
  const ticks = () => processTree(root).reduce((sum, { stat }) => sum + ticksOf(stat), 0);
  for (let before = -Infinity, waits = 0; ticks() - before > 3 && waits < 40; waits++) {
    before = ticks();
    await sleep(400);
  }
}

/** The processor time so far in ms: of the browser's first process, of the others' main threads, and of the rest. */
export function processorTimeOf(root) {
  const timeOf = (stat) => ticksOf(stat) * 10;
  const times = { 'main thread': 0, 'other threads': 0, 'parent process': 0 };
  for (const { pid, stat } of processTree(root)) {
    const main = timeOf(statOf(`${pid}/task/${pid}`)) || 0;
    if (pid === String(root)) times['parent process'] += timeOf(stat);
    else {
      times['main thread'] += main;
      times['other threads'] += timeOf(stat) - main;
    }
  }
  return times;
}

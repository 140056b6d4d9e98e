import { readFileSync, readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchBrowser, withFolder } from '@web-volley/test-support/browsers';

export const VIEWPORT = { width: 1600, height: 900 };
/** Room for the viewport, and for the toolbars. */
const FIREFOX_WINDOW = ['--width=1700', '--height=1100'];
const EMULATED_GPU = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--ignore-gpu-blocklist'];

function readOrNothing(path) {
  try {
    return readFileSync(path, 'latin1');
  } catch {
    return '';
  }
}

/** `/proc/<pid>/stat` from its third field on, for a process and all its descendants. Empty except on Linux. */
function processTree(root) {
  const pids = process.platform === 'linux' ? readdirSync('/proc').filter((name) => /^\d+$/.test(name)) : [];
  const all = pids.map((pid) => ({
    pid,
    stat: readOrNothing(`/proc/${pid}/stat`).replace(/.*\) /s, '').split(' '),
  }));
  const tree = all.filter(({ pid }) => pid === String(root));
  for (const { pid } of tree) tree.push(...all.filter(({ stat }) => stat[1] === pid));
  return tree;
}

/** The proportional set size of all of a browser's processes, in MB. */
function memoryOf(root) {
  const sizes = processTree(root).map(
    ({ pid }) => /^Pss:\s+(\d+)/m.exec(readOrNothing(`/proc/${pid}/smaps_rollup`))?.[1] ?? 0,
  );
  return sizes.reduce((sum, size) => sum + size / 1024, 0);
}

/** A browser is busy for a while after it starts, which would be charged to whatever ran first. */
async function untilIdle(root) {
  const ticks = () =>
    processTree(root).reduce((sum, { stat }) => sum + Number(stat[11]) + Number(stat[12]), 0);
  for (let before = -Infinity, waits = 0; ticks() - before > 3 && waits < 40; waits++) {
    before = ticks();
    await sleep(400);
  }
}

/** Runs `use` with an idle browser at an empty page of the site, on the profile `userDataDir` or a fresh one. */
export async function withSession(settings, use) {
  const { site, contender, userDataDir, engine, pixelRatio = 1, emulatedGpu } = settings;
  if (!userDataDir) return withFolder((folder) => withSession({ ...settings, userDataDir: folder }, use));
  if (contender) site.contender = contender;
  const browser = await launchBrowser({
    engine,
    userDataDir,
    args: engine === 'firefox' ? FIREFOX_WINDOW : emulatedGpu ? EMULATED_GPU : [],
    // The HTTP/2 origin's certificate is self-signed.
    acceptInsecureCerts: true,
    // Watching the network would slow every request.
    networkEnabled: false,
    protocolTimeout: 900_000,
  });
  try {
    const { pid } = browser.process();
    const [page] = await browser.pages();
    await page.goto(site.origin);
    // Firefox's first tab does not take `defaultViewport`.
    await page.setViewport({ ...VIEWPORT, deviceScaleFactor: pixelRatio });
    await untilIdle(pid);
    const baseline = memoryOf(pid);
    return await use({ page, addedMemory: () => memoryOf(pid) - baseline, idle: () => untilIdle(pid) });
  } finally {
    await browser.close();
  }
}

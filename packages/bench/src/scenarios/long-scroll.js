import { withFolder } from '@web-volley/test-support/browsers';
import { PRODUCT, median, printRow } from '../figures.js';
import { galleryPage } from '../markup.js';
import { SET_SIZE, photoSet } from '../photos.js';
import { startServer } from '../server.js';
import { VIEWPORT, withSession } from '../session.js';

const COUNT = 5000;
const LONG_TASK = 50;

/** Runs in the page: scrolls to a screen, and waits until all of it is painted. */
async function showScreen(screen, perScreen, height) {
  const elements = [...document.body.children].slice(screen * perScreen, (screen + 1) * perScreen);
  scrollTo(0, screen * height);
  do await new Promise(requestAnimationFrame);
  while (!elements.every(({ shadowRoot }) => shadowRoot?.querySelector('[part=image]')));
}

/** Runs in the page. Long tasks include the browser's own rendering; `scripts` has the library's share of slow frames. */
function watchTasks() {
  const [tasks, scripts] = [(globalThis.tasks = []), (globalThis.scripts = [])];
  const watch = (type, onEntry) =>
    new PerformanceObserver((list) => list.getEntries().forEach(onEntry)).observe({ type });
  watch('longtask', ({ duration }) => tasks.push(duration));
  watch('long-animation-frame', (frame) => scripts.push(...frame.scripts.map(({ duration }) => duration)));
}

/** Every one of 5,000 photos is shown, on the way down and again on the way up. It runs once. */
export async function longScroll({ photos }) {
  const site = await startServer({ photos: await photoSet(photos, '2mp') });
  site.html = galleryPage(PRODUCT, COUNT, [200, 150]);
  const down = Array.from({ length: Math.ceil(COUNT / SET_SIZE) }, (_, screen) => screen);
  const { memory, collected, tasks, scripts, held } = await withFolder((userDataDir) =>
    withSession({ site, userDataDir }, async ({ page, addedMemory, idle }) => {
      await page.goto(`${site.origin}/page`);
      await page.evaluate(showScreen, 0, SET_SIZE, VIEWPORT.height);
      await idle();
      await page.evaluate(watchTasks);
      const samples = [];
      for (const screen of [...down, ...down.toReversed()]) {
        await page.evaluate(showScreen, screen, SET_SIZE, VIEWPORT.height);
        samples.push(addedMemory());
      }
      const inPage = async () => ({
        tasks: globalThis.tasks,
        scripts: globalThis.scripts,
        held: (await import('/standalone.js')).getDefaultLoader().cache.bytes,
      });
      const figures = await page.evaluate(inPage);
      await (await page.createCDPSession()).send('HeapProfiler.collectGarbage');
      await idle();
      return { memory: samples, collected: { median: addedMemory() }, ...figures };
    }),
  );
  await site.close();
  const quarters = [0, 1, 2, 3].map((index) => ({
    median: median(memory.slice((index * memory.length) / 4, ((index + 1) * memory.length) / 4)),
  }));
  printRow(
    '5,000 photos and back: memory in the last quarter',
    'MB',
    quarters[3],
    'the second quarter',
    quarters[1],
  );
  printRow(
    '5,000 photos and back: decoded pixels cached',
    'MiB',
    { median: held / 2 ** 20 },
    'the budget',
    { median: 64 },
    1,
  );
  printRow(
    '5,000 photos and back: memory after a forced collection',
    'MB',
    collected,
    'the first quarter',
    quarters[0],
  );
  for (const [what, durations] of Object.entries({ script: scripts, 'task of any kind': tasks })) {
    const over = durations.filter((duration) => duration > LONG_TASK).length;
    const work = `5,000 photos and back: longest ${what} (${over} over the limit)`;
    printRow(work, 'ms', { median: Math.max(0, ...durations) }, 'the limit', { median: LONG_TASK }, 1);
  }
}

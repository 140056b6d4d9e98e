import { withFolder } from '@web-volley/test-support/browsers';
import { PRODUCT, printRow, summaryOf } from '../figures.js';
import { galleryPage } from '../markup.js';
import { SET_SIZE, photoSet } from '../photos.js';
import { startServer } from '../server.js';
import { VIEWPORT, withSession } from '../session.js';

const COUNT = 5000;
const LONG_TASK = 50;
/** One trip is too short to tell growth from garbage that has not been collected yet. */
const TRIPS = ['first', 'second', 'third'];

/** Scrolls to a screen, and waits until all of it is painted. */
function showScreen(page, screen) {
  const inPage = async (top, first, count) => {
    const elements = Array.from({ length: count }, (_, index) => document.body.children[first + index]);
    scrollTo(0, top);
    do await new Promise(requestAnimationFrame);
    while (!elements.every((element) => !element || element.shadowRoot?.querySelector('[part=image]')));
  };
  return page.evaluate(inPage, screen * VIEWPORT.height, screen * SET_SIZE, SET_SIZE);
}

function downAndUp(screens) {
  const down = Array.from({ length: screens }, (_, screen) => screen);
  return [...down, ...down.toReversed()];
}

/** Runs in the page. Long tasks include the browser's own rendering; `scripts` has the library's share of slow frames. */
function watchTasks() {
  const [tasks, scripts] = [(globalThis.tasks = []), (globalThis.scripts = [])];
  const watch = (type, onEntry) =>
    new PerformanceObserver((list) => list.getEntries().forEach(onEntry)).observe({ type });
  watch('longtask', ({ duration }) => tasks.push(duration));
  watch('long-animation-frame', (frame) => scripts.push(...frame.scripts.map(({ duration }) => duration)));
}

/** Every one of 5,000 photos is shown, on the way down and again on the way up, three times in one page. */
export async function longScroll({ photos }) {
  const site = await startServer({ photos: await photoSet(photos, '2mp') });
  site.html = galleryPage(PRODUCT, COUNT, [200, 150]);
  const { memory, collected, tasks, scripts, held } = await withFolder((userDataDir) =>
    withSession({ site, userDataDir }, async ({ page, addedMemory, idle }) => {
      await page.goto(`${site.origin}/page`);
      await showScreen(page, 0);
      await idle();
      await page.evaluate(watchTasks);
      const samples = TRIPS.map(() => []);
      for (const trip of samples) {
        for (const screen of downAndUp(Math.ceil(COUNT / SET_SIZE))) {
          await showScreen(page, screen);
          trip.push(addedMemory());
        }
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
  const trips = memory.map(summaryOf);
  for (let index = 1; index < TRIPS.length; index++) {
    const work = `5,000 photos and back: memory on the ${TRIPS[index]} trip`;
    printRow(work, 'MB', trips[index], 'the first trip', trips[0]);
  }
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
    'the first trip',
    trips[0],
  );
  for (const [what, durations] of Object.entries({ script: scripts, 'task of any kind': tasks })) {
    const over = durations.filter((duration) => duration > LONG_TASK).length;
    const work = `5,000 photos and back: longest ${what} (${over} over the limit)`;
    printRow(work, 'ms', { median: Math.max(0, ...durations) }, 'the limit', { median: LONG_TASK }, 1);
  }
}

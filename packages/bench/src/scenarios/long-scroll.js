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

/** Every one of 5,000 photos is shown, on the way down and again on the way up. It runs once. */
export async function longScroll({ photos }) {
  const site = await startServer({ photos: await photoSet(photos, '2mp') });
  site.html = galleryPage(PRODUCT, COUNT, [200, 150]);
  const down = Array.from({ length: Math.ceil(COUNT / SET_SIZE) }, (_, screen) => screen);
  const { memory, tasks, held } = await withFolder((userDataDir) =>
    withSession({ site, userDataDir }, async ({ page, addedMemory }) => {
      await page.goto(`${site.origin}/page`);
      await page.evaluate(showScreen, 0, SET_SIZE, VIEWPORT.height);
      await page.evaluate(() => {
        globalThis.tasks = [];
        new PerformanceObserver((list) =>
          globalThis.tasks.push(...list.getEntries().map(({ duration }) => duration)),
        ).observe({ type: 'longtask' });
      });
      const samples = [];
      for (const screen of [...down, ...down.toReversed()]) {
        await page.evaluate(showScreen, screen, SET_SIZE, VIEWPORT.height);
        samples.push(addedMemory());
      }
      const inPage = async () => ({
        tasks: globalThis.tasks,
        held: (await import('/standalone.js')).getDefaultLoader().cache.bytes,
      });
      return { memory: samples, ...(await page.evaluate(inPage)) };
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
  const longest = { median: Math.max(0, ...tasks) };
  printRow(
    `5,000 photos and back: longest of ${tasks.length} long tasks`,
    'ms',
    longest,
    'the limit',
    { median: LONG_TASK },
    1,
  );
}

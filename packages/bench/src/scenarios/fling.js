import { withFolder } from '@web-volley/test-support/browsers';
import { PRODUCT, compare, inTurns, printRow } from '../figures.js';
import { Link } from '../link.js';
import { galleryPage } from '../markup.js';
import { photoSet } from '../photos.js';
import { watchScreen } from '../screen.js';
import { startServer } from '../server.js';
import { VIEWPORT, withSession } from '../session.js';

const BOX = [400, 300];
const [DISTANCE, DURATION] = [12_000, 3000];
const COLUMNS = VIEWPORT.width / BOX[0];
const ON_SCREEN = COLUMNS * (VIEWPORT.height / BOX[1]);
const LAZYLOAD = ['vanilla-lazyload', 'vanilla-lazyload, threshold 0', 'vanilla-lazyload, threshold -1'];

/** Runs in the page, and resolves with the time of the stop. */
async function scroll(distance, duration) {
  const start = performance.now();
  while (scrollY < distance) {
    await new Promise(requestAnimationFrame);
    scrollTo(0, Math.min(1, (performance.now() - start) / duration) * distance);
  }
  return Date.now();
}

/** A long list on a slow link: the time from the end of a fast scroll until the screen is full. */
export async function fling({ runs, photos: folder, only }) {
  const photos = await photoSet(folder, '2mp');
  const link = new Link({ bitsPerSecond: 10e6, latency: 40 });
  const site = await startServer({ photos, link });
  const results = await inTurns(
    [PRODUCT, ...(only ?? ['<img loading=lazy>', ...LAZYLOAD])],
    runs,
    (contender) =>
      withFolder((userDataDir) =>
        withSession({ site, userDataDir }, async ({ page }) => {
          site.html = galleryPage(contender, 1200, BOX);
          const screen = await watchScreen(page, 'chromium', BOX);
          await page.goto(`${site.origin}/page`, { waitUntil: 'domcontentloaded' });
          await page.evaluate((count) => globalThis.untilLoads(count), ON_SCREEN);
          const stop = await page.evaluate(scroll, DISTANCE, DURATION);
          return { time: (await screen.fullAt(stop)) - stop };
        }),
      ),
  );
  await site.close();

  const first = (DISTANCE / BOX[1]) * COLUMNS;
  const visible = Array.from(
    { length: ON_SCREEN },
    (_, index) => photos.files[(first + index) % photos.files.length],
  );
  const limit = visible.reduce((sum, { length }) => sum + length, 0) / link.bytesPerMs;
  const work = 'Fling on a slow link';
  if (!only) compare(work, 'ms', results, 'time', 0.25, ['<img loading=lazy>']);
  compare(work, 'ms', results, 'time', 1, only ?? LAZYLOAD);
  printRow(
    work,
    'ms',
    results[PRODUCT].time,
    "the visible bytes over the link's rate",
    { median: limit },
    1.2,
  );
}

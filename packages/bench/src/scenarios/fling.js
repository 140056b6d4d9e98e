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
export const LAZY = '<img loading=lazy>';
export const LAZYLOAD = [
  'vanilla-lazyload',
  'vanilla-lazyload, threshold 0',
  'vanilla-lazyload, threshold -1',
];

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
export function fling(work, kind, { http2, peers = [], targets = {} }) {
  return async ({ runs, photos: folder, contenders }) => {
    const photos = await photoSet(folder, kind);
    const link = new Link({ bitsPerSecond: 10e6, latency: 40 });
    const site = await startServer({ photos, link, http2 });
    const results = await inTurns(contenders(...peers), runs, (contender) =>
      withSession({ site, contender }, async ({ page }) => {
        site.html = galleryPage(contender, 1200, BOX, { origin: site.filesOrigin });
        const screen = await watchScreen(page, 'chromium', BOX);
        await page.goto(`${site.origin}/page`, { waitUntil: 'domcontentloaded' });
        await page.evaluate((count) => globalThis.untilLoads(count), ON_SCREEN);
        const stop = await page.evaluate(scroll, DISTANCE, DURATION);
        return { time: (await screen.fullAt(stop)) - stop };
      }),
    );
    await site.close();

    const first = (DISTANCE / BOX[1]) * COLUMNS;
    const visible = Array.from(
      { length: ON_SCREEN },
      (_, index) => photos.files[(first + index) % photos.files.length],
    );
    const limit = { median: visible.reduce((sum, { length }) => sum + length, 0) / link.bytesPerMs };
    const others = Object.keys(results).filter((name) => name !== PRODUCT && name !== LAZY);
    if (results[LAZY]) compare(work, 'ms', results, 'time', targets.lazy, [LAZY]);
    if (others.length > 0) compare(work, 'ms', results, 'time', targets.lazyLoad, others);
    printRow(
      work,
      'ms',
      results[PRODUCT]?.time,
      "the whole visible files over the link's rate",
      limit,
      targets.link,
    );
  };
}

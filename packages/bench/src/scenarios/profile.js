import { withFolder } from '@web-volley/test-support/browsers';
import { PRODUCT, inTurns } from '../figures.js';
import { galleryPage } from '../markup.js';
import { SET_SIZE, photoSet } from '../photos.js';
import { startServer } from '../server.js';
import { withSession } from '../session.js';
import { COLUMNS, traced } from '../trace.js';
import { getAll } from './json.js';
import { COUNT, downAndUp, showScreen } from './long-scroll.js';

const BOX = [200, 150];
/** The trace of a whole long scroll would not fit in memory. */
const SCREENS = 15;

const WORK = {
  '400 px JPEGs': {
    kind: '400px',
    contenders: [PRODUCT, 'bare script', '<img>'],
    run: ({ page }, site, contender) =>
      traced(page, async () => {
        site.html = galleryPage(contender, SET_SIZE, BOX);
        await page.goto(`${site.origin}/page`);
        await page.evaluate((count) => globalThis.untilLoads(count), SET_SIZE);
      }),
  },
  'JSON misses': {
    kind: '400px',
    contenders: [PRODUCT, 'fetch'],
    run: ({ page }, site, contender) =>
      traced(page, () => page.evaluate(getAll, contender === PRODUCT, 1000)),
  },
  [`${SCREENS} screens of the long scroll, and back`]: {
    kind: '2mp',
    contenders: [PRODUCT],
    async run({ page, idle }, site) {
      site.html = galleryPage(PRODUCT, COUNT, BOX);
      await page.goto(`${site.origin}/page`);
      await idle();
      return traced(page, async () => {
        for (const screen of downAndUp(SCREENS)) await showScreen(page, screen);
      });
    },
  },
};

/** Where the main thread's time goes in the work that misses its target. It prints a table of its own. */
export async function profile({ runs, photos }) {
  const columns = [...COLUMNS, 'longest frame', 'longest other task'];
  const print = (cells) => console.log(`| ${cells.join(' | ')} |`);
  console.log();
  print(['Work', 'By', ...columns]);
  print(['---', '---', ...columns.map(() => '---')]);
  for (const [work, { kind, contenders, run }] of Object.entries(WORK)) {
    const site = await startServer({ photos: await photoSet(photos, kind) });
    const results = await inTurns(contenders, runs, (contender) =>
      withFolder((userDataDir) =>
        withSession({ site, userDataDir }, (session) => run(session, site, contender)),
      ),
    );
    await site.close();
    for (const name of contenders)
      print([
        work,
        `\`${name}\``,
        ...columns.map((column) => Math.round(results[name][column].median).toLocaleString('en')),
      ]);
  }
}

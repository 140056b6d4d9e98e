import { compare, inTurns, printMedians } from '../figures.js';
import { photoSet } from '../photos.js';
import { watchScreen } from '../screen.js';
import { isBuild, startServer } from '../server.js';
import { withSession } from '../session.js';
import { totalOf, traced } from '../trace.js';
import { prepareDownloads } from './downloads.js';
import { prepareGrid } from './grid.js';
import { getAll } from './json.js';
import { openList, scrollAll, thumbnailSet } from './thumbnails.js';

/** The trace of the whole list would not fit in memory. */
const FRAMES = 100;

const gridOf = (kind, form) => ({
  photosIn: (folder) => photoSet(folder, kind),
  peers: ['bare script', '<img>'],
  prepare: (session, settings) => prepareGrid(session, { ...settings, form, box: [200, 150] }),
});

/** `prepare` gives the function to trace. */
const WORK = {
  '400 px JPEGs': gridOf('400px'),
  '400 px JPEGs, wrapped': { ...gridOf('400px', 'wrapped'), peers: [] },
  '1600×1200 JPEGs': gridOf('1600px'),
  '48 small downloads': {
    photosIn: (folder) => photoSet(folder, '400px'),
    peers: ['bare queue', 'fetch'],
    prepare: prepareDownloads,
  },
  'JSON misses': {
    peers: ['bare queue', 'fetch'],
    prepare:
      ({ page }, { contender }) =>
      () =>
        page.evaluate(getAll, isBuild(contender), 1000),
  },
  [`Thumbnails, ${FRAMES} frames back`]: {
    photosIn: thumbnailSet,
    peers: ['<img loading=lazy>'],
    async prepare(session, settings) {
      await openList(session, settings);
      await session.page.evaluate(scrollAll, 100, FRAMES);
      return () => session.page.evaluate(scrollAll, -100);
    },
  },
};

/** Where the main thread's time goes in the work that misses its target. It prints a table of its own. */
export async function profile({ runs, photos, contenders }) {
  const table = {};
  for (const [work, { photosIn, peers, prepare }] of Object.entries(WORK)) {
    const site = await startServer({ photos: await photosIn?.(photos) });
    table[work] = await inTurns(contenders(...peers), runs, (contender) =>
      withSession({ site, contender }, async (session) =>
        traced(session.page, await prepare(session, { site, contender })),
      ),
    );
    await site.close();
  }
  printMedians(table);
}

/** The main thread's whole processor time for one kind of `WORK`, beside a peer's. */
export const mainThread =
  (label, work, peer, target) =>
  async ({ runs, photos, contenders }) => {
    const { photosIn, prepare } = WORK[work];
    const site = await startServer({ photos: await photosIn(photos) });
    const results = await inTurns(contenders(peer), runs, (contender) =>
      withSession({ site, contender }, async (session) => {
        const times = await traced(session.page, await prepare(session, { site, contender }));
        return { total: totalOf(times) };
      }),
    );
    await site.close();
    compare(`${label}: main thread`, 'ms', results, 'total', target);
  };

/** Firefox gives no trace, so this is the processor time of its threads until a grid is full. */
export async function firefoxProfile({ runs, photos, contenders }) {
  const table = {};
  const box = [200, 150];
  for (const [work, kind] of Object.entries({ '2 MP': '2mp', '12 MP': '12mp' })) {
    const site = await startServer({ photos: await photoSet(photos, kind) });
    table[work] = await inTurns(contenders('bare script', '<img>'), runs, (contender) =>
      withSession({ site, contender, engine: 'firefox' }, async (session) => {
        const screen = await watchScreen(session.page, 'firefox', box);
        const show = await prepareGrid(session, { site, contender, box });
        const before = session.processorTime();
        const start = await show();
        const time = (await screen.fullAt(start)) - start;
        const used = Object.entries(session.processorTime()).map(([name, now]) => [name, now - before[name]]);
        return { ...Object.fromEntries(used), 'until full': time, 'memory, MB': session.addedMemory() };
      }),
    );
    await site.close();
  }
  printMedians(table);
}

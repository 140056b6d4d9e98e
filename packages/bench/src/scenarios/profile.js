import { inTurns } from '../figures.js';
import { photoSet } from '../photos.js';
import { isBuild, startServer } from '../server.js';
import { withSession } from '../session.js';
import { COLUMNS, traced } from '../trace.js';
import { prepareGrid } from './grid.js';
import { getAll } from './json.js';
import { openList, scrollAll, thumbnailSet } from './thumbnails.js';

/** The trace of the whole list would not fit in memory. */
const FRAMES = 100;

const gridOf = (kind) => ({
  photosIn: (folder) => photoSet(folder, kind),
  peers: ['bare script', '<img>'],
  prepare: (session, settings) => prepareGrid(session, { ...settings, box: [200, 150] }),
});

/** `prepare` gives the function to trace. */
const WORK = {
  '400 px JPEGs': gridOf('400px'),
  '1600×1200 JPEGs': gridOf('1600px'),
  'JSON misses': {
    peers: ['fetch'],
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
  const columns = [...COLUMNS, 'longest frame', 'longest other task'];
  const print = (cells) => console.log(`| ${cells.join(' | ')} |`);
  console.log();
  print(['Work', 'By', ...columns]);
  print(['---', '---', ...columns.map(() => '---')]);
  for (const [work, { photosIn, peers, prepare }] of Object.entries(WORK)) {
    const site = await startServer({ photos: await photosIn?.(photos) });
    const results = await inTurns(contenders(...peers), runs, (contender) =>
      withSession({ site, contender }, async (session) =>
        traced(session.page, await prepare(session, { site, contender })),
      ),
    );
    await site.close();
    for (const name of Object.keys(results))
      print([
        work,
        `\`${name}\``,
        ...columns.map((column) => Math.round(results[name][column].median).toLocaleString('en')),
      ]);
  }
}

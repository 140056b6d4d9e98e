import { compare, inTurns } from '../figures.js';
import { galleryPage } from '../markup.js';
import { SET_SIZE, photoSet } from '../photos.js';
import { startServer } from '../server.js';
import { withSession } from '../session.js';

const COUNT = 5000;

/** A comment makes each file differ, or the browser would decode those with equal bytes only once. */
export async function thumbnailSet(folder) {
  const { files, type } = await photoSet(folder, '200px');
  const numbered = (_, index) => {
    const file = files[index % files.length];
    const comment = Buffer.from([0xff, 0xfe, 0, 4, index >> 8, index & 0xff]);
    return Buffer.concat([file.subarray(0, 2), comment, file.subarray(2)]);
  };
  return { files: Array.from({ length: COUNT }, numbered), type };
}

/** Opens a list of thumbnails that have the size of their boxes. */
export async function openList({ page, idle }, { site, contender }) {
  site.html = galleryPage(contender, COUNT, [200, 150]);
  await page.goto(`${site.origin}/page`);
  await page.evaluate((shown) => globalThis.untilLoads(shown), SET_SIZE);
  await idle();
}

/** Runs in the page. Scrolls by `step` in each frame as far as it goes, and gives the mean time of a frame. */
export async function scrollAll(step, most = Infinity) {
  const start = performance.now();
  let frames = 0;
  for (let before; scrollY !== before && frames < most; frames++) {
    before = scrollY;
    scrollBy(0, step);
    await new Promise(requestAnimationFrame);
  }
  return (performance.now() - start) / frames;
}

/** 5,000 thumbnails, scrolled by 100 px a frame down and back. */
export async function thumbnails({ runs, photos, contenders }) {
  const site = await startServer({ photos: await thumbnailSet(photos) });
  const results = await inTurns(contenders('<img loading=lazy>'), runs, (contender) =>
    withSession({ site, contender }, async (session) => {
      await openList(session, { site, contender });
      const down = await session.page.evaluate(scrollAll, 100);
      const loaded = await session.page.evaluate(() => globalThis.loaded.size);
      const back = await session.page.evaluate(scrollAll, -100);
      return { down, loaded, back, memory: session.addedMemory() };
    }),
  );
  await site.close();
  compare('5,000 thumbnails: a frame on the way down', 'ms', results, 'down');
  compare('5,000 thumbnails: loaded on the way down', 'images', results, 'loaded');
  compare('5,000 thumbnails: a frame on the way back', 'ms', results, 'back', 1.2);
  compare('5,000 thumbnails: memory', 'MB', results, 'memory', 1.5);
}

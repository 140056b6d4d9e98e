import { setTimeout as sleep } from 'node:timers/promises';
import { withFolder } from '@web-volley/test-support/browsers';
import { PRODUCT, compare, inTurns } from '../figures.js';
import { galleryPage } from '../markup.js';
import { SET_SIZE, photoSet } from '../photos.js';
import { watchScreen } from '../screen.js';
import { startServer } from '../server.js';
import { withSession } from '../session.js';

const BOX = [200, 150];
/** Long enough for either cache to have written what it put off. */
const STAY = 2000;

/** From the start of the navigation, so the product's time includes loading its script. */
function visit(settings) {
  return withSession(settings, async ({ page, addedMemory }) => {
    const screen = await watchScreen(page, settings.engine, BOX);
    await page.goto(`${settings.site.origin}/page`, { timeout: 0 });
    const start = await page.evaluate(
      (count) => globalThis.untilLoads(count).then(() => performance.timeOrigin),
      SET_SIZE,
    );
    const time = (await screen.fullAt(start)) - start;
    const memory = addedMemory();
    await sleep(STAY);
    return { time, memory: Math.max(memory, addedMemory()) };
  });
}

/** 48 photos fill the screen: on a first visit, and again after a restart of the browser. */
export function grid(label, kind, { targets = {}, engine = 'chromium', pixelRatio } = {}) {
  return async ({ runs, photos, only }) => {
    const site = await startServer({ photos: await photoSet(photos, kind) });
    const peers = only ?? ['<img>', '<img decoding=async>', '<img decoding=sync>'];
    const results = await inTurns([PRODUCT, ...peers], runs, (contender) =>
      withFolder(async (userDataDir) => {
        site.html = galleryPage(contender, SET_SIZE, BOX);
        const settings = { site, userDataDir, engine, pixelRatio };
        const { time: first, memory } = await visit(settings);
        return { first, memory, again: (await visit(settings)).time };
      }),
    );
    await site.close();
    compare(`${label}: first visit`, 'ms', results, 'first', targets.first);
    compare(`${label}: memory`, 'MB', results, 'memory', targets.memory);
    compare(`${label}: after a restart`, 'ms', results, 'again', targets.again);
  };
}

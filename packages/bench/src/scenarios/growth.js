import { withFolder } from '@web-volley/test-support/browsers';

import { PRODUCT, inTurns, printRow } from '../figures.js';
import { galleryPage } from '../markup.js';
import { SET_SIZE, photoSet } from '../photos.js';
import { watchScreen } from '../screen.js';
import { startServer } from '../server.js';
import { withSession } from '../session.js';

const BOX = [200, 150];

async function elements({ page }, count, site) {
  site.html = galleryPage(PRODUCT, count, BOX);
  const screen = await watchScreen(page, 'chromium', BOX);
  await page.goto(`${site.origin}/page`);
  const start = await page.evaluate(
    (shown) => globalThis.untilLoads(shown).then(() => performance.timeOrigin),
    SET_SIZE,
  );
  return (await screen.fullAt(start)) - start;
}

/** A fake stack, so that the time is the queue's and its cache's. */
function requests({ page }, count) {
  return page.evaluate(async (total) => {
    const { FakeStack, StringRequest, createRequestQueue } = await import('/standalone.js');
    const stack = new FakeStack(() => {
      stack.requests.length = 0;
      return new Response('a', { headers: { 'cache-control': 'no-store' } });
    });
    const [queue, { signal }] = [createRequestQueue({ stack }), new AbortController()];
    const start = performance.now();
    const add = (_, index) =>
      queue.add(new StringRequest(`/item/${index}`, { signal, priority: index % 2 ? 'low' : 'high' }));
    await Promise.all(Array.from({ length: total }, add));
    return performance.now() - start;
  }, count);
}

async function opening({ page, idle }, count) {
  await page.evaluate(async (total) => {
    const { fetch } = (await import('/standalone.js')).createRequestQueue();
    await Promise.all(Array.from({ length: total }, (_, index) => fetch(`/json/${index}`)));
  }, count);
  await idle();
  await page.reload();
  return page.evaluate(async () => {
    const { createRequestQueue } = await import('/standalone.js');
    const start = performance.now();
    await createRequestQueue().fetch('/json/7', { cache: 'only-if-cached' });
    return performance.now() - start;
  });
}

function headers({ page }, length) {
  return page.evaluate(async (size) => {
    const { FakeStack, MemoryCache, createRequestQueue } = await import('/standalone.js');
    const start = performance.now();
    for (const unit of [',', '"', '\\', '9', 'a=', '"\\', '; ', ' ,']) {
      const value = `${unit.repeat(size / unit.length)}x`;
      const names = ['cache-control', 'vary', 'age', 'date', 'expires', 'content-type', 'connection'];
      const stack = new FakeStack(() => new Response('a', { headers: names.map((name) => [name, value]) }));
      await createRequestQueue({ stack, cache: new MemoryCache() }).fetch('/a');
    }
    return performance.now() - start;
  }, length);
}

const KINDS = [
  ['elements, until the first screen is full', elements, 1000],
  ['queued requests', requests, 10_000],
  ['cached entries, until the first hit', opening, 1000],
  ['characters in each of seven headers', headers, 100_000],
];

/** Ten times the work should take at most about twelve times as long. */
export async function growth({ runs, photos }) {
  const site = await startServer({ photos: await photoSet(photos, '400px') });
  for (const [what, measure, few] of KINDS) {
    const results = await inTurns([few * 10, few], runs, (count) =>
      withFolder((userDataDir) =>
        withSession({ site, userDataDir }, async (session) => ({
          time: await measure(session, count, site),
        })),
      ),
    );
    const [large, small] = [few * 10, few].map((count) => count.toLocaleString('en'));
    printRow(`${large} ${what}`, 'ms', results[few * 10].time, small, results[few].time, 12);
  }
  await site.close();
}

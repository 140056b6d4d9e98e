import { withFolder } from '@web-volley/test-support/browsers';
import { PRODUCT, compare, inTurns } from '../figures.js';
import { startServer } from '../server.js';
import { withSession } from '../session.js';

/** Runs in the page. The product's time includes making the queue and opening its database. */
export async function getAll(throughQueue, lanes) {
  const library = throughQueue && (await import('/standalone.js'));
  const start = performance.now();
  const send = library ? library.createRequestQueue().fetch : fetch;
  let next = 0;
  const lane = async () => {
    for (let number = next++; number < 1000; number = next++) {
      const value = await (await send(`/json/${number}`)).json();
      if (value.number !== String(number)) throw new Error(`Wrong body for ${number}`);
    }
  };
  await Promise.all(Array.from({ length: lanes }, lane));
  return performance.now() - start;
}

export async function json({ runs }) {
  const site = await startServer();
  const lanes = { [PRODUCT]: 1000, 'fetch, all at once': 1000, 'fetch, 12 at a time': 12 };
  const results = await inTurns(Object.keys(lanes), runs, (contender) =>
    withFolder((userDataDir) =>
      withSession({ site, userDataDir }, async ({ page, idle }) => {
        const misses = await page.evaluate(getAll, contender === PRODUCT, lanes[contender]);
        await page.reload();
        await idle();
        return { misses, hits: await page.evaluate(getAll, contender === PRODUCT, lanes[contender]) };
      }),
    ),
  );
  await site.close();
  compare('1,000 JSON GETs: all misses', 'ms', results, 'misses', 1.2);
  compare('1,000 JSON GETs: all hits after a reload', 'ms', results, 'hits', 0.2);
}

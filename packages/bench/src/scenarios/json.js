import { compare, inTurns } from '../figures.js';
import { isBuild, startServer } from '../server.js';
import { withSession } from '../session.js';

const FEW_AT_A_TIME = 'fetch, 12 at a time';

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

export async function json({ runs, contenders }) {
  const site = await startServer();
  const results = await inTurns(contenders('fetch, all at once', FEW_AT_A_TIME), runs, (contender) =>
    withSession({ site, contender }, async ({ page, idle }) => {
      const time = () => page.evaluate(getAll, isBuild(contender), contender === FEW_AT_A_TIME ? 12 : 1000);
      const misses = await time();
      await page.reload();
      await idle();
      return { misses, hits: await time() };
    }),
  );
  await site.close();
  compare('1,000 JSON GETs: all misses', 'ms', results, 'misses', 1.2);
  compare('1,000 JSON GETs: all hits after a reload', 'ms', results, 'hits', 0.2);
}

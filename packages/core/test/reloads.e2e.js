/* global createRequestQueue */
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { openSite, withoutChromium } from '@web-volley/test-support/site';
import { acrossReload, hits } from './reload-setup.js';

const FRESH = { 'cache-control': 'max-age=3600' };

describe('a reload that comes straight after', { skip: withoutChromium }, () => {
  let site;
  before(async () => {
    site = await openSite(new URL('../src/index.ts', import.meta.url));
    // Watching the network would slow each of thousands of requests.
    await site.launch({ networkEnabled: false });
  });
  after(() => site.close());

  async function pageWith(url, count, options) {
    const page = await site.open();
    await page.evaluate(
      async (url, count, options) => {
        globalThis.queue = createRequestQueue(options);
        await Promise.all(
          Array.from({ length: count }, (_, index) => globalThis.queue.fetch(`${url}?${index}`)),
        );
        await globalThis.queue.cache.remove('nothing');
      },
      url,
      count,
      options,
    );
    return page;
  }

  /** Runs in the page. Until the page has gone, the database is as slow as a busy phone's. */
  async function occupyDatabase() {
    const database = await new Promise(
      (resolve) => (indexedDB.open('web-volley').onsuccess = ({ target }) => resolve(target.result)),
    );
    const store = database.transaction('totals', 'readwrite').objectStore('totals');
    const spin = () => (store.get('bytes').onsuccess = spin);
    spin();
  }

  const changes = {
    'a logout': ['queue.clearPartition()', 0],
    'a logout, though localStorage is cleared too': ['queue.clearPartition(), localStorage.clear()', 0],
    'a removal by URL': ['queue.cache.remove(url + "?7")', 299],
    'a removal by predicate': ['queue.cache.remove((entry) => entry.url.endsWith("0"))', 270],
    'clearing the cache': ['queue.cache.clear()', 0],
  };
  for (const [name, [change, left]] of Object.entries(changes)) {
    it(`does not undo ${name}`, async () => {
      const { url } = await site.serve({ headers: FRESH, size: 2000 });
      const page = await pageWith(url, 300, { partition: 'a' });
      await page.evaluate(occupyDatabase);
      await acrossReload(page, `{ const url = '${url}'; ${change}; location.reload(); }`);
      assert.equal(await page.evaluate(hits, url, 300, { partition: 'a' }), left);
      await page.waitForFunction(() => !Object.keys(localStorage).some((key) => key.includes('changes')));
      await acrossReload(page, () => location.reload());
      assert.equal(await page.evaluate(hits, url, 300, { partition: 'a' }), left, 'from the database alone');
      await page.close();
    });
  }

  it("leaves other users' entries alone after a logout", async () => {
    const { url } = await site.serve({ headers: FRESH });
    const page = await pageWith(url, 5, { partition: 'b' });
    await acrossReload(page, () => location.reload());
    await acrossReload(page, () => void (createRequestQueue().clearPartition('a'), location.reload()));
    assert.equal(await page.evaluate(hits, url, 5, { partition: 'b' }), 5);
  });

  const saves = {
    'a keepalive PUT': 'send(url, { method: "PUT", body: "a", keepalive: true })',
    'a keepalive Request at pagehide':
      'addEventListener("pagehide", () => send(new Request(url, { method: "PUT", body: "a", keepalive: true })))',
  };
  for (const [name, save] of Object.entries(saves)) {
    it(`reads what ${name} has written, as fetch does`, async () => {
      for (const way of ['fetch', 'createRequestQueue().fetch', 'createRequestQueue().asFetch()']) {
        const route = await site.serve({ headers: FRESH, body: 'old' }, {}, { headers: FRESH, body: 'new' });
        const page = await site.open();
        const read = () => page.evaluate(`(${way})('${route.url}').then((response) => response.text())`);
        assert.equal(await read(), 'old');
        await acrossReload(
          page,
          `{ const url = '${route.url}', send = ${way}; ${save}; location.reload(); }`,
        );
        await route.reached(2);
        // The browser drops its own copy once the reply has come.
        await page.waitForFunction(
          (url) =>
            fetch(url, { cache: 'only-if-cached', mode: 'same-origin' }).then(
              () => false,
              () => true,
            ),
          { polling: 20 },
          route.url,
        );
        assert.equal(await read(), 'new', way);
        await page.close();
      }
    });
  }

  it('asks the server again after a write that it cut short', async () => {
    const route = await site.serve(
      { headers: FRESH, body: 'old' },
      { hold: true },
      { headers: FRESH, body: 'new' },
    );
    const page = await pageWith(route.url, 1);
    await page.evaluate((url) => void globalThis.queue.fetch(`${url}?0`, { method: 'POST' }), route.url);
    await route.reached(2);
    await acrossReload(page, () => location.reload());
    assert.equal(
      await page.evaluate(async (url) => (await createRequestQueue().fetch(`${url}?0`)).text(), route.url),
      'new',
    );
  });
});

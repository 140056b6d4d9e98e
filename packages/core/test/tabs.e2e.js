/* global createRequestQueue, IndexedDbCache, StringRequest, queue */
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import express from 'express';
import { withFolder } from '@web-volley/test-support/browsers';
import { openSite, withoutChromium } from '@web-volley/test-support/site';

const FRESH = { 'cache-control': 'max-age=3600' };
const read = (page, url) =>
  page.evaluate((url) => (globalThis.queue ??= createRequestQueue()).add(new StringRequest(url)), url);

/** A request waits only so long for a slow disk, and a removal waits for every write before it. */
const written = (page) => page.evaluate(() => queue.cache.remove('nothing'));

describe('whole pages', { skip: withoutChromium }, () => {
  let site;
  const statuses = [];
  before(async () => {
    const app = express().get('/express', (request, response) => {
      response.on('finish', () => statuses.push(response.statusCode)).json({ a: 1 });
    });
    site = await openSite(new URL('../src/index.ts', import.meta.url), (request, response) => {
      if (request.url === '/express') app(request, response);
      return request.url === '/express';
    });
    await site.launch();
  });
  after(() => site.close());

  it('gets a 304 from Express', async () => {
    const page = await site.open();
    assert.deepEqual([await read(page, '/express'), await read(page, '/express')], ['{"a":1}', '{"a":1}']);
    assert.deepEqual(statuses, [200, 304]);
  });

  it('refreshes a token once for two tabs', async () => {
    const [route, tokens] = [
      await site.serve({ token: 'new', hold: true, body: 'in' }),
      await site.serve({ body: 'new' }),
    ];
    const tabs = [await site.open(), await site.open()];
    await tabs[0].evaluate(() => (localStorage.token = 'old'));
    await tabs[1].waitForFunction(() => localStorage.token === 'old');
    const ask = (url, tokenUrl, tab) => {
      const refresh = async () =>
        void (localStorage.token = await own.add(
          new StringRequest(tokenUrl, { method: 'POST', auth: false }),
        ));
      const own = createRequestQueue({
        concurrency: 2,
        auth: { origins: ['/'], getToken: () => localStorage.token, refresh },
      });
      return Promise.all(
        Array.from({ length: 10 }, (_, index) => own.add(new StringRequest(`${url}?${tab}-${index}`))),
      );
    };
    const results = Promise.all(tabs.map((tab, index) => tab.evaluate(ask, route.url, tokens.url, index)));
    await route.reached(4);
    await route.release();
    assert.deepEqual((await results).flat(), Array(20).fill('in'));
    assert.equal(await tokens.count(), 1);
  });

  it('keeps entries, index and limit right when two tabs write and one dies', async () => {
    const route = await site.serve({ headers: FRESH, size: 20_000 });
    const [dying, living] = [await site.open(), await site.open()];
    const write = async (url, count) => {
      const own = createRequestQueue({ cache: new IndexedDbCache({ name: 'tabs', maxBytes: 200_000 }) });
      await Promise.all(
        Array.from({ length: count }, (_, index) => own.fetch(`${url}?${index % 90}`, { cache: 'reload' })),
      );
      await own.cache.remove('nothing');
    };
    dying.evaluate(write, route.url, 900).catch(() => {});
    await route.reached(30);
    await Promise.all([living.evaluate(write, route.url, 60), dying.close()]);
    const [keys, ledger, [total]] = await living.evaluate(async () => {
      const result = (request) =>
        new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const transaction = (await result(indexedDB.open('tabs'))).transaction(['entries', 'ledger', 'totals']);
      const store = (name) => transaction.objectStore(name);
      return Promise.all(
        [store('entries').getAllKeys(), store('ledger').getAll(), store('totals').getAll()].map(result),
      );
    });
    assert.deepEqual(
      ledger.map(({ key }) => key),
      keys,
    );
    assert.equal(
      total,
      ledger.reduce((sum, { size }) => sum + size, 0),
    );
    assert.ok(total > 0 && total <= 200_000);
  });

  it("does not store another tab's reply that was on its way at logout", async () => {
    const route = await site.serve({ hold: true, headers: FRESH, body: 'private' }, { body: 'next' });
    const [waiting, leaving] = [await site.open(), await site.open()];
    await waiting.evaluate(() => {
      globalThis.queue = createRequestQueue({ partition: 'a' });
      globalThis.told = new Promise((resolve) => queue.addEventListener('invalidate', () => resolve()));
    });
    const reply = read(waiting, route.url);
    await route.reached();
    await leaving.evaluate(() => createRequestQueue().clearPartition('a'));
    await waiting.evaluate(() => globalThis.told);
    await route.release();
    assert.deepEqual([await reply, await read(waiting, route.url)], ['private', 'next']);
  });

  it("does not store a reply that another tab's write has made out of date", async () => {
    const route = await site.serve(
      { hold: true, headers: FRESH, body: 'old' },
      {},
      { headers: FRESH, body: 'new' },
    );
    const [reading, writing] = [await site.open(), await site.open()];
    await reading.evaluate(() => {
      globalThis.queue = createRequestQueue({ partition: 'a' });
      globalThis.told = new Promise((resolve) => queue.addEventListener('invalidate', () => resolve()));
    });
    const reply = read(reading, route.url);
    await route.reached();
    await writing.evaluate(
      async (url) => void (await createRequestQueue({ partition: 'a' }).fetch(url, { method: 'PUT' })),
      route.url,
    );
    await reading.evaluate(() => globalThis.told);
    await route.release();
    assert.deepEqual([await reply, await read(reading, route.url)], ['old', 'new']);
  });

  it('enters the back/forward cache, and works afterwards', async () => {
    const route = await site.serve({ headers: FRESH, body: 'a' });
    const page = await site.open('/first');
    await read(page, route.url);
    await page.evaluate(() =>
      addEventListener('pageshow', ({ persisted }) => (globalThis.restored = persisted)),
    );
    await page.goto(`${site.origin}/second`);
    await page.goBack();
    assert.equal(await page.evaluate(() => globalThis.restored), true);
    await read(page, `${route.url}?later`);
    assert.equal(await page.evaluate(async (url) => (await queue.fetch(url)).source, route.url), 'cache');
    await written(page);
    await read(await site.open(), `${route.url}?later`);
    assert.equal(await route.count(), 2);
  });

  it('keeps a burst of responses when the page reloads at once', async () => {
    const route = await site.serve({ headers: FRESH, size: 2000 });
    const page = await site.open();
    const fetchAll = async (url, reload) => {
      const { fetch } = (await import('/web-volley.js')).createRequestQueue();
      const responses = await Promise.all(
        Array.from({ length: 200 }, (_, index) => fetch(`${url}?${index}`)),
      );
      if (reload) setTimeout(() => location.reload());
      return responses.filter(({ source }) => source === 'cache').length;
    };
    await Promise.all([page.waitForNavigation(), page.evaluate(fetchAll, route.url, true)]);
    assert.equal(await page.evaluate(fetchAll, route.url, false), 200);
  });

  it('runs in a worker, on the same cache as the page', async () => {
    const route = await site.serve({ headers: FRESH, body: 'a' });
    const page = await site.open();
    const fromWorker = await page.evaluate((url) => {
      const code = `import { createRequestQueue } from '${location.origin}/web-volley.js';
        const queue = createRequestQueue();
        const response = await queue.fetch('${url}');
        await queue.cache.remove('nothing');
        postMessage(await response.text());`;
      const worker = new Worker(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })), {
        type: 'module',
      });
      return new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data)));
    }, route.url);
    assert.deepEqual([fromWorker, await read(page, route.url), await route.count()], ['a', 'a', 1]);
  });

  it('reads offline after the browser has restarted', () =>
    withFolder(async (userDataDir) => {
      const route = await site.serve({ headers: { 'cache-control': 'max-age=0' }, body: 'kept' });
      for (const offline of [false, true]) {
        const browser = await site.launch({ userDataDir });
        const page = await site.open('/', browser);
        await page.setOfflineMode(offline);
        assert.equal(await read(page, route.url), 'kept');
        await written(page);
        await browser.close();
      }
      assert.equal(await route.count(), 1);
    }));
});

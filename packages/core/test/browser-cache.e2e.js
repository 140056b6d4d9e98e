/* global queue */
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { sleep } from '@web-volley/test-support/routes';
import { bundle, openSite, withoutChromium } from '@web-volley/test-support/site';

const ENTRY = new URL('../src/index.ts', import.meta.url);
const SCRIPT_HEADERS = {
  lasting: { 'cache-control': 'max-age=86400' },
  revalidated: { 'cache-control': 'no-cache', etag: '"1"' },
  unstored: { 'cache-control': 'no-store' },
};
const counting = (more) =>
  ['1', '2', '3', '4', '5', '6'].map((body) => ({
    headers: { 'cache-control': 'max-age=3600' },
    body,
    cors: true,
    ...more,
  }));

describe("the browser's cache", { skip: withoutChromium }, () => {
  let site;
  before(async () => {
    const script = await bundle(ENTRY);
    site = await openSite(ENTRY, ({ url, headers }, response) => {
      const [, kind, name] = url.split('/');
      const isUnchanged = headers['if-none-match'] && headers['cache-control'] !== 'no-cache';
      if (kind === 'script')
        response
          .writeHead(isUnchanged ? 304 : 200, { 'content-type': 'text/javascript', ...SCRIPT_HEADERS[name] })
          .end(script);
      if (kind === 'app')
        response.writeHead(200, { 'content-type': 'text/html' })
          .end(`<!doctype html><link rel="icon" href="data:,">
          <script type="module">import { createRequestQueue } from '/script/${name}/app.js'; globalThis.queue = createRequestQueue();</script>`);
      return kind === 'script' || kind === 'app';
    });
  });
  after(() => site.close());

  /** A page in a profile of its own, which has read a URL with fetch and another with the queue. */
  async function visit(test, script, where = 'url') {
    const browser = await site.launch();
    test.after(() => browser.close());
    const page = await browser.newPage();
    await page.goto(`${site.origin}/app/${script}`);
    const routes = [await site.serve(...counting()), await site.serve(...counting())];
    const read = async () => {
      await page.waitForFunction(() => globalThis.queue);
      const bodies = await page.evaluate(
        async (theirs, ours) => [await (await fetch(theirs)).text(), await (await queue.fetch(ours)).text()],
        ...routes.map((route) => route[where]),
      );
      await page.evaluate(() => queue.cache.remove('nothing'));
      await page.waitForFunction(() => localStorage['web-volley browser-cache']);
      await sleep(150);
      return bodies.join();
    };
    assert.deepEqual([await read(), await read()], ['1,1', '1,1']);
    const session = await page.createCDPSession();
    const reload = (ignoreCache) =>
      Promise.all([page.waitForNavigation(), session.send('Page.reload', { ignoreCache })]);
    return { page, routes, read, reload, clear: () => session.send('Network.clearBrowserCache') };
  }

  for (const [script, where] of [
    ['lasting', 'url'],
    ['lasting', 'crossUrl'],
    ['revalidated', 'url'],
    ['unstored', 'url'],
  ]) {
    it(`is followed when it is cleared, with and without a reload (${script} script, ${where})`, async (test) => {
      const { read, reload, clear } = await visit(test, script, where);
      await reload(false);
      assert.equal(await read(), '1,1', 'a plain reload');
      await clear();
      assert.deepEqual([await read(), await read()], ['2,2', '2,2']);
      await clear();
      await reload(false);
      assert.deepEqual([await read(), await read()], ['3,3', '3,3']);
    });
  }

  for (const script of ['lasting', 'revalidated']) {
    it(`is followed when a hard reload bypasses it (${script} script)`, async (test) => {
      const { read, reload, routes } = await visit(test, script);
      await reload(true);
      await read();
      await reload(false);
      await read();
      assert.equal(await routes[1].count(), 2);
    });
  }

  it('is followed while it is disabled, and afterwards', async (test) => {
    const { page, read, reload } = await visit(test, 'lasting');
    await page.setCacheEnabled(false);
    assert.deepEqual([await read(), await read()], ['2,2', '3,3']);
    await reload(false);
    assert.equal(await read(), '4,4');
    await page.setCacheEnabled(true);
    await reload(false);
    const settled = await read();
    assert.equal(await read(), settled);
  });

  it('leaves entries usable offline when it is cleared', async (test) => {
    const { page, routes, clear } = await visit(test, 'lasting');
    await clear();
    await page.setOfflineMode(true);
    const answer = await page.evaluate(
      (url) => queue.fetch(url).then(async (each) => [await each.text(), each.stale]),
      routes[1].url,
    );
    assert.deepEqual(answer, ['1', true]);
  });

  it('is not thought cleared when a write takes one response out of it', async (test) => {
    const { page, routes } = await visit(test, 'lasting');
    const other = await site.serve(...counting());
    const source = await page.evaluate(
      async (written, other) => {
        await queue.fetch(other);
        await fetch(written, { method: 'PUT' });
        return (await queue.fetch(other)).source;
      },
      routes[1].url,
      other.url,
    );
    assert.equal(source, 'cache');
  });

  it('gives the next user their own inbox after Clear-Site-Data', async (test) => {
    const { page } = await visit(test, 'lasting');
    const inbox = await site.serve({ headers: { 'cache-control': 'private, max-age=600' }, echo: 'cookie' });
    const logout = await site.serve({ headers: { 'clear-site-data': '"cache"' } });
    const scene = async (inbox, logout) => {
      const seen = [];
      for (const user of ['a', 'b']) {
        document.cookie = `user=${user}; path=/`;
        for (const send of [fetch, queue.fetch, queue.asFetch()])
          seen.push(await (await send(`${inbox}?${seen.length % 3}`)).text());
        await fetch(logout, { method: 'POST' });
      }
      return seen;
    };
    assert.deepEqual(await page.evaluate(scene, inbox.url, logout.url), [
      ...Array(3).fill('user=a'),
      ...Array(3).fill('user=b'),
    ]);
  });
});

/* global outbox, queue, Outbox, IndexedDbCache, createRequestQueue, watch, JsonRequest, seen */
// What takes a whole browser: a page that goes away, a real quota, cleared storage, and workers.
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { after, before, describe, it } from 'node:test';
import { sleep, uniqueName, until } from '@web-volley/test-support/routes';
import { openSite, withoutChromium } from '@web-volley/test-support/site';

const WORKER = `import { IndexedDbCache, Outbox, createRequestQueue } from '/web-volley.js';
  const name = new URL(location).searchParams.get('name');
  const outbox = new Outbox(createRequestQueue({ cache: new IndexedDbCache({ name }), partition: 'ann' }));
  outbox.send().then(() => outbox.list()).then((left) => postMessage(left.length));`;

/** Runs in a tab. */
async function start(name, { hasOutbox = true, isStopped = false } = {}) {
  Object.assign(globalThis, await import('/web-volley.js'));
  globalThis.queue = createRequestQueue({ cache: new IndexedDbCache({ name }), partition: 'ann' });
  if (isStopped) queue.stop();
  if (hasOutbox) globalThis.outbox = new Outbox(queue, { delay: 5 });
  await globalThis.outbox?.list().then(() => new Promise((resolve) => setTimeout(resolve, 50)));
}

/** Runs in a tab. */
async function fillDisk() {
  const opening = indexedDB.open('ballast');
  opening.onupgradeneeded = () => opening.result.createObjectStore('bytes', { autoIncrement: true });
  await new Promise((resolve) => (opening.onsuccess = resolve));
  const fits = (size) =>
    new Promise((resolve) => {
      const transaction = opening.result.transaction('bytes', 'readwrite');
      transaction.objectStore('bytes').add(crypto.getRandomValues(new Uint8Array(size)));
      transaction.oncomplete = transaction.onabort = ({ type }) => resolve(type === 'complete');
    });
  for (const size of [20_000, 1000, 1]) while (await fits(size));
}

const bodiesAt = async (route) => (await route.requests()).map(({ body }) => body);

describe('an outbox in a browser', { skip: withoutChromium }, () => {
  let site;
  before(async () => {
    site = await openSite(new URL('with-offline.js', import.meta.url), ({ url }, response) => {
      if (url.startsWith('/worker.js'))
        return response.writeHead(200, { 'content-type': 'text/javascript' }).end(WORKER);
      const size = Number(/^\/noise\/(\d+)/.exec(url)?.[1]);
      return size && response.writeHead(200, { 'cache-control': 'max-age=3600' }).end(randomBytes(size));
    });
    await site.launch({ networkEnabled: false });
  });
  after(() => site.close());

  async function visit(name, options, browser) {
    const tab = await site.open('/', browser);
    await tab.evaluate(start, name, options);
    return tab;
  }

  /** In a browser of its own. Chromium remembers for a while how much room there was, so this comes first. */
  async function visitWithQuota(quotaSize) {
    const tab = await site.open('/', await site.launch({ networkEnabled: false }));
    await (
      await tab.createCDPSession()
    ).send('Storage.overrideQuotaForOrigin', { origin: site.origin, quotaSize });
    await tab.evaluate(start, uniqueName());
    return tab;
  }

  const EXITS = {
    reloads: (tab) => tab.reload(),
    'goes elsewhere': (tab) => tab.goto(site.origin.replace('127.0.0.1', 'localhost')),
    closes: (tab) => tab.close(),
  };
  for (const [exit, leave] of Object.entries(EXITS)) {
    it(`keeps what is added as the page ${exit}, and another tab sends it`, async () => {
      const [name, route] = [uniqueName(), await site.serve({})];
      const staying = await visit(name);
      const expected = [];
      for (let turn = 0; turn < 3; turn++) {
        const tab = await visit(name, { isStopped: true });
        await tab.evaluate(
          (url, turn) =>
            addEventListener('pagehide', () => {
              const form = new FormData();
              form.append('text', `form ${turn}`);
              void outbox.list();
              for (const init of [{ json: `first ${turn}` }, { body: form }, { json: `last ${turn}` }])
                void outbox.add(url, init);
            }),
          route.url,
          turn,
        );
        await leave(tab);
        expected.push(`first ${turn}`, `form ${turn}`, `last ${turn}`);
        await route.reached(expected.length);
        if (!tab.isClosed()) await tab.close();
      }
      assert.deepEqual(
        (await bodiesAt(route)).map((body) => /(first|form|last) \d/.exec(body)[0]),
        expected,
      );
      await staying.close();
    });
  }

  it('keeps a write that is added just before a reload, with no waiting', async () => {
    const [name, route] = [uniqueName(), await site.serve({})];
    const tab = await visit(name, { isStopped: true });
    for (let turn = 0; turn < 3; turn++) {
      await Promise.all([
        tab.waitForNavigation(),
        tab.evaluate((url, json) => void (outbox.add(url, { json }), location.reload()), route.url, turn),
      ]);
      await tab.evaluate(start, name, { isStopped: true });
    }
    await tab.evaluate(() => (queue.start(), outbox.flush()));
    assert.deepEqual(await bodiesAt(route), ['0', '1', '2']);
  });

  it('leaves its page fit for the back/forward cache, and its watch catches up afterwards', async () => {
    const [name, list, route] = [
      uniqueName(),
      await site.serve({ body: '[]' }),
      await site.serve({ status: 503 }),
    ];
    const tab = await visit(name);
    await tab.evaluate((url) => {
      const apply = async (notes, _, body) => [...notes, await body.json()];
      watch(queue, () => new JsonRequest(url), {
        outbox,
        apply,
        onValue: (notes) => (globalThis.seen = notes.join()),
      });
    }, list.url);
    await until(() => tab.evaluate(() => globalThis.seen === '' && queue.size === 0));
    await sleep(200);
    await tab.goto(`${site.origin}/next`);
    await tab.evaluate(start, name, { isStopped: true });
    await tab.evaluate((url) => outbox.add(url, { json: 'a' }), route.url);
    await tab.evaluate(() => (outbox.close(), queue.start()));
    await tab.goBack();
    await until(() => tab.evaluate(() => seen === 'a'));
    await route.set({});
    await tab.evaluate((url) => outbox.add(url, { json: 'b' }), route.url);
    await until(async () => (await bodiesAt(route)).includes('"b"'));
  });

  it('sends a write that is added after the storage was cleared under an earlier one', async () => {
    const route = await site.serve({ hold: true }, {});
    const tab = await visit(uniqueName(), {}, await site.launch({ networkEnabled: false }));
    await tab.evaluate((url) => outbox.add(url, { body: 'a' }), route.url);
    await route.reached();
    const protocol = await tab.createCDPSession();
    await protocol.send('Storage.clearDataForOrigin', { origin: site.origin, storageTypes: 'all' });
    await tab.evaluate((url) => outbox.add(url, { body: 'b' }), route.url);
    await route.release();
    await tab.evaluate(() => outbox.flush());
    assert.deepEqual(await bodiesAt(route), ['a', 'b']);
    await tab.browser().close();
  });

  it('takes the room of a cache that has filled the quota, but not that of a pin', async () => {
    const route = await site.serve({});
    const tab = await visitWithQuota(3e6);
    const outcomes = await tab.evaluate(async (url) => {
      await queue.fetch('/noise/100000?pinned', { pin: 'kept' });
      for (let index = 0; index < 13; index++) await queue.fetch(`/noise/200000?${index}`, { stream: false });
      await queue.cache.remove('nothing');
      const photo = await (await fetch('/noise/1500000')).blob();
      const add = (...parts) =>
        outbox.add(url, { body: new Blob(parts) }).then(Boolean, ({ reason }) => reason);
      const { usage } = await navigator.storage.estimate();
      const results = [usage > 2.5e6, await add(photo), await add(photo, photo, photo)];
      await outbox.flush();
      return [...results, (await queue.fetch('/noise/100000?pinned')).source];
    }, route.url);
    assert.deepEqual(outcomes, [true, true, 'storage', 'cache']);
    assert.deepEqual(
      (await route.requests()).map(({ length }) => length),
      [1.5e6],
    );
    await tab.browser().close();
  });

  it('goes on past a refusal, and can log out, when the quota is used up', async () => {
    const route = await site.serve({ status: 422, hold: true }, {});
    const tab = await visitWithQuota(3e5);
    await tab.evaluate((url) => Promise.all(['a', 'b'].map((body) => outbox.add(url, { body }))), route.url);
    await route.reached();
    await tab.evaluate(() => queue.fetch('/noise/1000'));
    await tab.evaluate(fillDisk);
    await route.release();
    const states = () => tab.evaluate(async () => (await outbox.list()).map(({ state }) => state).join());
    await until(async () => (await states()) === 'aside');
    assert.deepEqual(await bodiesAt(route), ['a', 'b']);
    await tab.evaluate(() => queue.clearPartition());
    assert.equal(await states(), '');
    assert.equal(await tab.evaluate(async () => (await queue.fetch('/noise/1000')).source), 'network');
    await tab.browser().close();
  });

  for (const loggedOut of [false, true]) {
    it(`in a worker sends ${loggedOut ? 'nothing after a logout on a page that has none' : 'what a page has left'}`, async () => {
      const [name, route] = [uniqueName(), await site.serve({})];
      const tab = await visit(name, { isStopped: true });
      await tab.evaluate((url) => outbox.add(url, { body: 'private' }), route.url);
      await tab.reload();
      await tab.evaluate(start, name, { hasOutbox: false });
      await Promise.all([
        tab.waitForNavigation(),
        tab.evaluate((loggedOut) => {
          Date.now = () => 0;
          if (loggedOut) void queue.clearPartition();
          localStorage.clear();
          location.reload();
        }, loggedOut),
      ]);
      const left = await tab.evaluate(
        (name) =>
          new Promise((resolve) => {
            new Worker(`/worker.js?name=${name}`, { type: 'module' }).onmessage = ({ data }) => resolve(data);
          }),
        name,
      );
      assert.deepEqual([left, await bodiesAt(route)], [0, loggedOut ? [] : ['private']]);
    });
  }
});

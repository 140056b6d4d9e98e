/* global IndexedDbCache, Outbox, createRequestQueue, keyOf, outbox, queue */
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { sleep, uniqueName, until } from '@web-volley/test-support/routes';
import { openSite, withoutChromium } from '@web-volley/test-support/site';

const FRESH = { 'cache-control': 'max-age=3600' };

/** Runs in a tab. Its `getToken` or `onReply`, whichever `stalls` names, waits until `goOn` is called. */
function startApplication(name, stalls) {
  const gate = new Promise((resolve) => (globalThis.goOn = resolve));
  const pass = async (hook) => void (hook === stalls && (await ((globalThis.stalled = true), gate)));
  const auth = { origins: ['/'], getToken: () => pass('getToken').then(() => 'token') };
  globalThis.queue = createRequestQueue({ cache: new IndexedDbCache({ name }), auth });
  globalThis.keyOf = async (url) => (await queue.cache.inner.list([url]))[0]?.key ?? url;
  const onReply = () => pass('onReply');
  globalThis.outbox = new Outbox(queue, { delay: 2, interval: 40, retries: Infinity, onReply });
  return outbox.send();
}

describe('a tab that is frozen', { skip: withoutChromium, timeout: 120_000 }, () => {
  let site;
  before(async () => {
    site = await openSite(new URL('with-offline.js', import.meta.url));
    await site.launch({ networkEnabled: false });
  });
  after(() => site.close());

  async function openTab(test, name, stalls) {
    const tab = await site.open();
    test.after(() => tab.close());
    await tab.evaluate(startApplication, name, stalls);
    const session = await tab.createCDPSession();
    const become = (state) => () => session.send('Page.setWebLifecycleState', { state });
    return Object.assign(tab, { freeze: become('frozen'), resume: become('active') });
  }
  const bodiesAt = async (route, count) => (await route.reached(count)).map(({ body }) => body);
  const emptied = (tab) => until(() => tab.evaluate(async () => (await outbox.list()).length === 0));

  // A capturing listener runs before the library's own, and any other after it.
  for (const [when, capture] of Object.entries({ 'just before': true, 'just after': false })) {
    it(`holds up no other tab with what it asks of the outbox ${when}, and ends that later`, async (test) => {
      const [name, stuck, route] = [uniqueName(), await site.serve({ status: 422 }), await site.serve({})];
      const [sleeper, other] = [await openTab(test, name), await openTab(test, name)];
      await sleeper.evaluate(
        async (url, capture) => {
          const { id } = await outbox.add(url);
          await outbox.send();
          const ask = () => (globalThis.result = outbox.discard(id));
          (capture ? globalThis : document).addEventListener('freeze', ask, { capture });
        },
        stuck.url,
        capture,
      );
      await sleeper.freeze();
      await other.evaluate((url) => void outbox.add(url, { body: 'b', lane: 'other' }), route.url);
      assert.deepEqual(await bodiesAt(route, 1), ['b']);
      await sleeper.resume();
      assert.equal(await sleeper.evaluate(() => globalThis.result), true);
      await emptied(other);
    });

    it(`holds up no other tab with what it asks of the cache ${when}, and ends that later`, async (test) => {
      const [name, route] = [uniqueName(), await site.serve({ headers: FRESH, body: 'a' })];
      const [sleeper, other] = [await openTab(test, name), await openTab(test, name)];
      const store = async (url) => void [await queue.fetch(url), await queue.cache.remove('nothing')];
      await sleeper.evaluate(store, `${route.url}?gone`);
      await sleeper.evaluate(store, `${route.url}?kept`);
      await sleeper.evaluate(
        (url, capture) => {
          const read = () => queue.fetch(`${url}?kept`).then((response) => response.text());
          const ask = () =>
            (globalThis.result = Promise.all([read(), queue.cache.invalidate(`${url}?gone`)]));
          (capture ? globalThis : document).addEventListener('freeze', ask, { capture });
        },
        route.url,
        capture,
      );
      await sleeper.freeze();
      await other.evaluate(() => void queue.cache.remove('nothing').then(() => (globalThis.written = true)));
      await until(() => other.evaluate(() => globalThis.written), "the other tab's write");
      await sleeper.resume();
      assert.equal(await sleeper.evaluate(async () => (await globalThis.result)[0]), 'a');
      assert.equal(await route.count(), 2);
      await other.evaluate(store, `${route.url}?gone`);
      assert.equal(await route.count(), 3);
    });
  }

  it('stores a write that is added at that moment, for another tab to send', async (test) => {
    const [name, route] = [uniqueName(), await site.serve({})];
    const [sleeper, other] = [await openTab(test, name), await openTab(test, name)];
    await sleeper.evaluate((url) => {
      document.addEventListener('freeze', () => (globalThis.result = outbox.add(url, { body: 'a' })));
    }, route.url);
    await sleeper.freeze();
    await route.reached();
    await emptied(other);
    await sleeper.resume();
    await sleeper.evaluate(() => globalThis.result.then(() => outbox.send()));
    assert.deepEqual(await bodiesAt(route), ['a']);
  });

  const LATE_PINS = {
    'is being stored': async (sleeper, { url, release }) => {
      await release();
      await sleeper.evaluate(async (url) => {
        await queue.fetch(url);
        const key = await keyOf(url);
        const entry = { ...(await queue.cache.get(key)), pins: ['kept'] };
        addEventListener('freeze', () => (globalThis.result = queue.cache.put(key, entry)), true);
      }, url);
    },
    'has not come yet': async (sleeper, { url, reached }) => {
      await sleeper.evaluate((url) => void (globalThis.result = queue.fetch(url, { pin: 'kept' })), url);
      await reached();
    },
  };
  for (const [state, begin] of Object.entries(LATE_PINS)) {
    it(`pins another tab's newer response in place of its own, which ${state}`, async (test) => {
      const route = await site.serve(
        { headers: FRESH, body: 'old', hold: true },
        { headers: FRESH, body: 'new' },
      );
      const name = uniqueName();
      const [sleeper, other] = [await openTab(test, name), await openTab(test, name)];
      await begin(sleeper, route);
      await sleeper.freeze();
      await route.release();
      await other.evaluate(async (url) => {
        await queue.fetch(url, { cache: 'reload' });
        await queue.cache.remove('nothing');
      }, route.url);
      await sleeper.resume();
      await sleeper.evaluate(() => globalThis.result.then(() => {}));
      const stored = await other.evaluate(async (url) => {
        const { body, pins } = await queue.cache.get(await keyOf(url));
        return [new TextDecoder().decode(body), pins];
      }, route.url);
      assert.deepEqual(stored, ['new', ['kept']]);
    });
  }

  it('keeps its turn for a removal, which then spares what another tab pins after it', async (test) => {
    const [name, route] = [uniqueName(), await site.serve({ headers: FRESH })];
    const [sleeper, other] = [await openTab(test, name), await openTab(test, name)];
    await sleeper.evaluate(async () => {
      await queue.cache.remove('nothing');
      addEventListener('freeze', () => (globalThis.result = queue.cache.clear()), true);
    });
    await sleeper.freeze();
    await sleep(100);
    await other.evaluate((url) => {
      globalThis.result = queue.fetch(url, { pin: 'kept', cache: 'reload' });
    }, route.url);
    await sleep(300);
    await sleeper.resume();
    for (const tab of [sleeper, other]) await tab.evaluate(() => globalThis.result.then(() => {}));
    assert.deepEqual(
      await other.evaluate(async (url) => (await queue.cache.get(await keyOf(url)))?.pins, route.url),
      ['kept'],
    );
  });

  it('leaves no outdated entry to the next page, though its write has had no reply', async (test) => {
    const [name, route] = [
      uniqueName(),
      await site.serve({ headers: FRESH, body: 'old' }, { hold: true }, { body: 'new' }),
    ];
    const read = (url) => queue.fetch(url).then((response) => response.text());
    const sleeper = await openTab(test, name);
    await sleeper.evaluate(read, route.url);
    await sleeper.evaluate(() => queue.cache.remove('nothing'));
    await sleeper.evaluate((url) => void queue.fetch(url, { method: 'PUT' }), route.url);
    await route.reached(2);
    await sleeper.freeze();
    const next = await site.open();
    test.after(() => next.close());
    const isNoted = (name) => Object.keys(localStorage).some((key) => key.includes(`changes "${name}"`));
    await until(() => next.evaluate(isNoted, name), 'the note');
    await next.evaluate(startApplication, name);
    assert.equal(await next.evaluate(read, route.url), 'new');
  });

  for (const [stalls, expected] of Object.entries({ getToken: ['a', 'b'], onReply: ['a', 'a', 'b'] })) {
    it(`gives up its lane while it waits for ${stalls}, and sends nothing out of turn later`, async (test) => {
      const [name, route] = [uniqueName(), await site.serve({})];
      const sleeper = await openTab(test, name, stalls);
      await sleeper.evaluate(async (url) => {
        for (const body of ['a', 'b']) await outbox.add(url, { body });
      }, route.url);
      await until(() => sleeper.evaluate(() => globalThis.stalled));
      await sleeper.freeze();
      const opening = openTab(test, name);
      assert.deepEqual(await bodiesAt(route, expected.length), expected);
      await emptied(await opening);
      await sleeper.resume();
      await sleeper.evaluate(() => (globalThis.goOn(), outbox.send()));
      await sleep(100);
      assert.deepEqual(await bodiesAt(route), expected);
    });
  }

  it('goes on sending when it resumes, though it is still hidden', async (test) => {
    const [tab, route] = [await openTab(test, uniqueName()), await site.serve({ hold: true }, {})];
    await tab.freeze();
    await tab.resume();
    await tab.evaluate(async (url) => {
      outbox.close();
      globalThis.outbox = new Outbox(queue, { interval: 3_600_000 });
      await outbox.send();
      await outbox.add(url, { body: 'a' });
    }, route.url);
    await route.reached();
    await tab.freeze();
    await tab.resume();
    assert.deepEqual(await bodiesAt(route, 2), ['a', 'a']);
    assert.equal(await tab.evaluate(() => document.visibilityState), 'hidden');
  });

  it("is not taken to be frozen for an element's own event of that name", async (test) => {
    const [tab, route] = [await openTab(test, uniqueName()), await site.serve({})];
    await tab.evaluate((url) => {
      document.body.dispatchEvent(new Event('freeze', { bubbles: true }));
      void outbox.add(url, { body: 'a' });
    }, route.url);
    assert.deepEqual(await bodiesAt(route), ['a']);
  });
});

/* global outbox, queue */
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { sleep, uniqueName } from '@web-volley/test-support/routes';
import { openSite, withoutChromium } from '@web-volley/test-support/site';

/** Runs in a tab. The token is the user's name, and comes from what both tabs share. */
async function startApplication(name) {
  const { IndexedDbCache, Outbox, createRequestQueue } = await import('/web-volley.js');
  const user = () => localStorage[name];
  const auth = { origins: ['/'], getToken: async () => user() };
  globalThis.queue = createRequestQueue({ cache: new IndexedDbCache({ name }), partition: user, auth });
  globalThis.outbox?.close();
  globalThis.outbox = new Outbox(globalThis.queue, { delay: 2, interval: 40, retries: Infinity });
}

describe('an outbox in two tabs', { skip: withoutChromium }, () => {
  let site, tab;
  before(async () => {
    site = await openSite(new URL('with-offline.js', import.meta.url));
    await site.launch({ networkEnabled: false });
    tab = await site.open();
  });
  after(() => site.close());

  const freeze = async (tab) =>
    (await tab.createCDPSession()).send('Page.setWebLifecycleState', { state: 'frozen' });
  for (const [fate, end] of Object.entries({ closed: (tab) => tab.close(), frozen: freeze })) {
    it(`goes on in the other tab when the one that is sending is ${fate}`, async () => {
      const [name, route] = [uniqueName(), await site.serve({ hold: true }, {})];
      const dying = await site.open();
      await dying.evaluate(startApplication, name);
      await dying.evaluate((url) => outbox.add(url, { body: 'a' }), route.url);
      await route.reached();
      await tab.evaluate(startApplication, name);
      await tab.evaluate((url) => outbox.add(url, { body: 'b' }), route.url);
      await sleep(200);
      assert.equal(await route.count(), 1);
      await end(dying);
      assert.deepEqual(
        (await route.reached(3)).map(({ body }) => body),
        ['a', 'a', 'b'],
      );
    });
  }

  it('sends nothing of a logout that a reload has cut short', async () => {
    const [name, route] = [uniqueName(), await site.serve({})];
    await tab.evaluate(startApplication, name);
    await tab.evaluate((url) => (queue.stop(), outbox.add(url)), route.url);
    await Promise.all([
      tab.waitForNavigation(),
      tab.evaluate(() => void (queue.clearPartition(), location.reload())),
    ]);
    await tab.evaluate(startApplication, name);
    assert.deepEqual(
      [await tab.evaluate(() => outbox.send().then(() => outbox.list())), await route.count()],
      [[], 0],
    );
  });
});

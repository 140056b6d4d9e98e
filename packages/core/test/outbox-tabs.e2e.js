/* global outbox, queue */
import assert from 'node:assert/strict';
import { text } from 'node:stream/consumers';
import { after, before, describe, it } from 'node:test';
import fc from 'fast-check';
import { sleep, uniqueName, until } from '@web-volley/test-support/routes';
import { openSite, withoutChromium } from '@web-volley/test-support/site';

const USERS = ['ann', 'bob'];

/** Runs in a tab. The token is the user's name, and comes from what both tabs share. */
async function startApplication(name) {
  const { IndexedDbCache, Outbox, createRequestQueue } = await import('/web-volley.js');
  const user = () => localStorage[name];
  const auth = { origins: ['/'], getToken: async () => user() };
  globalThis.queue = createRequestQueue({ cache: new IndexedDbCache({ name }), partition: user, auth });
  globalThis.outbox?.close();
  globalThis.outbox = new Outbox(globalThis.queue, { delay: 2, interval: 40, retries: Infinity });
}

/** Applies each key once, as the manual asks of a server. Each request meets the next of `fates`. */
class Server {
  fates = [];
  attempts = [];
  applied = [];

  async answer(request, response) {
    const body = await text(request).catch(() => '');
    if (!body) return;
    const { authorization, 'idempotency-key': key } = request.headers;
    const fate = this.fates.shift();
    const attempt = { ...JSON.parse(body), key, sender: authorization };
    this.attempts.push(attempt);
    if (fate === 'unreachable') return request.socket.destroy();
    if (typeof fate === 'number') return response.writeHead(fate).end();
    if (fate === 'slow to arrive') await sleep(60);
    if (!this.applied.some((each) => each.key === key)) this.applied.push(attempt);
    if (fate === 'slow to answer') await sleep(60);
    if (fate === 'lost') request.socket.destroy();
    else response.writeHead(fate === 'applied, and failed' ? 502 : 200).end();
  }
}

const action = (type, fields) => fc.record({ type: fc.constant(type), tab: fc.nat(1), ...fields });
const lane = fc.constantFrom('a', 'a', 'b');
const steps = fc.array(
  fc.oneof(
    { weight: 12, arbitrary: action('add', { lane }) },
    { weight: 3, arbitrary: action('reload') },
    { weight: 3, arbitrary: action('changeUser') },
    { weight: 2, arbitrary: action('wait', { time: fc.nat(40) }) },
    action('addAndReload', { lane }),
    action('logOut'),
  ),
  { minLength: 20, maxLength: 30 },
);
const fates = fc.array(
  fc.constantFrom(
    '',
    'lost',
    'unreachable',
    401,
    500,
    503,
    'applied, and failed',
    'slow to arrive',
    'slow to answer',
  ),
  { minLength: 20, maxLength: 40 },
);

describe('an outbox in two tabs', { skip: withoutChromium }, () => {
  let site, tabs;
  const servers = new Map();
  before(async () => {
    site = await openSite(new URL('with-offline.js', import.meta.url), (request, response) => {
      const server = servers.get(request.url.slice(1));
      return server && (server.answer(request, response), true);
    });
    await site.launch({ networkEnabled: false });
    tabs = [await site.open(), await site.open()];
  });
  after(() => site.close());

  async function play(script, fates) {
    const [name, server] = [uniqueName(), Object.assign(new Server(), { fates: [...fates] })];
    /** The writes that were accepted, less those of a user who logged out afterwards. */
    let owed = [];
    servers.set(name, server);
    const signIn = (tab, user) => tab.evaluate((name, user) => (localStorage[name] = user), name, user);
    const reload = (tab) => tab.reload().then(() => tab.evaluate(startApplication, name));
    const add = (tab, lane, number) =>
      tab.evaluate(
        async (name, lane, number) => {
          const json = { user: localStorage[name], lane, number };
          return outbox.add(`/${name}`, { json, lane }).then(
            () => json,
            () => undefined,
          );
        },
        name,
        lane,
        number,
      );
    const actions = {
      add: async (tab, { lane }, number) => (owed = owed.concat((await add(tab, lane, number)) ?? [])),
      addAndReload: (tab, { lane }, number) =>
        Promise.all([add(tab, lane, number).catch(() => {}), reload(tab)]),
      reload,
      wait: (tab, { time }) => sleep(time),
      changeUser: (tab) =>
        tab.evaluate((name) => (localStorage[name] = localStorage[name] === 'ann' ? 'bob' : 'ann'), name),
      async logOut(tab) {
        const gone = await tab.evaluate((name) => (queue.clearPartition(), localStorage[name]), name);
        owed = owed.filter(({ user }) => user !== gone);
        // A write of the same millisecond in the other tab would count as from before.
        await sleep(2);
      },
    };
    await signIn(tabs[0], 'ann');
    await tabs[1].waitForFunction((name) => localStorage[name], { polling: 10 }, name);
    for (const tab of tabs) await tab.evaluate(startApplication, name);
    for (const [number, step] of script.entries()) await actions[step.type](tabs[step.tab], step, number);
    await sleep(50);
    for (const user of USERS) {
      await signIn(tabs[0], user);
      await until(() =>
        tabs[0].evaluate(async () => (await outbox.send(), (await outbox.list()).length === 0)),
      );
    }
    return { owed, ...server };
  }

  it('loses no accepted write, reorders none in its lane, and sends none as another user', async () => {
    let [delivered, repeated] = [0, 0];
    const property = fc.asyncProperty(steps, fates, async (script, fates) => {
      const { owed, attempts, applied } = await play(script, fates);
      for (const { user, sender } of attempts) assert.equal(sender, `Bearer ${user}`);
      for (const { number } of owed)
        assert.equal(applied.filter((each) => each.number === number).length, 1, `write ${number}`);
      for (const line of USERS.flatMap((user) => [`${user} a`, `${user} b`])) {
        const numbers = applied
          .filter(
            ({ user, lane, number }) =>
              `${user} ${lane}` === line && owed.some((each) => each.number === number),
          )
          .map(({ number }) => number);
        assert.deepEqual(
          numbers,
          numbers.toSorted((a, b) => a - b),
          line,
        );
      }
      delivered += owed.length;
      repeated += attempts.length - applied.length;
    });
    await fc.assert(property, { seed: 13, numRuns: Number(process.env.RUNS ?? 10), endOnFailure: true });
    assert.ok(delivered > 50 && repeated > 50, `${delivered} writes and ${repeated} repeats`);
  });

  const freeze = async (tab) =>
    (await tab.createCDPSession()).send('Page.setWebLifecycleState', { state: 'frozen' });
  for (const [fate, end] of Object.entries({ closed: (tab) => tab.close(), frozen: freeze })) {
    it(`goes on in the other tab when the one that is sending is ${fate}`, async () => {
      const [name, route] = [uniqueName(), await site.serve({ hold: true }, {})];
      const dying = await site.open();
      await dying.evaluate(startApplication, name);
      await dying.evaluate((url) => outbox.add(url, { body: 'a' }), route.url);
      await route.reached();
      await tabs[0].evaluate(startApplication, name);
      await tabs[0].evaluate((url) => outbox.add(url, { body: 'b' }), route.url);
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
    const [tab] = tabs;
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

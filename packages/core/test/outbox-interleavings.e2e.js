/* global outbox, queue, user, screens, mend, setFull */
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import fc from 'fast-check';
import { sleep, uniqueName, until } from '@web-volley/test-support/routes';
import { openSite, withoutChromium } from '@web-volley/test-support/site';
import { Server, startApplication } from './outbox-model.js';

const USERS = ['ann', 'bob'];

const action = (type, fields) => fc.record({ type: fc.constant(type), tab: fc.nat(1), ...fields });
const lane = fc.constantFrom('a', 'a', 'b');
const steps = fc.array(
  fc.oneof(
    { weight: 12, arbitrary: action('add', { lane }) },
    { weight: 3, arbitrary: action('reload') },
    { weight: 3, arbitrary: action('changeUser') },
    { weight: 2, arbitrary: action('wait', { time: fc.nat(40) }) },
    { weight: 2, arbitrary: action('add', { lane, isBad: fc.constant(true) }) },
    { weight: 2, arbitrary: action('mend') },
    { weight: 2, arbitrary: action('cutReads') },
    { weight: 2, arbitrary: action('fillDisk', { lane, time: fc.nat(80) }) },
    action('addAndReload', { lane }),
    action('logOut'),
  ),
  { minLength: 20, maxLength: 30 },
);
const FATES = [
  '',
  'lost',
  'unreachable',
  401,
  500,
  503,
  'applied, and failed',
  'slow to arrive',
  'slow to answer',
];
const fates = fc.array(fc.constantFrom(...FATES), { minLength: 20, maxLength: 40 });

const ascending = (numbers) => numbers.toSorted((a, b) => a - b);
const numbersOf = (notes) => notes.map(({ number }) => number);

describe('an outbox and a watch in two tabs', { skip: withoutChromium }, () => {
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

  async function play(script, fates, byCookie) {
    const name = uniqueName();
    const server = servers.set(name, new Server(name, fates)).get(name);
    /** The writes that were accepted, less those of a user who logged out afterwards. */
    let owed = [];
    /** For each page that has been open: all that it showed. */
    const pages = [];
    const inBoth = (...call) => Promise.all(tabs.map((tab) => tab.evaluate(...call)));
    async function setUser(tab, next) {
      const set = (name, next, byCookie) =>
        byCookie ? (document.cookie = `${name}=${next}`) : (localStorage[name] = next);
      await tab.evaluate(set, name, next, byCookie);
    }
    async function signIn(tab, next) {
      if (!byCookie) return setUser(tab, next);
      // The browser adds the cookie a moment after fetch is called, so what has just left must get away first.
      await inBoth(() => queue.stop());
      await sleep(100);
      await setUser(tab, next);
      await until(async () => (await inBoth(() => user())).every((each) => each === next));
      await inBoth(() => queue.start());
    }
    async function reload(tab) {
      pages.push(await tab.evaluate(() => screens));
      await tab.reload();
      await tab.evaluate(startApplication, name);
    }
    function addNote(name, fields) {
      const json = { ...fields, user: user() };
      return outbox.add(`/${name}`, { json, lane: json.lane }).then(
        () => [json],
        () => [],
      );
    }
    const add = (tab, fields) => tab.evaluate(addNote, name, fields);
    const actions = {
      add: async (tab, { lane, isBad }, number) => owed.push(...(await add(tab, { lane, number, isBad }))),
      addAndReload: (tab, { lane }, number) =>
        Promise.all([add(tab, { lane, number }).catch(() => {}), reload(tab)]),
      reload,
      wait: (tab, { time }) => sleep(time),
      mend: (tab) => tab.evaluate(() => mend()),
      cutReads: () => (server.isReadable = !server.isReadable),
      changeUser: async (tab) => signIn(tab, (await tab.evaluate(() => user())) === 'ann' ? 'bob' : 'ann'),
      async fillDisk(tab, step, number) {
        await inBoth(() => void setFull(true));
        await Promise.all([actions.add(tab, step, number), sleep(step.time)]);
        await inBoth(() => void setFull(false));
      },
      async logOut(tab) {
        const gone = await tab.evaluate(() => (queue.clearPartition(), user()));
        owed = owed.filter(({ user }) => user !== gone);
      },
    };
    await setUser(tabs[0], 'ann');
    await until(() => tabs[1].evaluate((name) => localStorage[name] || document.cookie.includes(name), name));
    await inBoth(startApplication, name);
    for (const [number, step] of script.entries()) await actions[step.type](tabs[step.tab], step, number);
    server.isReadable = true;
    await sleep(50);
    for (const last of USERS) {
      await signIn(tabs[0], last);
      await until(() =>
        tabs[0].evaluate(async () => (await mend(), await outbox.send(), !(await outbox.list()).length)),
      );
      await until(async () => (await tabs[1].evaluate(() => user())) === last);
      await inBoth(() => dispatchEvent(new Event('online')));
      const expected = () => `${last} ${numbersOf(server.applied.filter(({ user }) => user === last))}`;
      const shown = () => `${screens.at(-1)?.user} ${screens.at(-1)?.notes.map(({ number }) => number)}`;
      await until(
        async () => (await inBoth(shown)).every((each) => each === expected()),
        "the server's list",
      );
    }
    return { owed, pages: [...pages, ...(await inBoth(() => screens))], ...server };
  }

  /** A note that is bad drops out while it is set aside. Any other stays, once a page has shown it. */
  function checkScreens(screens, owed) {
    const seen = new Set();
    for (const { user, notes } of screens) {
      for (const note of notes) assert.equal(note.user, user);
      for (const { number } of owed.filter((note) => note.user === user && !note.isBad)) {
        if (numbersOf(notes).includes(number)) seen.add(number);
        else
          assert.ok(
            !seen.has(number),
            `note ${number} blinks: ${screens.map(({ notes }) => `[${numbersOf(notes)}]`)}`,
          );
      }
    }
  }

  it('lose no accepted write, reorder none in its lane, send and show none as another user, and never blink', async () => {
    const totals = { delivered: 0, repeated: 0, mended: 0, screens: 0 };
    const property = fc.asyncProperty(steps, fates, fc.boolean(), async (script, fates, byCookie) => {
      const { owed, attempts, applied, pages } = await play(script, fates, byCookie);
      for (const { user, sender, cookie } of attempts)
        assert.deepEqual([sender, cookie], [`Bearer ${user}`, byCookie ? user : undefined]);
      for (const { number } of owed)
        assert.equal(applied.filter((each) => each.number === number).length, 1, `write ${number}`);
      for (const line of USERS.flatMap((user) => [`${user} a`, `${user} b`])) {
        const inLine = numbersOf(owed.filter(({ user, lane }) => `${user} ${lane}` === line));
        assert.deepEqual(
          numbersOf(applied).filter((number) => inLine.includes(number)),
          ascending(inLine),
          line,
        );
      }
      for (const screens of pages) checkScreens(screens, owed);
      totals.delivered += owed.length;
      totals.repeated += attempts.length - applied.length;
      totals.mended += owed.filter(({ isBad }) => isBad).length;
      totals.screens += pages.flat().length;
    });
    const { SEED = 13, RUNS = 10 } = process.env;
    await fc.assert(property, { seed: Number(SEED), numRuns: Number(RUNS), endOnFailure: true });
    const { delivered, repeated, mended, screens } = totals;
    assert.ok(delivered > 50 && repeated > 50 && mended > 5 && screens > 100, JSON.stringify(totals));
  });
});

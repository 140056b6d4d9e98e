// What a pin and a write cost beside few others, and beside many.
import { inTurns, printRow } from '../figures.js';
import { startServer } from '../server.js';
import { withSession } from '../session.js';

const TIMED = 20;
/** "The same time", on a machine that drifts by a fifth. */
const SAME = 1.25;

/** Runs in the page. One entry comes from the server, and the rest are copies of it. */
async function pinMany(count) {
  const queue = (await import('/standalone.js')).createRequestQueue();
  await queue.fetch('/json/0', { pin: 'many' });
  const entry = await queue.cache.get('/json/0');
  const copy = (_, index) => {
    const url = `${entry.url}?${index}`;
    return queue.cache.put(url, { ...entry, url, cacheKey: url });
  };
  await Promise.all(Array.from({ length: count - 1 }, copy));
}

/** Runs in the page. */
async function timePins(count) {
  const queue = (await import('/standalone.js')).createRequestQueue();
  const start = performance.now();
  for (let number = 1; number <= count; number++) await queue.fetch(`/json/${number}`, { pin: 'new' });
  return (performance.now() - start) / count;
}

export async function pins({ runs }) {
  const site = await startServer();
  const results = await inTurns([10_000, 100], runs, (count) =>
    withSession({ site }, async ({ page, idle }) => {
      await page.evaluate(pinMany, count);
      await page.reload();
      await idle();
      return { pin: await page.evaluate(timePins, TIMED) };
    }),
  );
  await site.close();
  printRow('A pin beside 10,000', 'ms', results[10_000].pin, 'beside 100', results[100].pin, SAME);
}

/** Runs in the page: a watched list, and the steps that are timed. Each resolves with milliseconds for one write. */
async function startNotes(laneEach) {
  const { JsonRequest, createRequestQueue } = await import('/standalone.js');
  const { Outbox, watch } = await import('/offline.js');
  const queue = createRequestQueue();
  const outbox = new Outbox(queue);
  let [onValue, count] = [undefined, 0];
  const shown = () => new Promise((resolve) => (onValue = resolve));
  const apply = async (notes, _, body) => [...notes, await body.json()];
  watch(queue, () => new JsonRequest('/notes', { pin: 'notes' }), {
    outbox,
    apply,
    onValue: () => onValue(),
  });
  await shown();
  const add = () => outbox.add('/notes', { json: { text: 'x'.repeat(200) }, lane: `${laneEach && count++}` });
  globalThis.notes = {
    async add(length) {
      const times = { add: 0, show: 0 };
      for (let index = 0; index < length; index++) {
        const [start, showing] = [performance.now(), shown()];
        await add();
        times.add += (performance.now() - start) / length;
        await showing;
        times.show += (performance.now() - start) / length;
      }
      return times;
    },
    discardLast: async (length) =>
      Promise.all((await outbox.list()).slice(-length).map(({ id }) => outbox.discard(id))),
    async send(length) {
      const start = performance.now();
      await outbox.flush();
      return (performance.now() - start) / length;
    },
  };
}

export async function outbox({ runs }) {
  const site = await startServer();
  const measure = (laneEach, count) =>
    withSession({ site }, async ({ page, idle }) => {
      const step = (name, length) =>
        page.evaluate((name, length) => globalThis.notes[name](length), name, length);
      await page.evaluate(startNotes, laneEach);
      // A first round warms the code, or the few would seem slower than they are.
      await step('add', 100);
      await step('send', 100);
      site.isDown = true;
      await page.setOfflineMode(true);
      await step('add', count);
      await idle();
      const times = await step('add', TIMED);
      await step('discardLast', TIMED);
      await page.setOfflineMode(false);
      await idle();
      site.isDown = false;
      return { ...times, send: await step('send', count) };
    });
  for (const [lanes, laneEach] of Object.entries({ 'one lane': false, 'a lane each': true })) {
    const results = await inTurns([1000, 10], runs, (count) => measure(laneEach, count));
    for (const [figure, work] of Object.entries({
      add: 'Adding',
      show: 'Adding and showing',
      send: 'Sending',
    })) {
      const [many, few] = [results[1000][figure], results[10][figure]];
      printRow(`${work} a write, with 1,000 in ${lanes}`, 'ms', many, 'with 10', few, SAME);
    }
  }
  await site.close();
}

import { expect } from 'chai';
import { serve, sleep, uniqueName, until } from '@web-volley/test-support/routes';
import { IndexedDbCache, JsonRequest, StringRequest } from '../src/index.ts';
import { watch } from '../src/offline/index.ts';
import { useOutboxes } from './outbox-setup.js';
import { FRESH, STALE, newQueue, patched, text } from './setup.js';

const versions = (headers, ...bodies) => bodies.map((body) => ({ headers, body }));
const becomeVisible = () => document.dispatchEvent(new Event('visibilitychange'));
const reconnect = () => dispatchEvent(new Event('online'));

describe('watch', () => {
  const open = useOutboxes();
  let watching;
  beforeEach(() => (watching = new AbortController()));
  afterEach(() => watching.abort());

  /** The values and the names of the errors, and a way to wait for a list of them. */
  function follow(queue, url, { interval, Request = StringRequest, ...options } = {}) {
    const seen = [];
    const stop = watch(queue, () => new Request(url, options), {
      onValue: (value) => seen.push(value),
      onError: ({ name }) => seen.push(name),
      signal: watching.signal,
      interval,
    });
    const is = async (...expected) => {
      await until(() => seen.length >= expected.length, expected.join());
      await until(() => queue.size === 0);
      expect(seen).to.deep.equal(expected);
    };
    return { seen, is, stop };
  }

  for (const control of ['max-age=0', 'no-cache']) {
    it(`gives what is stored as ${control} before the server answers, and then what has changed`, async () => {
      const headers = { 'cache-control': control };
      const [queue, route] = [
        newQueue(),
        await serve({ headers, body: 'old' }, { headers, body: 'new', hold: true }),
      ];
      await text(queue, route.url);
      const { seen, is } = follow(queue, route.url);
      await route.reached(2);
      expect(seen).to.deep.equal(['old']);
      await route.release();
      await is('old', 'new');
    });
  }

  for (const [occasion, happen] of Object.entries({
    'becoming visible': becomeVisible,
    reconnecting: reconnect,
  })) {
    it(`asks again on ${occasion} for what is stale and watched, and gives only a change`, async () => {
      const queue = newQueue();
      const [stale, fresh, unwatched] = await Promise.all(
        [STALE, FRESH, STALE].map((headers) => serve(...versions(headers, 'a', 'a', 'b'))),
      );
      const watched = follow(queue, stale.url);
      await Promise.all([watched.is('a'), follow(queue, fresh.url).is('a'), text(queue, unwatched.url)]);
      happen();
      await stale.reached(2);
      await watched.is('a');
      happen();
      await watched.is('a', 'b');
      expect([await fresh.count(), await unwatched.count()]).to.deep.equal([1, 1]);
    });
  }

  it('asks on an interval, but not while the page is hidden, nor once it is stopped', async () => {
    const route = await serve(...versions({ 'cache-control': 'no-store' }, 'a', 'a', 'b'));
    const { seen, stop } = follow(newQueue(), route.url, { interval: 20 });
    const staysQuiet = async () => {
      await sleep(300);
      const count = await route.count();
      await sleep(200);
      expect(await route.count()).to.equal(count);
      return count;
    };
    await until(() => seen.length === 2);
    const count = await patched(document, 'visibilityState', 'hidden', staysQuiet);
    becomeVisible();
    await route.reached(count + 2);
    stop();
    await staysQuiet();
    expect(seen).to.deep.equal(['a', 'b']);
  });

  const CHANGES = {
    'a write': (queue, url) => queue.fetch(url, { method: 'PUT' }),
    'a write that names it': async (queue, url) =>
      queue.fetch((await serve({})).url, { method: 'POST', invalidates: [url] }),
    'a write that names a prefix': async (queue, url) =>
      queue.fetch((await serve({})).url, { method: 'POST', invalidates: [`${new URL(url).pathname}?*`] }),
    'an invalidation': (queue, url) => queue.cache.invalidate(url),
    'a soft invalidation': (queue, url) => queue.cache.invalidate(url, 'soft'),
    'a removal by predicate': (queue, url) => queue.cache.remove((entry) => entry.url === url),
    'clearing the cache': (queue) => queue.cache.clear(),
  };
  for (const [change, make] of Object.entries(CHANGES)) {
    for (const where of ['its own', 'another']) {
      it(`follows ${change} in ${where} queue`, async () => {
        const name = uniqueName();
        const [queue, other] = [1, 2].map(() => newQueue({ cache: new IndexedDbCache({ name }) }));
        const route = await serve({ headers: FRESH, body: 'old' });
        const { is } = follow(queue, `${route.url}?page=2`);
        await is('old');
        await route.set({ headers: FRESH, body: 'new' });
        await make(where === 'another' ? other : queue, `${route.url}?page=2`);
        await is('old', 'new');
      });
    }
  }

  it('leaves alone what a prefix does not cover, and keeps what it covers for offline', async () => {
    const [queue, route, other] = [newQueue(), await serve({ headers: FRESH, body: 'a' }), await serve({})];
    await Promise.all([text(queue, route.url), text(queue, `${route.url}?page=2`)]);
    await queue.fetch(other.url, { method: 'POST', invalidates: [`${route.path}?*`] });
    await route.set({ drop: true });
    const staleness = [route.url, `${route.url}?page=2`].map(async (url) => (await queue.fetch(url)).stale);
    expect(await Promise.all(staleness)).to.deep.equal([false, true]);
  });

  it('never gives a reply from before a write', async () => {
    const route = await serve(
      ...versions(STALE, 'first'),
      { body: 'before', hold: true },
      {},
      { body: 'after' },
    );
    const queue = newQueue();
    const { is } = follow(queue, route.url);
    await is('first');
    reconnect();
    await route.reached(2);
    await queue.fetch(route.url, { method: 'PUT' });
    await route.release();
    await is('first', 'after');
  });

  it('asks only after the outbox has sent what it can', async () => {
    const { queue, outbox } = open({ delay: 600_000, interval: 600_000 });
    const [list, writes] = [await serve(...versions(STALE, 'old', 'new')), await serve({ drop: true })];
    const { is } = follow(queue, list.url);
    await is('old');
    await outbox.add(writes.url);
    await until(async () => (await outbox.list())[0].problem);
    const tried = await writes.count();
    await writes.set({ hold: true });
    reconnect();
    await writes.reached(tried + 1);
    await sleep(200);
    expect(await list.count()).to.equal(1);
    await writes.release();
    await is('old', 'new');
  });

  it('shows a first value while a long upload is under way, and looks again after it', async () => {
    const { queue, outbox } = open();
    const [list, upload] = [await serve(...versions(STALE, 'old', 'new')), await serve({ hold: true })];
    await outbox.add(upload.url);
    const { seen, is } = follow(queue, list.url);
    await until(() => seen.length);
    await upload.release();
    await is('old', 'new');
  });

  it('gives values though writes come faster than it can read', async () => {
    const [queue, route] = [newQueue(), await serve({ body: 'a' })];
    queue.addEventListener(
      'mark',
      ({ mark }) => mark.name === 'network-start' && queue.cache.invalidate(route.url),
    );
    const { seen } = follow(queue, route.url);
    await until(() => seen.length === 1);
    await route.set({ body: 'b' });
    await until(() => seen.length === 2);
    expect(seen).to.deep.equal(['a', 'b']);
  });

  it('takes what another request has fetched, and asks nothing itself', async () => {
    const [queue, route] = [newQueue(), await serve(...versions(STALE, 'old', 'new'))];
    const { is } = follow(queue, route.url);
    await is('old');
    await text(queue, route.url);
    await is('old', 'new');
    expect(await route.count()).to.equal(2);
  });

  it("is not set off by each of the outbox's attempts while the server is down", async () => {
    const { queue, outbox } = open({ queue: { retry: 0 } });
    const [list, writes] = [await serve({ body: 'a' }), await serve({ status: 502 })];
    await follow(queue, list.url).is('a');
    await list.set({ status: 502 });
    await outbox.add(writes.url, { invalidates: [list.url] });
    await list.reached(2);
    await until(() => queue.size === 0);
    const [reads, attempts] = [await list.count(), await writes.count()];
    await writes.reached(attempts + 2);
    expect(await list.count()).to.equal(reads);
  });

  it('gives a value that cannot be pinned, and says so', () =>
    serve({ body: 'a' }).then(({ url }) =>
      follow(newQueue({ maxPinnedBytes: 1 }), url, { pin: 'a' }).is('a', 'PinError'),
    ));

  it('goes on after an error, and then gives the value even if it is the same', async () => {
    const route = await serve({ body: '1' }, { status: 404 }, { body: '<' }, { body: '1' });
    const { is } = follow(newQueue(), route.url, { Request: JsonRequest });
    const expected = [1, 'ClientError', 'ParseError', 1];
    for (let count = 1; count < 4; count++) await is(...expected.slice(0, count)).then(reconnect);
    await is(...expected);
    expect(await route.count()).to.equal(4);
  });

  it("gives no user's value to the next, and does not refill the cache after a logout", async () => {
    const route = await serve({ body: 'ann', hold: true }, { body: 'bob' });
    const queue = newQueue({ partition: 'ann' });
    const { is } = follow(queue, route.url);
    await route.reached();
    queue.partition = 'bob';
    await route.release();
    await is('bob');
    await queue.clearPartition();
    await sleep(200);
    expect(await route.count()).to.equal(2);
  });

  it('follows a safe POST, and refuses a write', async () => {
    const [queue, route] = [newQueue(), await serve(...versions(FRESH, 'old', '', 'new'))];
    await follow(queue, route.url, { method: 'POST' }).is('TypeError');
    const { is } = follow(queue, route.url, { method: 'POST', safe: true, body: 'query' });
    await is('old');
    await queue.fetch(route.url, { method: 'POST', body: 'mutation' });
    await is('old', 'new');
  });

  it('names what is wrong with bad input', () => {
    const [queue, make, onValue] = [newQueue(), () => new StringRequest('/'), () => {}];
    expect(() => watch({}, make, { onValue })).to.throw(TypeError, 'queue');
    expect(() => watch(queue, make(), { onValue })).to.throw(TypeError, 'makeRequest');
    expect(() => watch(queue, make)).to.throw(TypeError, 'onValue');
    expect(() => watch(queue, make, { onValue, interval: 0 })).to.throw(TypeError, 'interval');
  });
});

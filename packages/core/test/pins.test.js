import { expect } from 'chai';
import { serve, uniqueName } from '@web-volley/test-support/routes';
import { IndexedDbCache, MemoryCache, NoCache, listPins, removePin } from '../src/index.ts';
import { FRESH, dump, expectFailure, fill, newQueue, outcomeOf, patched, text, withStores } from './setup.js';

const NO_CACHE = { 'cache-control': 'no-cache' };
const MAX_BYTES = 30_000;
const namesAndCounts = async (queue) => (await listPins(queue)).map(({ name, count }) => `${name} ${count}`);
const crowd = (queue) => fill(queue.cache, Array.from({ length: 8 }, uniqueName));

async function offline(queue, route, options) {
  await route.set({ drop: true });
  return text(queue, route.url, options).catch(({ name }) => name);
}

for (const [kind, makeCache] of Object.entries({
  IndexedDB: (name) => new IndexedDbCache({ name, maxBytes: MAX_BYTES }),
  memory: () => new MemoryCache({ maxBytes: MAX_BYTES }),
})) {
  describe(`a pin in ${kind}`, () => {
    const pinningQueue = (options) =>
      newQueue({ partition: 'ann', cache: makeCache(uniqueName()), ...options });

    it('outlasts pruning, which takes what is not pinned', async () => {
      const queue = pinningQueue();
      const [kept, other] = [await serve({ headers: FRESH, body: 'a' }), await serve({ headers: FRESH })];
      await text(queue, kept.url, { pin: 'trip' });
      await text(queue, other.url);
      await crowd(queue);
      expect([await offline(queue, kept), await offline(queue, other)]).to.deep.equal([
        'a',
        'NoConnectionError',
      ]);
    });

    it('may be larger than the cache, and takes none of its room', async () => {
      const queue = pinningQueue();
      const [small, large] = [
        await serve({ headers: FRESH, body: 'a' }),
        await serve({ size: 2 * MAX_BYTES }),
      ];
      await text(queue, small.url);
      expect((await queue.fetch(large.url, { pin: 'trip' })).status).to.equal(200);
      expect([(await offline(queue, large)).length, await offline(queue, small)]).to.deep.equal([
        2 * MAX_BYTES,
        'a',
      ]);
      expect((await listPins(queue))[0].bytes).to.be.within(2 * MAX_BYTES, 2 * MAX_BYTES + 1000);
    });

    it('takes a stored response with no request', async () => {
      const [queue, route] = [pinningQueue(), await serve({ headers: FRESH, body: 'a' })];
      await text(queue, route.url);
      await text(queue, route.url, { pin: 'trip' });
      expect([await namesAndCounts(queue), await route.count()]).to.deep.equal([['trip 1'], 1]);
    });

    it('stands in offline despite no-cache, unless staleIfOffline is 0', async () => {
      const [queue, route] = [
        pinningQueue({ staleIfOffline: 1 }),
        await serve({ headers: NO_CACHE, body: 'a' }),
      ];
      await text(queue, route.url, { pin: 'trip' });
      expect(await offline(queue, route)).to.equal('a');
      expect(await offline(queue, route, { staleIfOffline: 0 })).to.equal('NoConnectionError');
    });

    it('passes to a newer response, whoever asks for that', async () => {
      const route = await serve({ headers: NO_CACHE, body: 'old' }, { headers: NO_CACHE, body: 'new' });
      const queue = pinningQueue();
      await text(queue, route.url, { pin: 'trip' });
      await text(queue, route.url);
      await crowd(queue);
      expect([await offline(queue, route), await namesAndCounts(queue)]).to.deep.equal(['new', ['trip 1']]);
    });

    for (const [event, reply, options, outcome] of [
      ['a PUT', {}, { method: 'PUT' }, 'a'],
      ['a 401', { status: 401 }, {}, 'a'],
      ['a 500', { status: 500 }, {}, 'a'],
      ['a login page', { headers: { 'content-type': 'text/html' }, body: '<p>' }, {}, 'a'],
      ['a DELETE', {}, { method: 'DELETE' }, 'NoConnectionError'],
      ['a 403', { status: 403 }, {}, 'NoConnectionError'],
      ['a 404', { status: 404 }, {}, 'NoConnectionError'],
    ]) {
      it(`${outcome === 'a' ? 'outlasts' : 'ends with'} ${event}`, async () => {
        const [queue, route] = [pinningQueue(), await serve({ headers: NO_CACHE, body: 'a' }, reply)];
        await text(queue, route.url, { pin: 'trip' });
        await queue.fetch(route.url, options);
        expect(await offline(queue, route)).to.equal(outcome);
      });
    }

    it('outlasts the DELETE of something else that points to it', async () => {
      const [queue, list] = [pinningQueue(), await serve({ body: 'a' })];
      const item = await serve({ headers: { 'content-location': list.url } });
      await text(queue, list.url, { pin: 'trip' });
      await queue.fetch(item.url, { method: 'DELETE' });
      expect(await offline(queue, list)).to.equal('a');
    });

    it('does not hide a write', async () => {
      const route = await serve({ headers: FRESH, body: 'old' }, {}, { headers: FRESH, body: 'new' });
      const queue = pinningQueue();
      await text(queue, route.url, { pin: 'trip' });
      await queue.fetch(route.url, { method: 'PUT' });
      expect([await text(queue, route.url), await namesAndCounts(queue)]).to.deep.equal(['new', ['trip 1']]);
    });

    it('is removed by name, and what another name keeps stays', async () => {
      const queue = pinningQueue();
      const [both, one] = [await serve({ body: 'both' }), await serve({ body: 'one' })];
      for (const [route, pin] of [
        [both, 'a'],
        [both, 'b'],
        [one, 'a'],
      ])
        await text(queue, route.url, { pin });
      expect(await namesAndCounts(queue)).to.deep.equal(['a 2', 'b 1']);
      await removePin(queue, 'a');
      await crowd(queue);
      expect(await namesAndCounts(queue)).to.deep.equal(['b 1']);
      expect([await offline(queue, both), await offline(queue, one)]).to.deep.equal([
        'both',
        'NoConnectionError',
      ]);
    });

    it('does not come back with a refresh that was on its way when it was removed', async () => {
      const reply = { headers: { ...NO_CACHE, etag: '"1"' }, body: 'a', conditional: true };
      const [queue, route] = [pinningQueue(), await serve(reply, { ...reply, hold: true })];
      await text(queue, route.url, { pin: 'trip' });
      const refresh = text(queue, route.url);
      await route.reached(2);
      await removePin(queue, 'trip');
      await route.release();
      await refresh;
      await queue.cache.remove('nothing');
      expect(await listPins(queue)).to.deep.equal([]);
    });

    it("is its user's alone, and goes with a logout", async () => {
      const [queue, route] = [pinningQueue(), await serve({ body: 'ann' }, { body: 'bob' })];
      await text(queue, route.url, { pin: 'trip' });
      queue.partition = 'bob';
      expect(await listPins(queue)).to.deep.equal([]);
      await text(queue, route.url, { pin: 'trip' });
      await removePin(queue, 'trip');
      expect(await offline(queue, route)).to.equal('NoConnectionError');
      queue.partition = 'ann';
      expect(await offline(queue, route)).to.equal('ann');
      await queue.clearPartition();
      expect([await listPins(queue), await offline(queue, route)]).to.deep.equal([[], 'NoConnectionError']);
    });

    it('keeps to its limit though requests finish together, and loses no earlier pin', async () => {
      const [queue, route] = [pinningQueue({ maxPinnedBytes: 10_000 }), await serve({ size: 3000 })];
      const pinning = [1, 2, 3, 4, 5].map((index) => text(queue, `${route.url}?${index}`, { pin: 'trip' }));
      const refused = (await Promise.allSettled(pinning)).flatMap(({ reason }) => reason ?? []);
      expect([await namesAndCounts(queue), refused.length]).to.deep.equal([['trip 2'], 3]);
      await expectFailure(Promise.reject(refused[0]), 'PinError', '"trip"', 'maxPinnedBytes (10000)');
    });

    for (const [event, make, outcome] of [
      [
        'a write whose reply is lost',
        (queue, url) => queue.fetch(url, { method: 'POST' }).catch(() => {}),
        'a',
      ],
      ['an invalidation', (queue, url) => queue.cache.invalidate(url), 'a'],
      ['a removal', (queue, url) => queue.cache.remove(url), 'PinError'],
      ['a logout', (queue) => queue.clearPartition(), 'PinError'],
    ]) {
      it(`gives ${outcome} if ${event} comes while it is on its way`, async () => {
        const route = await serve({ headers: FRESH, body: 'a', hold: true }, { drop: true });
        const queue = pinningQueue();
        const pinning = text(queue, route.url, { pin: 'trip' }).catch(({ name }) => name);
        await route.reached();
        await make(queue, route.url);
        await route.release();
        expect(await pinning).to.equal(outcome);
        expect(await offline(queue, route)).to.equal(outcome === 'a' ? 'a' : 'NoConnectionError');
        await route.set({ body: 'new' });
        expect(await text(queue, route.url)).to.equal('new');
      });
    }

    it('has room again after an entry has shrunk or gone, and counts each user apart', async () => {
      const [queue, route] = [pinningQueue({ maxPinnedBytes: 10_000 }), await serve({ size: 6000 })];
      const pin = (query) => text(queue, `${route.url}?${query}`, { pin: query }).then(Boolean, () => false);
      expect([await pin('a'), await pin('a'), await pin('b')]).to.deep.equal([true, true, false]);
      await removePin(queue, 'a');
      expect([await pin('b'), await pin('c')]).to.deep.equal([true, false]);
      await route.set({ size: 10 }, { size: 6000 });
      await text(queue, `${route.url}?b`);
      expect(await pin('d')).to.equal(true);
      queue.partition = 'bob';
      expect([await pin('a'), await pin('b')]).to.deep.equal([true, false]);
    });

    it('keeps a variant within reach', async () => {
      const queue = pinningQueue();
      const route = await serve({ headers: { vary: 'x-size' }, echo: 'x-size' });
      await text(queue, route.url, { headers: { 'x-size': 's' } });
      await text(queue, route.url, { headers: { 'x-size': 'l' }, pin: 'trip' });
      await crowd(queue);
      expect(await offline(queue, route, { headers: { 'x-size': 'l' } })).to.equal('l');
    });
  });
}

describe('a pin', () => {
  it('is on disk when its request resolves, and is left out of the total', async () => {
    const name = uniqueName();
    const route = await serve({ headers: NO_CACHE, body: 'a' });
    await text(newQueue({ cache: new IndexedDbCache({ name }) }), route.url, { pin: 'trip' });
    const { entries, ledger, total } = await dump(name);
    expect([entries[0].pins, ledger[0].pins, ledger[0].usedAt, total]).to.deep.equal([
      ['trip'],
      ['trip'],
      Number.MAX_SAFE_INTEGER,
      0,
    ]);
  });

  it('counts those that were stored with no total', async () => {
    const [name, route] = [uniqueName(), await serve({ size: 6000 })];
    const queue = newQueue({ cache: new IndexedDbCache({ name }), maxPinnedBytes: 10_000 });
    await text(queue, `${route.url}?a`, { pin: 'trip' });
    await withStores(name, ({ totals }) => totals.delete('pinned'));
    await expectFailure(text(queue, `${route.url}?b`, { pin: 'trip' }), 'PinError', 'maxPinnedBytes');
  });

  it('keeps a safe POST, and works through asFetch', async () => {
    const [queue, route] = [newQueue(), await serve({ headers: NO_CACHE, body: 'a' })];
    const ask = () =>
      outcomeOf(queue.asFetch({ safe: true, pin: 'trip' })(route.url, { method: 'POST', body: 'q' }));
    await ask();
    await route.set({ drop: true });
    expect([await ask(), await namesAndCounts(queue)]).to.deep.equal(['200 a', ['trip 1']]);
  });

  it('says why it cannot be made', async () => {
    const pin = async (headers, options, init) =>
      text(newQueue(options), (await serve({ headers })).url, { pin: 'trip', ...init });
    await expectFailure(pin({ 'cache-control': 'no-store' }), 'PinError', 'may not be stored');
    await expectFailure(pin({ 'cache-control': 'private' }), 'PinError', 'partition');
    await expectFailure(pin({ vary: 'cookie' }), 'PinError', 'partition');
    await expectFailure(pin({}, { cache: new NoCache() }), 'PinError', 'cache');
    await expectFailure(pin({}, {}, { method: 'PUT' }), 'TypeError', 'pin', 'read');
    await expectFailure(pin({}, {}, { pin: '' }), 'TypeError', 'pin');
    const full = () => {
      throw new DOMException('The disk is full', 'QuotaExceededError');
    };
    await patched(IDBObjectStore.prototype, 'put', full, () =>
      expectFailure(pin({}), 'PinError', 'disk is full'),
    );
  });

  it('asks for persistent storage only if told to, and once', async () => {
    const route = await serve({});
    let asked = 0;
    await patched(navigator, 'storage', { persist: async () => ++asked }, async () => {
      await text(newQueue(), route.url, { pin: 'a' });
      expect(asked).to.equal(0);
      const queue = newQueue({ persistPins: true });
      await text(queue, route.url);
      expect(asked).to.equal(0);
      for (const pin of ['a', 'b']) await text(queue, route.url, { pin });
      expect(asked).to.equal(1);
    });
  });
});

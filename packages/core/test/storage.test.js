import { expect } from 'chai';
import { serve, sleep, uniqueName, until } from '@web-volley/test-support/routes';
import { IndexedDbCache, MemoryCache, createRequestQueue } from '../src/index.ts';
import {
  FRESH,
  dump,
  entry,
  expectConsistent,
  fill,
  newQueue,
  patched,
  settled,
  text,
  withStores,
} from './setup.js';

const held = async (cache, keys) =>
  (await Promise.all([...keys].map(async (key) => ((await cache.get(key)) ? key : '')))).join('');

describe('the byte limit', () => {
  for (const Cache of [IndexedDbCache, MemoryCache]) {
    it(`prunes ${Cache.name} to 90%, least recently used first`, async () => {
      const cache = new Cache({ name: uniqueName(), maxBytes: 100_000 });
      await fill(cache, 'abcdefghij');
      await cache.get('a');
      await fill(cache, 'k');
      expect(await held(cache, 'abcdefghijk')).to.equal('adefghijk');
    });
  }

  it('keeps recency across a restart', async () => {
    const options = { name: uniqueName(), maxBytes: 100_000 };
    const first = new IndexedDbCache(options);
    await fill(first, 'abcdefghij');
    await first.get('a');
    await until(
      async () => (await dump(options.name)).ledger.sort((a, b) => b.usedAt - a.usedAt)[0].key === 'a',
    );
    await fill(new IndexedDbCache(options), 'k');
    expect((await dump(options.name)).keys.join('')).to.equal('adefghijk');
  });

  it('drops expendable entries before older ones', async () => {
    const name = uniqueName();
    const cache = new IndexedDbCache({ name, maxBytes: 100_000 });
    await fill(cache, 'abcdefgh');
    await fill(cache, 'xyz', 9800, { expendable: true });
    await until(async () => (await dump(name)).keys.includes('z'));
    expect((await dump(name)).keys.join('')).to.equal('abcdefghz');
  });

  it('drops the older version of an entry that is pruned before it is written, but not its thumbnail', async () => {
    const name = uniqueName();
    const cache = new IndexedDbCache({ name, maxBytes: 12e6 });
    await fill(cache, 'a');
    await cache.put('thumbnail', entry('a'));
    await fill(cache, 'abc', 5e6, { expendable: true });
    expect(await held(cache, 'abc')).to.equal('bc');
    await until(async () => (await dump(name)).keys.join() === 'b,c,thumbnail');
  });

  it('holds when two connections write at once', async () => {
    const options = { name: uniqueName(), maxBytes: 60_000 };
    const tabs = [new IndexedDbCache(options), new IndexedDbCache(options)];
    await Promise.all(tabs.map((cache, index) => fill(cache, 'abcdefghijklmnopqrst', 5000 + index * 3000)));
    await expectConsistent(options.name, 60_000);
    expect((await dump(options.name)).keys).to.include('t');
  });

  it("shows what is not written yet to the page's other caches of that name, and lets them remove it", async () => {
    const name = uniqueName();
    const [one, two] = [new IndexedDbCache({ name }), new IndexedDbCache({ name })];
    await fill(one, 'ab', 10, { expendable: true });
    await two.remove('a');
    expect([await held(one, 'ab'), await held(two, 'ab')]).to.deep.equal(['b', 'b']);
  });

  it('reads no bodies to open, prune or select', async () => {
    const options = { name: uniqueName(), maxBytes: 100_000 };
    await fill(new IndexedDbCache(options), 'abcdefghij');
    const read = new Set();
    const { get, getAll } = IDBObjectStore.prototype;
    const spy = (original) =>
      function (...parameters) {
        read.add(this.name);
        return original.apply(this, parameters);
      };
    await patched(IDBObjectStore.prototype, 'get', spy(get), () =>
      patched(IDBObjectStore.prototype, 'getAll', spy(getAll), async () => {
        const cache = new IndexedDbCache(options);
        await fill(cache, 'k');
        await cache.remove(({ key }) => key === 'j');
      }),
    );
    expect([...read].sort()).to.deep.equal(['ledger', 'totals']);
  });
});

describe('storage faults', () => {
  /** Requests succeed under `fault`, and reach the disk again after it. */
  async function survives(fault) {
    const name = uniqueName();
    const route = await serve({ headers: FRESH, body: 'fine' });
    let queue;
    await fault(name, async () => {
      queue ??= newQueue({ cache: new IndexedDbCache({ name }) });
      expect(await text(queue, `${route.url}?${uniqueName()}`)).to.equal('fine');
    });
    await until(async () => {
      const url = `${route.url}?${uniqueName()}`;
      await text(queue, url);
      await sleep(50);
      return new IndexedDbCache({ name }).get(url).catch(() => false);
    });
    await expectConsistent(name, Infinity);
  }
  const thrower = (error) => () => {
    throw error;
  };

  it('survives an open that throws', () =>
    survives((name, request) =>
      patched(IDBFactory.prototype, 'open', thrower(new DOMException('', 'SecurityError')), request),
    ));

  it('survives an open that hangs', () =>
    survives(async (name, request) => {
      // A delete waits for a connection that will not close, and every open waits behind the delete.
      const blocker = await settled(indexedDB.open(name));
      indexedDB.deleteDatabase(name);
      await request();
      await request();
      blocker.close();
    }));

  it('survives a connection that the browser closes', () =>
    survives(async (name, request) => {
      const { transaction } = IDBDatabase.prototype;
      function closing(...parameters) {
        this.close();
        return transaction.apply(this, parameters);
      }
      await request();
      await patched(IDBDatabase.prototype, 'transaction', closing, request);
    }));

  it('survives being wiped, and does not block that', () =>
    survives(async (name, request) => {
      await request();
      await settled(indexedDB.deleteDatabase(name));
    }));

  it('survives an empty database of its name', () =>
    survives(async (name, request) => {
      (await settled(indexedDB.open(name))).close();
      await request();
    }));

  for (const error of [new DOMException('', 'QuotaExceededError'), null]) {
    it(`survives a full disk reported as ${error?.name ?? null}`, () =>
      survives((name, request) => patched(IDBObjectStore.prototype, 'put', thrower(error), request)));
  }

  it('makes room when the quota is less than its limit', async () => {
    const name = uniqueName();
    const cache = new IndexedDbCache({ name });
    await fill(cache, 'abcd');
    const { put } = IDBObjectStore.prototype;
    let refusals = 1;
    function tight(...parameters) {
      if (this.name === 'entries' && refusals-- > 0) throw new DOMException('', 'QuotaExceededError');
      return put.apply(this, parameters);
    }
    await patched(IDBObjectStore.prototype, 'put', tight, () => fill(cache, 'e'));
    expect((await dump(name)).keys.join('')).to.equal('cde');
  });

  it('caches in memory while IndexedDB is refused or absent', async () => {
    for (const [target, name, value] of [
      [IDBFactory.prototype, 'open', thrower(new Error('refused'))],
      [globalThis, 'indexedDB', undefined],
    ]) {
      const route = await serve({ headers: FRESH, body: '1' }, { body: '2' });
      await patched(target, name, value, async () => {
        const queue = createRequestQueue();
        expect([await text(queue, route.url), await text(queue, route.url)]).to.deep.equal(['1', '1']);
      });
    }
  });

  it('hides what it failed to remove, and removes it later', async () => {
    const name = uniqueName();
    const cache = new IndexedDbCache({ name });
    await fill(cache, 'a');
    const removal = patched(IDBObjectStore.prototype, 'delete', thrower(new Error('broken')), () =>
      cache.remove('a'),
    );
    expect(await removal.catch(() => 'rejected')).to.equal('rejected');
    expect(await cache.get('a')).to.equal(undefined);
    await fill(cache, 'b');
    expect((await dump(name)).keys).to.deep.equal(['b']);
  });

  it('leaves entry and index agreeing when a write dies halfway', async () => {
    const name = uniqueName();
    const cache = new IndexedDbCache({ name });
    await fill(cache, 'a');
    const { put } = IDBObjectStore.prototype;
    function dying(...parameters) {
      if (this.name === 'ledger') this.transaction.abort();
      return put.apply(this, parameters);
    }
    await patched(IDBObjectStore.prototype, 'put', dying, () => fill(cache, 'b').catch(() => {}));
    await expectConsistent(name, Infinity);
    expect((await dump(name)).keys).to.deep.equal(['a']);
  });

  for (const record of [
    'garbage',
    null,
    { body: 1 },
    entry('x', 1, { headers: { 'bad name': 1, vary: 7 } }),
  ]) {
    it(`takes the record ${JSON.stringify(record).slice(0, 20)} for a miss`, async () => {
      const name = uniqueName();
      const route = await serve({ headers: FRESH, body: '1' }, { headers: FRESH, body: '2' });
      const queue = newQueue({ cache: new IndexedDbCache({ name }) });
      await text(queue, route.url);
      await until(async () => (await dump(name)).keys.includes(route.url));
      await withStores(name, ({ entries, ledger, totals }) => {
        entries.put(record, route.url);
        ledger.put(record, route.url);
        totals.put('garbage', 'bytes');
      });
      expect([await text(queue, route.url), await text(queue, route.url)]).to.deep.equal(['2', '2']);
      await expectConsistent(name, Infinity);
    });
  }

  it("goes on without a cache of the user's own that throws, and says so", async () => {
    const broken = thrower(new Error('broken'));
    const queue = newQueue({
      cache: { get: broken, put: broken, invalidate: broken, remove: broken, clear: broken },
    });
    const errors = [];
    queue.addEventListener('cacheerror', ({ error }) => errors.push(error.message));
    expect(await text(queue, (await serve({ body: 'fine' })).url)).to.equal('fine');
    expect(errors).to.deep.equal(['broken', 'broken']);
  });
});

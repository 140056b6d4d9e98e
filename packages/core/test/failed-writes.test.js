import { expect } from 'chai';
import { rejection, uniqueName } from '@web-volley/test-support/routes';
import { IndexedDbCache } from '../src/index.ts';
import { dump, entry, expectConsistent, fill, patched } from './setup.js';

describe('a write that fails', () => {
  const { put } = IDBObjectStore.prototype;
  const ways = {
    'a request of its own that fails': function (value, key) {
      put.call(this, value, key);
      return this.add(value, key);
    },
    'an abort': function (value, key) {
      queueMicrotask(() =>
        Promise.resolve()
          .then(() => this.transaction.abort())
          .catch(() => {}),
      );
      return put.call(this, value, key);
    },
  };
  for (const [way, faulty] of Object.entries(ways)) {
    it(`through ${way} is not taken for a full disk`, async () => {
      const name = uniqueName();
      const cache = new IndexedDbCache({ name });
      await fill(cache, 'abcd');
      let faults = 1;
      const once = function (...parameters) {
        return (this.name === 'entries' && faults-- > 0 ? faulty : put).apply(this, parameters);
      };
      await patched(IDBObjectStore.prototype, 'put', once, () => fill(cache, 'e').catch(() => {}));
      await fill(cache, 'f');
      expect((await dump(name)).keys.join('')).to.equal('abcdef');
    });
  }

  it('for an entry that can never be stored costs nothing else, now or later', async () => {
    const name = uniqueName();
    const cache = new IndexedDbCache({ name });
    await fill(cache, 'abcd');
    function tight(value, key) {
      if (key === 'x') throw new DOMException('', 'QuotaExceededError');
      return put.call(this, value, key);
    }
    await patched(IDBObjectStore.prototype, 'put', tight, async () => {
      await rejection(fill(cache, 'x', 1e6));
      await rejection(fill(cache, 'y', 10, { uncloneable() {} }));
      await fill(cache, 'ef');
    });
    expect((await dump(name)).keys.join('')).to.equal('abcdef');
  });

  it('again and again leaves a bounded backlog, and no removed entry comes back', async () => {
    const name = uniqueName();
    const cache = new IndexedDbCache({ name, maxBytes: 50_000 });
    await fill(cache, 'a');
    const refuse = () => {
      throw new DOMException('', 'UnknownError');
    };
    const many = (change) =>
      Promise.allSettled(Array.from({ length: 3000 }, (_, index) => change(`k${index}`)));
    await patched(IDBObjectStore.prototype, 'get', refuse, async () => {
      await rejection(cache.remove('a'));
      await many((key) => cache.remove(key));
      await many((key) => cache.put(key, entry(key, 9800)));
    });
    const { get } = IDBObjectStore.prototype;
    let reads = 0;
    function counting(key) {
      reads++;
      return get.call(this, key);
    }
    await patched(IDBObjectStore.prototype, 'get', counting, () => cache.remove('nothing'));
    expect(reads, 'one for each change that was kept').to.be.at.most(1020);
    expect(await cache.get('a')).to.equal(undefined);
    await expectConsistent(name, 50_000);
  });
});

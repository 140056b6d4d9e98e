import { expect } from 'chai';
import { serve, uniqueName } from '@web-volley/test-support/routes';
import { IndexedDbCache } from '../src/index.ts';
import { FRESH, dump, expectConsistent, newQueue, settled, text } from './setup.js';

// Format 1, written out by hand. Users have such databases: every release must pass this as it stands.
const BASE = 'http://127.0.0.1:9';
const PARTITION = 'xsKJ5J6cBbIUWGA4e3O8sY30';
const RECORDS = [
  { key: `${BASE}/plain`, body: 'plain', options: {} },
  {
    key: `${BASE}/mine\n${PARTITION}`,
    body: 'mine',
    partition: PARTITION,
    queue: { partition: 'user-1' },
    options: {},
  },
  {
    key: `${BASE}/token\n sUZ2rI28WOSdGgZq58XLU+mL`,
    body: 'token',
    options: { headers: { authorization: 'Bearer one' } },
  },
  {
    key: `${BASE}/vary`,
    body: 'small',
    vary: 'x-size',
    variant: 'K8v2mn6qOm+9mQlKxPIyFPh/',
    options: { headers: { 'x-size': 's' } },
  },
  {
    key: `${BASE}/vary\nvariant pQ8Vg11T17g6Ku0LlcFNHBK8`,
    body: 'large',
    vary: 'x-size',
    variant: 'pQ8Vg11T17g6Ku0LlcFNHBK8',
    options: { headers: { 'x-size': 'l' } },
  },
  {
    key: `${BASE}/photo\nderived small`,
    body: 'derived',
    parent: `${BASE}/photo\nderived`,
    options: { derivedKey: 'small' },
  },
];

async function createFormat1(name) {
  const opening = indexedDB.open(name, 1);
  opening.onupgradeneeded = () => {
    const [entries, ledger, totals] = ['entries', 'ledger', 'totals'].map((store) =>
      opening.result.createObjectStore(store),
    );
    ledger.createIndex('usedAt', 'usedAt');
    ledger.createIndex('aliases', 'aliases', { multiEntry: true });
    const now = Date.now();
    for (const { key, body, partition = '', parent = '', variant = '', vary } of RECORDS) {
      const [url] = key.split('\n');
      const info = { url, cacheKey: url, partitionDigest: partition, parent };
      const response = {
        status: 200,
        statusText: 'OK',
        type: 'basic',
        redirectedTo: '',
        variant,
        requestTime: now,
        responseTime: now,
      };
      const headers = { 'cache-control': 'max-age=3600', ...(vary && { vary }) };
      entries.put({ ...info, ...response, headers, body: new TextEncoder().encode(body).buffer }, key);
      ledger.put(
        {
          key,
          ...info,
          aliases: [url, parent].filter((alias) => alias && alias !== key),
          size: 300,
          usedAt: now,
        },
        key,
      );
    }
    totals.put(300 * RECORDS.length, 'bytes');
  };
  (await settled(opening)).close();
}

describe('the stored format', () => {
  it('opens format 1 whole', async () => {
    const name = uniqueName();
    await createFormat1(name);
    const cache = new IndexedDbCache({ name });
    for (const { key, body, queue, options } of RECORDS) {
      expect(
        await text(newQueue({ ...queue, cache }), key.split('\n')[0], {
          ...options,
          cache: 'only-if-cached',
        }),
      ).to.equal(body);
    }
    await cache.remove(`${BASE}/vary`);
    expect((await dump(name)).keys).to.have.length(RECORDS.length - 2);
    await expectConsistent(name, Infinity);
  });

  it('stores bodies as ArrayBuffers, since private browsing refuses Blobs', async () => {
    const name = uniqueName();
    await text(
      newQueue({ cache: new IndexedDbCache({ name }) }),
      (await serve({ headers: FRESH, body: 'abc' })).url,
    );
    expect((await dump(name)).entries[0].body)
      .to.be.instanceOf(ArrayBuffer)
      .with.property('byteLength', 3);
  });

  it("leaves a later release's database alone", async () => {
    const name = uniqueName();
    const opening = indexedDB.open(name, 99);
    opening.onupgradeneeded = () => opening.result.createObjectStore('future');
    (await settled(opening)).close();
    expect(
      await text(newQueue({ cache: new IndexedDbCache({ name }) }), (await serve({ body: 'a' })).url),
    ).to.equal('a');
    const database = await settled(indexedDB.open(name));
    expect([database.version, ...database.objectStoreNames]).to.deep.equal([99, 'future']);
    database.close();
  });
});

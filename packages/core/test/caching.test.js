import { expect } from 'chai';
import { browserRevalidates, serve, sleep, uniqueName, until } from '@web-volley/test-support/routes';
import { IndexedDbCache, MemoryCache, NoCache, StringRequest } from '../src/index.ts';
import { FRESH, STALE, expectFailure, newQueue, patched, text } from './setup.js';

const control = (value, body) => ({ headers: { 'cache-control': value }, body });

/** The results of asking for one URL with each of these options in turn. */
async function inTurn(queue, url, ...optionsList) {
  const results = [];
  for (const options of optionsList) results.push(await text(queue, url, options));
  return results.join();
}

const counting = (headers) => serve(...['1', '2', '3', '4'].map((body) => ({ headers, body })));

describe('freshness', () => {
  it('heeds Pragma: no-cache where there is no Cache-Control', async () => {
    const headers = { pragma: 'no-cache', 'last-modified': new Date(0).toUTCString() };
    expect(await inTurn(newQueue(), (await counting(headers)).url, {}, {})).to.equal('1,2');
    expect(await inTurn(newQueue(), (await counting({ ...headers, ...FRESH })).url, {}, {})).to.equal('1,1');
  });

  it('still gives a response with Pragma: no-cache when the server cannot be reached', async () => {
    const route = await serve({ headers: { pragma: 'no-cache' }, body: 'kept' }, { drop: true });
    expect(await inTurn(newQueue(), route.url, {}, {})).to.equal('kept,kept');
    expect(await route.count()).to.be.above(1);
  });

  it("lets the browser's cache answer only-if-cached where the queue has none, unless it is a user's", async function () {
    // WebKit may send such a request to the server.
    if (navigator.vendor.startsWith('Apple')) this.skip();
    const [route, asked] = [await counting(FRESH), { cache: 'only-if-cached' }];
    const queue = newQueue({ cache: new NoCache() });
    await expectFailure(text(queue, route.url, asked), 'NoConnectionError');
    expect(await inTurn(queue, route.url, {}, asked)).to.equal('1,1');
    const offline = () => text(queue, route.url, { ...asked, waitForConnection: true });
    expect(await patched(navigator, 'onLine', false, offline)).to.equal('1');
    queue.partition = 'ann';
    await expectFailure(text(queue, route.url, asked), 'NoConnectionError');
    expect(await route.count()).to.equal(1);
  });

  it("does not let force-cache bring back the browser's copy of what has gone or been removed", async () => {
    const forced = { cache: 'force-cache' };
    const first = { headers: { ...STALE, etag: '"1"' }, body: '1' };
    const [gone, queue] = [await serve(first, { status: 404 }), newQueue()];
    await text(queue, gone.url);
    await expectFailure(text(queue, gone.url), 'ClientError');
    await expectFailure(text(queue, gone.url, forced), 'ClientError');
    const { url } = await counting(FRESH);
    await text(queue, url);
    await queue.cache.remove(url);
    expect(await text(queue, url, forced)).to.equal('2');
  });

  it('answers from the cache after a restart', async () => {
    const route = await counting(FRESH);
    const name = uniqueName();
    await text(newQueue({ cache: new IndexedDbCache({ name }) }), route.url);
    const request = new StringRequest(`${route.path}#part`);
    expect(await newQueue({ cache: new IndexedDbCache({ name }) }).add(request)).to.equal('1');
    expect([request.source, request.stale]).to.deep.equal(['cache', false]);
  });

  it("obeys fetch's cache modes and request directives", async () => {
    const modes = ['default', 'no-store', 'default', 'reload', 'no-cache', 'only-if-cached'].map((cache) => ({
      cache,
    }));
    expect(await inTurn(newQueue(), (await counting(FRESH)).url, ...modes)).to.equal('1,2,1,3,4,4');
    const asking = (value) => ({ headers: { 'cache-control': value } });
    const stale = [{}, { cache: 'force-cache' }, asking('max-stale'), {}];
    expect(await inTurn(newQueue(), (await counting(STALE)).url, ...stale)).to.equal('1,1,1,2');
    const strict = [
      {},
      asking('no-cache'),
      asking('max-age=0'),
      asking('min-fresh=9999'),
      asking('only-if-cached'),
    ];
    expect(await inTurn(newQueue(), (await counting(FRESH)).url, ...strict)).to.equal('1,2,3,4,4');
    await expectFailure(text(newQueue(), '/absent', asking('only-if-cached')), 'ServerError', '504');
    await expectFailure(
      text(newQueue(), '/absent', { cache: 'only-if-cached' }),
      'NoConnectionError',
      'only-if-cached',
    );
  });

  it('takes a lifetime for poor headers, but never against no-store', async () => {
    const twice = async (options, headers) =>
      inTurn(newQueue(options), (await counting(headers)).url, {}, {});
    expect(await twice({ lifetime: 60_000 }, { 'cache-control': 'no-cache' })).to.equal('1,1');
    expect(await twice({ lifetime: 60_000 }, { 'cache-control': 'no-store' })).to.equal('1,2');
    expect(await twice({ defaultLifetime: 60_000 }, {})).to.equal('1,1');
    expect(await twice({ defaultLifetime: 60_000 }, STALE)).to.equal('1,2');
    expect(await inTurn(newQueue(), (await counting({})).url, {}, { lifetime: 60_000 }, {})).to.equal(
      '1,1,2',
    );
  });

  it('finds a signed URL by its cache key', async () => {
    const route = await counting(FRESH);
    const queue = newQueue();
    await text(queue, `${route.url}?signature=a`, { cacheKey: 'report' });
    expect(await text(queue, `${route.url}?signature=b`, { cacheKey: 'report' })).to.equal('1');
    await queue.cache.remove('report');
    expect(await text(queue, `${route.url}?signature=c`, { cacheKey: 'report' })).to.equal('2');
  });

  it('keeps several variants, also when they miss together', async () => {
    const route = await serve({ headers: { ...FRESH, vary: 'X-Size' }, echo: 'x-size' });
    const queue = newQueue();
    const ask = () =>
      Promise.all(['s', 'm', 'l'].map((size) => text(queue, route.url, { headers: { 'x-size': size } })));
    for (let turn = 0; turn < 2; turn++) expect(await ask()).to.deep.equal(['s', 'm', 'l']);
    expect(await route.count()).to.equal(3);
  });

  it('does not let a slow response overwrite a newer one', async () => {
    const route = await serve({ hold: true, headers: FRESH, body: 'old' }, { headers: FRESH, body: 'new' });
    const queue = newQueue({ partition: 'a' });
    const slow = text(queue, route.url);
    await route.reached();
    await sleep(5);
    await text(queue, route.url, { cache: 'reload' });
    await route.release();
    expect([await slow, await text(queue, route.url)]).to.deep.equal(['old', 'new']);
  });

  it('does not store the answer to a bad range', async () => {
    const route = await serve({ status: 416, headers: FRESH }, { body: 'whole' });
    const queue = newQueue({ partition: 'a' });
    await queue.fetch(route.url, { headers: { range: 'bytes=99-' } });
    expect(await text(queue, route.url)).to.equal('whole');
  });

  it('asks again where a redirect leads', async () => {
    const [one, two] = [
      await serve({ headers: FRESH, body: '1' }),
      await serve({ headers: FRESH, body: '2' }),
    ];
    const latest = await serve(...[one, two].map(({ url }) => ({ status: 302, headers: { location: url } })));
    expect(await inTurn(newQueue(), latest.url, {}, {})).to.equal('1,2');
  });

  it('keeps nothing with NoCache', async () => {
    const route = await counting(STALE);
    const queue = newQueue({ cache: new NoCache(), lifetime: 60_000 });
    expect(await inTurn(queue, route.url, {}, {})).to.equal('1,2');
  });
});

describe('stale responses', () => {
  const soft = 'max-age=0, stale-while-revalidate=60';

  it('gives onStale the stale value and the promise the new one', async () => {
    const route = await serve(control(soft, 'old'), control(soft, 'new'));
    const queue = newQueue();
    await text(queue, route.url);
    const seen = [];
    seen.push(await text(queue, route.url, { onStale: (value) => seen.push(value) }));
    expect(seen).to.deep.equal(['old', 'new']);
  });

  it('resolves with the stale value and refreshes behind it', async () => {
    const route = await serve(control(soft, 'old'), { hold: true, headers: FRESH, body: 'new' });
    const queue = newQueue();
    expect(await inTurn(queue, route.url, {}, {}, {})).to.equal('old,old,old');
    await route.release();
    await until(async () => (await text(queue, route.url)) === 'new');
    expect(await route.count()).to.equal(2);
  });

  it('serves a stale entry with no connection, and says so', async () => {
    const route = await serve({ headers: STALE, body: 'kept' }, { drop: true });
    const queue = newQueue();
    await text(queue, route.url);
    const response = await queue.fetch(route.url);
    expect([await response.text(), response.source, response.stale]).to.deep.equal(['kept', 'cache', true]);
  });

  for (const directives of ['no-cache', 'max-age=0, must-revalidate']) {
    it(`does not serve "${directives}" with no connection`, async () => {
      const route = await serve(control(directives, 'kept'), { drop: true });
      const queue = newQueue({ staleWhileRevalidate: Infinity });
      await text(queue, route.url);
      await expectFailure(text(queue, route.url), 'NoConnectionError');
    });
  }

  it('serves a stale entry when the deadline passes', async () => {
    const route = await serve({ headers: STALE, body: 'kept' }, { hold: true });
    expect(await inTurn(newQueue({ cache: new MemoryCache() }), route.url, {}, { deadline: 300 })).to.equal(
      'kept,kept',
    );
  });

  it('serves a stale entry on a server error only with stale-if-error', async () => {
    const lenient = await serve(control('max-age=0, stale-if-error=60', 'kept'), { status: 503 });
    const strict = await serve({ headers: STALE }, { status: 503 });
    expect(await inTurn(newQueue(), lenient.url, {}, {})).to.equal('kept,kept');
    await expectFailure(inTurn(newQueue(), strict.url, {}, {}), 'ServerError');
  });
});

describe('revalidation', () => {
  const modified = 'Wed, 01 Jan 2020 00:00:00 GMT';

  for (const [where, validator] of [
    ['url', { etag: '"1"' }],
    ['url', { 'last-modified': modified }],
    ['crossUrl', { etag: '"1"' }],
  ]) {
    it(`merges a 304 to ${Object.keys(validator)} and renews the entry, with no preflight (${where})`, async function () {
      if (where === 'crossUrl' && !(await browserRevalidates())) this.skip();
      const reply = (body, headers) => ({
        body,
        headers: { ...validator, ...headers },
        conditional: true,
        cors: true,
      });
      const route = await serve(
        reply('stored', { ...STALE, 'content-language': 'en' }),
        reply('unsent', { ...FRESH, 'content-language': 'de' }),
      );
      const queue = newQueue();
      expect(await inTurn(queue, route[where], {}, {}, {})).to.equal('stored,stored,stored');
      expect((await queue.fetch(route[where])).headers.get('content-language')).to.equal('de');
      expect((await route.requests()).map(({ method, status }) => `${method} ${status}`)).to.deep.equal([
        'GET 200',
        'GET 304',
      ]);
    });
  }

  it("counts a cross-origin max-age from receipt, and all of the caller's headers for a hidden Vary", async () => {
    const route = await serve({
      headers: { ...FRESH, date: modified, vary: 'Accept-Language' },
      echo: 'accept-language',
      cors: true,
    });
    const languages = ['en', 'de', 'en', 'de'].map((value) => ({ headers: { 'accept-language': value } }));
    expect(await inTurn(newQueue(), route.crossUrl, ...languages)).to.equal('en,de,en,de');
    expect(await route.count()).to.equal(2);
  });

  it("passes a caller's own validator on, and its 304 back", async () => {
    const route = await serve({ status: 304 });
    const response = await newQueue().fetch(route.url, { headers: { 'if-none-match': '"1"' } });
    expect(response.status).to.equal(304);
  });

  for (const [name, reply] of [
    ['no-store', control('no-store', 'new')],
    ['too large', { headers: FRESH, size: 9000 }],
    ['a 404', { status: 404 }],
  ]) {
    it(`drops the old entry when the new response is ${name}`, async () => {
      const route = await serve({ headers: STALE, body: 'old' }, reply);
      const queue = newQueue({ cache: new IndexedDbCache({ name: uniqueName(), maxBytes: 5000 }) });
      await queue.fetch(route.url);
      expect(await queue.cache.get(route.url)).to.be.an('object');
      await queue.fetch(route.url);
      expect(await queue.cache.get(route.url)).to.equal(undefined);
    });
  }
});

for (const [name, newCache] of [
  ['IndexedDB', () => new IndexedDbCache({ name: uniqueName() })],
  ['memory', () => new MemoryCache()],
]) {
  describe(`invalidation in ${name}`, () => {
    const ways = {
      'a relative URL': (queue, { path }) => queue.cache.invalidate(path),
      'a predicate': (queue, { path }) => queue.cache.invalidate(({ url }) => url.endsWith(path)),
      removal: (queue, { url }) => queue.cache.remove(url),
      clearing: (queue) => queue.cache.clear(),
    };
    for (const [way, invalidate] of Object.entries(ways)) {
      for (const partition of [undefined, 'a']) {
        it(`reaches the server after ${way} (partition ${partition})`, async () => {
          const route = await counting(FRESH);
          const queue = newQueue({ cache: newCache(), partition });
          await text(queue, route.url);
          await invalidate(queue, route);
          expect(await inTurn(queue, route.url, {}, {})).to.equal('2,2');
        });
      }
    }

    it('still delivers after a soft invalidation, while it refreshes', async () => {
      const route = await counting(FRESH);
      const queue = newQueue({ cache: newCache() });
      await text(queue, route.url);
      await queue.cache.invalidate(route.url, 'soft');
      expect(await text(queue, route.url)).to.equal('1');
      await until(async () => (await text(queue, route.url)) === '2');
    });

    it("gives a predicate's error to its caller, and goes on", async () => {
      const route = await counting(FRESH);
      const queue = newQueue({ cache: newCache() });
      await text(queue, route.url);
      await expectFailure(
        queue.cache.remove((entry) => entry.no.such),
        'TypeError',
      );
      await queue.cache.remove(route.url);
      expect(await inTurn(queue, route.url, {}, {})).to.equal('2,2');
    });
  });
}

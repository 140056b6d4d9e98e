import { expect } from 'chai';
import { serve, uniqueName, until } from '@web-volley/test-support/routes';
import { IndexedDbCache, NoCache } from '../src/index.ts';
import { FileRequest, SIZE, cancelAfter, file, isAllOf, isStartOf } from './resume-setup.js';
import { dump, expectFailure, newQueue } from './setup.js';

const HELD = { holdAfter: 50_000 };
const REST = 'bytes=48976-';
/** Past the browser's cache, which in some engines resumes by itself. */
const OWN = { partition: 'ann' };
const WITH_TOKEN = { headers: { authorization: 'Bearer a' } };

const get = (queue, url, options) => queue.add(new FileRequest(url, options));
const gets = async (route) => (await route.requests()).filter(({ method }) => method === 'GET');
const ranges = async (route) => (await gets(route)).map(({ headers }) => headers.range ?? 'all');

describe('a download that is resumed', () => {
  it('goes on after a cancellation, and is then stored whole in place of its part', async () => {
    const name = uniqueName();
    const queue = newQueue({ ...OWN, cache: new IndexedDbCache({ name }) });
    const route = await serve(file(HELD), file());
    await cancelAfter(50_000, queue, route.url);
    const progress = [];
    const body = await get(queue, route.url, { onDownloadProgress: (each) => progress.push(each) });
    expect(isAllOf(body, file())).to.equal(true);
    expect(progress.at(-1)).to.deep.equal({ loaded: SIZE, total: SIZE });
    const response = await queue.fetch(route.url);
    expect([response.status, response.headers.get('content-range')]).to.deep.equal([200, null]);
    expect(isAllOf(new Uint8Array(await response.arrayBuffer()), file())).to.equal(true);
    expect(await ranges(route)).to.deep.equal(['all', REST]);
    await until(
      async () => (await dump(name)).entries.map((each) => each.body.byteLength).join() === `${SIZE}`,
    );
  });

  for (const [where, options] of Object.entries({
    'a cache': OWN,
    'no cache': { ...OWN, cache: new NoCache() },
  })) {
    it(`goes on from where the connection broke, on each retry, with ${where}`, async () => {
      const breaking = (holdAfter) => file({ holdAfter, thenDrop: true });
      const route = await serve(breaking(50_000), breaking(31_024), file());
      // A browser throws away what script has not read by the time that the connection breaks.
      const breaks = new Set([50_000, 80_000]);
      const onDownloadProgress = ({ loaded }) => breaks.delete(loaded) && route.releaseOnce();
      expect(isAllOf(await get(newQueue(options), route.url, { onDownloadProgress }), file())).to.equal(true);
      expect(await ranges(route)).to.deep.equal(['all', REST, 'bytes=78976-']);
    });
  }

  it('needs no preflight on another origin', async () => {
    const queue = newQueue();
    const route = await serve(file(HELD), file());
    await cancelAfter(50_000, queue, route.crossUrl);
    expect(isAllOf(await get(queue, route.crossUrl), file())).to.equal(true);
    const seen = (await route.requests()).map(({ method, status }) => `${method} ${status}`);
    expect(seen).to.deep.equal(['GET 200', 'GET 206']);
  });

  it('carries its token, on another origin too', async () => {
    const queue = newQueue();
    const guarded = { token: 'a', preflight: true };
    const route = await serve(file({ ...HELD, ...guarded }), file(guarded));
    await cancelAfter(50_000, queue, route.crossUrl, WITH_TOKEN);
    expect(isAllOf(await get(queue, route.crossUrl, WITH_TOKEN), file())).to.equal(true);
    expect(await ranges(route)).to.deep.equal(['all', REST]);
  });

  const RESTARTS = {
    'the file has changed': { edition: 1 },
    'the file has changed, and its validators have not': { seed: 2 },
    'the file has another length': { size: SIZE + 1 },
    'the server ignores the range': { ranges: undefined },
    'the server answers 416': { ranges: 'refuse' },
    'the server answers 500 to any range': { ranges: 'crash' },
    'the range is too short': { ranges: 'short' },
    'the range is from another place': { ranges: 'shifted' },
    'the range is compressed': { ranges: 'compress' },
    'the file is now stored compressed': { gzip: true },
    'the range has no CORS headers': { ranges: 'uncors', edition: 1 },
  };
  for (const [situation, change] of Object.entries(RESTARTS)) {
    for (const url of ['url', 'crossUrl']) {
      it(`starts again, with no retry, when ${situation} (${url})`, async () => {
        const queue = newQueue({ ...OWN, retry: 0 });
        const route = await serve(file(HELD), file(change));
        await cancelAfter(50_000, queue, route[url]);
        expect(isAllOf(await get(queue, route[url]), file(change))).to.equal(true);
        expect((await ranges(route))[1]).to.equal(REST);
      });
    }
  }

  it("takes no short body from the browser's own attempt to resume", async () => {
    const route = await serve(file(HELD), file({ ranges: 'short' }));
    await cancelAfter(50_000, newQueue(), route.url);
    expect(isAllOf(await get(newQueue(), route.url), file())).to.equal(true);
  });

  it('is tried again when a compressed body breaks off, which Firefox does not report', async () => {
    const route = await serve(file({ gzip: true, dropAfter: 50_000, cors: true }), file({ gzip: true }));
    expect(isAllOf(await get(newQueue(OWN), route.crossUrl), file())).to.equal(true);
  });

  const UNRESUMABLE = {
    'no validator': { headers: { etag: undefined, 'last-modified': undefined } },
    'only a weak ETag': { headers: { etag: 'W/"0"', 'last-modified': undefined } },
    'only a date whose second is not over': {
      headers: { etag: undefined, 'last-modified': new Date(4e12).toUTCString() },
    },
    'no length': { chunked: true },
    'no-store': { headers: { 'cache-control': 'no-store' } },
    'Accept-Ranges: none': { headers: { 'accept-ranges': 'none' } },
  };
  for (const [situation, kind] of Object.entries(UNRESUMABLE)) {
    it(`asks for no range of a reply with ${situation}`, async () => {
      const queue = newQueue(OWN);
      const route = await serve(file({ ...HELD, ...kind }), file(kind));
      await cancelAfter(50_000, queue, route.url);
      expect(isAllOf(await get(queue, route.url), file())).to.equal(true);
      expect(await ranges(route)).to.deep.equal(['all', 'all']);
    });
  }

  const STRANGERS = {
    'another partition': (queue) => void (queue.partition = 'bob'),
    'the next user after a logout': (queue) => queue.clearPartition(),
    'other headers': () => ({ headers: { 'x-tenant': 'south' } }),
    'a reload': () => ({ cache: 'reload' }),
    'a request after a removal': (queue, url) => queue.cache.remove(url),
  };
  for (const [who, change] of Object.entries(STRANGERS)) {
    it(`gives no part to ${who}`, async () => {
      const queue = newQueue(OWN);
      const route = await serve(file(HELD), file());
      await cancelAfter(50_000, queue, route.url);
      await get(queue, route.url, await change(queue, route.url));
      expect(await ranges(route)).to.deep.equal(['all', 'all']);
    });
  }

  it("does not go on under a new token, which may be another user's", async () => {
    let token = 'a';
    const queue = newQueue({ auth: { origins: ['/'], getToken: () => token, refresh: () => (token = 'b') } });
    const route = await serve(file({ dropAfter: 50_000 }), file({ token: 'b' }));
    expect(isAllOf(await get(queue, route.url), file())).to.equal(true);
    const last = (await gets(route)).at(-1).headers;
    expect([last.authorization, last.range]).to.deep.equal(['Bearer b', undefined]);
  });

  it('keeps parts within the limit of the cache', async () => {
    const name = uniqueName();
    const queue = newQueue({ ...OWN, cache: new IndexedDbCache({ name, maxBytes: 600_000 }) });
    const route = await serve(file(HELD));
    for (let index = 0; index < 16; index++) await cancelAfter(50_000, queue, `${route.url}?${index}`);
    const isLast = (key) => key.includes('?15');
    const { total, keys } = await until(() => dump(name).then((all) => all.keys.some(isLast) && all));
    expect(total).to.be.at.most(600_000);
    expect(keys.length).to.be.within(2, 12);
  });
});

describe('a download that is stopped', () => {
  const NEEDS = { needs: 40_000 };

  it('closes the transfer, reports its end, and answers the next such request', async () => {
    const queue = newQueue(OWN);
    const route = await serve(file(HELD), file());
    const progress = [];
    const body = await get(queue, route.url, { ...NEEDS, onDownloadProgress: (each) => progress.push(each) });
    expect([body.length <= 50_000, isStartOf(body, file())]).to.deep.equal([true, true]);
    expect(progress.at(-1)).to.deep.equal({ loaded: body.length, total: body.length });
    await route.aborted();
    expect((await get(queue, route.url, NEEDS)).length).to.equal(body.length);
    expect(await route.count()).to.equal(1);
  });

  it('never stands for the whole', async () => {
    const queue = newQueue({ ...OWN, retry: 0 });
    const route = await serve(file(HELD), { drop: true });
    await get(queue, route.url, NEEDS);
    await expectFailure(get(queue, route.url), 'NoConnectionError');
    await expectFailure(queue.fetch(route.url), 'NoConnectionError');
    expect(await queue.cache.get(queue.identify(new FileRequest(route.url)).key)).to.equal(undefined);
  });

  it('goes on while anyone who shares it needs more', async () => {
    const queue = newQueue(OWN);
    const route = await serve(file({ drip: { parts: 6, every: 80 } }));
    const bodies = await Promise.all([get(queue, route.url, NEEDS), get(queue, route.url)]);
    expect(bodies.map((body) => isAllOf(body, file()))).to.deep.equal([true, true]);
    expect(await route.count()).to.equal(1);
  });

  it('gets the rest for one who joins as it stops', async () => {
    const queue = newQueue(OWN);
    const route = await serve(file(HELD), file());
    const late = new Promise((resolve) =>
      queue.addEventListener(
        'mark',
        ({ mark }) => mark.name === 'network-stop' && resolve(get(queue, route.url)),
      ),
    );
    await get(queue, route.url, NEEDS);
    expect(isAllOf(await late, file())).to.equal(true);
  });

  it('is revalidated when stale, and replaces an older file that was whole', async () => {
    const queue = newQueue(OWN);
    const stale = { headers: { 'cache-control': 'max-age=0' } };
    const changed = file({ ...stale, ...HELD, edition: 1 });
    const route = await serve(file(stale), changed, file({ ...stale, edition: 1 }), { drop: true });
    await get(queue, route.url);
    for (let turn = 0; turn < 2; turn++)
      expect(isStartOf(await get(queue, route.url, NEEDS), changed)).to.equal(true);
    expect((await gets(route)).map(({ status }) => status)).to.deep.equal([200, 200, 304]);
    await expectFailure(get(queue, route.url, { retry: 0 }), 'NoConnectionError');
  });

  const WHOLE = {
    'little is left': [{ ...OWN }, { size: 50_000 }],
    'a hook is to see the body': [{ ...OWN, afterResponse() {} }, {}],
    "only the browser's cache may keep it": [{}, { headers: { 'cache-control': 'private, max-age=60' } }],
    'it may not be stored': [{ ...OWN }, { headers: { 'cache-control': 'no-store' } }],
    'the queue has no cache': [{ cache: new NoCache() }, {}],
  };
  for (const [situation, [options, kind]] of Object.entries(WHOLE)) {
    it(`is not, when ${situation}`, async () => {
      const reply = file({ ...kind, drip: { parts: 6, every: 80 } });
      const route = await serve(reply);
      expect(isAllOf(await get(newQueue(options), route.url, NEEDS), reply)).to.equal(true);
    });
  }
});

import { expect } from 'chai';
import ky from 'ky';
import { createFetch } from 'ofetch';
import { rejection, serve, sleep, until } from '@web-volley/test-support/routes';
import { FakeStack, MemoryCache } from '../src/index.ts';
import { FRESH, STALE, bodyOf, expectFailure, newQueue, outcomeOf, text } from './setup.js';

const JSON_TYPE = { 'content-type': 'application/json' };

/** Plays a scene with fetch and with `asFetch()`, on a queue whose own defaults must not show. */
async function likeFetch(scene, expected) {
  const ours = newQueue({
    timeout: 50,
    deadline: 50,
    staleWhileRevalidate: Infinity,
    maxBodyBytes: 10,
  }).asFetch();
  expect(await scene((...parameters) => fetch(...parameters)), 'fetch').to.deep.equal(expected);
  expect(await scene(ours), 'asFetch').to.deep.equal(expected);
}

describe('asFetch(), like fetch', () => {
  it('waits for a slow report or a quiet long poll, and sends it once', () =>
    likeFetch(
      async (send) => {
        const route = await serve({ headers: STALE, body: 'previous' }, { hold: true, body: 'news' });
        await bodyOf(send(route.url));
        const polling = bodyOf(send(route.url));
        await route.reached(2);
        await sleep(150);
        await route.release();
        return [await polling, await route.count()];
      },
      ['news', 2],
    ));

  it("fails a health check while the server is down, with fetch's own error", async () => {
    const route = await serve({ headers: STALE, body: 'up' }, { drop: true });
    const send = newQueue().asFetch();
    await bodyOf(send(route.url));
    const [ours, theirs] = [await rejection(send(route.url)), await rejection(fetch(route.url))];
    expect([ours.constructor, ours.message]).to.deep.equal([TypeError, theirs.message]);
  });

  for (const [name, reply] of Object.entries({
    'streaming JSON': { chunked: true, size: 9000 },
    'a 4 MB download': { size: 4e6 },
  })) {
    it(`resolves at the headers of ${name}`, () =>
      likeFetch(
        async (send) => {
          const route = await serve({ ...reply, headers: JSON_TYPE, holdAfter: 3000 });
          const controller = new AbortController();
          const { done } = await (
            await send(route.url, { signal: controller.signal })
          ).body
            .getReader()
            .read();
          controller.abort();
          return [done, await route.aborted()];
        },
        [false, true],
      ));
  }

  it('sends a miss plain, and a method as it is spelt', async () => {
    const route = await serve({});
    await newQueue().asFetch()(route.url);
    expect((await route.requests())[0].headers).not.to.have.any.keys('cache-control', 'pragma');
    const stack = new FakeStack(() => new Response(''));
    await newQueue({ stack }).asFetch()('/a', { method: 'patch' });
    expect(stack.requests[0].method).to.equal('patch');
  });

  it('reads a blob: URL that is revoked at once', () =>
    likeFetch((send) => {
      const url = URL.createObjectURL(new Blob(['kept']));
      const reading = outcomeOf(send(url));
      URL.revokeObjectURL(url);
      return reading;
    }, '200 kept'));

  for (const options of [{ cache: 'reload' }, { cache: 'reload', keepalive: true }]) {
    it(`forgets the old response after ${JSON.stringify(options)}, though the new body is never read`, () =>
      likeFetch(async (send) => {
        const route = await serve({ headers: FRESH, body: 'old' }, { headers: FRESH, size: 1e6 });
        await bodyOf(send(route.url));
        const unread = await send(route.url, options);
        const { length } = await bodyOf(send(route.url));
        await unread.body.cancel();
        return length;
      }, 1e6));
  }

  it('sends a read before a write that was made after it', async () => {
    const stack = new FakeStack(() => new Response(''));
    const send = newQueue({ stack }).asFetch();
    await Promise.all([send('/doc'), send('/doc', { method: 'DELETE' })]);
    expect(stack.requests.map(({ method }) => method)).to.deep.equal(['GET', 'DELETE']);
  });

  it('hands the browser a request behind six long polls, since it may need no connection', async () => {
    const stack = new FakeStack(({ url }) =>
      url.includes('poll') ? new Promise(() => {}) : new Response('cached'),
    );
    const queue = newQueue({ stack });
    const polls = Promise.allSettled([1, 2, 3, 4, 5, 6].map((index) => queue.asFetch()(`/poll/${index}`)));
    await until(() => stack.requests.length === 6);
    expect(await bodyOf(queue.asFetch()('/settings'))).to.equal('cached');
    queue.cancelAll(() => true);
    await polls;
  });

  it('sends two polls at once to a URL that has answered no-store', async () => {
    const reply = { headers: { 'cache-control': 'no-store' } };
    const stack = new FakeStack(() =>
      stack.requests.length === 2 ? new Promise(() => {}) : new Response('event', reply),
    );
    const queue = newQueue({ stack });
    await queue.asFetch()('/events');
    const polls = [1, 2].map(() => outcomeOf(queue.asFetch()('/events')));
    expect(await Promise.race(polls)).to.equal('200 event');
    queue.cancelAll(() => true);
  });

  it("leaves a client's retries and timeout to the client", () =>
    likeFetch(
      async (send) => {
        const [forOfetch, forKy] = [await serve({ status: 503 }), await serve({ status: 503 })];
        await rejection(createFetch({ fetch: send })(forOfetch.url, { retry: 2, timeout: 20_000 }));
        await rejection(ky.put(forKy.url, { fetch: send, json: 1, retry: { limit: 1, delay: () => 1 } }));
        return [await forOfetch.count(), (await forKy.requests()).map(({ body }) => body)];
      },
      [3, ['1', '1']],
    ));
});

describe('asFetch() keeps', () => {
  it('fresh hits, and goes to the server after an invalidation or a write', async () => {
    const route = await serve(...['1', '2', '', '3'].map((body) => ({ headers: FRESH, body })));
    const queue = newQueue();
    const send = queue.asFetch();
    const read = () =>
      send(route.url).then(async (response) => `${await response.text()} ${response.source}`);
    expect([await read(), await read()]).to.deep.equal(['1 network', '1 cache']);
    await queue.cache.remove(route.url);
    expect(await read()).to.equal('2 network');
    await send(route.url, { method: 'PUT' });
    expect(await read()).to.equal('3 network');
  });

  it('sharing, where each caller has its own body and its own abort', async () => {
    const route = await serve({ size: 200_000, holdAfter: 3000 });
    const send = newQueue().asFetch();
    const controller = new AbortController();
    const [aborted, cancelled, ...others] = await Promise.all(
      [{ signal: controller.signal }, {}, {}, {}].map((init) => send(route.url, init)),
    );
    controller.abort();
    await Promise.all([
      expectFailure(aborted.text(), 'AbortError'),
      cancelled.body.cancel(),
      route.release(),
    ]);
    for (const response of others) expect(await response.text()).to.have.length(200_000);
    expect(await route.count()).to.equal(1);
  });

  it('a transfer for each caller that comes after one has left', async () => {
    const route = await serve({ hold: true, body: 'old' }, { body: 'new' });
    const send = newQueue({ partition: 'a' }).asFetch();
    const early = bodyOf(send(route.url));
    await route.reached();
    expect(await bodyOf(send(route.url))).to.equal('new');
    await Promise.all([route.release(), early]);
  });

  it("tokens, and replays a Request's body after a refresh", async () => {
    const route = await serve({ token: 'new' });
    const send = newQueue({
      auth: { origins: ['/'], getToken: () => 'old', refresh: () => 'new' },
    }).asFetch();
    expect((await send(new Request(route.url, { method: 'POST', body: 'a' }))).status).to.equal(200);
    expect((await route.requests()).map(({ body }) => body)).to.deep.equal(['a', 'a']);
  });

  it('partitions, each with its own hits and revalidation', async () => {
    const route = await serve(
      { headers: FRESH, body: 'a' },
      { headers: { ...STALE, etag: '"b"' }, body: 'b', conditional: true },
    );
    const queue = newQueue();
    const read = (partition) => bodyOf(Object.assign(queue, { partition }).asFetch()(route.url));
    expect([await read('a'), await read('b'), await read('a'), await read('b')]).to.deep.equal([
      'a',
      'b',
      'a',
      'b',
    ]);
    expect((await route.requests()).map(({ status }) => status)).to.deep.equal([200, 200, 304]);
  });

  it("priorities, from the call's hint or the defaults, and tags", async () => {
    const stack = new FakeStack(({ url }) =>
      url.endsWith('held') ? new Promise(() => {}) : new Response(''),
    );
    const queue = newQueue({ stack, cache: new MemoryCache(), concurrency: 1 });
    const held = queue.asFetch({ tag: 'screen' })('/held');
    await until(() => stack.requests.length);
    const results = [
      queue.asFetch({ priority: 'low' })('/low'),
      queue.asFetch()('/normal'),
      queue.asFetch({ priority: 'low' })('/high', { priority: 'high' }),
    ];
    queue.cancelAll('screen');
    await Promise.all([expectFailure(held, 'AbortError'), ...results]);
    expect(stack.requests.map(({ url }) => url.split('/').pop())).to.deep.equal([
      'held',
      'high',
      'normal',
      'low',
    ]);
  });

  it("hooks, which see a Request's body", async () => {
    const route = await serve({ echo: 'x-size' });
    const send = newQueue({
      beforeRequest: ({ headers, body }) => headers.set('x-size', body.size),
    }).asFetch();
    expect(await bodyOf(send(new Request(route.url, { method: 'POST', body: 'abc' })))).to.equal('3');
  });
});

describe("asFetch's defaults", () => {
  it('turn on retries, but not for a POST', async () => {
    const route = await serve({ status: 503, headers: { 'retry-after': '0' } });
    const send = newQueue().asFetch({ retry: 1 });
    await send(new Request(route.url, { method: 'PUT', body: 'put' }));
    await send(route.url, { method: 'POST', body: 'post' });
    expect((await route.requests()).map(({ body }) => body)).to.deep.equal(['put', 'put', 'post']);
  });

  it('turn on a timeout', async () => {
    const route = await serve({ hold: true });
    await expectFailure(newQueue().asFetch({ timeout: 50 })(route.url), 'TimeoutError');
  });

  it('turn on stale responses, and a lifetime', async () => {
    const route = await serve({ headers: STALE, body: 'kept' }, { drop: true });
    const queue = newQueue();
    await bodyOf(queue.asFetch()(route.url));
    for (const defaults of [
      { staleIfOffline: 60_000 },
      { staleWhileRevalidate: 60_000 },
      { lifetime: 60_000 },
    ])
      expect(await bodyOf(queue.asFetch(defaults)(route.url))).to.equal('kept');
    expect(await text(queue, route.url)).to.equal('kept');
  });

  it('are checked at once', () => {
    expect(() => newQueue().asFetch({ timeout: -1 })).to.throw(TypeError, 'timeout');
    expect(() => newQueue().asFetch({ retries: 1 })).to.throw(TypeError, 'retries');
    expect(() => newQueue().asFetch(null)).to.throw(TypeError, 'defaults');
  });
});

import { expect } from 'chai';
import { opened, rejection, serve, sleep, until } from '@web-volley/test-support/routes';
import {
  FakeStack,
  JsonRequest,
  MemoryCache,
  QueueRequest,
  StringRequest,
  createRequestQueue,
} from '../src/index.ts';
import { FRESH, STALE, expectFailure, marked, newQueue, patched, text } from './setup.js';

const order = async (route) => (await route.requests()).map(({ url }) => url.split('?')[1]);

describe('scheduling', () => {
  it('runs by priority, then by order of arrival', async () => {
    const route = await serve({});
    const queue = newQueue({ concurrency: 1 });
    await opened(queue);
    const wanted = [
      ['a', 'low', 'POST'],
      ['b', 'normal'],
      ['c', 'high'],
      ['d', 'normal', 'POST'],
      ['e', 'immediate'],
    ];
    await Promise.all(
      wanted.map(([name, priority, method]) => text(queue, `${route.url}?${name}`, { priority, method })),
    );
    expect(await order(route)).to.deep.equal(['e', 'c', 'b', 'd', 'a']);
  });

  it('holds everything while stopped, and takes a change of priority', async () => {
    const route = await serve({});
    const queue = newQueue({ concurrency: 1 });
    await opened(queue);
    queue.stop();
    const requests = [
      new StringRequest(`${route.url}?a`, { method: 'POST' }),
      new StringRequest(`${route.url}?b`),
    ];
    const results = requests.map((request) => queue.add(request));
    await sleep(50);
    expect(await route.count()).to.equal(0);
    requests[1].priority = 'high';
    queue.start();
    await Promise.all(results);
    expect(await order(route)).to.deep.equal(['b', 'a']);
  });

  it('keeps to the concurrency limit, and answers from the cache meanwhile', async () => {
    const [held, cached] = [await serve({ hold: true }), await serve({ headers: FRESH, body: 'kept' })];
    const queue = newQueue({ concurrency: 2 });
    await text(queue, cached.url);
    const results = [1, 2, 3].map((name) => text(queue, `${held.url}?${name}`));
    await held.reached(2);
    expect(await text(queue, cached.url)).to.equal('kept');
    expect(await held.count()).to.equal(2);
    await held.release();
    await Promise.all(results);
    expect(queue.size).to.equal(0);
  });

  it('holds up neither a keepalive request when full, nor the network for a cache that hangs', async () => {
    const [held, route] = [await serve({ hold: true }), await serve({ body: 'sent' })];
    const queue = newQueue({
      concurrency: 1,
      cache: Object.assign(new MemoryCache(), { get: () => new Promise(() => {}) }),
    });
    const lookup = new StringRequest(route.url);
    const results = [queue.add(lookup), text(queue, held.url, { method: 'POST' })];
    await held.reached();
    expect(await text(queue, route.url, { method: 'POST', keepalive: true })).to.equal('sent');
    expect(lookup.timeline.at(-1).name).to.equal('cache-lookup');
    queue.cancelAll(() => true);
    await Promise.allSettled(results);
  });

  it("passes the priority on as fetch's hint", async () => {
    const stack = new FakeStack(() => new Response(''));
    const queue = newQueue({ stack });
    for (const priority of ['immediate', 'high', 'normal', 'low'])
      await text(queue, `/${priority}`, { priority });
    expect(stack.requests.map(({ priority }) => priority)).to.deep.equal(['high', 'high', 'auto', 'low']);
  });
});

describe('cancelling', () => {
  it('cancels by tag and by predicate, and aborts the transfers', async () => {
    const route = await serve({ hold: true, body: 'kept' });
    const queue = newQueue();
    const [a, b, c] = ['a', 'b', 'c'].map((tag) => text(queue, `${route.url}?${tag}`, { tag }));
    await route.reached(3);
    queue.cancelAll('a');
    queue.cancelAll(({ url }) => url.endsWith('?b'));
    await Promise.all([expectFailure(a, 'AbortError'), expectFailure(b, 'AbortError')]);
    await until(async () => (await route.requests()).filter(({ aborted }) => aborted).length === 2);
    await route.release();
    expect(await c).to.equal('kept');
    expect(() => queue.cancelAll()).to.throw(TypeError, 'tag');
  });

  it("rejects with the signal's reason, and sends nothing if it was aborted before", async () => {
    const route = await serve({});
    const reason = new Error('left the page');
    expect(await rejection(text(newQueue(), route.url, { signal: AbortSignal.abort(reason) }))).to.equal(
      reason,
    );
    expect(await route.count()).to.equal(0);
  });

  it('settles a request that is cancelled while the queue is stopped', async () => {
    const queue = newQueue();
    queue.stop();
    const request = new StringRequest('/never');
    const result = queue.add(request);
    request.cancel();
    await expectFailure(result, 'AbortError');
    expect(queue.size).to.equal(0);
  });
});

describe('duplicates', () => {
  it('rejects only the caller that aborts; the last aborts the transfer; a later one starts afresh', async () => {
    const route = await serve({ hold: true }, { body: 'again' });
    const queue = newQueue();
    const [first, second] = [new StringRequest(route.url), new StringRequest(route.url)];
    const results = [queue.add(first), queue.add(second)];
    await route.reached();
    first.cancel();
    await expectFailure(results[0], 'AbortError');
    expect((await route.requests()).map(({ aborted }) => aborted)).to.deep.equal([false]);
    second.cancel();
    await expectFailure(results[1], 'AbortError');
    await route.aborted();
    expect(await text(queue, route.url)).to.equal('again');
  });

  it('shares bytes, and gives each caller an object of its own', async () => {
    const route = await serve({ body: '{"list":[1]}' });
    const queue = newQueue();
    const [a, b] = await Promise.all([1, 2].map(() => queue.add(new JsonRequest(route.url))));
    expect(a)
      .to.deep.equal({ list: [1] })
      .and.to.deep.equal(b);
    expect(a).not.to.equal(b);
    expect(await route.count()).to.equal(1);
  });

  it('moves a shared request up when an urgent caller joins', async () => {
    const [blocker, route] = [await serve({ hold: true }), await serve({})];
    const queue = newQueue({ concurrency: 1 });
    const results = [text(queue, blocker.url)];
    await blocker.reached();
    results.push(text(queue, `${route.url}?shared`, { priority: 'low' }), text(queue, `${route.url}?other`));
    const urgent = new StringRequest(`${route.url}?shared`, { priority: 'high' });
    results.push(queue.add(urgent));
    await marked(queue, urgent, 'join');
    await blocker.release();
    await Promise.all(results);
    expect(await order(route)).to.deep.equal(['shared', 'other']);
  });

  it('finishes the others when the first request for a stale entry is cancelled', async () => {
    const route = await serve({ headers: STALE, body: 'old' }, { hold: true, body: 'new' });
    const queue = newQueue();
    await text(queue, route.url);
    const results = ['first', 'b', 'c'].map((tag) =>
      text(queue, route.url, { tag }).catch(({ name }) => name),
    );
    await route.reached(2);
    queue.cancelAll('first');
    await route.release();
    expect(await Promise.all(results)).to.deep.equal(['AbortError', 'new', 'new']);
  });

  it('does not let a read join one from before a write elsewhere, nor a no-store read join one that has left', async () => {
    const [route, login] = [await serve({ hold: true }), await serve({})];
    const queue = newQueue({ partition: 'a' });
    const results = [];
    for (const options of [{ cache: 'no-store' }, { cache: 'no-store' }, {}]) {
      await route.reached(results.push(text(queue, route.url, options)));
    }
    await text(queue, login.url, { method: 'POST' });
    await route.reached(results.push(text(queue, route.url)));
    await Promise.all([...results, route.release()]);
    expect(await route.count()).to.equal(4);
  });

  it('does not let a read that follows a write join one from before it', async () => {
    const route = await serve(
      { hold: true, headers: FRESH, body: 'before' },
      {},
      { headers: FRESH, body: 'after' },
    );
    const queue = newQueue();
    const early = text(queue, route.url, { headers: { authorization: 'a' } });
    await route.reached();
    await text(queue, route.url, { method: 'PUT' });
    expect(await text(queue, route.url, { headers: { authorization: 'a' } })).to.equal('after');
    await route.release();
    expect(await early).to.equal('before');
    expect(await text(queue, route.url, { headers: { authorization: 'a' } })).to.equal('after');
  });
});

describe('hooks and events', () => {
  it('parses with a subclass', async () => {
    class LengthRequest extends QueueRequest {
      parseNetworkResponse({ body }) {
        return body.length;
      }
    }
    expect(await newQueue().add(new LengthRequest((await serve({ size: 5 })).url))).to.equal(5);
  });

  it('rewrites and blocks URLs', async () => {
    const route = await serve({ body: 'moved' });
    const queue = newQueue({ rewriteUrl: (url) => (url.endsWith('/old') ? route.url : null) });
    expect(await text(queue, '/old')).to.equal('moved');
    await expectFailure(text(queue, '/other'), 'BlockedError', 'rewriteUrl');
  });

  it('runs hooks before the request and after the response', async () => {
    const route = await serve({ echo: 'x-note' });
    const queue = newQueue({
      beforeRequest: async ({ headers }) => headers.set('x-note', 'hello'),
      afterResponse: (response) => ({ ...response, body: response.body.subarray(1) }),
    });
    expect(await text(queue, route.url)).to.equal('ello');
    const fault = new Error('no');
    expect(
      await rejection(text(newQueue({ beforeRequest: () => Promise.reject(fault) }), route.url)),
    ).to.equal(fault);
  });

  it('tells the story of a request in events and in its timeline', async () => {
    const route = await serve({ status: 503 }, {});
    const queue = newQueue();
    const heard = [];
    for (const type of ['add', 'finish'])
      queue.addEventListener(type, ({ outcome }) => heard.push(outcome ?? type));
    const request = new StringRequest(route.url);
    await queue.add(request);
    const attempt = ['network-queue', 'network-start', 'network-end'];
    const names = ['add', 'cache-lookup', 'cache-result', ...attempt, 'retry', ...attempt, 'parse', 'done'];
    expect(request.timeline.map(({ name }) => name)).to.deep.equal(names);
    expect(heard).to.deep.equal(['add', 'done']);
  });

  it('reports a callback that throws, and goes on', async () => {
    const route = await serve({ body: 'fine' });
    const reported = [];
    const onDownloadProgress = () => {
      throw new Error('faulty');
    };
    const run = () => text(newQueue(), route.url, { onDownloadProgress });
    expect(await patched(globalThis, 'reportError', ({ message }) => reported.push(message), run)).to.equal(
      'fine',
    );
    expect(reported).to.deep.equal(['faulty']);
  });
});

describe('bad input', () => {
  const cases = [
    ['http://[', {}, 'not a valid URL'],
    [undefined, {}, 'url must be'],
    ['http://name:secret@127.0.0.1/', {}, 'credentials'],
    ['mailto:nobody', {}, 'scheme'],
    ['/a', { method: 'TRACE' }, 'method'],
    ['/a', { method: 'GE T' }, 'method'],
    ['/a', { body: 'x' }, 'cannot have a body'],
    ['/a', { method: 'POST', body: { a: 1 } }, 'json'],
    ['/a', { method: 'POST', body: 'x', json: 1 }, 'not both'],
    ['/a', { priority: 'urgent' }, 'priority'],
    ['/a', { timeout: -1 }, 'timeout'],
    ['/a', { retry: 1.5 }, 'retry'],
    ['/a', { cache: 'never' }, 'cache'],
    ['/a', { headers: { a: 'one\r\ntwo: 2' } }, 'headers'],
  ];
  for (const [url, options, fragment] of cases) {
    it(`names the cause for ${url} with ${JSON.stringify(options)}`, async () => {
      const stack = new FakeStack(() => new Response(''));
      await expectFailure(text(newQueue({ stack }), url, options), 'TypeError', fragment);
      expect(stack.requests).to.have.length(0);
    });
  }

  it('refuses bad queue options, a request added twice, and what is no request', async () => {
    for (const [name, value] of Object.entries({
      concurrency: 0,
      cache: {},
      auth: { getToken() {} },
      partition: 7,
    })) {
      expect(() => createRequestQueue({ [name]: value })).to.throw(TypeError, name);
    }
    const queue = newQueue();
    const request = new StringRequest('data:,a');
    await queue.add(request);
    await expectFailure(queue.add(request), 'TypeError', 'added before');
    await expectFailure(queue.add('/a'), 'TypeError', 'QueueRequest');
  });
});

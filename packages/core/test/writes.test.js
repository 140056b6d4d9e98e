import { expect } from 'chai';
import { rejection, serve, sleep, until } from '@web-volley/test-support/routes';
import { DefaultRetryPolicy, FakeStack, StringRequest } from '../src/index.ts';
import {
  FRESH,
  besideFetch,
  bodyOf,
  expectFailure,
  marked,
  newQueue,
  outcomeOf,
  patched,
  text,
} from './setup.js';

const sent = async (route) => (await route.requests()).map(({ body, status }) => `${body} ${status}`);
const slowRetries = { retry: new DefaultRetryPolicy({ delay: 600 }) };

describe('writes to one URL', () => {
  for (const method of ['PUT', 'DELETE']) {
    it(`are not undone by a retry (PUT, then ${method})`, () =>
      besideFetch(
        async (send) => {
          const route = await serve({ status: 502, hold: true }, {});
          const first = outcomeOf(send(route.url, { method: 'PUT', body: 'first' }));
          await route.reached();
          const second = await outcomeOf(send(route.url, { method, body: 'second' }));
          await route.release();
          return [await first, second, await sent(route)];
        },
        ['502', '200', ['first 502', 'second 200']],
      ));
  }

  it('drop a retry that is waiting when a later PUT lands', async () => {
    const route = await serve({ status: 502 }, {});
    const queue = newQueue(slowRetries);
    const first = new StringRequest(route.url, { method: 'PUT', body: 'first' });
    const failing = expectFailure(queue.add(first), 'ServerError', '502');
    await marked(queue, first, 'retry');
    await Promise.all([text(queue, route.url, { method: 'PUT', body: 'second' }), failing]);
    expect(await sent(route)).to.deep.equal(['first 502', 'second 200']);
  });

  it('keep the retry if the later one is refused', async () => {
    const route = await serve({ status: 502, hold: true }, { status: 422 }, {});
    const queue = newQueue();
    const first = text(queue, route.url, { method: 'PUT', body: 'first' });
    await route.reached();
    await queue.fetch(route.url, { method: 'PUT', body: 'bad' });
    await Promise.all([route.release(), first]);
    expect(await sent(route)).to.deep.equal(['first 502', 'bad 422', 'first 200']);
  });

  for (const method of ['PATCH', 'POST']) {
    it(`let a retry go first, where the later one is a ${method} and so adds to it`, async () => {
      const route = await serve({ status: 503 }, {});
      const queue = newQueue();
      const first = new StringRequest(route.url, { ...slowRetries, method, body: 'first' });
      const saving = queue.add(first);
      await marked(queue, first, 'retry');
      await Promise.all([saving, text(queue, route.url, { method, body: 'second' })]);
      expect(await sent(route)).to.deep.equal(['first 503', 'first 200', 'second 200']);
    });
  }

  it('wait for a retry that is under way', async () => {
    const route = await serve({ status: 502 }, { hold: true }, {});
    const queue = newQueue();
    const first = text(queue, route.url, { method: 'PUT', body: 'first' });
    await route.reached(2);
    const second = text(queue, route.url, { method: 'PUT', body: 'second' });
    await sleep(50);
    expect(await route.count()).to.equal(2);
    await Promise.all([route.release(), first, second]);
    expect((await sent(route)).at(-1)).to.equal('second 200');
  });

  it('leave in order, whatever their priorities and however long a hook takes', async () => {
    const stack = new FakeStack(() => new Response(''));
    const queue = newQueue({
      stack,
      concurrency: 1,
      beforeRequest: ({ body }) => sleep(body === 'first' ? 30 : 0),
    });
    await Promise.all(
      [
        ['first', 'low'],
        ['second', 'high'],
      ].map(([body, priority]) => text(queue, '/note', { method: 'PUT', body, priority })),
    );
    expect(stack.requests.map(({ body }) => body)).to.deep.equal(['first', 'second']);
  });

  it('are each replayed, though the later one hears its 401 first', async () => {
    const route = await serve({ token: 'new', hold: true }, { token: 'new' });
    const queue = newQueue({ auth: { origins: ['/'], getToken: () => 'old', refresh: () => 'new' } });
    const first = text(queue, route.url, { method: 'PATCH', body: 'title' });
    await route.reached();
    const second = new StringRequest(route.url, { method: 'PATCH', body: 'colour' });
    const results = [first, queue.add(second)];
    await marked(queue, second, 'auth-refresh').then(() => sleep(150));
    await Promise.all([route.release(), ...results]);
    expect((await sent(route)).slice(2)).to.deep.equal(['title 200', 'colour 200']);
  });

  it('leave in order when the connection is back', async () => {
    const route = await serve({ drop: true });
    const queue = newQueue({ waitForConnection: true });
    const requests = ['1', '2', '3'].map((body) => new StringRequest(route.url, { method: 'PUT', body }));
    let results;
    await patched(navigator, 'onLine', false, () => {
      const waiting = requests.map((request) => marked(queue, request, 'offline'));
      results = requests.map((request) => queue.add(request));
      return Promise.all(waiting);
    });
    await route.set({});
    dispatchEvent(new Event('online'));
    await Promise.all(results);
    expect((await sent(route)).slice(-3)).to.deep.equal(['1 200', '2 200', '3 200']);
  });

  for (const method of ['PUT', 'POST']) {
    it(`are each replayed after a token refresh that posts to that URL (${method})`, async () => {
      let token = 'old';
      const stack = new FakeStack(async ({ headers, body }) => {
        await sleep(1);
        return new Response(body, { status: headers.get('authorization') === 'Bearer old' ? 401 : 200 });
      });
      const refresh = async () =>
        void (token = await text(queue, '/graphql', { method: 'POST', body: 'new', auth: false }));
      const queue = newQueue({
        stack,
        concurrency: 2,
        auth: { origins: ['/'], getToken: () => token, refresh },
      });
      const bodies = ['1', '2', '3', '4', '5'];
      expect(
        await Promise.all(bodies.map((body) => text(queue, '/graphql', { method, body }))),
      ).to.deep.equal(bodies);
      if (method === 'PUT') expect(stack.requests.at(-1).body).to.equal('5');
    });
  }
});

describe('a write whose outcome is unknown', () => {
  const endings = {
    'is aborted': [{ hold: true }, (queue) => queue.cancelAll('save')],
    'loses its connection': [{ drop: true }],
    'gets a 504': [{ status: 504 }],
  };
  for (const [ending, [reply, interrupt]] of Object.entries(endings)) {
    it(`has the next read ask the server, when it ${ending}`, async () => {
      const route = await serve({ headers: FRESH, body: 'old' }, reply);
      const queue = newQueue();
      await text(queue, route.url);
      const saving = rejection(text(queue, route.url, { method: 'POST', tag: 'save' }));
      await route.reached(2);
      interrupt?.(queue);
      await saving;
      await route.set({ drop: true });
      expect(await text(queue, route.url), 'offline').to.equal('old');
      await route.set({ body: 'new' });
      expect(await text(queue, route.url)).to.equal('new');
    });
  }
});

describe('a server that asks for rest', () => {
  const tooMany = (seconds, more) => ({
    status: 429,
    headers: seconds && { 'retry-after': seconds },
    ...more,
  });
  const thirty = (send, url) =>
    Promise.all(Array.from({ length: 30 }, (_, index) => outcomeOf(send(`${url}?${index}`))));

  for (const status of [429, 503]) {
    it(`has its ${status} delivered at once if it asks for an hour`, () =>
      besideFetch(
        async (send) => {
          const route = await serve(tooMany('3600', { status }));
          return [await outcomeOf(send(route.url)), await route.count()];
        },
        [String(status), 1],
      ));
  }

  it('has it delivered at once if the deadline would pass first', async () => {
    const route = await serve(tooMany('25'));
    await expectFailure(text(newQueue(), route.url, { deadline: 20_000 }), 'ClientError', '429');
  });

  it("is not asked sooner by a policy of the caller's, nor by another request's retry", async () => {
    const times = { '/limited': [], '/failing': [] };
    const stack = new FakeStack(async ({ url }) => {
      const { pathname } = new URL(url);
      if (times[pathname].push(performance.now()) > 1) return new Response('');
      return pathname === '/limited'
        ? new Response('', tooMany('1'))
        : sleep(10).then(() => new Response('', { status: 503 }));
    });
    const queue = newQueue({ stack, retry: { retryDelay: () => 0 } });
    await Promise.all(Object.keys(times).map((url) => text(queue, url, { cache: 'no-store' })));
    for (const [, second] of Object.values(times)) expect(second - times['/limited'][0]).to.be.at.least(995);
  });

  it('gets no more requests than from fetch, where CORS hides for how long', () =>
    besideFetch(
      async (send) => {
        const route = await serve(tooMany('60', { cors: true }));
        return [await thirty(send, route.crossUrl), await route.count()];
      },
      [Array(30).fill('429'), 30],
    ));

  it('then gets no retry of any other request either', async () => {
    const [limited, failing] = [
      await serve(tooMany('60', { cors: true })),
      await serve({ status: 503, cors: true }),
    ];
    const { fetch } = newQueue();
    await fetch(limited.crossUrl);
    await fetch(failing.crossUrl);
    await fetch(failing.url);
    expect(await failing.count()).to.equal(1 + 3);
  });

  it('is tried by one request for all, where it names no time', async () => {
    for (const relents of [false, true]) {
      const stack = new FakeStack(
        () => new Response('', { status: relents && stack.requests.length > 30 ? 200 : 429 }),
      );
      const { fetch } = newQueue({ stack, retry: new DefaultRetryPolicy({ delay: 200 }) });
      expect(await thirty((url) => fetch(url, { cache: 'no-store' }), '/a')).to.deep.equal(
        Array(30).fill(relents ? '200' : '429'),
      );
      expect(stack.requests).to.have.length(relents ? 60 : 32);
    }
  });
});

describe('three GETs at once for upload tickets', () => {
  const ways = {
    "cache: 'no-store'": [{ cache: 'no-store' }],
    "cache: 'reload'": [{ cache: 'reload' }],
    'a no-cache header': [{ headers: { 'cache-control': 'no-cache' } }],
    'a no-store response': [{}, { 'cache-control': 'no-store' }],
  };
  for (const [way, [options, headers]] of Object.entries(ways)) {
    it(`get three tickets, with ${way}`, () =>
      besideFetch(
        async (send) => {
          const route = await serve(...['1', '2', '3'].map((body) => ({ body, headers })));
          return (await Promise.all([1, 2, 3].map(() => bodyOf(send(route.url, options))))).sort();
        },
        ['1', '2', '3'],
      ));
  }
});

it('sends the body of a keepalive Request before the call returns', async () => {
  const route = await serve({});
  const queue = newQueue();
  const marks = [];
  queue.addEventListener('mark', ({ mark }) => marks.push(mark.name));
  queue.fetch(new Request(route.url, { method: 'PUT', body: 'last words', keepalive: true }));
  expect(marks).to.include('network-start');
  await until(async () => (await sent(route))[0] === 'last words 200');
});

import { expect } from 'chai';
import { serve, sleep, uniqueName, until } from '@web-volley/test-support/routes';
import { FakeStack, MemoryCache, StringRequest } from '../src/index.ts';
import { besideFetch, bodyOf, expectFailure, newQueue, patched, text } from './setup.js';

class PictureRequest extends StringRequest {
  accept = 'image/*';
}

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** A queue whose transfers end when `answer` says so. */
function heldQueue(options) {
  const open = new Map();
  const stack = new FakeStack(({ url }) => new Promise((resolve) => open.set(url, resolve)));
  const queue = newQueue({ stack, cache: new MemoryCache(), retry: 0, ...options });
  const add = (request) => queue.add(request).catch(({ name }) => name);
  return { queue, open, add, answer: (url) => open.get(url)(new Response('done')) };
}

describe('the default limit', () => {
  it('lets six long polls to one host hold up no other', () =>
    besideFetch(async (send) => {
      const [polls, other] = [await serve({ hold: true, cors: true }), await serve({ body: 'other' })];
      const polling = times(6, (index) => bodyOf(send(`${polls.crossUrl}?${index}`)));
      await polls.reached(6);
      const answer = await bodyOf(send(other.url));
      await Promise.all([polls.release(), ...polling]);
      return answer;
    }, 'other'));

  it('runs six images for each origin, and an API call beside them', async () => {
    const { queue, open, add } = heldQueue();
    for (const port of [1, 2])
      times(10, (index) => add(new PictureRequest(`http://127.0.0.1:${port}/${index}`)));
    add(new StringRequest('http://127.0.0.1:1/api', { priority: 'low' }));
    await until(() => open.has('http://127.0.0.1:1/api'));
    await sleep(100);
    expect(open.size).to.equal(13);
    queue.cancelAll(() => true);
  });

  it('does not keep an API call behind long polls where the origin may speak HTTP/2, but keeps images in line', async () => {
    const { queue, open, add } = heldQueue();
    times(30, (index) => [
      add(new StringRequest(`https://127.0.0.1:1/poll/${index}`)),
      add(new PictureRequest(`https://127.0.0.1:1/${index}`)),
    ]);
    add(new StringRequest('https://127.0.0.1:1/api'));
    await until(() => open.has('https://127.0.0.1:1/api'));
    expect(open.size).to.equal(30 + 6 + 1);
    queue.cancelAll(() => true);
  });

  it('starts no timeout while a request may be waiting for one of the six connections', async () => {
    const { queue, open, add, answer } = heldQueue();
    times(6, (index) => add(new PictureRequest(`http://127.0.0.1:1/${index}`)));
    await until(() => open.size === 6);
    const call = add(new StringRequest('http://127.0.0.1:1/api', { timeout: 20 }));
    expect(await Promise.race([call, sleep(150)])).to.equal(undefined);
    answer('http://127.0.0.1:1/3');
    expect(await call).to.equal('TimeoutError');
    queue.cancelAll(() => true);
  });

  it('gives way to concurrency, which is a total over all origins and kinds', async () => {
    const { queue, open, add } = heldQueue({ concurrency: 3 });
    times(4, (index) => [
      add(new StringRequest(`https://127.0.0.1:${index + 1}/api`)),
      add(new PictureRequest(`https://127.0.0.1:1/${index}`)),
    ]);
    await until(() => open.size === 3);
    await sleep(120);
    expect(open.size).to.equal(3);
    queue.cancelAll(() => true);
  });
});

describe('the global fetch', () => {
  it('is looked up for each attempt, so that a later mock is used and then no longer', async () => {
    const route = await serve({ body: 'real' });
    const queue = newQueue();
    const calls = [];
    const mock = async (url, { body }) => (calls.push(`${url} ${body}`), new Response('mock'));
    const post = (send) => bodyOf(send(route.url, { method: 'POST', body: 'a' }));
    const both = async () => [await post(queue.fetch), await post(queue.asFetch())];
    expect(await patched(globalThis, 'fetch', mock, both)).to.deep.equal(['mock', 'mock']);
    expect([await both(), calls]).to.deep.equal([['real', 'real'], Array(2).fill(`${route.url} a`)]);
  });

  it('sends the usual Referer through a wrapper', async () => {
    const route = await serve({ echo: 'referer' });
    const native = fetch;
    const expected = await bodyOf(fetch(route.url));
    expect(
      await patched(
        globalThis,
        'fetch',
        (...parameters) => native(...parameters),
        () => text(newQueue(), route.url),
      ),
    ).to.equal(expected);
  });

  const installs = {
    'queue.fetch': (send) => send,
    'a wrapper that passes on the URL alone': (send) => (url) => send(url),
    'a wrapper that waits, and changes the signal': (send) => (input, init) =>
      sleep(1).then(() => send(input, { ...init, signal: new AbortController().signal })),
    'a wrapper that waits, and makes a Request': (send) => (input, init) =>
      sleep(1).then(() => send(new Request(input, init))),
  };
  for (const [name, wrap] of Object.entries(installs)) {
    it(`may be ${name}, with no loop, and a second queue does not multiply the retries`, async () => {
      const [failing, fine] = [await serve({ status: 503 }), await serve({ body: 'fine' })];
      await patched(globalThis, 'fetch', wrap(newQueue().fetch), async () => {
        expect((await newQueue().fetch(failing.url)).status).to.equal(503);
      });
      for (const send of [newQueue().fetch, newQueue().asFetch()])
        expect(await patched(globalThis, 'fetch', wrap(send), () => bodyOf(fetch(fine.url)))).to.equal(
          'fine',
        );
      expect([await failing.count(), await fine.count()]).to.deep.equal([3, 2]);
    });
  }
});

describe('a token refresh that hangs', () => {
  it('holds another queue, or a request that joins it, no longer than its timeout', async () => {
    const stack = new FakeStack(() => new Response('', { status: 401 }));
    const origin = `http://127.0.0.1:1`;
    let finish;
    const refresh = () => new Promise((resolve) => (finish = resolve));
    const auth = { origins: [origin], getToken: () => 'old', refresh };
    const [holder, other] = [newQueue({ stack, auth }), newQueue({ stack, auth })];
    const holding = holder.fetch(`${origin}/${uniqueName()}`);
    await until(() => finish);
    for (const queue of [other, holder])
      await expectFailure(text(queue, `${origin}/b`, { timeout: 100 }), 'AuthFailureError', '100 ms');
    finish();
    expect((await holding).status).to.equal(401);
  });
});

it('prepares a request once, though it is identified first', async () => {
  const route = await serve({ echo: 'x-run' });
  let [runs, tokens] = [0, 0];
  const queue = newQueue({
    beforeRequest: async ({ headers }) => headers.set('x-run', ++runs),
    auth: { origins: ['/'], getToken: () => `token ${++tokens}` },
  });
  const request = new StringRequest(route.url);
  await queue.identify(request);
  expect([await queue.add(request), runs, tokens]).to.deep.equal(['1', 1, 1]);
});

it('takes the current token for a request that is identified again, or added long after', async () => {
  const route = await serve({ echo: 'authorization' });
  let token = 'a';
  const queue = newQueue({ auth: { origins: ['/'], getToken: () => token } });
  const request = new StringRequest(route.url);
  const { key } = queue.identify(request);
  token = 'b';
  expect(queue.identify(request).key).not.to.equal(key);
  token = 'c';
  await sleep(1050);
  expect(await queue.add(request)).to.equal('Bearer c');
});

it('names the cause when a mock gives no Response', () =>
  patched(
    globalThis,
    'fetch',
    async () => ({ ok: true }),
    () => expectFailure(newQueue().fetch('/a'), 'TypeError', 'must resolve with a Response'),
  ));

describe("the browser's memory of a preflight", () => {
  const cases = {
    'writes with a token': [{ method: 'PUT', headers: { authorization: 'a' } }, {}],
    'reads with a token that are no-store': [
      { headers: { authorization: 'a' } },
      { 'cache-control': 'no-store' },
    ],
    'reads with a header that are never fresh': [{ headers: { 'x-note': 'a' } }, {}],
  };
  for (const [name, [options, headers]] of Object.entries(cases)) {
    it(`is used for ${name}`, () =>
      besideFetch(async (send) => {
        const route = await serve({ preflight: true, headers, remembered: 600 });
        const preflights = async () => {
          for (let turn = 0; turn < 2; turn++) await bodyOf(send(route.crossUrl, options));
          return (await route.requests()).filter(({ method }) => method === 'OPTIONS').length;
        };
        const atFirst = await preflights();
        return (await preflights()) - atFirst;
      }, 0));
  }
});

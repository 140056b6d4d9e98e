import { expect } from 'chai';
import ky from 'ky';
import { createFetch } from 'ofetch';
import { rejection, serve, until } from '@web-volley/test-support/routes';
import { MemoryCache } from '../src/index.ts';
import { FRESH, STALE, expectFailure, newQueue, patched, text } from './setup.js';

const JSON_TYPE = { 'content-type': 'application/json' };
const TEXT_TYPE = { 'content-type': 'text/plain; charset=utf-8' };
const firstChunk = async (reader) => new TextDecoder().decode((await reader.read()).value);

describe('queue.fetch', () => {
  it('takes a string, a URL or a Request, unbound, and shares among them', async () => {
    const route = await serve({ body: 'same' });
    const { fetch } = newQueue();
    const responses = await Promise.all(
      [route.path, new URL(route.url), new Request(route.url)].map((input) => fetch(input)),
    );
    expect(await Promise.all(responses.map((response) => response.text()))).to.deep.equal([
      'same',
      'same',
      'same',
    ]);
    expect(await route.count()).to.equal(1);
  });

  it("sends a Request's method, headers and body, on each attempt, and heeds its signal", async () => {
    const route = await serve({ status: 503 }, {});
    const queue = newQueue();
    await queue.fetch(new Request(route.url, { method: 'PUT', body: 'a', headers: { 'x-a': '1' } }));
    const seen = (await route.requests()).map(({ method, body, headers }) =>
      [method, body, headers['x-a']].join(),
    );
    expect(seen).to.deep.equal(['PUT,a,1', 'PUT,a,1']);
    await expectFailure(queue.fetch(new Request(route.url, { signal: AbortSignal.abort() })), 'AbortError');
  });

  it('takes a Request as its second argument', async () => {
    const route = await serve({});
    await newQueue().fetch(
      route.url,
      new Request('/other', { method: 'PUT', body: 'a', headers: { 'x-a': '1' } }),
    );
    const [{ method, body, headers }] = await route.requests();
    expect([method, body, headers['x-a']]).to.deep.equal(['PUT', 'a', '1']);
  });

  it('can cancel a Request whose body is still being read', async () => {
    const queue = newQueue();
    const result = queue.fetch(new Request('/never', { method: 'POST', body: 'a' }), { tag: 'form' });
    queue.cancelAll('form');
    await expectFailure(result, 'AbortError');
  });

  it('resolves for any status, and keeps url, redirected and statusText, in clones too', async () => {
    const target = await serve({ status: 404, statusText: 'Gone Fishing', body: 'no' });
    const route = await serve({ status: 302, headers: { location: target.url } });
    const response = await newQueue().fetch(route.url);
    for (const { ok, status, statusText, url, redirected, type } of [response, response.clone()]) {
      expect([ok, status, statusText, url, redirected, type]).to.deep.equal([
        false,
        404,
        'Gone Fishing',
        target.url,
        true,
        'basic',
      ]);
    }
    expect(response).to.be.instanceOf(Response);
  });

  it('passes on HEAD, 204, opaque responses and redirect modes', async () => {
    const route = await serve(
      { size: 20e6 },
      { status: 204 },
      { body: 'hidden' },
      { status: 302, headers: { location: '/x' } },
    );
    const queue = newQueue();
    const head = await queue.fetch(route.url, { method: 'HEAD' });
    expect([head.headers.get('content-length'), await head.text()]).to.deep.equal(['20000000', '']);
    expect((await queue.fetch(route.url)).status).to.equal(204);
    expect((await queue.fetch(route.crossUrl, { mode: 'no-cors' })).type).to.equal('opaque');
    expect((await queue.fetch(route.url, { redirect: 'manual' })).type).to.equal('opaqueredirect');
  });

  it('can stand in for the global', async () => {
    const route = await serve({ body: 'through' });
    const response = await patched(globalThis, 'fetch', newQueue().fetch, () => fetch(route.url));
    expect([await response.text(), response.source]).to.deep.equal(['through', 'network']);
  });

  it('runs ky and ofetch', async () => {
    const route = await serve({ headers: { ...FRESH, ...JSON_TYPE }, body: '{"a":1}' });
    const missing = await serve({ status: 404 });
    const { fetch } = newQueue();
    const [api, ofetch] = [ky.create({ fetch }), createFetch({ fetch })];
    expect([await api(route.url).json(), await ofetch(route.url)]).to.deep.equal([{ a: 1 }, { a: 1 }]);
    await api.post(route.url, { json: { b: 2 } });
    await ofetch(route.url, { method: 'POST', body: { c: 3 } });
    expect((await route.requests()).map(({ body }) => body)).to.deep.equal(['', '{"b":2}', '{"c":3}']);
    expect(await ofetch(route.url, { retry: false })).to.deep.equal({ a: 1 });
    const failing = await serve({ status: 503 });
    const asInTheManual = createFetch({
      fetch: (input, init) => fetch(input, { ...init, retry: undefined }),
      defaults: { retry: false },
    });
    await rejection(asInTheManual(failing.url));
    expect(await failing.count()).to.equal(3);
    for (const client of [api, ofetch])
      expect((await rejection(client(missing.url))).response.status).to.equal(404);
  });
});

describe('streams', () => {
  const start = 'data: 1\n\n'.padEnd(2000, '\n');
  const events = {
    headers: { 'content-type': 'text/event-stream' },
    chunked: true,
    body: `${start}data: 2\n\n`,
    holdAfter: 2000,
  };

  it('streams events without holding a slot or timing out', async () => {
    const [route, other] = [
      await serve(events),
      await serve({ size: 9000, drip: { parts: 35, every: 100 } }),
    ];
    const queue = newQueue({ concurrency: 1, timeout: 3000 });
    const reader = (await queue.fetch(route.url)).body.getReader();
    expect(await firstChunk(reader)).to.include('data: 1');
    await text(queue, other.url);
    await route.release();
    expect(await firstChunk(reader)).to.include('data: 2');
    expect((await reader.read()).done).to.equal(true);
  });

  it('gives each duplicate a stream of its own', async () => {
    const route = await serve(events);
    const queue = newQueue();
    const responses = await Promise.all([queue.fetch(route.url), queue.fetch(route.url)]);
    await route.release();
    for (const response of responses) expect(await response.text()).to.equal(events.body);
  });

  for (const way of ['signal', 'tag', 'reader']) {
    it(`aborts a stream by its ${way}`, async () => {
      const route = await serve(events);
      const queue = newQueue();
      const controller = new AbortController();
      const response = await queue.fetch(route.url, { signal: controller.signal, tag: 'feed' });
      ({
        signal: () => controller.abort(),
        tag: () => queue.cancelAll('feed'),
        reader: () => response.body.cancel(),
      })[way]();
      if (way !== 'reader') await expectFailure(response.text(), 'AbortError');
      await route.aborted();
    });
  }

  it('streams a download past the buffer limit, and does not store it', async () => {
    const route = await serve({ headers: FRESH, size: 3e6, holdAfter: 5000 });
    const queue = newQueue({ maxBodyBytes: 1e6 });
    const response = await queue.fetch(route.url);
    await route.release();
    expect((await response.arrayBuffer()).byteLength).to.equal(3e6);
    expect(await queue.cache.get(route.url)).to.equal(undefined);
  });

  it('streams a slow body of unknown length, and stores it once it is whole', async () => {
    const route = await serve({
      headers: { ...FRESH, ...TEXT_TYPE },
      chunked: true,
      size: 9000,
      holdAfter: 3000,
    });
    const queue = newQueue();
    const response = await queue.fetch(route.url);
    await route.release();
    expect(await response.text()).to.have.length(9000);
    expect((await until(() => queue.cache.get(route.url))).body.byteLength).to.equal(9000);
  });

  it('buffers slow JSON, which therefore times out, unless told to stream', async () => {
    const route = await serve({ ...events, headers: JSON_TYPE });
    const queue = newQueue({ timeout: 1000, retry: 0 });
    await expectFailure(queue.fetch(route.url), 'TimeoutError');
    const reader = (await queue.fetch(route.url, { stream: true, timeout: 30_000 })).body.getReader();
    expect(await firstChunk(reader)).to.include('data: 1');
    await reader.cancel();
  });

  it('keeps the old entry until a slow body is whole', async () => {
    const route = await serve({ headers: STALE, body: 'old' }, { ...events, headers: TEXT_TYPE });
    const queue = newQueue();
    await queue.fetch(route.url);
    await (await queue.fetch(route.url)).body.cancel();
    expect(await text(queue, route.url, { cache: 'only-if-cached' })).to.equal('old');
  });

  it('closes a stream that is cancelled before it is handed over', async () => {
    const route = await serve(events);
    const remove = async () => queue.cancelAll('chat');
    const queue = newQueue({ cache: Object.assign(new MemoryCache(), { remove }) });
    await expectFailure(queue.fetch(route.url, { method: 'POST', tag: 'chat' }), 'AbortError');
    await route.aborted();
  });

  it('tells afterResponse of a stream, and takes a body in its place', async () => {
    const route = await serve(events);
    const afterResponse = (response) => ({
      ...response,
      body: new TextEncoder().encode(String(response.streaming)),
    });
    expect(await (await newQueue({ afterResponse }).fetch(route.url)).text()).to.equal('true');
    await route.aborted();
  });

  it("streams a POST's answer as it comes", async () => {
    const route = await serve({ ...events, headers: TEXT_TYPE });
    const reader = (await newQueue().fetch(route.url, { method: 'POST' })).body.getReader();
    expect(await firstChunk(reader)).to.include('data: 1');
    await reader.cancel();
  });
});

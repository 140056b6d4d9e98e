import assert from 'node:assert/strict';
import { Readable } from 'node:stream';
import { after, before, describe, it } from 'node:test';
import { serveOn } from '@web-volley/test-support/routes';
import { listenForTests } from '@web-volley/test-support/runner-plugin';
import { FakeStack, StringRequest, createRequestQueue } from '../dist/index.js';

describe('under Node', () => {
  let server;
  const serve = (...replies) => serveOn({ own: server.origin, control: server.origin }, ...replies);
  before(async () => (server = await listenForTests()));
  after(() => server.close());

  it('retries, caches in memory and revalidates', async () => {
    const headers = { etag: '"1"', 'cache-control': 'max-age=60', 'set-cookie': 'a=b' };
    const route = await serve(
      { status: 503, headers: { 'retry-after': '0' } },
      { headers, body: 'a', conditional: true },
    );
    const { fetch } = createRequestQueue();
    const responses = [
      await fetch(route.url),
      await fetch(route.url),
      await fetch(route.url, { cache: 'no-cache' }),
    ];
    const seen = await Promise.all(
      responses.map(async (each) => [await each.text(), each.source, each.headers.has('set-cookie')]),
    );
    assert.deepEqual(seen, [
      ['a', 'network', true],
      ['a', 'cache', false],
      ['a', 'revalidated', false],
    ]);
  });

  it('keeps cookies apart, which script can set here', async () => {
    const route = await serve({ headers: { 'cache-control': 'max-age=60' }, echo: 'cookie' });
    const queue = createRequestQueue();
    for (const cookie of ['a=1', 'a=2'])
      assert.equal(await queue.add(new StringRequest(route.url, { headers: { cookie } })), cookie);
  });

  it("uploads Node's own streams through asFetch, as fetch does", async () => {
    const route = await serve({});
    for (const send of [fetch, createRequestQueue().asFetch()])
      await send(route.url, { method: 'POST', body: Readable.from([Buffer.from('ab')]), duplex: 'half' });
    assert.deepEqual(
      (await route.requests()).map(({ body }) => body),
      ['ab', 'ab'],
    );
  });

  it("gives no visitor another's cookie or private response", async () => {
    const sessions = await serve(...['1', '2'].map((id) => ({ headers: { 'set-cookie': `id=${id}` } })));
    const inbox = await serve({ headers: { 'cache-control': 'private, max-age=60' }, echo: 'x-user-id' });
    const send = createRequestQueue().asFetch();
    const responses = await Promise.all([send(sessions.url), send(sessions.url)]);
    assert.deepEqual(responses.map(({ headers }) => headers.get('set-cookie')).sort(), ['id=1', 'id=2']);
    for (const id of ['a', 'b'])
      assert.equal(await (await send(inbox.url, { headers: { 'x-user-id': id } })).text(), id);
  });

  it('can be the global, inside a wrapper that waits and changes the signal', async (test) => {
    const route = await serve({ body: 'once' });
    const send = createRequestQueue().asFetch();
    test.mock.method(globalThis, 'fetch', async (url, init) =>
      send(await url, { ...init, signal: AbortSignal.timeout(20_000) }),
    );
    assert.deepEqual([await (await fetch(route.url)).text(), await route.count()], ['once', 1]);
  });

  it('decodes windows-1252', async () => {
    const route = await serve({
      headers: { 'content-type': 'text/plain; charset=windows-1252' },
      bytes: [0x80],
    });
    assert.equal(await createRequestQueue().add(new StringRequest(route.url)), '€');
  });

  it('asks for an absolute URL', () =>
    assert.rejects(createRequestQueue().fetch('/a'), /not a valid absolute URL/));

  it("takes the page's own origin in `auth`, and gives the token to nobody for it", async () => {
    const stack = new FakeStack(() => new Response());
    const auth = { origins: ['/', 'https://api.example.com'], getToken: () => 'secret' };
    const queue = createRequestQueue({ stack, auth });
    for (const url of ['http://localhost/', 'https://api.example.com/']) await queue.fetch(url);
    assert.deepEqual(
      stack.requests.map(({ headers }) => headers.get('authorization')),
      [null, 'Bearer secret'],
    );
  });
});

import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { serveOn } from '@web-volley/test-support/routes';
import { listenForTests } from '@web-volley/test-support/runner-plugin';
import { StringRequest, createRequestQueue } from '../dist/index.js';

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

  it('decodes windows-1252', async () => {
    const route = await serve({
      headers: { 'content-type': 'text/plain; charset=windows-1252' },
      bytes: [0x80],
    });
    assert.equal(await createRequestQueue().add(new StringRequest(route.url)), '€');
  });

  it('asks for an absolute URL', () =>
    assert.rejects(createRequestQueue().fetch('/a'), /not a valid absolute URL/));
});

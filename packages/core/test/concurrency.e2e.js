import assert from 'node:assert/strict';
import { createSecureServer } from 'node:http2';
import { after, before, describe, it } from 'node:test';
import { generate } from 'selfsigned';
import { launchBrowser } from '@web-volley/test-support/browsers';
import { bundle, withoutChromium } from '@web-volley/test-support/site';

/** Runs in the page. Answers 100 requests one by one, and gives how many were under way to its origin before each. */
async function underWay({ options, setback = {}, origin = '', laterOrigin = origin, images }) {
  const { FakeStack, MemoryCache, StringRequest, createRequestQueue } = await import('/web-volley.js');
  // The protocol is learnt from a real transfer.
  await createRequestQueue().fetch('/first', { cache: 'no-store' });
  await new Promise((resolve) =>
    new PerformanceObserver(resolve).observe({ type: 'resource', buffered: true }),
  );
  await new Promise((resolve) => setTimeout(resolve));
  // With the clock stopped, every reply is a quick one however slow the machine is.
  let now = 1e12;
  Date.now = () => now;

  const open = [];
  const stack = new FakeStack(
    ({ url }) => new Promise((resolve) => open.push({ url: new URL(url), resolve })),
  );
  const queue = createRequestQueue({ stack, cache: new MemoryCache(), retry: 0, ...options });
  const image = (url) =>
    queue.add(Object.assign(new StringRequest(url), { accept: 'image/*' })).catch(() => {});
  const results = Array.from({ length: 100 }, (_, index) =>
    (images ? image : queue.fetch)(`${index < 50 ? origin : laterOrigin}/${index}`),
  );
  while (open.length === 0) await new Promise((resolve) => setTimeout(resolve));
  const counts = [];
  for (const [index, result] of results.entries()) {
    const [next] = open.splice(
      open.findIndex(({ url }) => url.pathname === `/${index}`),
      1,
    );
    counts.push(open.filter(({ url }) => url.origin === next.url.origin).length + 1);
    const { size = 1, status = 200, time = 0 } = index < 20 ? {} : setback;
    now += time;
    next.resolve(Response.json('x'.repeat(size), { status }));
    await result;
  }
  return { first: counts[0], most: Math.max(...counts), later: counts[70] };
}

describe('the default concurrency', { skip: withoutChromium }, () => {
  let server, origin;
  const browsers = {};
  before(async () => {
    const [script, { private: key, cert }] = [
      await bundle(new URL('../src/index.ts', import.meta.url)),
      await generate(),
    ];
    server = createSecureServer({ key, cert, allowHTTP1: true }, ({ url }, response) => {
      if (url.startsWith('/held')) return;
      const isScript = url === '/web-volley.js';
      response.writeHead(200, { 'Content-Type': isScript ? 'text/javascript' : 'text/html' });
      response.end(isScript ? script : '<!doctype html>');
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    origin = `https://127.0.0.1:${server.address().port}`;
    browsers.http2 = await launchBrowser({ acceptInsecureCerts: true });
    browsers.http1 = await launchBrowser({ acceptInsecureCerts: true, args: ['--disable-http2'] });
  });
  after(async () => {
    await Promise.all(Object.values(browsers).map((browser) => browser.close()));
    server.close();
  });

  async function run(protocol, settings = {}) {
    const page = await browsers[protocol].newPage();
    await page.goto(origin);
    return page.evaluate(underWay, settings);
  }

  it('rises from 6 to 24 over HTTP/2', async () =>
    assert.deepEqual(await run('http2'), { first: 6, most: 24, later: 24 }));

  it('falls back after a refusal or a large reply', async () => {
    for (const setback of [{ status: 429 }, { size: 200_000 }])
      assert.deepEqual(await run('http2', { setback }), { first: 6, most: 24, later: 6 });
  });

  it('gives no extra room to another origin', async () =>
    assert.deepEqual(await run('http2', { laterOrigin: 'https://127.0.0.1:1' }), {
      first: 6,
      most: 24,
      later: 6,
    }));

  it('gives a screenful of small images room on an origin that hides its protocol', async () => {
    const settings = { images: true, origin: 'https://127.0.0.1:1' };
    assert.deepEqual(await run('http2', settings), { first: 6, most: 42, later: 30 });
    for (const setback of [{ status: 429 }, { size: 200_000 }])
      assert.deepEqual(await run('http2', { ...settings, setback }), { first: 6, most: 42, later: 6 });
  });

  it('lets images wait in the browser over HTTP/1.1 only while they take under 200 ms', async () => {
    assert.deepEqual(await run('http1', { images: true }), { first: 6, most: 24, later: 24 });
    const setback = { time: 40 };
    assert.deepEqual(await run('http1', { images: true, setback }), { first: 6, most: 24, later: 6 });
  });

  it('sends an API call over HTTP/2 as fetch does, behind any number of long polls and images', async () => {
    const page = await browsers.http2.newPage();
    await page.goto(origin);
    const statuses = await page.evaluate(async () => {
      const { StringRequest, createRequestQueue } = await import('/web-volley.js');
      const queue = createRequestQueue({ timeout: Infinity });
      for (let index = 0; index < 24; index++) {
        queue.fetch(`/held/poll/${index}`);
        queue.add(
          Object.assign(new StringRequest(`/held/photo/${index}`, { priority: 'high' }), {
            accept: 'image/*',
          }),
        );
      }
      return Promise.all(
        [fetch, queue.fetch, queue.asFetch()].map(async (send) => (await send('/api')).status),
      );
    });
    assert.deepEqual(statuses, [200, 200, 200]);
    await page.close();
  });

  it('stays at 6 over HTTP/1.1', async () =>
    assert.deepEqual(await run('http1'), { first: 6, most: 6, later: 6 }));

  it('never exceeds a limit that is given', async () =>
    assert.deepEqual(await run('http2', { options: { concurrency: 8 } }), { first: 8, most: 8, later: 8 }));
});

import { expect } from 'chai';
import { serve, sleep, until } from '@web-volley/test-support/routes';
import { DefaultRetryPolicy, FakeStack, ServerError, StringRequest, XhrStack } from '../src/index.ts';
import { FRESH, expectFailure, marked, newQueue, patched, text } from './setup.js';

describe('retries', () => {
  for (const status of [408, 429, 500, 502, 503, 504]) {
    it(`retries ${status} twice`, async () => {
      const stack = new FakeStack(() => new Response('', { status }));
      const error = await expectFailure(
        text(newQueue({ stack }), '/a'),
        status < 500 ? 'ClientError' : 'ServerError',
      );
      expect([error.response.status, error.method, stack.requests.length]).to.deep.equal([status, 'GET', 3]);
    });
  }

  for (const [status, name] of [
    [401, 'AuthFailureError'],
    [403, 'AuthFailureError'],
    [404, 'ClientError'],
    [501, 'ServerError'],
  ]) {
    it(`gives ${name} for ${status}, without a retry`, async () => {
      const route = await serve({ status });
      await expectFailure(text(newQueue(), route.url), name, 'GET', route.url, String(status));
      expect(await route.count()).to.equal(1);
    });
  }

  for (const method of ['POST', 'PATCH']) {
    it(`sends a ${method} once, and neither merges nor caches it`, async () => {
      const route = await serve({ status: 503 }, { hold: true }, { headers: FRESH });
      const queue = newQueue();
      const send = (options) => text(queue, route.url, { method, body: 'a', ...options });
      await expectFailure(send(), 'ServerError');
      await expectFailure(send({ timeout: 2000 }), 'TimeoutError');
      await Promise.all([send(), send()]);
      await send();
      expect(await route.count()).to.equal(5);
    });
  }

  it('retries a POST that opts in, with the same bytes', async () => {
    const route = await serve({ status: 503 }, {});
    const body = new FormData();
    body.append('file', new Blob(['first']), 'a.txt');
    body.append('a"b', 'one\ntwo');
    const result = text(newQueue(), route.url, { method: 'POST', body, retry: 1 });
    body.append('late', 'second');
    await result;
    const [one, two] = await route.requests();
    expect(one.body).to.equal(two.body).and.include('first').and.not.include('second');
    await text(newQueue(), route.url, { method: 'POST', body: (body.delete('late'), body) });
    const unbounded = ({ body, headers }) =>
      body.replaceAll(headers['content-type'].split('boundary=')[1], '');
    expect(unbounded(one), "the browser's own encoding").to.equal(unbounded((await route.requests())[2]));
  });

  it('holds no slot between attempts, and stops waiting when cancelled', async () => {
    const [failing, other] = [
      await serve({ status: 503, headers: { 'retry-after': '29' } }),
      await serve({ body: 'b' }),
    ];
    const queue = newQueue({ concurrency: 1 });
    const request = new StringRequest(failing.url);
    const result = queue.add(request);
    await marked(queue, request, 'retry');
    expect(await text(queue, other.url)).to.equal('b');
    request.cancel();
    await expectFailure(result, 'AbortError');
    expect(await failing.count()).to.equal(1);
  });

  it('retries a body that breaks off, and neither delivers nor stores the part', async () => {
    const broken = { headers: FRESH, size: 1000, dropAfter: 10 };
    const route = await serve(broken, broken, broken, broken, { headers: FRESH, body: 'whole' });
    const queue = newQueue();
    expect(await text(queue, route.url).catch(({ name }) => name)).to.match(/^(Network|NoConnection)Error$/);
    expect(await queue.cache.get(route.url)).to.equal(undefined);
    expect(await (await queue.fetch(route.url)).text()).to.equal('whole');
  });

  it('gives up when a policy returns no pause', async () => {
    const route = await serve({ status: 500 });
    await expectFailure(text(newQueue({ retry: { retryDelay: () => null } }), route.url), 'ServerError');
    expect(await route.count()).to.equal(1);
  });

  it('lets retryIf rule a retry out', async () => {
    const route = await serve({ status: 500 });
    await expectFailure(text(newQueue(), route.url, { retryIf: () => false }), 'ServerError');
    expect(await route.count()).to.equal(1);
  });

  it('pauses exponentially with jitter, obeys Retry-After or gives up, and can grow the timeout', () => {
    const policy = new DefaultRetryPolicy({ retries: 5, delay: 100, maxDelay: 5000, timeoutGrowth: 1 });
    const failure = (headers) =>
      new ServerError('', {
        method: 'GET',
        url: '',
        response: { status: 503, headers: new Headers(headers) },
      });
    const pauses = Array.from({ length: 20 }, () => policy.retryDelay(failure(), 3));
    for (const pause of pauses) expect(pause).to.be.within(400, 800);
    expect(new Set(pauses).size).to.be.above(1);
    expect(policy.retryDelay(failure({ 'retry-after': '2' }), 0)).to.equal(2000);
    expect(policy.retryDelay(failure({ 'retry-after': '9999' }), 0)).to.equal(undefined);
    const dated = { date: 'Sun, 06 Nov 1994 08:49:37 GMT', 'retry-after': 'Sun, 06 Nov 1994 08:49:40 GMT' };
    expect(policy.retryDelay(failure(dated), 0)).to.equal(3000);
    expect(policy.retryDelay(failure(), 5)).to.equal(undefined);
    expect(policy.attemptTimeout(2500, 2)).to.equal(10_000);
  });
});

describe('time limits', () => {
  it('lets a slow, steady body through, and times out a stalled one', async () => {
    const steady = await serve({
      size: 60_000,
      drip: { parts: 40, every: 100 },
      headers: { 'content-type': 'application/json' },
    });
    const stalled = await serve({ size: 60_000, holdAfter: 3000 });
    const queue = newQueue({ timeout: 3000, retry: 0 });
    const [body] = await Promise.all([
      text(queue, steady.url),
      expectFailure(text(queue, stalled.url), 'TimeoutError', '3000 ms'),
    ]);
    expect(body).to.have.length(60_000);
    await stalled.aborted();
  });

  it('retries a timeout', async () => {
    const route = await serve({ hold: true }, { body: 'late' });
    expect(await text(newQueue({ timeout: 2500 }), route.url)).to.equal('late');
  });

  it('ends at the deadline for that caller alone', async () => {
    const route = await serve({ hold: true, body: 'patient' });
    const queue = newQueue();
    const patient = text(queue, route.url);
    await expectFailure(text(queue, route.url, { deadline: 100 }), 'TimeoutError', 'deadline');
    await route.release();
    expect(await patient).to.equal('patient');
  });
});

describe('being offline', () => {
  it('still tries when navigator.onLine is wrongly false', async () => {
    const route = await serve({ body: 'there' });
    const run = () => text(newQueue({ waitForConnection: true }), route.url);
    expect(await patched(navigator, 'onLine', false, run)).to.equal('there');
  });

  it('fails with NoConnectionError, or waits for the connection if asked to', async () => {
    const route = await serve({ drop: true });
    const queue = newQueue();
    await expectFailure(text(queue, route.url), 'NoConnectionError', route.url);
    const requests = ['GET', 'POST'].map(
      (method) => new StringRequest(route.url, { method, waitForConnection: true }),
    );
    let results;
    await patched(navigator, 'onLine', false, async () => {
      const waiting = requests.map((request) => marked(queue, request, 'offline'));
      results = requests.map((request) => queue.add(request));
      await Promise.all(waiting);
      await sleep(0);
    });
    await route.set({ body: 'back' });
    dispatchEvent(new Event('online'));
    expect(await Promise.all(results)).to.deep.equal(['back', 'back']);
    expect((await route.requests()).filter(({ method }) => method === 'POST')).to.have.length(1);
  });
});

describe('bodies', () => {
  const UPLOAD = { onUploadProgress() {} };

  for (const [name, stack] of [
    ['fetch', undefined],
    ['XMLHttpRequest', new XhrStack()],
  ]) {
    it(`sends JSON, forms and bytes through ${name}`, async () => {
      const route = await serve({ status: 201, body: 'made' });
      const queue = newQueue({ stack });
      expect(await text(queue, route.url, { ...UPLOAD, method: 'patch', json: { a: '"' } })).to.equal('made');
      await text(queue, route.url, { ...UPLOAD, method: 'DELETE', body: new URLSearchParams({ a: 'b c&' }) });
      await text(queue, route.url, {
        ...UPLOAD,
        method: 'PUT',
        body: new Uint8Array([0, 1, 255, 3]).subarray(1, 3),
      });
      const seen = (await route.requests()).map(({ method, headers, body }) => [
        method,
        headers['content-type']?.split(';')[0],
        body,
      ]);
      expect(seen[0]).to.deep.equal(['PATCH', 'application/json', '{"a":"\\""}']);
      expect(seen[1]).to.deep.equal(['DELETE', 'application/x-www-form-urlencoded', 'a=b+c%26']);
      expect(seen[2][2]).to.equal('\x01\xff');
    });

    it(`aborts an upload through ${name}`, async () => {
      const route = await serve({ hold: true });
      const queue = newQueue({ stack });
      const result = text(queue, route.url, { ...UPLOAD, method: 'POST', body: 'a', tag: 'up' });
      await route.reached();
      queue.cancelAll('up');
      await expectFailure(result, 'AbortError');
      await route.aborted();
    });
  }

  it('reports upload progress on the XMLHttpRequest stack', async () => {
    const route = await serve({});
    const seen = [];
    const options = {
      method: 'POST',
      body: new Uint8Array(2e6),
      onUploadProgress: (progress) => seen.push(progress),
    };
    await text(newQueue({ stack: new XhrStack() }), route.url, options);
    expect(seen.at(-1)).to.deep.equal({ loaded: 2e6, total: 2e6 });
  });

  it('reports download progress to every caller', async () => {
    const route = await serve({
      size: 9000,
      holdAfter: 4000,
      headers: { 'content-type': 'application/json' },
    });
    const queue = newQueue();
    const seen = [[], []];
    const results = seen.map((list) =>
      text(queue, route.url, { onDownloadProgress: (progress) => list.push(progress) }),
    );
    await until(() => seen[1].length > 0);
    await route.release();
    await Promise.all(results);
    expect(seen[0]).to.deep.equal(seen[1]).and.have.length.above(1);
    expect(seen[0].at(-1)).to.deep.equal({ loaded: 9000, total: 9000 });
  });

  for (const chunked of [false, true]) {
    it(`refuses a ${chunked ? 'chunked' : 'declared'} body past the limit before it ends`, async () => {
      const route = await serve({ size: 50_000, holdAfter: 20_000, chunked });
      await expectFailure(
        text(newQueue({ maxBodyBytes: 1000 }), route.url),
        'BodyTooLargeError',
        'maxBodyBytes (1000)',
      );
      await route.aborted();
      expect(await route.count()).to.equal(1);
    });
  }
});

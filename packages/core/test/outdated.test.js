import { expect } from 'chai';
import { serve } from '@web-volley/test-support/routes';
import {
  FRESH,
  STALE,
  answerOf,
  besideFetch,
  bodyOf,
  expectFailure,
  newQueue,
  patched,
  text,
} from './setup.js';

const LONG_AGO = { 'last-modified': 'Wed, 01 Jan 2020 00:00:00 GMT' };
const redirectTo = (location) => ({ status: 302, headers: { location } });

/** Reads a URL, and reads it again once the server has moved on to `next`. */
async function beforeAndAfter(send, first, next, options) {
  const route = await serve(first, next);
  return [await answerOf(send(route.url)), await answerOf(send(route.url, options))];
}

describe('a stored URL that now redirects', () => {
  const report = { headers: { ...STALE, ...LONG_AGO }, body: 'report' };

  it('is not confirmed by a 304 from where that leads', async () => {
    const login = await serve({ headers: LONG_AGO, conditional: true, body: 'login' });
    expect(await beforeAndAfter(newQueue().fetch, report, redirectTo(login.url))).to.deep.equal([
      '200 report',
      '200 login',
    ]);
    const personal = newQueue({ partition: 'a' }).asFetch();
    expect(await beforeAndAfter(personal, report, redirectTo(login.url))).to.deep.equal([
      '200 report',
      '200 login',
    ]);
  });

  it('gives the new body from a CDN that refuses preflights', () =>
    besideFetch(
      async (send) => {
        const cdn = await serve({ cors: true, body: 'new' });
        const answers = await beforeAndAfter(
          send,
          { headers: { ...STALE, etag: '"1"' }, body: 'old' },
          redirectTo(cdn.crossUrl),
        );
        return [answers, (await cdn.requests()).map(({ method }) => method)];
      },
      [['200 old', '200 new'], ['GET']],
    ));

  for (const options of [{ redirect: 'error' }, { mode: 'same-origin' }, {}]) {
    it(`fails where it cannot be followed, with ${JSON.stringify(options)}`, () =>
      besideFetch(
        async (send) => {
          const login = await serve({ body: 'a page without CORS' });
          return beforeAndAfter(send, { headers: STALE, body: 'old' }, redirectTo(login.crossUrl), options);
        },
        ['200 old', 'no connection'],
      ));
  }

  it("names the cause for redirect: 'error', and does not try again", async () => {
    const route = await serve(redirectTo('/elsewhere'));
    await expectFailure(
      text(newQueue(), route.url, { method: 'PUT', redirect: 'error' }),
      'NoConnectionError',
      'redirects',
    );
    expect(await route.count()).to.equal(1);
  });

  it("still stands in offline under redirect: 'error'", async () =>
    expect(
      await beforeAndAfter(newQueue().fetch, report, { drop: true }, { redirect: 'error' }),
    ).to.deep.equal(['200 report', '200 report']));
});

describe('a redirect to a login page', () => {
  for (const name of ['defaultLifetime', 'lifetime', 'staleWhileRevalidate']) {
    it(`is not kept past signing in, under ${name}`, () =>
      besideFetch(
        async (send) => {
          const login = await serve({ body: 'login', headers: { 'content-type': 'text/html' } });
          return beforeAndAfter(send, redirectTo(login.url), { body: 'data' });
        },
        ['200 login', '200 data'],
        { [name]: 60_000 },
      ));
  }

  it('differs from one to a file, which lifetime still keeps', async () => {
    const file = await serve({ body: '{}', headers: { 'content-type': 'application/json' } });
    expect(
      await beforeAndAfter(newQueue({ lifetime: 60_000 }).fetch, redirectTo(file.url), { body: 'next' }),
    ).to.deep.equal(['200 {}', '200 {}']);
  });
});

describe('an error page with Last-Modified and no lifetime', () => {
  for (const [status, headers] of [
    [404, LONG_AGO],
    [503, { ...LONG_AGO, 'cache-control': 'public' }],
  ]) {
    it(`does not hide the file that appears after a ${status}`, () =>
      besideFetch(
        (send) => beforeAndAfter(send, { status, headers }, { body: 'file' }),
        [String(status), '200 file'],
        { retry: 0 },
      ));
  }
});

describe('a response that has been deleted', () => {
  it('is announced, and takes its original and all that was derived from it along', async () => {
    const route = await serve({ headers: STALE, body: 'original' }, { status: 404 });
    const queue = newQueue();
    await text(queue, route.url);
    const original = await queue.cache.get(route.url);
    const parent = `${route.url}\nderived`;
    for (const size of ['small', 'large'])
      await queue.cache.put(`${parent} ${size}`, { ...original, parent });
    const heard = [];
    queue.addEventListener(
      'invalidate',
      ({ matches }) => heard.push(matches({ ...original, key: route.url })),
      { once: true },
    );
    await expectFailure(text(queue, route.url, { derivedKey: 'small' }), 'ClientError');
    const left = [];
    await queue.cache.remove(({ key }) => void left.push(key));
    expect([heard, left]).to.deep.equal([[true], []]);
  });
});

describe('staleIfOffline', () => {
  async function offlineAfter(seconds, queueOptions, options) {
    const route = await serve({ headers: { 'cache-control': 'max-age=100' }, body: 'kept' }, { drop: true });
    const { fetch } = newQueue({ partition: 'a', ...queueOptions });
    await bodyOf(fetch(route.url));
    const { now } = Date;
    return patched(
      Date,
      'now',
      () => now() + seconds * 1000,
      () => answerOf(fetch(route.url, options)),
    );
  }

  it('limits how far past its lifetime a response stands in', async () => {
    const limit = { staleIfOffline: 100_000 };
    expect([
      await offlineAfter(150, limit),
      await offlineAfter(250, limit),
      await offlineAfter(1e7),
    ]).to.deep.equal(['200 kept', 'no connection', '200 kept']);
  });

  it("is the request's before the queue's, and 0 is never", async () => {
    const [never, always] = [{ staleIfOffline: 0 }, { staleIfOffline: Infinity }];
    expect([
      await offlineAfter(101, always, never),
      await offlineAfter(101, never, always),
      await offlineAfter(0, never),
    ]).to.deep.equal(['no connection', '200 kept', '200 kept']);
  });

  it('at 0 also withholds a fresh response that was invalidated', async () => {
    const route = await serve({ headers: FRESH }, { drop: true });
    const queue = newQueue({ staleIfOffline: 0 });
    await text(queue, route.url);
    await queue.cache.invalidate(route.url);
    await expectFailure(text(queue, route.url), 'NoConnectionError');
  });

  it('must be an amount', () =>
    expect(() => newQueue({ staleIfOffline: true })).to.throw(TypeError, 'staleIfOffline'));
});

import { expect } from 'chai';
import { browserRevalidates, serve, sleep, uniqueName } from '@web-volley/test-support/routes';
import { DefaultRetryPolicy, IndexedDbCache, StringRequest } from '../src/index.ts';
import {
  FRESH,
  STALE,
  answerOf,
  besideFetch,
  bodyOf,
  dump,
  entry,
  expectFailure,
  marked,
  newQueue,
  patched,
  signIn,
  text,
} from './setup.js';

const inbox = (directives) => ({ headers: { 'cache-control': directives }, echo: 'cookie' });
const tenant = (name) => ({ headers: { 'x-tenant-id': name } });
const encoded = (body) => new TextEncoder().encode(body).buffer;

afterEach(() => signIn(''));

describe('a private response, with cookies and no partition', () => {
  it('is not given to the next user offline', () =>
    besideFetch(
      async (send) => {
        const route = await serve(inbox('private'), { drop: true });
        signIn('a');
        const first = await answerOf(send(route.url));
        signIn('b');
        return [first, await answerOf(send(route.url))];
      },
      ['200 user=a', 'no connection'],
    ));

  it('is not stored, even beside an API key, but is with a partition, a token or no cookies', async () => {
    const isStored = async (queueOptions, options) => {
      const name = uniqueName();
      const queue = newQueue({ ...queueOptions, cache: new IndexedDbCache({ name }) });
      await text(
        queue,
        (await serve({ headers: { 'cache-control': 'private, max-age=600' }, body: 'inbox' })).url,
        options,
      );
      await queue.cache.remove('nothing');
      return (await dump(name)).entries.some(({ body }) => body.byteLength > 0);
    };
    expect([await isStored(), await isStored({}, { headers: { 'x-api-key': 'app' } })]).to.deep.equal([
      false,
      false,
    ]);
    expect([
      await isStored({ partition: 'a' }),
      await isStored({}, { headers: { authorization: 'a' } }),
      await isStored({}, { credentials: 'omit' }),
    ]).to.deep.equal([true, true, true]);
  });

  it("is left to the browser's cache, until a logout", async function () {
    if (!(await browserRevalidates())) this.skip();
    for (const way of ['fetch', 'asFetch']) {
      const route = await serve(inbox('private, max-age=600'));
      const queue = newQueue();
      const send = way === 'fetch' ? queue.fetch : queue.asFetch();
      signIn('a');
      expect([
        await bodyOf(send(route.url)),
        await bodyOf(send(route.url)),
        await route.count(),
      ]).to.deep.equal(['user=a', 'user=a', 1]);
      expect(await queue.cache.get(route.url)).to.equal(undefined);
      await queue.clearPartition();
      signIn('b');
      expect(await bodyOf(send(route.url))).to.equal('user=b');
    }
  });

  it('is not delivered from what an earlier release stored', async () => {
    const route = await serve({ drop: true });
    const queue = newQueue();
    await queue.cache.put(
      route.url,
      entry(route.url, 5, { headers: { 'cache-control': 'private, max-age=600' } }),
    );
    await expectFailure(text(queue, route.url), 'NoConnectionError');
  });

  for (const directives of ['private', 'no-cache'])
    it(`is not shared with a request that was made after it had left (${directives})`, async () => {
      const route = await serve({ ...inbox(directives), hold: true });
      const queue = newQueue();
      signIn('a');
      const first = text(queue, route.url);
      await route.reached();
      signIn('b');
      const late = new StringRequest(route.url);
      const second = queue.add(late);
      await marked(queue, late, 'join');
      await route.release();
      expect([await first, await second]).to.deep.equal(['user=a', 'user=b']);
    });
});

describe('a stale response', () => {
  it('stands in only for a request with the same headers', async () => {
    const scene = async (send, name) => {
      const route = await serve({ headers: STALE, echo: 'x-tenant-id' }, { drop: true });
      await bodyOf(send(route.url, tenant('north')));
      return answerOf(send(route.url, name && tenant(name)));
    };
    await besideFetch((send) => scene(send, 'south'), 'no connection');
    await besideFetch((send) => scene(send, undefined), 'no connection');
    expect(await scene(newQueue().fetch, 'north')).to.equal('200 north');
  });

  for (const options of [
    { staleWhileRevalidate: Infinity },
    { lifetime: 60_000 },
    { defaultLifetime: 60_000 },
    { cache: 'force-cache' },
  ]) {
    it(`is not given for other headers under ${Object.keys(options)}`, async () => {
      const route = await serve({ echo: 'x-tenant-id' });
      const queue = newQueue({ partition: 'a' });
      await text(queue, route.url, { ...options, ...tenant('north') });
      expect(await text(queue, route.url, { ...options, ...tenant('south') })).to.equal('south');
    });
  }

  it("outlasts a change of the caller's own token within a partition", async () => {
    const route = await serve({ headers: STALE, body: 'mine' }, { drop: true });
    const queue = newQueue({ partition: 'a' });
    for (const authorization of ['old', 'new'])
      expect(await text(queue, route.url, { headers: { authorization } })).to.equal('mine');
  });

  it('that an earlier release stored stands in, unless the request has headers that it cannot vouch for', async () => {
    const route = await serve({ drop: true });
    const queue = newQueue();
    await queue.cache.put(route.url, entry(route.url, 0, { headers: STALE, body: encoded('kept') }));
    expect(await text(queue, route.url)).to.equal('kept');
    await expectFailure(text(queue, route.url, tenant('south')), 'NoConnectionError');
  });

  it('with cookies and no partition stands in until its origin answers 401, also on the next visit', async () => {
    const [stale, fresh, refusal] = [
      await serve({ headers: STALE, body: 'a' }),
      await serve({ headers: FRESH, body: 'logo' }),
      await serve({ status: 401, cors: true }),
    ];
    const name = uniqueName();
    const visit = (options) => newQueue({ ...options, cache: new IndexedDbCache({ name }) });
    const readAll = () =>
      Promise.all(
        [
          visit().fetch(stale.url),
          visit({ partition: 'a' }).fetch(stale.url),
          visit().fetch(stale.url, { credentials: 'omit' }),
          visit().fetch(fresh.url),
        ].map(answerOf),
      );
    await readAll();
    await stale.set({ drop: true });
    await visit().fetch(refusal.crossUrl);
    expect(await readAll()).to.deep.equal(['200 a', '200 a', '200 a', '200 logo']);
    await visit().fetch(refusal.url);
    expect(await readAll()).to.deep.equal(['no connection', '200 a', '200 a', '200 logo']);
    expect(await fresh.count()).to.equal(1);

    await stale.set({ headers: STALE, body: 'b' }, { drop: true });
    await sleep(5);
    expect([await text(visit(), stale.url), await text(visit(), stale.url)]).to.deep.equal(['b', 'b']);
  });
});

describe('what has not been sent when the user goes', () => {
  const ways = {
    'the partition changes': [{ partition: 'a' }, (queue) => (queue.partition = 'b')],
    'a partition is cleared': [{ partition: 'a' }, (queue) => queue.clearPartition()],
    'there is a logout with no partition': [{}, (queue) => queue.clearPartition()],
  };
  for (const [way, [options, leave]] of Object.entries(ways)) {
    it(`is not retried once ${way}`, async () => {
      const route = await serve({ status: 503, hold: true }, {});
      const queue = newQueue({ ...options, retry: new DefaultRetryPolicy({ delay: 20 }) });
      signIn('a');
      const saving = expectFailure(
        text(queue, route.url, { method: 'PUT' }),
        'AuthFailureError',
        'user changed',
      );
      await route.reached();
      await leave(queue);
      signIn('b');
      await route.release();
      expect((await saving).cause.response.status).to.equal(503);
      expect((await route.requests()).map(({ headers }) => headers.cookie)).to.deep.equal(['user=a']);
    });

    it(`does not leave the line once ${way}`, async () => {
      const [blocker, route] = [await serve({ hold: true }), await serve({})];
      const queue = newQueue({ ...options, concurrency: 1 });
      const blocking = text(queue, blocker.url);
      await blocker.reached();
      const saving = expectFailure(
        queue.asFetch()(route.url, { method: 'POST' }),
        'AuthFailureError',
        'user changed',
      );
      await leave(queue);
      await Promise.all([blocker.release(), blocking, saving]);
      expect(await route.count()).to.equal(0);
    });
  }

  for (const method of ['GET', 'POST'])
    it(`is not replayed with the next user's token after a logout with no partition (${method})`, async () => {
      const route = await serve({ token: 'b', hold: true });
      let token = 'a';
      const queue = newQueue({ auth: { origins: ['/'], getToken: () => token } });
      const saving = queue.fetch(route.url, { method });
      await route.reached();
      await queue.clearPartition();
      token = 'b';
      await route.release();
      expect([(await saving).status, await route.count()]).to.deep.equal([401, 1]);
    });

  it('still goes if it carries neither cookies nor a token', async () => {
    const route = await serve({ cors: true, body: 'public' });
    const queue = newQueue({ partition: 'a' });
    const reading = text(queue, route.crossUrl);
    queue.partition = 'b';
    expect(await reading).to.equal('public');
  });

  it('includes no request that logs out in the same breath', async () => {
    const route = await serve({ body: 'bye' });
    const queue = newQueue({ partition: 'a' });
    const [answer] = await Promise.all([text(queue, route.url, { method: 'POST' }), queue.clearPartition()]);
    const leaving = bodyOf(queue.asFetch()(route.url, { method: 'POST' }));
    queue.partition = null;
    expect([answer, await leaving]).to.deep.equal(['bye', 'bye']);
  });
});

it('revalidates a response that varies on a token which is added below the queue', async () => {
  const route = await serve({ headers: { ...FRESH, vary: 'Authorization' }, echo: 'authorization' });
  const [queue, native] = [newQueue(), fetch];
  for (const authorization of ['a', 'b']) {
    const wrapper = (url, init) => native(url, { ...init, headers: { authorization } });
    expect(await patched(globalThis, 'fetch', wrapper, () => text(queue, route.url))).to.equal(authorization);
  }
});

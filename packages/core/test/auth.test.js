import { expect } from 'chai';
import { serve, sleep, uniqueName } from '@web-volley/test-support/routes';
import { IndexedDbCache } from '../src/index.ts';
import { FRESH, STALE, dump, expectFailure, newQueue, text } from './setup.js';

function account(token = 'old', more = {}) {
  const state = { token, refreshes: 0 };
  const refresh = async () => {
    state.refreshes++;
    await sleep(30);
    state.token = 'new';
  };
  return Object.assign(state, { auth: { origins: ['/'], getToken: () => state.token, refresh, ...more } });
}

const as = (name) => ({ headers: { authorization: `Bearer ${name}` } });

describe('auth', () => {
  it('refreshes once for twenty requests in two full queues, through the queue itself', async () => {
    const [route, tokens] = [await serve({ token: 'new', body: 'in' }), await serve({ body: 'new' })];
    const user = account();
    const queues = [1, 2].map(() => {
      const refresh = async () =>
        void (user.token = await text(queue, tokens.url, { method: 'POST', auth: false }));
      const queue = newQueue({ concurrency: 2, auth: { ...user.auth, refresh } });
      return queue;
    });
    const results = Array.from({ length: 20 }, (_, index) =>
      text(queues[index % 2], `${route.url}?${index}`),
    );
    expect(await Promise.all(results)).to.deep.equal(Array(20).fill('in'));
    expect(await tokens.count()).to.equal(1);
    expect((await route.requests()).filter(({ status }) => status === 200)).to.have.length(20);
  });

  it('uses the new token for a late 401', async () => {
    const [slow, quick] = [
      await serve({ token: 'new', hold: true, body: 'late' }),
      await serve({ token: 'new' }),
    ];
    const user = account();
    const queue = newQueue({ auth: user.auth });
    const late = text(queue, slow.url, { method: 'POST' });
    await slow.reached();
    await text(queue, quick.url);
    await slow.release();
    expect([await late, user.refreshes]).to.deep.equal(['late', 1]);
  });

  it('replays once, and then fails', async () => {
    const route = await serve({ token: 'never' });
    await expectFailure(text(newQueue({ auth: account().auth }), route.url), 'AuthFailureError', '401');
    expect(await route.count()).to.equal(2);
  });

  it('names a failed refresh, while fetch resolves with the 401', async () => {
    const route = await serve({ token: 'new' });
    const queue = newQueue({
      auth: account('old', { refresh: () => Promise.reject(new Error('signed out')) }).auth,
    });
    await expectFailure(text(queue, route.url), 'AuthFailureError', 'signed out');
    expect((await queue.fetch(route.url)).status).to.equal(401);
  });

  it('does not repeat a failing refresh for each wave of 401s', async () => {
    const route = await serve({ token: 'new' });
    let refreshes = 0;
    const refresh = () => Promise.reject(new Error(`refusal ${++refreshes}`));
    const queue = newQueue({ concurrency: 2, auth: account('old', { refresh }).auth });
    const ask = (index) => text(queue, `${route.url}?${index}`);
    await Promise.all(
      Array.from({ length: 30 }, (_, index) => expectFailure(ask(index), 'AuthFailureError', 'refusal 1')),
    );
    await sleep(5);
    await expectFailure(ask('later'), 'AuthFailureError', 'refusal 2');
  });

  it('gives up on a getToken that hangs', async () => {
    const queue = newQueue({
      timeout: 50,
      auth: account('old', { getToken: () => new Promise(() => {}) }).auth,
    });
    await expectFailure(text(queue, '/a'), 'AuthFailureError', 'getToken');
  });

  it("never sends a request with the next user's token, as a replay or for the first time", async () => {
    const route = await serve({ token: 'b', hold: true });
    const user = account('a');
    const queue = newQueue({ auth: user.auth, partition: () => user.token });
    const post = () => expectFailure(text(queue, route.url, { method: 'POST' }), 'AuthFailureError');
    const sent = post();
    await route.reached();
    queue.stop();
    const held = post();
    user.token = 'b';
    queue.start();
    await Promise.all([sent, held, route.release()]);
    expect((await route.requests()).map(({ headers }) => headers.authorization)).to.deep.equal(['Bearer a']);
  });

  it("does not confirm one token's body with another", async () => {
    const headers = { ...STALE, 'last-modified': 'Wed, 01 Jan 2020 00:00:00 GMT' };
    const reply = { headers, echo: 'authorization', conditional: true };
    const route = await serve(reply, { ...reply, token: 'new' });
    const queue = newQueue({ auth: account().auth });
    expect([await text(queue, route.url), await text(queue, route.url)]).to.deep.equal([
      'Bearer old',
      'Bearer new',
    ]);
  });

  it('gives no token to another origin, directly or by a redirect', async () => {
    const other = await serve({ preflight: true, echo: 'authorization' });
    const redirect = await serve({ status: 302, headers: { location: other.crossUrl } });
    const queue = newQueue({ auth: account().auth });
    expect([await text(queue, other.crossUrl), await text(queue, redirect.url)]).to.deep.equal([
      'nobody',
      'nobody',
    ]);
    expect((await redirect.requests())[0].headers.authorization).to.equal('Bearer old');
  });
});

describe('users', () => {
  for (const where of ['url', 'crossUrl']) {
    it(`shares nothing between tokens (${where})`, async () => {
      const route = await serve({ headers: FRESH, echo: 'authorization', preflight: true });
      const name = uniqueName();
      const queue = newQueue({ cache: new IndexedDbCache({ name }) });
      const ask = () =>
        Promise.all(['secret-a', 'secret-b'].map((user) => text(queue, route[where], as(user))));
      for (let turn = 0; turn < 2; turn++)
        expect(await ask()).to.deep.equal(['Bearer secret-a', 'Bearer secret-b']);
      expect(await text(queue, route[where])).to.equal('nobody');
      expect((await route.requests()).filter(({ method }) => method === 'GET')).to.have.length(3);
      expect(JSON.stringify(await dump(name))).not.to.include('secret');
    });
  }

  it("keeps cookie users apart by partition, in the browser's cache too, and clears one at logout", async () => {
    const route = await serve(...['a', 'b', 'a again'].map((body) => ({ headers: FRESH, body })));
    const queue = newQueue();
    const ask = (partition) => text(Object.assign(queue, { partition }), route.url);
    expect([await ask('a'), await ask('b'), await ask('a')]).to.deep.equal(['a', 'b', 'a']);
    await queue.clearPartition();
    expect([await ask('b'), await ask('a')]).to.deep.equal(['b', 'a again']);
  });

  it("obeys Vary: Authorization for a caller's own header within a partition", async () => {
    const route = await serve({ headers: { ...FRESH, vary: 'Authorization' }, echo: 'authorization' });
    const queue = newQueue({ partition: 'a' });
    for (const name of ['one', 'two'])
      expect(await text(queue, route.url, as(name))).to.equal(`Bearer ${name}`);
  });

  it("keeps a partition's cache when its token changes", async () => {
    const route = await serve({ headers: { ...FRESH, vary: 'Authorization' }, body: 'mine' });
    const user = account();
    const queue = newQueue({ auth: user.auth, partition: () => 'a' });
    await text(queue, route.url);
    user.token = 'next';
    expect([await text(queue, route.url), await route.count()]).to.deep.equal(['mine', 1]);
  });

  for (const partition of ['a', undefined]) {
    it(`does not store a reply that was on its way at logout (partition ${partition})`, async () => {
      const route = await serve({ hold: true, headers: FRESH, body: 'private' }, { body: 'next' });
      const name = uniqueName();
      const queue = newQueue({ partition, cache: new IndexedDbCache({ name }) });
      const result = text(queue, route.url);
      await route.reached();
      await queue.clearPartition();
      await route.release();
      expect(await result).to.equal('private');
      expect((await dump(name)).keys).to.deep.equal([]);
      expect(await text(queue, route.url)).to.equal('next');
    });
  }

  it('logs out the other queues on its database, and no others', async () => {
    const route = await serve({ hold: true, headers: FRESH });
    const names = [uniqueName(), uniqueName()];
    const queueOn = (name) => newQueue({ cache: new IndexedDbCache({ name }), partition: 'a' });
    const queues = names.map(queueOn);
    const results = queues.map((queue, index) => text(queue, `${route.url}?${index}`));
    await route.reached(2);
    await queueOn(names[0]).clearPartition();
    await Promise.all([route.release(), ...results]);
    const sources = queues.map(async (queue, index) => (await queue.fetch(`${route.url}?${index}`)).source);
    expect(await Promise.all(sources)).to.deep.equal(['network', 'cache']);
  });

  it('revalidates Vary: Cookie, unless there is a partition', async () => {
    const route = await serve({ headers: { ...FRESH, vary: 'Cookie', etag: '"1"' }, conditional: true });
    for (const queue of [newQueue({ lifetime: 60_000 }), newQueue({ partition: 'a' })]) {
      await text(queue, route.url);
      await text(queue, route.url);
    }
    expect((await route.requests()).map(({ status }) => status)).to.deep.equal([200, 304, 200]);
  });

  it("reads a partition's cache offline, though the token cannot be had", async () => {
    const route = await serve({ headers: STALE, body: 'kept' });
    const user = account();
    const queue = newQueue({ auth: user.auth, partition: 'a' });
    await text(queue, route.url);
    user.auth.getToken = () => Promise.reject(new TypeError('Failed to fetch'));
    await expectFailure(text(queue, route.url), 'AuthFailureError', 'getToken');
    Object.defineProperty(navigator, 'onLine', { value: false, configurable: true });
    expect(await text(queue, route.url).finally(() => delete navigator.onLine)).to.equal('kept');
  });
});

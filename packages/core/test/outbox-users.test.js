import { expect } from 'chai';
import { serve, sleep, until } from '@web-volley/test-support/routes';
import { IndexedDbCache } from '../src/index.ts';
import { bodiesAt, emptied, useOutboxes } from './outbox-setup.js';
import { expectFailure, newQueue, settled, withStores } from './setup.js';

const tokensAt = async (route) => (await route.requests()).map(({ headers }) => headers.authorization);

describe("an outbox's users", () => {
  const open = useOutboxes();

  function openAs(session, { queue, ...options } = {}) {
    const auth = { origins: ['/'], getToken: () => session.token, refresh: session.refresh };
    return open({ ...options, queue: { partition: () => session.user, auth, ...queue } });
  }

  /** An application whose one write has not left yet. */
  async function withUnsent(session, route, options) {
    const app = openAs(session, options);
    app.queue.stop();
    return { ...app, write: await app.outbox.add(route.url, { body: 'private' }) };
  }

  it('have no token or name stored, and the token is the one at the time of sending', async () => {
    const [session, route] = [{ user: 'secret-name', token: 'secret-old' }, await serve({})];
    const { name, queue, outbox } = await withUnsent(session, route);
    const stored = await withStores(`${name}-outbox`, ({ writes }) => settled(writes.getAll()));
    expect(JSON.stringify([stored, { ...localStorage }])).not.to.include('secret');
    session.token = 'new';
    queue.start();
    await emptied(outbox);
    expect(await tokensAt(route)).to.deep.equal(['Bearer new']);
  });

  it("neither send, see nor touch another's writes, which wait for their user", async () => {
    const [session, route] = [{ user: 'ann', token: 'ann' }, await serve({})];
    const { queue, outbox, heard, write } = await withUnsent(session, route);
    Object.assign(session, { user: 'bob', token: 'bob' });
    queue.start();
    const seen = [outbox.list(), outbox.body(write.id), outbox.retry(write.id), outbox.discard(write.id)];
    expect(await Promise.all(seen)).to.deep.equal([[], undefined, false, false]);
    await outbox.add(route.url, { body: 'his' });
    await outbox.send();
    expect([await bodiesAt(route), heard]).to.deep.equal([['his'], ['sent']]);
    Object.assign(session, { user: 'ann', token: 'ann' });
    await route.reached(2);
    expect(await tokensAt(route)).to.deep.equal(['Bearer bob', 'Bearer ann']);
  });

  it("do not get the next user's header from a hook, on another origin", async () => {
    const [session, route] = [{ user: 'ann' }, await serve({ preflight: true })];
    const beforeRequest = ({ headers }) => headers.set('x-user', session.user);
    const { queue, outbox } = openAs(session, { queue: { beforeRequest } });
    queue.stop();
    await outbox.add(route.crossUrl);
    await until(() => queue.size === 1);
    session.user = 'bob';
    queue.start();
    await outbox.send();
    expect(await route.count()).to.equal(0);
  });

  it('do not hear a reply that is for the user before', async () => {
    const [session, route] = [{ user: 'ann', token: 'ann' }, await serve({ hold: true })];
    const { outbox, heard } = openAs(session);
    await outbox.add(route.url);
    await route.reached();
    const sending = outbox.send();
    await sleep(50);
    session.user = 'bob';
    await route.release();
    await sending;
    expect(heard).to.deep.equal([]);
  });

  it('have a token refreshed, with no pause', async () => {
    const route = await serve({ token: 'new' });
    const session = { user: 'ann', token: 'old', refresh: () => void (session.token = 'new') };
    const { outbox, heard } = openAs(session);
    await outbox.add(route.url);
    await until(() => heard.length);
    expect(heard).to.deep.equal(['sent']);
  });

  it('have a lane paused by a 401 until there is another token', async () => {
    const [session, route] = [{ user: 'ann', token: 'old' }, await serve({ token: 'new' })];
    const { outbox, heard } = openAs(session, { retries: 0 });
    await outbox.send();
    for (const body of ['a', 'b']) await outbox.add(route.url, { body });
    await until(() => heard.length);
    await sleep(300);
    expect([heard, (await outbox.list()).map(({ state }) => state)]).to.deep.equal([
      ['pause'],
      ['paused', 'waiting'],
    ]);
    session.token = 'new';
    await emptied(outbox);
    expect(await bodiesAt(route)).to.deep.equal(['a', 'a', 'b']);
  });

  it('have a paused lane go on when a refresh that had failed works again', async () => {
    let refreshes = 0;
    const refresh = () => (++refreshes < 2 ? Promise.reject(new Error('503')) : void (session.token = 'new'));
    const [session, route] = [{ user: 'ann', token: 'old', refresh }, await serve({ token: 'new' })];
    const { outbox, heard } = openAs(session);
    await outbox.add(route.url);
    await until(() => heard.length === 2);
    expect(heard).to.deep.equal(['pause', 'sent']);
  });

  it('can be given that token as they hear of the pause', async () => {
    const [session, route] = [{ user: 'ann', token: 'old' }, await serve({ token: 'new' })];
    const { outbox } = openAs(session);
    outbox.addEventListener('pause', () => (session.token = 'new'));
    await outbox.add(route.url);
    await emptied(outbox);
    expect(await tokensAt(route)).to.deep.equal(['Bearer old', 'Bearer new']);
  });

  it('who sign in by cookie have a paused lane go on with send()', async () => {
    const route = await serve({ status: 401 }, {});
    const { outbox, heard } = open({ queue: { partition: 'ann' } });
    await outbox.add(route.url);
    await until(() => heard.length);
    await outbox.send();
    expect(heard).to.deep.equal(['pause', 'sent']);
  });

  for (const user of ['ann', undefined]) {
    it(`lose their writes at a logout, and hear of it, ${user ? 'in' : 'without'} a partition`, async () => {
      const [session, route] = [{ user, token: 'ann' }, await serve({})];
      const { name, queue, outbox, heard } = await withUnsent(session, route);
      const late = outbox.add(route.url, { body: 'late' });
      void queue.clearPartition();
      expect((await expectFailure(late, 'OutboxError')).reason).to.equal('logout');
      session.token = 'next';
      queue.start();
      await outbox.add(route.url, { body: 'next' });
      await until(() => heard.length === 2);
      expect([heard, await bodiesAt(route)]).to.deep.equal([['discard', 'sent'], ['next']]);
      const left = await withStores(`${name}-outbox`, (stores) =>
        Promise.all(Object.values(stores).map((store) => settled(store.count()))),
      );
      expect(left).to.deep.equal([0, 0, 0]);
    });
  }

  it('lose them too if the page that logs out has no outbox, and others keep theirs', async () => {
    const [session, route] = [{ user: 'ann', token: 'ann' }, await serve({ drop: true })];
    const { name, outbox } = openAs(session, { delay: 600_000, interval: 600_000 });
    await outbox.add(route.url);
    session.user = 'bob';
    await outbox.add(route.url);
    outbox.close();
    await newQueue({ cache: new IndexedDbCache({ name }) }).clearPartition('ann');
    const next = openAs(session, { name });
    expect(await next.outbox.list()).to.have.length(1);
    expect(await withStores(`${name}-outbox`, ({ writes }) => settled(writes.count()))).to.equal(1);
  });
});

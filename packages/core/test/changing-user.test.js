import { expect } from 'chai';
import { serve, sleep, until } from '@web-volley/test-support/routes';
import { FakeStack, MemoryCache } from '../src/index.ts';
import { FRESH, answerOf, bodyOf, newQueue, signIn, text } from './setup.js';

afterEach(() => signIn(''));

describe('a token refresh that outlasts its user', () => {
  function accounts(returnsToken) {
    const state = { user: 'a', tokens: { a: 'a-old', b: 'b-old' }, refreshing: [] };
    const stack = new FakeStack(({ headers }) => {
      const token = headers.get('authorization').slice('Bearer '.length);
      return new Response(token, { status: token.endsWith('old') ? 401 : 200 });
    });
    async function refresh() {
      const { user } = state;
      await new Promise((resolve) => state.refreshing.push(resolve));
      if (user === state.user) state.tokens[user] = `${user}-new`;
      return returnsToken ? `${user}-new` : undefined;
    }
    const auth = { origins: ['/'], getToken: () => state.tokens[state.user], refresh };
    const { fetch } = newQueue({ stack, auth, partition: () => state.user });
    const finishRefresh = async () => (await until(() => state.refreshing.shift()))();
    return { state, stack, finishRefresh, read: () => answerOf(fetch('/inbox')) };
  }

  it("gives the next user's requests a refresh of their own", async () => {
    const { state, stack, read, finishRefresh } = accounts(true);
    const first = read();
    await until(() => state.refreshing.length);
    state.user = 'b';
    const second = read();
    await until(() => stack.requests.length === 2);
    await finishRefresh().then(finishRefresh);
    expect([await first, await second]).to.deep.equal(['401 a-old', '200 b-new']);
  });

  it("does not take the next user's token for its result", async () => {
    const { state, read, finishRefresh } = accounts(false);
    state.tokens.b = 'b-good';
    const first = read();
    await until(() => state.refreshing.length);
    state.user = 'b';
    await Promise.all([finishRefresh(), first]);
    state.user = 'a';
    await sleep(5);
    expect((await Promise.all([read(), finishRefresh()]))[0]).to.equal('200 a-new');
  });
});

describe('Vary: Cookie within a partition', () => {
  const reply = {
    headers: { ...FRESH, vary: 'Cookie', 'last-modified': 'Wed, 01 Jan 2020 00:00:00 GMT' },
    echo: 'cookie',
    conditional: true,
  };

  async function afterChange(send, between) {
    const route = await serve(reply);
    signIn('a');
    await bodyOf(send(route.url));
    await between?.();
    signIn('b');
    return bodyOf(send(route.url));
  }

  it('follows any change of cookies under asFetch', async () =>
    expect(await afterChange(newQueue({ partition: 'a' }).asFetch())).to.equal('user=b'));

  it('is revalidated once the session has ended', async () => {
    const { fetch } = newQueue({ partition: 'a' });
    expect(await afterChange(fetch, async () => fetch((await serve({ status: 401 })).url))).to.equal(
      'user=b',
    );
  });
});

describe('signing in and out', () => {
  it('does not fail a read from before anyone had signed in, and does not keep it', async () => {
    const route = await serve({ headers: FRESH, body: 'a' }, { headers: FRESH, body: 'nobody' });
    const queue = newQueue();
    const read = () => bodyOf(queue.asFetch()(route.url));
    const reading = read();
    queue.partition = 'a';
    expect(await reading).to.equal('a');
    queue.partition = null;
    expect(await read()).to.equal('nobody');
  });

  it('sends a write that is behind a slow read before the next user signs in', async () => {
    let user = 'a';
    const cache = Object.assign(new MemoryCache(), { get: () => sleep(100) });
    const queue = newQueue({ cache, stack: new FakeStack(() => new Response(user)) });
    const send = queue.asFetch();
    const [read, write] = [send('/session'), send('/session', { method: 'DELETE' })];
    const clearing = queue.clearPartition();
    await sleep(0);
    user = 'b';
    expect(await bodyOf(write)).to.equal('a');
    await Promise.all([read, clearing]);
  });

  it('lets the logout request wait for its token', async () => {
    const route = await serve({ token: 'a', body: 'bye' });
    const queue = newQueue({
      partition: 'a',
      auth: { origins: ['/'], getToken: () => sleep(10).then(() => 'a') },
    });
    expect(
      (await Promise.all([text(queue, route.url, { method: 'POST' }), queue.clearPartition()]))[0],
    ).to.equal('bye');
  });
});

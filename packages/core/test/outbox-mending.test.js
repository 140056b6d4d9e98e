import { expect } from 'chai';
import { rejection, serve, sleep, until } from '@web-volley/test-support/routes';
import { XhrStack } from '../src/index.ts';
import { Outbox } from '../src/offline/index.ts';
import { LONG, bodiesAt, emptied, keysAt, statesOf, useOutboxes } from './outbox-setup.js';
import { expectFailure, patched } from './setup.js';

describe('strictOrder', () => {
  const open = useOutboxes();
  const REASONS = {
    refused: [{ status: 422 }],
    failed: [{ status: 500 }],
    redirected: [{ headers: { 'content-type': 'text/html' }, body: '<!doctype html>' }],
    expired: [{ drop: true }, { maxAge: 100 }],
  };
  const REMEDIES = {
    update: [(outbox, id) => outbox.update(id, { body: 'mended', maxAge: 60_000 }), ['mended', 'rename']],
    retry: [(outbox, id) => outbox.retry(id), ['create', 'rename']],
    discard: [(outbox, id) => outbox.discard(id), ['rename']],
  };
  for (const [reason, [reply, init]] of Object.entries(REASONS)) {
    for (const [remedy, [apply, expected]] of Object.entries(REMEDIES)) {
      if (reason === 'expired' && remedy === 'retry') continue;
      it(`holds a lane behind a write that has ${reason}, and no other, until ${remedy}`, async () => {
        const [route, beside] = [await serve(reply), await serve({})];
        const { outbox, heard } = open({ strictOrder: true, retries: 0 });
        const { id } = await outbox.add(route.url, { body: 'create', ...init });
        await outbox.add(route.url, { body: 'rename' });
        await until(() => heard.length);
        await outbox.add(beside.url, { lane: 'other' });
        await outbox.send();
        expect([await statesOf(outbox), await beside.count()]).to.deep.equal([[reason, 'waiting'], 1]);
        const before = await route.count();
        await route.set({});
        expect(await apply(outbox, id)).to.equal(true);
        await emptied(outbox);
        expect((await bodiesAt(route)).slice(before)).to.deep.equal(expected);
      });
    }
  }
});

describe('update', () => {
  const open = useOutboxes();

  /** An outbox whose one write has been refused, and the route that takes it from now on. */
  async function withRefused(init, options) {
    const route = await serve({ status: 422 }, {});
    const { outbox, heard } = open(options);
    const { id } = await outbox.add(route.url, init);
    await until(() => heard.length);
    return { route, outbox, id };
  }

  it('keeps what is not named, and gives a new key', async () => {
    const init = { method: 'PUT', json: [1], headers: { 'x-a': '1', 'x-b': '1' }, meta: 'm', lane: 'l' };
    const { route, outbox, id } = await withRefused({ ...init, referrerPolicy: 'no-referrer' });
    const sent = new Promise((resolve) => outbox.addEventListener('sent', resolve));
    await outbox.update(id, { url: `${route.url}?7`, headers: { 'X-B': '2' } });
    expect((await sent).write).to.include({ id, meta: 'm', lane: 'l', reason: undefined });
    const [first, { method, url, body, headers }] = await route.requests();
    const kept = [headers['x-a'], headers['x-b'], headers['content-type'], headers.referer];
    expect([method, url, body, ...kept]).to.deep.equal([
      ...['PUT', `${route.path}?7`, '[1]', '1', '2', 'application/json', undefined],
    ]);
    expect(headers['idempotency-key'])
      .to.match(/^".{36}"$/)
      .and.not.equal(first.headers['idempotency-key']);
  });

  const patch = { json: 1, headers: { 'content-type': 'application/merge-patch+json' } };
  for (const [what, init, changes, type, body] of [
    ['JSON by JSON', patch, { json: 2 }, 'application/merge-patch+json', '2'],
    ['JSON by its text', { json: 1 }, { body: '2' }, 'application/json', '2'],
    ['text by JSON', { body: 'a' }, { json: 2 }, 'application/json', '2'],
    ['JSON by a file', { json: 1 }, { body: new File(['a'], 'a', { type: 'text/csv' }) }, 'text/csv', 'a'],
    ['JSON by nothing', { json: 1 }, { body: null }, undefined, ''],
  ]) {
    it(`replaces ${what}`, async () => {
      const { route, outbox, id } = await withRefused(init);
      await outbox.update(id, changes);
      const [, sent] = await route.reached(2);
      expect([sent.headers['content-type'], sent.body]).to.deep.equal([type, body]);
    });
  }

  it('gives a new form its own boundary', async () => {
    const { route, outbox, id } = await withRefused({ body: new FormData() });
    const body = new FormData();
    body.append('a', 'b');
    await outbox.update(id, { body });
    const [, sent] = await route.reached(2);
    expect((await new Response(sent.body, sent).formData()).get('a')).to.equal('b');
  });

  it("gives the writes behind a create the server's id, from onReply", async () => {
    const route = await serve({ status: 201, body: '7', hold: true }, {});
    const { outbox } = open({
      async onReply(response, { method }) {
        if (method !== 'POST') return;
        const url = `${route.url}/${await response.text()}`;
        for (const { id, meta } of await outbox.list()) if (meta) await outbox.update(id, { url });
      },
    });
    await outbox.add(route.url);
    for (const method of ['PATCH', 'DELETE']) await outbox.add(`${route.url}/new`, { method, meta: true });
    await route.release();
    await emptied(outbox);
    expect(
      (await route.requests()).map(({ method, url }) => method + url.slice(route.path.length)),
    ).to.deep.equal([...['POST', 'PATCH/7', 'DELETE/7']]);
  });

  for (const [how, locks] of [
    ['Web Locks', navigator.locks],
    ['a lease', undefined],
  ]) {
    it(`says no to a write that is on its way or gone, in any outbox, with ${how}`, () =>
      patched(navigator, 'locks', locks, async () => {
        const route = await serve({ hold: true, status: 503 }, {});
        const { name, outbox } = open();
        const { id } = await outbox.add(route.url, { body: 'a' });
        await route.reached();
        for (const each of [outbox, open({ name }).outbox])
          expect(await each.update(id, { body: 'b' })).to.equal(false);
        await route.release();
        await emptied(outbox);
        expect([await outbox.update(id, { body: 'b' }), await bodiesAt(route)]).to.deep.equal([
          false,
          ['a', 'a'],
        ]);
      }));
  }

  it('lets go of the lane that a write leaves', async () => {
    const { route, outbox, id } = await withRefused({ body: 'a' }, { ...LONG, strictOrder: true });
    await outbox.add(route.url, { body: 'b' });
    await outbox.update(id, { lane: 'other' });
    await emptied(outbox);
    expect((await bodiesAt(route)).sort()).to.deep.equal(['a', 'a', 'b']);
  });

  it('names what is wrong, keeps to maxBytes, and then changes nothing', async () => {
    const { outbox, id } = await withRefused({ body: 'x'.repeat(2000) }, { maxBytes: 3000 });
    const before = await outbox.list();
    for (const [word, changes] of Object.entries({
      changes: undefined,
      method: { method: 'GET' },
      url: { url: 'data:,' },
      authorization: { headers: { authorization: 'a' } },
      signal: { signal: AbortSignal.abort() },
    }))
      await expectFailure(outbox.update(id, changes), 'TypeError', word);
    await expectFailure(outbox.update(id, { body: 'x'.repeat(3000) }), 'OutboxError', 'maxBytes');
    expect(await outbox.list()).to.deep.equal(before);
    expect(await outbox.update(id, { body: 'x'.repeat(2500) })).to.equal(true);
  });
});

describe('adopt', () => {
  const open = useOutboxes();

  function openAsGuest(options) {
    const auth = { origins: ['/'], getToken: () => app.queue.partition };
    const app = open({ ...LONG, ...options, queue: { auth } });
    return app;
  }

  it("gives a guest's writes to the user, in their order, and nobody else's", async () => {
    const route = await serve({ token: 'ann' });
    const { queue, outbox, heard } = openAsGuest();
    for (const body of ['a', 'b']) await outbox.add(route.url, { body });
    await until(() => heard.length);
    expect(await outbox.adopt()).to.equal(0);
    queue.partition = 'bob';
    await outbox.add(route.url, { body: 'of bob' });
    await until(() => heard.length === 2);
    queue.partition = 'ann';
    const before = await route.count();
    expect(
      await Promise.all([outbox.adopt(), outbox.add(route.url, { body: 'c' }).then(Boolean)]),
    ).to.deep.equal([2, true]);
    await queue.clearPartition(null);
    await emptied(outbox);
    expect((await bodiesAt(route)).slice(before)).to.deep.equal(['a', 'b', 'c']);
  });

  it('does not send a write twice that was on its way', async () => {
    const route = await serve({ hold: true });
    const { queue, outbox } = openAsGuest();
    for (const body of ['a', 'b']) await outbox.add(route.url, { body });
    await route.reached();
    queue.partition = 'ann';
    await outbox.adopt();
    await sleep(100);
    await route.release();
    await emptied(outbox);
    expect(await bodiesAt(route)).to.deep.equal(['a', 'b']);
  });

  it('works in the onReply of the sign-up', async () => {
    const route = await serve({ hold: true }, { token: 'ann' });
    const onReply = async () => void ((queue.partition = 'ann'), await outbox.adopt());
    const { queue, outbox } = openAsGuest({ onReply });
    for (const body of ['sign up', 'a']) await outbox.add(route.url, { body });
    await route.release();
    await route.reached(2);
    await emptied(outbox);
    expect(await bodiesAt(route)).to.deep.equal(['sign up', 'a']);
  });

  it('gets nothing of a guest who has logged out', async () => {
    const { queue, outbox } = openAsGuest();
    await outbox.add((await serve({ status: 401 })).url);
    void queue.clearPartition();
    queue.partition = 'ann';
    expect([await outbox.adopt(), await outbox.list()]).to.deep.equal([0, []]);
  });
});

describe("an outbox's", () => {
  const open = useOutboxes();

  it('flush rejects while a write is waiting or paused, and not for one that is set aside', async () => {
    const route = await serve({ drop: true });
    const { outbox } = open(LONG);
    await outbox.flush();
    await outbox.add(route.url);
    expect((await rejection(outbox.flush())).message).to.match(/1 to send.*NoConnectionError/);
    await route.set({ status: 401 });
    expect((await rejection(outbox.flush())).message).to.match(/401/);
    await route.set({ status: 422 });
    await outbox.flush();
    expect(await statesOf(outbox)).to.deep.equal(['refused']);
  });

  it('key is bare with quoteKey: false', async () => {
    const [{ outbox }, route] = [open({ quoteKey: false }), await serve({})];
    await outbox.add(route.url);
    await outbox.flush();
    expect((await keysAt(route))[0]).to.match(/^[\da-f-]{36}$/);
  });

  it('persist asks for persistent storage, once, at the first write', async () => {
    const route = await serve({});
    let asked = 0;
    await patched(navigator, 'storage', { persist: async () => ++asked }, async () => {
      const { outbox } = open({ persist: true });
      await open().outbox.add(route.url);
      expect(asked).to.equal(0);
      await Promise.all([outbox.add(route.url), outbox.add(route.url)]);
      expect(asked).to.equal(1);
    });
  });

  it('progress is told to every outbox of its name', async () => {
    const route = await serve({});
    const first = open({ queue: { stack: new XhrStack() } });
    const second = open({ name: first.name, queue: { stack: new XhrStack() } });
    const events = [first, second].map(({ outbox }) => {
      const heard = [];
      outbox.addEventListener('progress', (event) => heard.push(event));
      return heard;
    });
    await first.outbox.add(route.url, { body: new Blob(['x'.repeat(2e6)]), meta: 'photo' });
    await until(() => first.heard.length && second.heard.length);
    for (const { write, loaded, total } of events.map((heard) => heard.at(-1)))
      expect([write.meta, loaded, total]).to.deep.equal(['photo', 2e6, 2e6]);
  });

  it('progress costs no preflight', async () => {
    const route = await serve({ cors: true });
    const { outbox } = open({ idempotencyHeader: false, queue: { stack: new XhrStack() } });
    await outbox.add(route.crossUrl, { body: 'a' });
    await outbox.flush();
    expect((await route.requests()).map(({ method }) => method)).to.deep.equal(['POST']);
  });

  it('options are checked', () => {
    const { queue } = open();
    for (const name of ['onReply', 'strictOrder', 'quoteKey', 'persist'])
      expect(() => new Outbox(queue, { [name]: 'yes' })).to.throw(TypeError, name);
  });
});

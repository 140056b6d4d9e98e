import { expect } from 'chai';
import { rejection, serve, sleep, until } from '@web-volley/test-support/routes';
import { FakeStack } from '../src/index.ts';
import { Outbox } from '../src/offline/index.ts';
import { LONG, bodiesAt, emptied, keysAt, useOutboxes } from './outbox-setup.js';
import { expectFailure, patched, withStores } from './setup.js';

describe('an outbox', () => {
  const open = useOutboxes();

  function form() {
    const made = new FormData();
    made.append('a "name"', 'Grüße\n');
    made.append('photo', new File([new Uint8Array([0, 255, 13])], 'ä.jpg', { type: 'image/jpeg' }));
    return made;
  }

  for (const [kind, make] of Object.entries({
    text: () => 'Grüße',
    bytes: () => new Uint8Array([1, 2, 255, 4]).subarray(1, 3),
    parameters: () => new URLSearchParams({ a: 'b c&ä' }),
    'a file': () => new File(['abc'], 'a.csv', { type: 'text/csv' }),
    'a form with a file': form,
    nothing: () => undefined,
  })) {
    it(`sends ${kind} as fetch does, with the same bytes and key on each attempt`, async () => {
      const route = await serve({}, { status: 503 }, {});
      await fetch(route.url, { method: 'POST', body: make() });
      const { outbox } = open();
      await outbox.add(route.url, { body: make() });
      const sent = (await route.reached(3)).map(({ body, headers }) => `${headers['content-type']}\n${body}`);
      const plain = (text) => text.replaceAll(/boundary=(.*)/.exec(text)?.[1] ?? 'none', '');
      const [, first, second] = await keysAt(route);
      expect([plain(sent[1]), sent[2], second]).to.deep.equal([plain(sent[0]), sent[1], first]);
      expect(first).to.match(/^"[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-8[\da-f]{3}-[\da-f]{12}"$/);
    });
  }

  it('takes its copy at the call, and keeps the order of the calls', async () => {
    const [{ outbox }, route] = [open(), await serve({})];
    const json = { text: 'a' };
    const adding = [
      outbox.add(route.url, { body: new Blob(['x'.repeat(3e6)]) }),
      outbox.add(route.url, { json }),
    ];
    json.text = 'b';
    await Promise.all(adding);
    const [large, small] = await route.reached(2);
    expect([large.length, small.body, small.headers['content-type']]).to.deep.equal([
      3e6,
      '{"text":"a"}',
      'application/json',
    ]);
  });

  it("renames the key's header, leaves it out, or keeps the caller's", async () => {
    const route = await serve({});
    for (const [idempotencyHeader, headers] of [
      ['X-Request-Token'],
      [false],
      [undefined, { 'Idempotency-Key': 'own' }],
    ]) {
      const { outbox } = open({ idempotencyHeader });
      await outbox.add(route.url, { headers });
      await emptied(outbox);
    }
    expect(await keysAt(route)).to.deep.equal([undefined, undefined, 'own']);
    expect((await route.requests())[0].headers['x-request-token']).to.have.length(38);
  });

  it('keeps a write until its reply, and the next outbox sends what is left', async () => {
    const route = await serve({ hold: true });
    const { name, outbox } = open();
    await outbox.add(route.url, { body: 'a', meta: { id: 1 } });
    const { id } = await outbox.add(route.url, { body: 'b', meta: { id: 2 } });
    await route.reached();
    expect((await outbox.list()).map(({ meta }) => meta.id)).to.deep.equal([1, 2]);
    expect(await (await outbox.body(id)).text()).to.equal('b');
    outbox.close();
    await route.release();
    await emptied(open({ name }).outbox);
    expect(await bodiesAt(route)).to.deep.equal(['a', 'b']);
  });

  it('tells the next outbox how an attempt ended that was under way when it was closed', async () => {
    const route = await serve({ hold: true, status: 422 });
    const { name, outbox } = open();
    await outbox.add(route.url);
    await route.reached();
    outbox.close();
    const { heard } = open({ name });
    await route.release();
    await until(() => heard.length);
    expect(heard).to.deep.equal(['setaside refused']);
  });

  it('holds the lane of a write that is backing off, and no other', async () => {
    const [failing, other] = [await serve({ status: 500 }), await serve({})];
    const { outbox } = open(LONG);
    const { id } = await outbox.add(failing.url, { lane: 'notes' });
    await outbox.add(other.url, { lane: 'notes', body: 'behind' });
    await outbox.add(other.url, { lane: 'photos', body: 'beside' });
    await outbox.send();
    expect([await failing.count(), await bodiesAt(other)]).to.deep.equal([1, ['beside']]);
    await failing.set({});
    expect(await outbox.retry(id)).to.equal(true);
    await emptied(outbox);
    expect(await bodiesAt(other)).to.deep.equal(['beside', 'behind']);
  });

  it('waits as long as Retry-After asks, in the next visit too', async () => {
    const route = await serve({ status: 429, headers: { 'retry-after': '3600' } });
    const { name, outbox } = open();
    await outbox.add(route.url);
    await outbox.send();
    await open({ name }).outbox.send();
    expect(await route.count()).to.equal(1);
  });

  it('uses up no retries while the server is out of reach, and finds it again with no event', async () => {
    let isUp = false;
    const stack = new FakeStack(() => (isUp ? new Response() : Promise.reject(new TypeError('down'))));
    const { outbox, heard } = open({ retries: 0, queue: { stack } });
    await patched(navigator, 'onLine', false, async () => {
      await outbox.add('/notes');
      await until(() => stack.requests.length > 4);
      isUp = true;
      await emptied(outbox);
    });
    await until(() => heard.length);
    expect(heard).to.deep.equal(['sent']);
  });

  it('sends on reconnecting', async () => {
    const route = await serve({ drop: true });
    const { outbox } = open(LONG);
    await outbox.add(route.url);
    await until(async () => (await outbox.list())[0].problem);
    await route.set({});
    await sleep(5);
    dispatchEvent(new Event('online'));
    await emptied(outbox);
    expect((await route.requests()).at(-1).status).to.equal(200);
  });

  for (const [reason, reply, attempts] of [
    ['refused', { status: 422, body: 'Too long' }, 1],
    ['refused', { status: 409, body: 'Too long' }, 1],
    ['failed', { status: 500, body: 'Too long' }, 3],
    ['failed', { status: 409, headers: { 'retry-after': '0' }, body: 'Too long' }, 3],
  ]) {
    it(`sets a write aside as ${reason} after ${attempts} × ${reply.status}, and goes on`, async () => {
      const [bad, good] = [await serve(reply), await serve({})];
      const { outbox, heard } = open({ retries: 2 });
      const replies = [];
      outbox.addEventListener('reply', ({ response }) => replies.push(response.text()));
      const { id } = await outbox.add(bad.url);
      await outbox.add(good.url);
      await until(() => heard.length === 2);
      expect(heard).to.deep.equal([`setaside ${reason}`, 'sent']);
      expect(await Promise.all(replies)).to.deep.equal([...Array(attempts).fill('Too long'), '']);
      expect((await outbox.list())[0]).to.include({ id, state: 'aside', reason, status: reply.status });
      await bad.set({});
      await outbox.retry(id);
      await emptied(outbox);
      expect(new Set(await keysAt(bad)).size).to.equal(1);
    });
  }

  it('sets an expired write aside, and discards it when told to', async () => {
    const [down, up] = [await serve({ drop: true }), await serve({})];
    const { outbox, heard } = open(LONG);
    const { id } = await outbox.add(down.url, { maxAge: 200 });
    await outbox.add(up.url);
    await until(() => heard.length === 2);
    expect([await outbox.discard(id), await outbox.discard(id), await outbox.list()]).to.deep.equal([
      true,
      false,
      [],
    ]);
    expect(heard).to.deep.equal(['setaside expired', 'sent', 'discard expired']);
  });

  for (const [what, init, status, reply, outcome] of [
    [
      'a login page',
      { method: 'PUT' },
      302,
      { headers: { 'content-type': 'text/html' } },
      'setaside redirected',
    ],
    ['a GET in place of its POST', {}, 301, {}, 'setaside redirected'],
    ['a result, when told to follow', { redirect: 'follow' }, 303, {}, 'sent'],
    ['a 201', {}, 307, { status: 201 }, 'sent'],
    ['the same PUT', { method: 'PUT' }, 301, {}, 'sent'],
  ]) {
    it(`has "${outcome}" after a redirect to ${what}`, async () => {
      const route = await serve({ status, headers: { location: (await serve(reply)).url } });
      const { outbox, heard } = open();
      await outbox.add(route.url, init);
      await until(() => heard.length);
      expect(heard).to.deep.equal([outcome]);
    });
  }

  it('does not bring back a write that was discarded while it was out', async () => {
    const route = await serve({ hold: true, status: 500 }, {});
    const { outbox } = open();
    const { id } = await outbox.add(route.url, { body: 'a' });
    await outbox.add(route.url, { body: 'b' });
    await route.reached();
    await outbox.discard(id);
    await route.release();
    await emptied(outbox);
    expect(await bodiesAt(route)).to.deep.equal(['a', 'b']);
  });

  for (const [how, locks] of [
    ['Web Locks', navigator.locks],
    ['a lease, on plain HTTP', undefined],
  ]) {
    it(`sends each write once when two share a database, with ${how}`, () =>
      patched(navigator, 'locks', locks, async () => {
        const route = await serve({});
        const first = open();
        const second = open({ name: first.name });
        const bodies = ['a', 'b', 'c', 'd', 'e', 'f'];
        for (const [index, body] of bodies.entries())
          await [first, second][index % 2].outbox.add(route.url, { body });
        await until(() => first.heard.length === 6 && second.heard.length === 6);
        expect(await bodiesAt(route)).to.deep.equal(bodies);
      }));
  }

  it('refuses what would pass its limit, keeps the rest, and has room again later', async () => {
    const route = await serve({ hold: true });
    const { outbox } = open({ maxBytes: 3000 });
    const add = () => outbox.add(route.url, { body: 'x'.repeat(2000) });
    await add();
    expect((await expectFailure(add(), 'OutboxError', 'maxBytes (3000)')).reason).to.equal('full');
    await route.release();
    await emptied(outbox);
    await add();
    expect(await route.reached(2)).to.have.length(2);
  });

  it('tells the caller when a write cannot be stored, and sends nothing of it', async () => {
    const [{ outbox }, route] = [open(), await serve({})];
    const full = function (...parameters) {
      if (this.name === 'bodies') throw new DOMException('The disk is full', 'QuotaExceededError');
      return put.apply(this, parameters);
    };
    const { put } = IDBObjectStore.prototype;
    const error = await patched(IDBObjectStore.prototype, 'put', full, () =>
      rejection(outbox.add(route.url, { body: 'a' })),
    );
    expect([error.name, error.reason, error.cause.name]).to.deep.equal([
      'OutboxError',
      'storage',
      'QuotaExceededError',
    ]);
    await outbox.add(route.url, { body: 'b' });
    await emptied(outbox);
    expect(await bodiesAt(route)).to.deep.equal(['b']);
  });

  it('is out of reach of the cache being cleared', async () => {
    const { queue, outbox } = open(LONG);
    await outbox.add((await serve({ status: 500 })).url);
    await queue.cache.clear();
    expect(await outbox.list()).to.have.length(1);
  });

  it('names what is wrong with bad input', async () => {
    const { queue, outbox } = open();
    for (const [word, init, url = '/notes'] of [
      ['method', { method: 'GET' }],
      ['stream', { body: new ReadableStream() }],
      ['json', { body: { a: 1 } }],
      ['authorization', { headers: { Authorization: 'Bearer a' } }],
      ['signal', { signal: new AbortController().signal }],
      ['lane', { lane: 7 }],
      ['maxAge', { maxAge: -1 }],
      ['invalidates', { invalidates: '/notes' }],
      ['credentials', { credentials: 'all' }],
      ['url', {}, 'data:,a'],
    ])
      await expectFailure(outbox.add(url, init), 'TypeError', word);
    await expectFailure(outbox.retry('1'), 'TypeError', 'id');
    expect(() => new Outbox()).to.throw(TypeError, 'queue');
    expect(() => new Outbox(queue, { idempotencyHeader: 'a b' })).to.throw(TypeError, 'idempotencyHeader');
    expect(await outbox.list()).to.deep.equal([]);
  });

  // Format 1, written out by hand. Users have such databases: every release must pass this as it stands.
  it('sends what format 1 has stored', async () => {
    const route = await serve({});
    const { name, outbox } = open();
    await outbox.list();
    outbox.close();
    await withStores(`${name}-outbox`, ({ writes, bodies, notes }) => {
      const [user, now] = ['xsKJ5J6cBbIUWGA4e3O8sY30', Date.now()];
      writes.put({
        ...{ id: 4, url: route.url, method: 'PUT', lane: 'notes', headers: { 'idempotency-key': '"k"' } },
        ...{ user, line: `${user} notes`, options: {}, bytes: 90, state: 'waiting', addedAt: now },
        ...{ maxAge: 60_000, expiresAt: now + 60_000, failures: 0, misses: 0, triedAt: 0, pause: 0 },
      });
      bodies.put(new TextEncoder().encode('kept').buffer, 4);
      notes.put(90, `bytes ${user}`);
    });
    await emptied(open({ name, queue: { partition: 'user-1' } }).outbox);
    expect([await bodiesAt(route), await keysAt(route)]).to.deep.equal([['kept'], ['"k"']]);
  });
});

import { expect } from 'chai';
import { serve, sleep, until } from '@web-volley/test-support/routes';
import { FakeStack, IndexedDbCache, MemoryCache } from '../src/index.ts';
import { LONG, bodiesAt, emptied, onFullDisk, statesOf, useOutboxes, withClock } from './outbox-setup.js';
import { newQueue, patched, settled, text, withStores } from './setup.js';

const DAY = 24 * 60 * 60 * 1000;

describe('an outbox', () => {
  const open = useOutboxes();

  for (const [how, locks] of [
    ['Web Locks', navigator.locks],
    ['a lease', undefined],
  ]) {
    it(`goes on past a refusal on a full disk, with ${how}, and stores that once it can`, () =>
      patched(navigator, 'locks', locks, async () => {
        const route = await serve({ status: 422, hold: true }, { status: 503 }, {});
        const { name, outbox, heard } = open();
        for (const body of ['a', 'b', 'c']) await outbox.add(route.url, { body });
        await route.reached();
        await onFullDisk(async () => {
          await route.release();
          await until(() => heard.length === 3);
          expect(await statesOf(outbox)).to.deep.equal(['refused']);
        });
        await outbox.send();
        const [stored] = await withStores(`${name}-outbox`, ({ writes }) => settled(writes.getAll()));
        expect([stored.state, await bodiesAt(route)]).to.deep.equal(['aside', ['a', 'b', 'b', 'c']]);
      }));
  }

  it('holds a strict lane on a full disk, in every outbox, until the write is discarded', async () => {
    const route = await serve({ status: 422, hold: true });
    const { name, outbox, heard } = open({ strictOrder: true });
    const other = open({ name, strictOrder: true }).outbox;
    const { id } = await outbox.add(route.url, { body: 'a' });
    await outbox.add(route.url, { body: 'b' });
    await route.reached();
    await onFullDisk(async () => {
      await route.release();
      await until(() => heard.length);
      await sleep(200);
      expect(await statesOf(other)).to.deep.equal(['refused', 'waiting']);
      expect(await bodiesAt(route)).not.to.include('b');
      await route.set({});
      await other.discard(id);
      await emptied(outbox);
    });
    expect((await bodiesAt(route)).at(-1)).to.equal('b');
  });

  it('does not take a write for one from before its database was deleted', async () => {
    const route = await serve({ hold: true }, {});
    const { name, outbox } = open();
    const old = await outbox.add(route.url, { body: 'a' });
    await route.reached();
    await settled(indexedDB.deleteDatabase(`${name}-outbox`));
    await outbox.add(route.url, { body: 'b' });
    expect(await outbox.discard(old.id)).to.equal(false);
    await route.release();
    await emptied(outbox);
    expect(await bodiesAt(route)).to.deep.equal(['a', 'b']);
  });

  it('keeps the order of a lane whose page goes away while a file is being read, and comes back', async () => {
    const [{ outbox }, route] = [open(), await serve({})];
    await outbox.send();
    await outbox.add(route.url, { body: 'first' });
    const adding = [new Blob(['file']), 'text'].map((body) => outbox.add(route.url, { body }));
    dispatchEvent(new Event('pagehide'));
    await Promise.resolve();
    dispatchEvent(new Event('pageshow'));
    await Promise.all(adding);
    await emptied(outbox);
    expect(await bodiesAt(route)).to.deep.equal(['first', 'file', 'text']);
  });

  it('gives a slow upload longer each time, until it arrives', async () => {
    const stack = new FakeStack(() => sleep(700).then(() => new Response()));
    const { outbox, heard } = open({ queue: { stack }, retries: 0 });
    await outbox.add('/photos', { body: 'a', timeout: 100 });
    await until(() => heard.length);
    expect(heard).to.deep.equal(['sent']);
    expect(stack.requests.length).to.be.within(2, 4);
  });

  for (const where of ['its own', 'another']) {
    it(`aborts a hanging write that ${where} outbox discards, and goes on`, async () => {
      const [hanging, next] = [await serve({ hold: true }), await serve({})];
      const { name, outbox } = open(LONG);
      const { id } = await outbox.add(hanging.url);
      await outbox.add(next.url);
      await hanging.reached();
      await (where === 'another' ? open({ name, ...LONG }).outbox : outbox).discard(id);
      await Promise.all([hanging.aborted(), emptied(outbox)]);
      expect(await next.count()).to.equal(1);
    });
  }

  for (const [state, reply] of Object.entries({
    paused: { status: 401 },
    'out of reach': { drop: true },
    'told to wait': { status: 503, headers: { 'retry-after': '3600' } },
  })) {
    it(`sends a write that was ${state} before the clock was set back`, async () => {
      const route = await serve(reply);
      const { outbox } = open(LONG);
      await withClock(DAY, async () => {
        await outbox.add(route.url);
        await outbox.send();
      });
      await route.set({});
      await outbox.flush();
      expect((await route.requests()).at(-1).status).to.equal(200);
    });
  }

  for (const offset of [DAY, -DAY]) {
    it(`loses the writes from before a logout, and no others, when the clock jumps by ${offset}`, async () => {
      const route = await serve({ drop: true });
      const { name, outbox } = open({ ...LONG, queue: { partition: 'ann' } });
      await outbox.add(route.url, { body: 'before' });
      await outbox.send();
      outbox.close();
      await withClock(offset, () => newQueue({ cache: new IndexedDbCache({ name }) }).clearPartition('ann'));
      localStorage.clear();
      await route.set({});
      const before = await route.count();
      const next = open({ name, queue: { partition: 'ann' } }).outbox;
      await next.add(route.url, { body: 'after' });
      await next.flush();
      expect((await bodiesAt(route)).slice(before)).to.deep.equal(['after']);
    });
  }

  it('hears of a logout in a queue that shares no cache, and keeps the next write', async () => {
    const [route, partition] = [await serve({}), crypto.randomUUID()];
    const queue = newQueue({ cache: new MemoryCache(), partition });
    const { outbox, heard } = open({ queue: { cache: new MemoryCache(), partition }, outboxName: partition });
    const held = await serve({ hold: true });
    await outbox.add(held.url);
    await held.reached();
    await queue.clearPartition();
    await outbox.add(route.url);
    await until(() => heard.length === 2);
    expect(heard).to.deep.equal(['discard', 'sent']);
  });

  it('sends the writes that a queue with another cache has added under its name', async () => {
    const [route, outboxName] = [await serve({ drop: true }), crypto.randomUUID()];
    const { outbox } = open({ ...LONG, outboxName });
    await outbox.add(route.url);
    await outbox.send();
    outbox.close();
    await route.set({});
    await open({ outboxName }).outbox.flush();
    expect((await route.requests()).at(-1).status).to.equal(200);
  });

  it('never makes a pinned read fail with a write that keeps failing', async () => {
    let isUp = true;
    const stack = new FakeStack(async ({ method }) => {
      if (method === 'GET') await sleep(60);
      return method === 'GET' && isUp ? new Response('list') : Promise.reject(new TypeError('down'));
    });
    const { queue, outbox } = open({ interval: 5, queue: { stack } });
    await outbox.add('/notes');
    for (isUp of [true, false, false]) expect(await text(queue, '/notes', { pin: 'notes' })).to.equal('list');
  });

  it('has its lanes take turns at an origin that is out of reach, and sends them all once it answers', async () => {
    let isUp = false;
    const stack = new FakeStack(() => (isUp ? new Response() : Promise.reject(new TypeError('down'))));
    const { outbox } = open({ delay: 300, interval: 300, queue: { stack } });
    await Promise.all(Array.from({ length: 30 }, (_, lane) => outbox.add('/notes', { lane: `${lane}` })));
    await until(async () => (await outbox.list()).every(({ problem }) => problem));
    const [count, start] = [stack.requests.length, performance.now()];
    await until(() => stack.requests.length >= count + 3);
    expect(stack.requests.length - count).to.be.at.most(3 + (performance.now() - start) / 300);
    isUp = true;
    await emptied(outbox);
  });
});

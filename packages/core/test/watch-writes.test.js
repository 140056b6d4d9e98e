import { expect } from 'chai';
import { serve, sleep, until } from '@web-volley/test-support/routes';
import { FakeStack, JsonRequest } from '../src/index.ts';
import { watch } from '../src/offline/index.ts';
import { LONG, emptied, onFullDisk, useOutboxes, withClock } from './outbox-setup.js';
import { FRESH, STALE, newQueue, settled, withStores } from './setup.js';

const reconnect = () => dispatchEvent(new Event('online'));

/** A list of notes, whose reads and writes can each be cut off or held. */
function notesServer(...notes) {
  const server = { notes, reads: true, writes: true };
  server.stack = new FakeStack(async ({ method, body }) => {
    if (!(await server[method === 'GET' ? 'reads' : 'writes'])) throw new TypeError('down');
    if (method === 'GET') return new Response(JSON.stringify(notes), { headers: STALE });
    const note = await new Response(body).json();
    return new Response('', { status: note === 'bad' ? 422 : (notes.push(note), 201) });
  });
  return server;
}

describe('a watch', () => {
  const open = useOutboxes();
  let watching;
  beforeEach(() => (watching = new AbortController()));
  afterEach(() => watching.abort());

  /** It changes its value in place, and would show a note twice if it were given the chance. */
  const append = async (notes, _, body) => (notes.push(await body.json()), notes);

  function visit(server, { name, pin, apply = append, queue, ...options } = {}) {
    const app = open({ ...LONG, ...options, name, queue: { stack: server.stack, retry: 0, ...queue } });
    const [seen, errors, statuses] = [[], [], []];
    const stop = watch(app.queue, () => new JsonRequest('/notes', { pin }), {
      ...{ outbox: app.outbox, apply, signal: watching.signal },
      onValue: (notes) => seen.at(-1) !== notes.join('') && seen.push(notes.join('')),
      onError: ({ name }) => errors.push(name),
      onStatus: ({ stale }) => statuses.push(stale),
    });
    return {
      ...{ ...app, seen, errors, statuses },
      add: (json) => app.outbox.add('/notes', { json }),
      shows: (text) => until(() => seen.at(-1) === text, `${text} after ${seen}`),
      leave: () => (stop(), app.outbox.close()),
    };
  }
  const confirmed = ({ statuses, queue }) => until(() => statuses.at(-1) === false && queue.size === 0);

  for (const pin of ['notes', undefined]) {
    const kept = pin ? 'pinned' : 'not pinned';
    it(`shows offline writes at once, and with no blink as they are sent and read back, ${kept}`, async () => {
      const server = notesServer('a');
      const first = visit(server, { pin });
      await first.shows('a');
      const second = visit(server, { pin, name: first.name });
      await confirmed(second);
      server.reads = server.writes = false;
      for (const [index, note] of [...'bcd'].entries()) {
        await [first, second][index % 2].add(note);
        for (const tab of [first, second]) await tab.shows('abcd'.slice(0, index + 2));
      }
      await until(() => first.statuses.at(-1) && second.statuses.at(-1));
      server.reads = server.writes = true;
      reconnect();
      await emptied(first.outbox);
      server.notes.push('z');
      await first.queue.cache.invalidate('/notes');
      for (const tab of [first, second]) {
        await tab.shows('abcdz');
        expect([tab.seen, tab.errors]).to.deep.equal([['a', 'ab', 'abc', 'abcd', 'abcdz'], []]);
      }
    });

    it(`shows a delivered write on the next visit, until it has been read back, ${kept}`, async () => {
      const server = notesServer('a');
      const first = visit(server, { pin });
      await first.shows('a');
      server.reads = false;
      await first.add('b');
      await emptied(first.outbox);
      first.leave();
      const second = visit(server, { pin, name: first.name });
      await second.shows('ab');
      server.notes[1] = 'B';
      server.reads = true;
      reconnect();
      await second.shows('aB');
      expect([second.seen, second.statuses]).to.deep.equal([
        ['ab', 'aB'],
        [true, false],
      ]);
      second.leave();
      server.reads = false;
      const third = visit(server, { pin, name: first.name });
      await until(() => third.seen.length);
      expect(third.seen).to.deep.equal(['aB']);
    });
  }

  it('keeps a delivered write applied while its read is answered from a fresh cache', async () => {
    const [list, writes] = [await serve({ headers: FRESH, body: '["a"]' }), await serve({})];
    const { queue, outbox } = open();
    const seen = [];
    const onValue = (notes) => seen.push(notes.join(''));
    watch(queue, () => new JsonRequest(list.url), {
      outbox,
      apply: append,
      onValue,
      signal: watching.signal,
    });
    await until(() => seen.length);
    await outbox.add(writes.url, { json: 'b' });
    await emptied(outbox);
    reconnect();
    await sleep(200);
    expect([seen, await list.count()]).to.deep.equal([['a', 'ab'], 1]);
  });

  it('drops a write that is set aside or discarded, and shows one that is mended in its place', async () => {
    const server = notesServer('a');
    const app = visit(server, { strictOrder: true });
    await app.shows('a');
    server.writes = false;
    const [bad, , doomed] = await Promise.all(['bad', 'c', 'd'].map(app.add));
    await app.shows('abadcd');
    await app.outbox.discard(doomed.id);
    await app.shows('abadc');
    server.writes = true;
    await app.outbox.send();
    await app.shows('ac');
    const count = app.seen.length;
    await app.outbox.update(bad.id, { json: 'b' });
    await emptied(app.outbox);
    await confirmed(app);
    expect(app.seen.slice(count)).to.deep.equal(['abc']);
  });

  it('does not show a write twice that reaches the server ahead of an earlier read', async () => {
    const server = notesServer('a');
    const app = visit(server);
    await app.shows('a');
    let answer;
    server.reads = new Promise((resolve) => (answer = resolve));
    reconnect();
    await until(() => server.stack.requests.length === 2);
    // Its reply is slow too.
    server.writes = (server.notes.push('b'), new Promise(() => {}));
    await app.add('b');
    answer(true);
    await sleep(300);
    expect(app.seen).to.deep.equal(['a', 'ab']);
  });

  it('calls apply once for each new write', async () => {
    const [server, applied] = [notesServer(), []];
    const app = visit(server, { apply: (notes, { id }) => (applied.push(id), [...notes, 'x']) });
    await until(() => app.seen.length);
    server.reads = server.writes = false;
    for (let count = 1; count <= 20; count++) await app.add('x').then(() => app.shows('x'.repeat(count)));
    expect(applied).to.have.length(20);
  });

  for (const [trouble, during] of Object.entries({
    'the clock has been set back': (use) => withClock(-1e8, use),
    'the clock has been set forward': (use) => withClock(1e8, use),
    'the disk is full': onFullDisk,
  })) {
    it(`neither loses nor doubles a write that is delivered when ${trouble}`, async () => {
      const server = notesServer('a');
      const app = visit(server);
      await app.shows('a');
      server.reads = server.writes = false;
      await Promise.all(['b', 'bad'].map(app.add));
      await app.shows('abbad');
      const count = app.seen.length;
      await during(async () => {
        server.writes = true;
        await until(() => app.outbox.send().then(() => app.heard.length === 2));
        await app.shows('ab');
      });
      server.notes.push('z');
      server.reads = true;
      reconnect();
      await app.shows('abz');
      expect(app.seen.slice(count)).to.deep.equal(['ab', 'abz']);
    });
  }

  it('brings nothing back on the next visit that was read back after the clock was set back', async () => {
    const server = notesServer('a');
    const first = visit(server, { pin: 'notes' });
    await first.shows('a');
    await first.add('b');
    await first.outbox.flush();
    await until(() => server.stack.requests.length === 3 && first.queue.size === 0);
    await withClock(-3_600_000, async () => {
      server.notes.splice(1, 1, 'z');
      reconnect();
      await first.shows('az');
      await until(() => first.queue.size === 0);
      await first.outbox.list();
      first.leave();
      server.reads = false;
      const { seen } = visit(server, { pin: 'notes', name: first.name });
      await until(() => seen.length);
      expect(seen).to.deep.equal(['az']);
    });
  });

  it('keeps a delivered write applied while a cache on the way gives a list from before it', async () => {
    const [list, writes] = [await serve({ headers: STALE, body: '["a"]' }), await serve({})];
    const [{ queue, outbox }, seen] = [open(), []];
    const options = {
      outbox,
      apply: append,
      onValue: (notes) => seen.push(notes.join('')),
      signal: watching.signal,
    };
    watch(queue, () => new JsonRequest(list.url), options);
    await until(() => seen.length);
    await list.set(
      { headers: { ...STALE, age: '20' }, body: '["a"]' },
      { headers: STALE, body: '["a","B"]' },
    );
    await outbox.add(writes.url, { json: 'b', invalidates: [list.url] });
    await list.reached(2);
    await until(() => queue.size === 0);
    reconnect();
    await until(() => seen.at(-1) === 'aB');
    expect(seen).to.deep.equal(['a', 'ab', 'aB']);
  });

  it("applies no user's writes to the next user's value, nor those from before a logout", async () => {
    const server = notesServer('a');
    const app = visit(server, { queue: { partition: 'ann' } });
    await app.shows('a');
    server.writes = false;
    await app.add('b');
    await app.shows('ab');
    for (const [user, text] of [
      ['bob', 'a'],
      ['ann', 'ab'],
    ]) {
      app.queue.partition = user;
      reconnect();
      await app.shows(text);
    }
    await app.queue.clearPartition();
    reconnect();
    await app.shows('a');
    expect(app.seen).to.deep.equal(['a', 'ab', 'a', 'ab', 'a']);
  });

  it('keeps to its user, though another comes and goes while it reads the writes', async () => {
    const server = notesServer('a');
    const { queue, outbox, add, shows, seen } = visit(server, { queue: { partition: 'ann' } });
    await shows('a');
    server.writes = new Promise(() => {});
    queue.partition = 'bob';
    await add('b');
    queue.partition = 'ann';
    outbox.addEventListener('change', () => (queue.partition = 'bob'), { once: true });
    await add('c');
    await sleep(100);
    queue.partition = 'ann';
    await add('d');
    await shows('acd');
    expect(seen.join()).not.to.include('b');
  });

  it('has delivered writes give way to new ones, and go at a logout or after a week', async () => {
    const server = notesServer();
    const { name, queue, outbox, add } = visit(server, { maxBytes: 3000 });
    const count = () => withStores(`${name}-outbox`, ({ bodies }) => settled(bodies.count()));
    for (let turn = 0; turn < 3; turn++) await add('x'.repeat(2000)).then(() => outbox.flush());
    expect(await count()).to.equal(1);
    await withClock(8 * 24 * 3_600_000, () => open({ name }).outbox.list());
    expect(await count()).to.equal(0);
    await add('x').then(() => outbox.flush());
    await queue.clearPartition();
    await until(async () => (await count()) === 0);
  });

  it('leaves out a write that apply fails on, and says so', async () => {
    const server = notesServer('a');
    const apply = async (notes, _, body) => ({ b: undefined, c: [...notes, 'c'] })[await body.json()];
    const app = visit(server, { apply });
    await app.shows('a');
    server.writes = false;
    await Promise.all(['b', 'c'].map(app.add));
    await app.shows('ac');
    expect(app.errors).to.deep.equal(['TypeError']);
  });

  it('says that its value is stale only while it is, and with no outbox too', async () => {
    const [queue, route] = [newQueue({ retry: 0 }), await serve({ headers: STALE, body: '1' })];
    await queue.fetch(route.url);
    const log = [];
    watch(queue, () => new JsonRequest(route.url), {
      onValue: (value) => log.push(value),
      onStatus: ({ stale }) => log.push(stale ? 'stale' : 'current'),
      onError: () => log.push('error'),
      signal: watching.signal,
    });
    const expected = [1, 'stale', 'current'];
    for (const [reply, event, ...more] of [
      [{ headers: STALE, body: '1' }, 'online'],
      [{ drop: true }, 'offline', 'stale'],
      [{ headers: STALE, body: '2' }, 'online', 2, 'current'],
      [{ status: 500 }, 'online', 'stale', 'error'],
    ]) {
      await until(() => log.length === expected.length && queue.size === 0);
      const count = await route.count();
      await route.set(reply);
      dispatchEvent(new Event(event));
      await route.reached(count + 1);
      expected.push(...more);
    }
    await until(() => log.length >= expected.length);
    expect(log).to.deep.equal(expected);
  });

  it('needs both outbox and apply', () => {
    const { queue, outbox } = open();
    const start = (options) => () => watch(queue, () => new JsonRequest('/'), { onValue() {}, ...options });
    expect(start({ outbox })).to.throw(TypeError, 'apply');
    expect(start({ apply: append })).to.throw(TypeError, 'outbox');
    expect(start({ outbox: {}, apply: append })).to.throw(TypeError, 'Outbox');
    expect(start({ onStatus: 1 })).to.throw(TypeError, 'onStatus');
  });
});

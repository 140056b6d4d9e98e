import { expect } from 'chai';
import { serve, uniqueName, until } from '@web-volley/test-support/routes';
import { IndexedDbCache } from '../src/index.ts';
import { LONG, bodiesAt, emptied, onFullDisk, statesOf, useOutboxes, withClock } from './outbox-setup.js';
import { newQueue, settled } from './setup.js';

// What 166cba8 left in a browser, record for record. Every release must open it as it stands.
const FORMAT_1 = await (await fetch(new URL('outbox-format-1.json', import.meta.url))).json();

async function restoreFormat1() {
  const name = uniqueName();
  const opening = indexedDB.open(`${name}-outbox`, FORMAT_1.version);
  opening.onupgradeneeded = () => {
    for (const [title, { indexes, records, ...options }] of Object.entries(FORMAT_1.stores)) {
      const store = opening.result.createObjectStore(title, options);
      for (const index of indexes) store.createIndex(index, index);
      for (const [key, value] of records) {
        const bytes = title === 'bodies' && Uint8Array.from(atob(value), (each) => each.charCodeAt(0));
        store.put(bytes ? bytes.buffer : value, options.keyPath ? undefined : key);
      }
    }
  };
  (await settled(opening)).close();
  for (const [key, value] of Object.entries(FORMAT_1.localStorage))
    localStorage.setItem(key.replace('"notes"', `"${name}"`), value);
  return name;
}

describe('an outbox of format 1', () => {
  const open = useOutboxes();
  const stored = FORMAT_1.stores.writes.records.map(([, write]) => write);
  const bodies = new Map(FORMAT_1.stores.bodies.records);
  const openAs = (name, partition, route, options) =>
    open({ name, ...options, queue: { partition, rewriteUrl: (url) => `${route.url}?${url}` } });

  it('lists each write as it was, and sends it with its key and bytes, in order', async () => {
    const route = await serve({});
    const { queue, outbox } = openAs(await restoreFormat1(), 'ann', route);
    queue.stop();
    const anns = stored.slice(0, 6);
    const shown = ({ id, url, method, lane, headers, meta, bytes, addedAt, state, reason, failures }) =>
      JSON.stringify([id, url, method, lane, headers, meta, bytes, addedAt, state, reason, failures]);
    expect((await outbox.list()).map(shown)).to.deep.equal(anns.map(shown));
    const added = await outbox.add('https://notes.example/new', { body: 'new' });
    for (const { id } of [anns[0], anns[5]]) await outbox.retry(id);
    queue.start();
    await emptied(outbox);
    const requests = await route.requests();
    const place = ({ headers }) =>
      requests.findIndex((request) => request.headers['idempotency-key'] === headers['idempotency-key']);
    for (const write of anns) {
      const { method, url, body, headers } = requests[place(write)];
      expect([method, url.split('?')[1], btoa(body), headers['content-type']]).to.deep.equal([
        ...[write.method, write.url, bodies.get(write.id) ?? '', write.headers['content-type']],
      ]);
    }
    expect([requests.length, place(anns[1]) < place(anns[2]), place(anns[2]) < place(added)]).to.deep.equal([
      7,
      true,
      true,
    ]);
  });

  for (const [user, expected] of [
    ['bob', ['of bob']],
    [undefined, ['of a guest']],
    ['cy', []],
  ]) {
    it(`sends ${expected.length} for ${user ?? 'a guest'}`, async () => {
      const route = await serve({});
      const { outbox } = openAs(await restoreFormat1(), user, route);
      await outbox.flush();
      expect(await bodiesAt(route)).to.deep.equal(expected);
    });
  }

  it('holds a lane behind what it had set aside, which can be mended', async () => {
    const route = await serve({});
    const { outbox } = openAs(await restoreFormat1(), 'ann', route, { strictOrder: true });
    await outbox.send();
    expect((await statesOf(outbox)).slice(0, 3)).to.deep.equal(['refused', 'waiting', 'waiting']);
    await outbox.update(stored[0].id, { url: 'https://notes.example/mended' });
    await until(async () => (await outbox.send(), (await bodiesAt(route)).includes('{"text":"first"}')));
    expect((await bodiesAt(route)).filter((body) => body[0] === '{')).to.deep.equal([
      '{"text":"refused"}',
      '{"text":"first"}',
    ]);
  });

  it('loses its writes, and newer ones, at a logout in a tab that still runs that release', async () => {
    const [name, route] = [await restoreFormat1(), await serve({})];
    const { queue, outbox } = openAs(name, undefined, route);
    queue.stop();
    await outbox.add('https://notes.example/new', { body: 'before' });
    expect(await outbox.list()).to.have.length(2);
    localStorage.setItem(`web-volley logout "${name}" `, Date.now());
    await outbox.add('https://notes.example/new', { body: 'after' });
    queue.start();
    await emptied(outbox);
    expect(await bodiesAt(route)).to.deep.equal(['after']);
  });

  it('sends though the disk has no room to convert it', async () => {
    const [name, route] = [await restoreFormat1(), await serve({})];
    await onFullDisk(() => openAs(name, 'bob', route, LONG).outbox.flush());
    expect(await bodiesAt(route)).to.deep.equal(['of bob']);
  });

  it('has lost the writes of a user who logged out before it was opened, with no note and a wrong clock', async () => {
    const [name, route] = [await restoreFormat1(), await serve({})];
    await withClock(-1e12, () => newQueue({ cache: new IndexedDbCache({ name }) }).clearPartition('bob'));
    for (const key of Object.keys(localStorage)) if (key.includes(name)) localStorage.removeItem(key);
    const { outbox } = openAs(name, 'bob', route);
    await outbox.add('https://notes.example/new', { body: 'new' });
    await outbox.flush();
    expect(await bodiesAt(route)).to.deep.equal(['new']);
  });
});

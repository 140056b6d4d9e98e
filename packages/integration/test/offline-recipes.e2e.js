/* global app, seen */
import assert from 'node:assert/strict';
import { appendFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { json } from 'node:stream/consumers';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { until } from '@web-volley/test-support/routes';
import { bundle, openSite, withoutChromium } from '@web-volley/test-support/site';
import { buildSchema, graphql } from 'graphql';
import { writeManualFiles } from '../manual-files.js';

const schema = buildSchema(`type Note { id: ID!, text: String! }
  type Query { notes: [Note!]! }
  type Mutation { addNote(id: ID!, text: String!): Note! }`);

/** A GraphQL server that sends `no-store`, and answers a failure with 200. */
function graphqlServer() {
  const server = { notes: [{ id: '1', text: 'a' }], isDown: false, isSignedIn: true };
  function addNote({ id, text }) {
    if (!server.isSignedIn)
      throw Object.assign(new Error('Sign in'), { extensions: { code: 'UNAUTHENTICATED' } });
    if (text === 'bad') throw new Error('Not allowed');
    return server.notes[server.notes.push({ id, text }) - 1];
  }
  server.answer = async (request, response) => {
    if (server.isDown) return request.socket.destroy();
    const { query: source, variables: variableValues } = await json(request);
    const result = await graphql({
      schema,
      source,
      variableValues,
      rootValue: { notes: server.notes, addNote },
    });
    response.writeHead(200, { 'content-type': 'application/json', 'cache-control': 'no-store' });
    response.end(JSON.stringify(result));
  };
  return server;
}

/** It loses its reply to a DELETE that it has carried out. */
function notesServer() {
  const server = { notes: new Map(['a', 'b'].map((id) => [id, { id, text: id }])), isDown: false };
  server.answer = async (request, response) => {
    const id = request.url.split('/')[2];
    if (server.isDown || (request.method === 'DELETE' && server.notes.delete(id)))
      return request.socket.destroy();
    if (request.method === 'PUT') server.notes.set(id, await json(request));
    response.writeHead(request.method === 'DELETE' ? 404 : 200, { 'cache-control': 'no-store' });
    response.end(JSON.stringify([...server.notes.values()]));
  };
  return server;
}

describe("The manual's offline recipe for", { skip: withoutChromium }, () => {
  let site;
  const [scripts, api, notes] = [new Map(), graphqlServer(), notesServer()];
  before(async () => {
    for (const path of await writeManualFiles('outbox', join(import.meta.dirname, '../dist/outbox'))) {
      // A recipe's requests must come from the same copy of the library as its queue.
      await appendFile(path, "export { createRequestQueue as newQueue } from 'web-volley/core';");
      scripts.set(`/${basename(path, '.ts')}.js`, await bundle(pathToFileURL(path)));
    }
    site = await openSite(
      new URL('../../core/test/with-offline.js', import.meta.url),
      (request, response) => {
        if (request.url === '/graphql') return api.answer(request, response);
        if (request.url.startsWith('/notes')) return notes.answer(request, response);
        const script = scripts.get(request.url);
        return script && response.writeHead(200, { 'content-type': 'text/javascript' }).end(script);
      },
    );
    await site.launch({ networkEnabled: false });
  });
  after(() => site.close());

  const states = (tab) =>
    tab.evaluate(async () =>
      (await (app.outbox ?? app).list()).map(({ state, reason }) => reason ?? state).join(),
    );
  const becomes = (tab, expected) => until(async () => (await states(tab)) === expected, `"${expected}"`);
  /** Each test has storage of its own. */
  const inNewProfile = (name, run) =>
    it(name, async () => {
      const browser = await site.launch({ networkEnabled: false });
      await run(await site.open('/', browser), browser).finally(() => browser.close());
    });
  const bodiesAt = async (route) => (await route.requests()).map(({ body }) => body);

  inNewProfile('set-aside writes undoes no newer text, and deletes nothing unasked', async (tab) => {
    const route = await site.serve({ status: 500 }, {});
    const review = (answer) =>
      tab.evaluate(async (answer) => (await import('/set-aside.js')).review(app, async () => answer), answer);
    await tab.evaluate(async (url) => {
      globalThis.app = new globalThis.Outbox(globalThis.createRequestQueue(), {
        strictOrder: true,
        retries: 0,
      });
      for (const body of ['old', 'new']) await app.add(url, { method: 'PUT', body });
    }, route.url);
    await becomes(tab, 'failed,waiting');
    await review('later');
    assert.equal(await states(tab), 'failed,waiting');
    await review('retry');
    await becomes(tab, '');
    assert.deepEqual(await bodiesAt(route), ['old', 'old', 'new']);
  });

  inNewProfile('edits shows them at once, and takes a repeated DELETE for done', async (tab) => {
    const shows = (text) => until(async () => (await tab.evaluate(() => seen.at(-1))) === text, text);
    await tab.evaluate(async () => {
      const { connect, newQueue } = await import('/edits.js');
      globalThis.seen = [];
      globalThis.app = connect(newQueue(), '/notes', (all) => seen.push(all.map(({ text }) => text).join()));
    });
    await shows('a,b');
    notes.isDown = true;
    await tab.evaluate(async () => {
      await app.save({ id: 'a', text: 'A' });
      await app.remove('b');
      await app.save({ id: 'c', text: 'c' });
    });
    await shows('A,c');
    notes.notes.set('d', { id: 'd', text: 'from elsewhere' });
    notes.isDown = false;
    await until(
      async () => (await tab.evaluate(() => app.outbox.send()), (await states(tab)) === ''),
      'the writes',
    );
    await shows('A,from elsewhere,c');
  });

  inNewProfile('GraphQL reads offline, and keeps a mutation that has failed', async (tab) => {
    const connect = () =>
      tab.evaluate(async () => {
        const { connect, newQueue } = await import('/graphql.js');
        globalThis.seen = [];
        globalThis.app = connect(newQueue({ partition: 'ann' }), '/graphql', (texts) =>
          seen.push(texts.join()),
        );
      });
    const shows = (text) => until(async () => (await tab.evaluate(() => seen.at(-1))) === text, text);
    await connect();
    await shows('a');
    api.isDown = true;
    await tab.reload();
    await connect();
    await tab.evaluate(() => Promise.all(['bad', 'b'].map(app.add)));
    await shows('a,bad,b');
    Object.assign(api, { isDown: false, isSignedIn: false });
    await tab.evaluate(() => app.outbox.send());
    await becomes(tab, 'paused,waiting');
    api.isSignedIn = true;
    await tab.evaluate(() => app.outbox.send());
    await becomes(tab, 'refused');
    await shows('a,b');
    assert.deepEqual(
      api.notes.map(({ text }) => text),
      ['a', 'b'],
    );
  });

  inNewProfile('a CSRF token sets nothing aside, and waits if the session is over', async (tab) => {
    const [route, tokens] = [
      await site.serve({ status: 403 }, { status: 403 }, {}),
      await site.serve({ status: 401 }, { body: 'new' }),
    ];
    await tab.evaluate(
      async (url, tokenUrl) => {
        globalThis.app = (await import('/csrf.js')).connect(tokenUrl, 'old');
        for (const body of 'abc') await app.add(url, { body });
      },
      route.url,
      tokens.url,
    );
    await becomes(tab, 'paused,waiting,waiting');
    await tab.evaluate(() => app.send());
    await becomes(tab, '');
    const sent = (await route.requests()).map(({ body, headers }) => `${body} ${headers['x-csrf-token']}`);
    assert.deepEqual(sent, ['a old', 'a old', 'a new', 'b new', 'c new']);
  });

  inNewProfile('a 307 delivers, and still sets aside what ends at a login page', async (tab) => {
    const target = await site.serve({ body: '{}' });
    const redirects = [
      [307, target.url],
      [302, '/login'],
    ];
    const route = await site.serve(
      ...redirects.map(([status, location]) => ({ status, headers: { location } })),
    );
    await tab.evaluate(async (url) => {
      globalThis.app = (await import('/redirect.js')).connect(
        globalThis.createRequestQueue(),
        `${origin}/route/`,
      );
      for (const json of [1, 2]) await app.add(url, { json });
    }, route.url);
    await becomes(tab, 'redirected');
    assert.deepEqual(await bodiesAt(target), ['1']);
  });

  inNewProfile(
    'Background Sync sends what a page has left, once the server is back',
    async (tab, browser) => {
      const route = await site.serve({ drop: true });
      await tab.evaluate(async (url) => {
        globalThis.app = await (await import('/page.js')).connect('ann', '/service-worker.js');
        await app.add(url, { body: 'a' });
      }, route.url);
      const tags = (page) => page.evaluate(async () => (await navigator.serviceWorker.ready).sync.getTags());
      await until(async () => (await tags(tab)).includes('outbox'));
      await tab.close();

      // This page has no outbox. It only has the browser fire the event now, and not in five minutes.
      const other = await site.open('/', browser);
      const protocol = await other.createCDPSession();
      const registered = new Promise((resolve) =>
        protocol.on(
          'ServiceWorker.workerRegistrationUpdated',
          ({ registrations: [first] }) => first && resolve(first),
        ),
      );
      await protocol.send('ServiceWorker.enable');
      const { registrationId } = await registered;
      await route.set({});
      await protocol.send('ServiceWorker.dispatchSyncEvent', {
        origin: site.origin,
        registrationId,
        tag: 'outbox',
        lastChance: false,
      });
      await until(async () => (await route.requests()).at(-1).status === 200);
      const requests = await route.requests();
      assert.equal(new Set(requests.map(({ body, headers }) => body + headers['idempotency-key'])).size, 1);
    },
  );
});

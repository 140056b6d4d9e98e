import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { fixture } from '@web-volley/test-support/fixtures';
import { until } from '@web-volley/test-support/routes';
import { listenForTests } from '@web-volley/test-support/runner-plugin';
import { makeProject, newPage } from './project.js';

const { folder, run } = await makeProject('workbox');
await run('esbuild', 'main.js', 'by-url.js', 'by-destination.js', '--bundle', '--minify', '--outdir=dist');

const PUBLIC = Array.from({ length: 7 }, (_, index) => `/photos/${index}.png`);

/** Public pictures have what static hosts send, which forbids the queue to give them offline. */
async function answer({ url, headers }, response) {
  if (!url.endsWith('.png')) {
    const [file, type] = url.endsWith('.js') ? [`dist${url}`, 'javascript'] : ['index.html', 'html'];
    return response
      .writeHead(200, { 'Content-Type': `text/${type}` })
      .end(await readFile(join(folder, file)));
  }
  const isPublic = PUBLIC.includes(url);
  if (!isPublic && headers.authorization !== 'Bearer first' && headers.cookie !== 'user=first')
    return response.writeHead(403).end();
  const lifetime = isPublic ? 'public, max-age=0, must-revalidate' : 'max-age=0';
  response.writeHead(headers['if-none-match'] ? 304 : 200, { 'Cache-Control': lifetime, ETag: '"1"' });
  response.end(await fixture('red-400x300.png'));
}

/** A site of its own, whose server a test can close. Each `visit` is a new page. */
async function openSite(test) {
  const [server, page] = [await listenForTests(answer), await newPage()];
  test.after(() => Promise.all([page.close(), server.close()]));
  await page.goto(server.origin);
  const inCaches = async () => {
    const all = await Promise.all(
      (await caches.keys()).map(async (name) => (await caches.open(name)).keys()),
    );
    const pictures = all.flat().filter(({ url }) => url.endsWith('.png'));
    return pictures.map(({ url, headers }) => [new URL(url).pathname, headers.get('authorization')]).sort();
  };
  return {
    page,
    close: server.close,
    stored: () => page.evaluate(inCaches),
    async install(worker) {
      await page.evaluate((url) => void navigator.serviceWorker.register(url), `/${worker}.js`);
      await page.waitForFunction(() => navigator.serviceWorker.controller);
    },
    async visit(form, urls) {
      await page.goto(`${server.origin}/index.html`);
      return page.evaluate((...call) => globalThis.show(...call), form, urls);
    },
  };
}

describe('Workbox, when the server has gone', () => {
  for (const [worker, form, count] of [
    ['by-destination', 'img', 7],
    ['by-destination', 'tag', 0],
    ['by-url', 'img', 7],
    ['by-url', 'tag', 7],
    ['by-url', 'wrapped', 7],
  ]) {
    it(`shows ${count} of 7 pictures in the ${form} form with the route ${worker}`, async (test) => {
      const site = await openSite(test);
      // As on any site, the first visit comes before the worker.
      assert.equal(await site.visit(form, PUBLIC), 7);
      await site.install(worker);
      assert.equal(await site.visit(form, PUBLIC), 7);
      await until(async () => (await site.stored()).length === count);
      await site.close();
      assert.equal(await site.visit(form, PUBLIC), count);
    });
  }

  it("keeps no token, and shows a user's pictures to that user alone", async (test) => {
    const site = await openSite(test);
    const signIn = (user) =>
      site.page.evaluate((user) => {
        localStorage.setItem('user', user);
        document.cookie = `user=${user}`;
      }, user);
    const [own, misplaced] = [['/private/own.png'], ['/photos/misplaced.png']];
    await site.install('by-url');
    await signIn('first');
    assert.equal(await site.visit('tag', own), 1);
    for (const form of ['img', 'tag']) assert.equal(await site.visit(form, misplaced), 0);
    assert.equal(await site.visit('tag', PUBLIC), 7);
    await until(async () => (await site.stored()).length >= 7);
    assert.deepEqual(
      await site.stored(),
      PUBLIC.map((url) => [url, null]),
    );

    await site.close();
    assert.equal(await site.visit('tag', own), 1);
    await signIn('second');
    assert.equal(await site.visit('tag', [...own, ...misplaced]), 0);
    assert.equal(await site.visit('tag', PUBLIC), 7);
  });
});

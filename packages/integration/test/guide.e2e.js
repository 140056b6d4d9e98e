// Follows the guide as its reader does: its files in a folder beside the built package, and its own servers.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, readFile, symlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { after, before, describe, it } from 'node:test';
import { launchBrowser, withFolder } from '@web-volley/test-support/browsers';
import { fixture } from '@web-volley/test-support/fixtures';
import { listen } from '@web-volley/test-support/listen';
import { until } from '@web-volley/test-support/routes';
import { withoutChromium } from '@web-volley/test-support/site';
import { writeManualFiles } from '../manual-files.js';

const ROOT = join(import.meta.dirname, '../../..');
const PHOTO = 'red-1600x1200.jpeg';

/** `log` has the lines that it has printed. */
async function startServer(folder, port = 0) {
  const options = { cwd: folder, env: { ...process.env, PORT: port }, stdio: ['ignore', 'pipe', 'inherit'] };
  const child = spawn(process.execPath, ['server.mjs'], options);
  const exit = once(child, 'exit');
  const log = [];
  createInterface(child.stdout).on('line', (line) => log.push(line));
  const url = new URL((await until(() => log[0], "the server's address")).replace('Open ', ''));
  return { url, log, stop: () => (child.kill(), exit) };
}

const countLoaded = (tab) =>
  tab.$$eval('network-image', (all) => all.filter((image) => image.matches(':state(loaded)')).length);

/** The keys in the queue's cache. */
const storedKeys = (tab) =>
  tab.evaluate(async () => {
    const resultOf = (request) => new Promise((done) => (request.onsuccess = () => done(request.result)));
    const database = await resultOf(indexedDB.open('web-volley'));
    const keys = await resultOf(database.transaction('entries').objectStore('entries').getAllKeys());
    database.close();
    return keys;
  });

describe("The guide's", { skip: withoutChromium }, () => {
  let browser;
  before(async () => (browser = await launchBrowser({ defaultViewport: { width: 1700, height: 1000 } })));
  after(() => browser.close());

  /** `run` gets the project's folder, and a function that opens a tab. No tab may throw. */
  const follow = (project, name, run) =>
    it(name, () =>
      withFolder(async (folder) => {
        await writeManualFiles(project, folder);
        await mkdir(join(folder, 'node_modules'));
        await symlink(ROOT, join(folder, 'node_modules/web-volley'), 'junction');
        const [context, errors] = [await browser.createBrowserContext(), []];
        async function open(url) {
          const tab = await context.newPage();
          tab.on('pageerror', (error) => errors.push(error.message));
          await tab.goto(String(url));
          return tab;
        }
        await run(folder, open).finally(() => context.close());
        assert.deepEqual(errors, []);
      }),
    );

  follow(
    'first-page',
    "first page is the README's, and gets small copies through the queue",
    async (folder, open) => {
      const page = await readFile(join(folder, 'index.html'), 'utf8');
      assert.ok((await readFile(join(ROOT, 'README.md'), 'utf8')).includes(page));
      const destinations = [];
      const server = await listen(async ({ url, headers }, response) => {
        const send = (type, body) => response.writeHead(200, { 'content-type': type }).end(body);
        if (url === '/') return send('text/html', page);
        if (url.endsWith('.js')) return send('text/javascript', await readFile(join(folder, url)));
        if (url.startsWith('/photos/')) destinations.push(headers['sec-fetch-dest']);
        send('image/jpeg', await fixture(PHOTO));
      });
      try {
        const tab = await open(server.origin);
        await until(async () => (await countLoaded(tab)) === 48, '48 photos');
        assert.deepEqual(destinations, Array(48).fill('empty'));
        const widths = await tab.$$eval('network-image >>> canvas', (all) => all.map(({ width }) => width));
        assert.ok(widths.length > 40 && widths.every((width) => width <= 300), String(widths));
      } finally {
        await server.close();
      }
    },
  );

  follow(
    'gallery',
    'gallery sends the token, keeps the photos, and removes them at a logout',
    async (folder, open) => {
      await mkdir(join(folder, 'photos'));
      for (const name of ['barn.jpg', "the owl's nest (2).JPG", 'été.jpeg'])
        await writeFile(join(folder, 'photos', name), await fixture(PHOTO));
      const server = await startServer(folder);
      try {
        const tab = await open(server.url);
        const shown = () => until(async () => (await countLoaded(tab)) === 3, 'three photos');
        const statuses = () =>
          server.log.filter((line) => line.includes('/api/photos/')).map((line) => parseInt(line));
        async function signIn() {
          await tab.type('input', 'ann\n');
          await shown();
        }
        assert.equal((await fetch(new URL('/api/photos/barn.jpg', server.url))).status, 401);
        await signIn();
        assert.deepEqual(statuses(), [401, 200, 200, 200]);

        const thumbnails = async () => (await storedKeys(tab)).filter((key) => key.includes('thumbnail'));
        await until(async () => (await thumbnails()).length === 3, 'three thumbnails');
        await tab.reload();
        await shown();
        assert.deepEqual(statuses(), [401, 200, 200, 200]);

        const second = await open(server.url);
        await until(async () => (await countLoaded(second)) === 3, 'three photos in the second tab');
        await tab.bringToFront();
        await Promise.all([second.waitForNavigation(), tab.click('[type=reset]')]);
        await until(async () => (await storedKeys(tab)).length === 0, 'the logout');
        assert.deepEqual([await countLoaded(tab), await countLoaded(second)], [0, 0]);
        await second.close();
        await signIn();
        assert.deepEqual(statuses(), [401, ...Array(6).fill(200)]);
      } finally {
        await server.stop();
      }
    },
  );

  follow(
    'notes',
    'list opens and takes a note while its server is down, and sends it later',
    async (folder, open) => {
      let server = await startServer(folder);
      try {
        const tab = await open(server.url);
        const textsIn = (page) => page.$$eval('li', (items) => items.map((item) => item.textContent).join());
        const shows = (page, texts) => until(async () => (await textsIn(page)) === texts, `"${texts}"`);
        const notice = (page) => page.$eval('output', ({ value }) => value);
        await tab.type('input', 'Buy hay\n');
        await shows(tab, 'Buy hay');
        await tab.evaluate(async () => void (await navigator.serviceWorker.ready));

        await server.stop();
        await tab.type('input', 'Mend the gate\n');
        await shows(tab, 'Buy hay,Mend the gate (not sent yet)');
        await tab.reload();
        await shows(tab, 'Buy hay,Mend the gate (not sent yet)');
        const second = await open(server.url);
        await shows(second, 'Buy hay,Mend the gate (not sent yet)');
        assert.equal(await notice(second), 'This is the saved list.');

        server = await startServer(folder, server.url.port);
        // As long as the outbox's `interval`, and some time to spare.
        await second.waitForFunction(() => !document.body.textContent.includes('not sent'), {
          timeout: 25_000,
        });
        await shows(second, 'Buy hay,Mend the gate');
        await until(async () => (await notice(second)) === '', 'the notice to go');
        await tab.bringToFront();
        await shows(tab, 'Buy hay,Mend the gate');
        const saved = JSON.parse(await readFile(join(folder, 'notes.json'), 'utf8'));
        assert.deepEqual(
          saved.map(({ text }) => text),
          ['Buy hay', 'Mend the gate'],
        );
      } finally {
        await server.stop();
      }
    },
  );
});

import assert from 'node:assert/strict';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { withFolder } from '@web-volley/test-support/browsers';
import { until } from '@web-volley/test-support/routes';
import { NEEDS_CHROMIUM, pageTests } from './demo-page.js';

const figure = (number) => `#photos figure:nth-child(${number})`;
const captionsIn = ({ tab }) => tab.$$eval('#photos input', (all) => all.map(({ value }) => value));
const onServer = async ({ tab }) => (await fetch(new URL('/api/album', tab.url()))).json();

async function shows(page, captions) {
  await page.tab.bringToFront();
  await until(async () => String(await captionsIn(page)) === String(captions), String(captions));
  const loaded = () => page.tab.$$eval('network-image:state(loaded)', ({ length }) => length);
  await until(async () => (await loaded()) === captions.length, 'the pictures');
}

async function type({ tab }, selector, text) {
  await tab.click(selector, { count: 3 });
  await tab.keyboard.type(`${text}\n`);
}

async function setOffline(page, offline) {
  await page.tab.waitForSelector(offline ? '#offline:not(:checked)' : '#offline:checked');
  await page.tab.click('#offline');
  await page.sees('#status', offline ? /^Offline/ : /^Up to date/);
}

/** Waits until the list and each of the server's photos are pinned. */
async function isPinned(page) {
  const wanted = ['/api/album', ...(await onServer(page)).map(({ src }) => src)];
  const pinned = async () => {
    const { queue } = await import('/examples/album.js');
    return (await queue.shared.builtInCache.list()).map(({ url }) => new URL(url).pathname);
  };
  await until(async () =>
    page.tab.evaluate(pinned).then((paths) => wanted.every((path) => paths.includes(path))),
  );
}

/** From now on, notes each state of the list, and each upload's progress. */
const record = ({ tab }) =>
  tab.evaluate(() => {
    const [lists, progress] = [(globalThis.lists = []), (globalThis.progress = [])];
    const note = () => {
      const list = [...document.querySelectorAll('#photos input')].map(({ value }) => value).join();
      if (list !== lists.at(-1)) lists.push(list);
      for (const { position } of document.querySelectorAll('progress:not([hidden])')) progress.push(position);
    };
    new MutationObserver(note).observe(document.body, { subtree: true, childList: true, attributes: true });
  });

describe('the album', NEEDS_CHROMIUM, () => {
  const { pageTest } = pageTests();

  pageTest(
    'adds, edits and deletes offline across reloads, and reconnects with no blink, in two tabs',
    (first) =>
      withFolder(async (folder) => {
        const [, b, c, d] = (await onServer(first)).map(({ caption }) => caption);
        const file = join(folder, 'new.jpg');
        await writeFile(file, (await fetch(new URL('/api/album/1', first.tab.url()))).body);
        const second = await first.another();
        await first.tab.bringToFront();
        await isPinned(first);
        await setOffline(first, true);
        await first.tab.reload();

        await first.tab.waitForSelector(figure(4));
        await (await first.tab.$('#add')).uploadFile(file);
        await first.tab.waitForSelector(figure(5));
        await type(first, `${figure(5)} input`, 'New');
        await type(first, `${figure(1)} input`, '<b>Home</b>');
        await shows(second, ['<b>Home</b>', b, c, d, 'New']);
        await second.tab.click(`${figure(2)} button`);
        const expected = ['<b>Home</b>', c, d, 'New'];
        await shows(second, expected);
        await first.tab.reload();
        await shows(first, expected);
        await first.sees('#status', /^Offline copy · Unsent changes: 4$/);
        await first.tab.click('volley-inspector >>> #Offline-tab');
        await first.sees('volley-inspector >>> .pins li', /^album\d+ entries/);
        await first.sees('volley-inspector >>> .writes summary', /^PUT 1\/captionwaiting/);
        assert.deepEqual(await first.accessibilityViolations(), []);

        await Promise.all([first, second].map(record));
        await setOffline(first, false);
        for (const page of [first, second]) {
          await page.sees('#status', /^Up to date · Unsent changes: 0$/);
          const [lists, progress] = await page.tab.evaluate(() => [globalThis.lists, globalThis.progress]);
          assert.deepEqual([lists, progress.includes(1)], [[expected.join()], true]);
        }
        const saved = (await onServer(first)).map(({ id, caption }) => `${id} ${caption}`);
        assert.deepEqual(saved, ['1 <b>Home</b>', `3 ${c}`, `4 ${d}`, '5 New']);

        await isPinned(first);
        await setOffline(first, true);
        await first.tab.reload();
        await shows(first, expected);
      }),
    { path: 'album' },
  );

  pageTest(
    'takes back a caption that is refused, and lets the other tab mend it',
    async (first) => {
      const captions = (await onServer(first)).map(({ caption }) => caption);
      const second = await first.another();
      await shows(first, captions);
      await type(first, `${figure(1)} input`, 'x'.repeat(41));
      await first.sees('#refused p', /^A caption was not saved: it may have 40 characters/);
      await shows(second, captions);
      await until(async () => (await second.tab.$eval('#refused input', ({ value }) => value)).length === 41);
      assert.deepEqual(await second.accessibilityViolations(), []);
      await type(second, '#refused input', 'Short');
      await shows(first, captions.with(0, 'Short'));
      await first.sees('#status', /changes: 0$/);
      assert.deepEqual(
        [(await onServer(first))[0].caption, await first.tab.$('#refused li')],
        ['Short', null],
      );
    },
    { path: 'album' },
  );

  pageTest(
    'keeps its pin through a visit to the galleries',
    async (page) => {
      const [captions, album] = [(await onServer(page)).map(({ caption }) => caption), page.tab.url()];
      await isPinned(page);
      const galleries = await page.tab.browserContext().newPage();
      await galleries.goto(new URL('/', album).href);
      await galleries.waitForSelector('#galleries network-image');
      await galleries.close();
      await setOffline(page, true);
      await page.tab.reload();
      await shows(page, captions);
    },
    { path: 'album' },
  );

  it('has the code that the manual shows', async () => {
    const read = (path) => readFile(new URL(path, import.meta.url), 'utf8');
    const [code, manual] = await Promise.all(
      ['../public/examples/album.js', '../../docs/recipes/offline-album.md'].map(read),
    );
    const published = code
      .replace('/offline.js', 'web-volley/offline')
      .replace('/standalone.js', 'web-volley');
    assert.ok(manual.includes(published));
  });
});

import assert from 'node:assert/strict';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { withFolder } from '@web-volley/test-support/browsers';
import { paintLandscape } from '../server/landscapes/paint.js';
import { NEEDS_CHROMIUM, pageTests } from './demo-page.js';

const RESULTS = '#waterfall tbody td:last-child';
const SOME = /^[1-9]/;

const figure = (side, name) => `#${side}-figures [data-figure=${name}]`;

async function bothSettle(page, state) {
  await page.settles('volley', state);
  await page.settles('native', state);
}

/** Thumbnails are written when the page is idle, or at the end of a `prefetch`. */
async function cachesFill(page) {
  await bothSettle(page, 'full');
  await page.tab.evaluate(async () => {
    const { loader } = await import('/queue.js');
    await loader.prefetch([]);
  });
}

describe('the galleries', NEEDS_CHROMIUM, () => {
  const { pageTest, visit } = pageTests();

  pageTest('show the same photos in boxes of the same size, with figures for each', async (page) => {
    await bothSettle(page, 'full');
    const describeTiles = (side) =>
      page.tab.$$eval(`#${side}-tiles li > *`, (all) =>
        all.map(({ alt, src, offsetWidth, offsetHeight }) => [
          alt,
          new URL(src).pathname,
          offsetWidth,
          offsetHeight,
        ]),
      );
    assert.deepEqual(await describeTiles('volley'), await describeTiles('native'));
    for (const side of ['volley', 'native']) {
      await page.sees(figure(side, 'bytes'), /^[\d.]+ MB$/);
      assert.match(await page.text(figure(side, 'in-view')), /^(\d+) of \1 shown$/);
      assert.match(await page.text(figure(side, 'time')), /^[\d.]+ m?s$/);
    }
    const canvas = await page.tab.$eval('#volley-tiles network-image', (element) => ({
      decoded: element.shadowRoot.querySelector('[part=image]').width,
      natural: element.naturalWidth,
    }));
    assert.ok(canvas.decoded < canvas.natural / 4, JSON.stringify(canvas));
    await page.sees(RESULTS, /^200$/);
  });

  pageTest(
    'go on past the last photo, and a fling cancels what it leaves behind',
    async (page) => {
      await page.tab.waitForSelector('#waterfall [data-outcome=active]');
      const count = () => page.tab.$$eval('#volley-tiles li', (tiles) => tiles.length);
      const before = await count();
      await page.use('#fling');
      await page.tab.waitForFunction(() => document.querySelector('#scroller').scrollTop >= 5999);
      await page.sees('[data-tally=cancel]', SOME);
      await page.choose('speed', 'unlimited');
      await bothSettle(page, 'full');
      assert.ok((await count()) > before);
    },
    { conditions: { speed: 'slow' } },
  );

  pageTest('retry failed requests, and then show the error image', async (page) => {
    await page.choose('failureRate', 1);
    await page.restart('memory stored browser');
    await page.tab.waitForSelector('#waterfall .track [data-phase=retry]');
    await bothSettle(page, 'failed');
    await page.sees(RESULTS, /^failed 503$/);
    await page.tab.waitForSelector('#volley-tiles network-image >>> [part=error]');
    assert.equal(await page.text(figure('volley', 'time')), 'No');
  });

  pageTest('show what each cache holds while offline, until it is cleared', async (page) => {
    await cachesFill(page);
    await page.choose('offline', true);
    await page.sees('#status', /^Offline/);
    await page.restart();
    await bothSettle(page, 'full');

    await page.restart('browser');
    await page.settles('native', 'failed');
    await page.settles('volley', 'full');

    await page.restart('memory');
    await page.settles('volley', 'full');
    await page.sees(RESULTS, /^thumbnail$/);
    assert.equal(await page.text(figure('volley', 'bytes')), '0 kB');

    await page.restart('stored');
    await page.settles('volley', 'full');

    await page.restart('memory');
    await page.settles('volley', 'failed');
    assert.match(await page.text(figure('volley', 'in-view')), /^(\d+) of \1 failed$/);
  });

  pageTest(
    'load by themselves in <network-image> when the connection returns',
    async (page) => {
      await bothSettle(page, 'failed');
      await page.sees(RESULTS, /^offline$/);
      await page.choose('offline', false);
      await page.settles('volley', 'full');
      assert.match(await page.text(figure('native', 'in-view')), /failed$/);
    },
    { conditions: { offline: true } },
  );

  test('show a folder of photos, with their names as text', () =>
    withFolder(async (folder) => {
      const name = `Tom & Jerry's #1 100% &lt;b&gt;.jpg`;
      await writeFile(join(folder, name), await paintLandscape(0));
      await visit({ folder }, async (page) => {
        await bothSettle(page, 'full');
        assert.equal(await page.tab.$eval('#volley-tiles network-image', ({ alt }) => alt), name);
        await page.sees('#status', /^1 of your own photos/);
      });
    }));
});

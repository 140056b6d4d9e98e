import assert from 'node:assert/strict';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { withFolder } from '@web-volley/test-support/browsers';
import { describeCosts, savingsOf } from '../public/gallery/savings.js';
import { winsOf } from '../public/gallery/winner.js';
import { paintLandscape } from '../server/landscapes/paint.js';
import { NEEDS_CHROMIUM, pageTests } from './demo-page.js';

const RESULTS = 'volley-inspector >>> .result';

const figure = (side, name) => `#${side}-figures [data-figure=${name}]`;

async function bothSettle(page, state) {
  await page.settles('volley', state);
  await page.settles('native', state);
}

const winners = (page) =>
  page.tab.$$eval('.winner', (all) => all.map((each) => `${each.closest('[id]').id} ${each.dataset.figure}`));

test('only a full screen with a clear lead wins a figure', () => {
  const full = { state: 'full', time: 1000, bytes: 1e6, memory: 1e6 };
  assert.deepEqual(winsOf(full, { ...full, time: 1100, bytes: 2e6 }), ['bytes']);
  assert.deepEqual(winsOf(full, { state: 'waiting', time: 2000, bytes: 0, memory: 0 }), ['time']);
  assert.deepEqual(winsOf(full, { ...full, state: 'failed', time: 1, bytes: 2e6 }), ['time']);
  assert.deepEqual(winsOf({ state: 'failed', time: 1, bytes: 0, memory: 0 }, full), []);
  assert.deepEqual(winsOf({ ...full, time: 10 }, { ...full, time: 100 }), []);
});

test('a figure that has not gone down is no saving', () => {
  const first = { bytes: 2e6, requests: 9, time: 1500 };
  const saved = (second) => describeCosts(savingsOf(first, second));
  assert.equal(saved({ bytes: 0, requests: 0, time: 300 }), '2.0 MB, 9 requests and 1.2 s');
  assert.equal(saved({ bytes: 2e6, requests: 8, time: 1600 }), '1 request');
});

describe('the galleries', NEEDS_CHROMIUM, () => {
  const { pageTest, visit } = pageTests();

  pageTest(
    'open on a fling, with the same photos in the same boxes, and colour the winner alone',
    async (page) => {
      await page.tab.waitForFunction(() => document.querySelector('#scroller').scrollTop >= 5999);
      await page.sees('volley-inspector >>> .tallies div', /^Cancelled[1-9]/);
      await page.settles('volley', 'full');
      await page.tab.waitForSelector(`${figure('volley', 'time')}.winner`);
      assert.equal(await page.tab.$('#native-figures [data-figure=time].winner'), null);

      // Waiting for the right to work off what it passed would take most of this suite's time.
      await page.choose('speed', 'unlimited');
      await page.tab.goto(`${page.tab.url()}?visit=other&files=progressive`);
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
        assert.match(await page.text(figure(side, 'bytes')), /^[\d.]+ [kM]B$/);
        assert.match(await page.text(figure(side, 'in-view')), /^(\d+) of \1 shown$/);
        assert.match(await page.text(figure(side, 'time')), /^[\d.]+ m?s$/);
      }
      assert.ok((await winners(page)).includes('volley-figures memory'));
    },
    { path: '', conditions: { speed: 'medium' } },
  );

  for (const markup of ['src', 'thumbnail']) {
    pageTest(
      `make a second visit in a new page with ${markup}, download nothing, and say what that saved`,
      async (page) => {
        await bothSettle(page, 'full');
        // The first visit's figures, as its page leaves.
        await page.tab.evaluate(() =>
          addEventListener('pagehide', () => {
            const text = (name) =>
              document.querySelector(`#volley-figures [data-figure=${name}]`).textContent;
            sessionStorage.setItem('first', `${text('bytes')}, ${text('requests')} and ${text('time')}`);
          }),
        );
        await Promise.all([page.tab.waitForNavigation(), page.tab.click('[data-scene=second]')]);
        await page.sees('#status', /^The left saved/);
        await page.sees('volley-inspector >>> li:first-child .result', /^hit$/);
        for (const side of ['volley', 'native']) assert.equal(await page.text(figure(side, 'bytes')), '0 kB');
        assert.equal(await page.tab.evaluate(() => document.activeElement.dataset.scene), 'second');
        assert.ok(await page.tab.$(`#volley-tiles network-image[${markup}]`));

        const first = await page.tab.evaluate(() => sessionStorage.getItem('first'));
        assert.equal(await page.text(figure('volley', 'first')), `First visit: ${first}`);
        const [bytes, requests] = first.split(/, | and /);
        assert.match(await page.text('#status'), new RegExp(`saved ${bytes}(,| and) ${requests}`));
        const wins = await winners(page);
        for (const win of ['volley-figures bytes', 'native-figures bytes', 'volley-figures memory'])
          assert.ok(wins.includes(win), win);

        await page.tab.$eval('#scroller', (scroller) => scroller.scrollBy(0, 500));
        await page.sees(figure('volley', 'first'), /^$/);
      },
      { path: `?visit=test&files=both&markup=${markup}` },
    );
  }

  pageTest('play the scene again with the markup that is chosen', async (page) => {
    await page.play('token');
    await page.choose('markup', 'thumbnail');
    await page.tab.waitForSelector('#volley-tiles network-image[thumbnail] > img[src*=private]');
    await page.tab.$eval('#galleries', (galleries) => galleries.scrollIntoView());
    await page.settles('volley', 'full');
    assert.equal(await page.text('#markup'), '<network-image thumbnail>');
  });

  pageTest(
    'carry on after a dropped connection, where <img> stays broken',
    async (page) => {
      await page.play('dropped');
      await page.choose('speed', 'unlimited');
      await page.settles('volley', 'full');
      await page.settles('native', 'failed');
      assert.deepEqual(await winners(page), ['volley-figures time']);
    },
    { conditions: { speed: 'medium' } },
  );

  pageTest('show photos behind a token, which <img> cannot', async (page) => {
    await page.play('token');
    await page.settles('volley', 'full');
    await page.settles('native', 'failed');
    assert.match(await page.text(figure('native', 'in-view')), /^0 of/);
    await page.sees(RESULTS, /^miss$/);
  });

  pageTest(
    'retry failed requests, and then show the error image',
    async (page) => {
      await page.tab.waitForSelector('volley-inspector >>> .track [data-phase=retry]');
      await page.sees(RESULTS, /^503$/);
      await page.tab.waitForSelector('#volley-tiles network-image >>> [part=error]');
      assert.deepEqual(await winners(page), []);
    },
    { conditions: { failureRate: 1 } },
  );

  test('show a folder of photos, with their names as text', () =>
    withFolder(async (folder) => {
      const name = `Tom & Jerry's #1 100% &lt;b&gt;.jpg`;
      await writeFile(join(folder, name), await paintLandscape(0));
      await visit({ folder }, async (page) => {
        await page.settles('volley', 'full');
        assert.equal(await page.tab.$eval('#volley-tiles network-image', ({ alt }) => alt), name);
        await page.sees('#album', /^1 of your own photos/);
      });
    }));
});

import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { describe, test } from 'node:test';
import { NEEDS_CHROMIUM, pageTests } from './demo-page.js';

/** Clicks, and resolves when the element next fires `load`. */
async function loadsAfter(page, button, image) {
  await page.tab.$eval(image, (element) => {
    globalThis.nextLoad = new Promise((resolve) =>
      element.addEventListener('load', () => resolve(), { once: true }),
    );
  });
  await page.tab.click(button);
  await page.tab.evaluate(() => globalThis.nextLoad);
}

const scrollTo = (page, example) =>
  page.tab.$eval(`[data-example=${example}]`, (card) => card.scrollIntoView());

// They share one page, since opening it takes longer than any of them.
describe('the examples', NEEDS_CHROMIUM, () => {
  const { visit } = pageTests();

  test('run in the page', (t) =>
    visit({}, async (page) => {
      await t.test('list the files that run', async () => {
        await page.showExamples();
        const listings = await page.tab.$$eval('.listings details', (all) =>
          all.map(({ children }) => [children[0].textContent, children[1].textContent]),
        );
        assert.equal(listings.length, 10);
        for (const [file, shown] of listings) {
          assert.equal(
            shown,
            (await readFile(new URL(`../public/examples/${file}`, import.meta.url), 'utf8')).trimEnd(),
          );
        }
      });

      await t.test(
        'give a wrapped <img> a default image while waiting, and an error image on failure',
        async () => {
          const standsIn = (name, file) =>
            page.tab.waitForFunction(
              (name, file) =>
                getComputedStyle(document.querySelector(`img[alt*=${name}]`)).backgroundImage.includes(file),
              { polling: 50 },
              name,
              file,
            );
          await scrollTo(page, 'stand-ins');
          await standsIn('lost', 'broken.svg');
          await page.tab.waitForSelector('[default]:state(loaded)');
          await Promise.all([standsIn('slow', 'waiting.svg'), loadsAfter(page, '#again', 'img[alt*=slow]')]);
        },
      );

      await t.test('make one trip for three calls through asFetch(), and three through fetch', async () => {
        await page.tab.click('#plain');
        await page.sees('#trips', /: 3$/);
        await page.tab.click('#queued');
        await page.sees('#trips', /: 1$/);
        await page.sees('volley-inspector >>> .name', /profile/);
      });

      await t.test('get a new token when the old one has expired', async () => {
        await scrollTo(page, 'token');
        await page.tab.waitForSelector('#private >>> [part=image]');
        const first = await page.text('#tokens');
        await page.tab.click('#expire');
        await page.sees('#tokens', /expired/);
        await loadsAfter(page, '#next', '#private');
        assert.match(await page.text('#tokens'), /^Token /);
        assert.notEqual(await page.text('#tokens'), first);
      });

      await t.test('show stale JSON, and then fresh', async () => {
        await page.tab.click('#read');
        await page.sees('#age', /^Reading 1, fresh$/);
        await page.tab.$eval('#age', (age) => {
          globalThis.ages = [];
          new MutationObserver(() => globalThis.ages.push(age.value)).observe(age, { childList: true });
        });
        await page.tab.click('#read');
        await page.sees('#age', /^Reading 2, fresh$/);
        assert.deepEqual(await page.tab.evaluate(() => globalThis.ages), [
          'Reading 1, stale',
          'Reading 2, fresh',
        ]);
      });

      await t.test('draw on a canvas at the chosen size', async () => {
        await scrollTo(page, 'canvas');
        await page.sees('#decoded', /^600 × 400$/);
        await page.tab.focus('#size');
        await page.tab.keyboard.press('Home');
        await page.sees('#decoded', /^24 × 16/);
        await page.tab.keyboard.press('End');
        await page.sees('#decoded', /^600 × 400, from memory$/);
        const alpha = await page.tab.$eval(
          '#canvas',
          (canvas) => canvas.getContext('2d').getImageData(300, 200, 1, 1).data[3],
        );
        assert.equal(alpha, 255);
      });
    }));
});

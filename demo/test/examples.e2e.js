import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { describe } from 'node:test';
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

describe('the examples', NEEDS_CHROMIUM, () => {
  const { pageTest } = pageTests();

  pageTest('list the files that run', async (page) => {
    await page.tab.waitForFunction(() => document.querySelectorAll('.listings').length === 4);
    const listings = await page.tab.$$eval('.listings details', (all) =>
      all.map(({ children }) => [children[0].textContent, children[1].textContent]),
    );
    assert.equal(listings.length, 8);
    for (const [file, shown] of listings) {
      assert.equal(
        shown,
        (await readFile(new URL(`../public/examples/${file}`, import.meta.url), 'utf8')).trimEnd(),
      );
    }
  });

  pageTest('show a default image while waiting, and an error image on failure', async (page) => {
    await scrollTo(page, 'stand-ins');
    await page.tab.waitForSelector('[src*="missing.jpg"] >>> [part=error]');
    await page.tab.waitForSelector('[src*="slow.jpg"] >>> [part=image]');
    const whileWaiting = await page.tab.$eval('[src*="slow.jpg"]', async (photo) => {
      document.querySelector('#again').click();
      await photo.updateComplete;
      return photo.shadowRoot.querySelector('[part=placeholder]')?.getAttribute('src');
    });
    assert.equal(whileWaiting, '/images/waiting.svg');
    await page.tab.waitForSelector('[src*="slow.jpg"] >>> [part=image]');
  });

  pageTest('get a new token when the old one has expired', async (page) => {
    await scrollTo(page, 'token');
    await page.tab.waitForSelector('#private >>> [part=image]');
    const first = await page.text('#tokens');
    await page.tab.click('#expire');
    await page.sees('#tokens', /expired/);
    await loadsAfter(page, '#next', '#private');
    assert.match(await page.text('#tokens'), /^Token /);
    assert.notEqual(await page.text('#tokens'), first);
  });

  pageTest('show stale JSON, and then fresh', async (page) => {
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

  pageTest('draw on a canvas at the chosen size', async (page) => {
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
});

import assert from 'node:assert/strict';
import { describe } from 'node:test';
import { NEEDS_CHROMIUM, pageTests } from './demo-page.js';

const SCREENS = [
  ['desktop', 'light', { width: 1400, height: 900 }],
  ['phone', 'dark', { width: 360, height: 740 }],
];

const prefer = (page, value) => page.tab.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);

describe('the page', NEEDS_CHROMIUM, () => {
  const { pageTest } = pageTests();

  for (const [device, scheme, viewport] of SCREENS) {
    pageTest(
      `fits a ${device} and satisfies axe in ${scheme}, with one side loaded and one failing`,
      async (page) => {
        const topOf = (selector) => page.tab.$eval(selector, (each) => each.getBoundingClientRect().top);
        assert.ok((await topOf('#scroller')) < viewport.height / (device === 'phone' ? 7 : 4));
        await page.play('token');
        await page.settles('volley', 'full');
        await page.settles('native', 'failed');
        await page.showExamples();
        await page.tab.$$eval('details', (all) => all.forEach((details) => (details.open = true)));
        await prefer(page, scheme);
        assert.deepEqual(await page.accessibilityViolations(), []);
        assert.ok((await page.tab.evaluate(() => document.documentElement.scrollWidth)) <= viewport.width);
      },
      { viewport },
    );
  }

  pageTest(
    'has an inspector whose tabs work by keyboard, and satisfy axe in light and dark',
    async (page) => {
      const { keyboard } = page.tab;
      await page.play('token');
      await page.settles('volley', 'full');
      await page.tab.focus('volley-inspector >>> [role=tab]');
      await keyboard.press('Tab');
      await keyboard.press('Enter');
      await page.sees('volley-inspector >>> .why', /^(Miss|The cache was not asked)/);
      await page.tab.focus('volley-inspector >>> [role=tab]');
      for (const content of ['.requests li', '.entries li', '.kept', 'article']) {
        await page.tab.waitForSelector(`volley-inspector >>> ${content}`, { visible: true });
        for (const value of ['light', 'dark']) {
          await prefer(page, value);
          assert.deepEqual(await page.accessibilityViolations('#inspector'), []);
        }
        await keyboard.press('ArrowRight');
      }
      await page.sees('volley-inspector >>> [aria-selected=true]:focus', /^Requests$/);
    },
  );
});

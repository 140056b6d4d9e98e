import assert from 'node:assert/strict';
import { describe } from 'node:test';
import { NEEDS_CHROMIUM, pageTests } from './demo-page.js';

const VIEWPORTS = { desktop: { width: 1400, height: 900 }, phone: { width: 360, height: 740 } };

describe('the page', NEEDS_CHROMIUM, () => {
  const { pageTest } = pageTests();

  for (const [device, viewport] of Object.entries(VIEWPORTS)) {
    for (const scheme of ['light', 'dark']) {
      pageTest(
        `fits a ${device} and satisfies axe in ${scheme}, loaded and failing`,
        async (page) => {
          await page.tab.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]);
          await page.tab.waitForFunction(() => document.querySelectorAll('.listings').length === 4);
          await page.tab.$$eval('details', (all) => all.forEach((details) => (details.open = true)));
          await page.settles('volley', 'full');
          assert.deepEqual(await page.accessibilityViolations(), []);

          await page.choose('failureRate', 1);
          await page.restart('memory stored browser');
          await page.settles('volley', 'failed');
          assert.deepEqual(await page.accessibilityViolations(), []);
          assert.ok((await page.tab.evaluate(() => document.documentElement.scrollWidth)) <= viewport.width);
        },
        { viewport },
      );
    }
  }
});

import assert from 'node:assert/strict';
import { it } from 'node:test';
import { openSite, withoutChromium } from '@web-volley/test-support/site';

it(
  "shows relative images, as <img> does, where the page's URL has a password",
  { skip: withoutChromium },
  async (test) => {
    const site = await openSite(new URL('../src/standalone.ts', import.meta.url));
    test.after(() => site.close());
    const page = await (await site.launch()).newPage();
    await page.goto(site.origin.replace('//', '//user:secret@'));
    const widths = await page.evaluate(async () => {
      await import(`${location.origin}/web-volley.js`);
      document.body.innerHTML =
        '<img src="fixtures/red-400x300.png"><network-image src="fixtures/blue-400x300.png"></network-image>';
      await Promise.all([...document.body.children].map((image) => image.decode()));
      return [...document.body.children].map(({ naturalWidth }) => naturalWidth);
    });
    assert.deepEqual(widths, [400, 400]);
  },
);

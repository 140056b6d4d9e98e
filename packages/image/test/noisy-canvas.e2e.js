import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { findBrowser } from '@web-volley/test-support/browsers';
import { until } from '@web-volley/test-support/routes';
import { openSite } from '@web-volley/test-support/site';

const skip = !findBrowser('firefox') && 'Firefox is not installed';

describe('in Firefox with privacy.resistFingerprinting', { skip }, () => {
  let site;
  before(async () => (site = await openSite(new URL('../src/standalone.ts', import.meta.url))));
  after(() => site.close());

  it('a large wrapped photo looks as it does in a plain <img>', async () => {
    await site.launch({ engine: 'firefox', extraPrefsFirefox: { 'privacy.resistFingerprinting': true } });
    const page = await site.open();
    const reading = await page.evaluate(() =>
      String(new OffscreenCanvas(2, 2).getContext('2d').getImageData(0, 0, 2, 2).data),
    );
    assert.notEqual(reading, String(new Uint8Array(16)));
    async function pictureOf(markup) {
      await page.evaluate(async (markup) => {
        document.body.innerHTML = markup;
        await document.body.firstChild.decode();
      }, markup);
      return () => page.screenshot({ encoding: 'base64', clip: { x: 0, y: 0, width: 80, height: 60 } });
    }
    const img = (query) =>
      `<img loading="lazy" src="/fixtures/red-1600x1200.png?${query}" width="80" height="60">`;
    const expected = await (await pictureOf(img('plain').replace('lazy', 'eager')))();
    const ours = await pictureOf(`<network-image>${img('wrapped')}</network-image>`);
    await until(async () => (await ours()) === expected, 'the same picture');
  });
});

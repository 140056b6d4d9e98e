/* global createRequestQueue, IndexedDbCache */
// A page's last transaction races the browser's ending of that page, so this file has the machine to itself.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { openSite, withoutChromium } from '@web-volley/test-support/site';
import { acrossReload, hits } from './reload-setup.js';

const FRESH = { 'cache-control': 'max-age=3600' };

describe('a reload in the middle of storing', { skip: withoutChromium }, () => {
  let site;
  before(async () => {
    site = await openSite(new URL('../src/index.ts', import.meta.url));
    await site.launch({ networkEnabled: false });
  });
  after(() => site.close());

  for (const [name, options] of Object.entries({
    'an empty cache': {},
    // A burst takes 2.53 MB. It must fit in the 90% that pruning leaves, or a reload that comes late finds less.
    'a full cache': { maxBytes: 2.9e6 },
  })) {
    it(`loses none of a burst of 1,000 responses, in ${name}`, async () => {
      const { url } = await site.serve({ headers: FRESH, size: 2000 });
      const page = await site.open();
      // The later reloads fall in the middle of writing.
      for (const delay of [0, 130]) {
        const burst = async (url, options, delay) => {
          const { fetch } = createRequestQueue({ cache: new IndexedDbCache(options) });
          await Promise.all(Array.from({ length: 1000 }, (_, index) => fetch(`${url}?${index}`)));
          setTimeout(() => location.reload(), delay);
        };
        await acrossReload(page, burst, `${url}/${delay}`, options, delay);
        assert.equal(await page.evaluate(hits, `${url}/${delay}`, 1000), 1000);
      }
      await page.close();
    });
  }
});

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { chosenEngines, launchBrowser } from '@web-volley/test-support/browsers';
import { serveOn } from '@web-volley/test-support/routes';
import { listenForTests } from '@web-volley/test-support/runner-plugin';
import { answerForChunk, lazyScenes } from '../lazy-scenes.js';

// Puppeteer cannot drive WebKit.
for (const engine of chosenEngines().filter((name) => name !== 'webkit')) {
  describe(`The lazy pair of files in ${engine}`, () => {
    const chunk = {};
    let site, browser;
    before(async () => {
      browser = await launchBrowser({ engine, networkEnabled: false });
      site = await listenForTests(({ url }, response) => {
        if (!/^\/standalone-\w+\.js$/.test(url)) return response.writeHead(404).end();
        const file = readFileSync(new URL(`../../../dist/image${url}`, import.meta.url));
        const send = () =>
          response
            .writeHead(200, { 'Content-Type': 'text/javascript', 'Cache-Control': 'no-store' })
            .end(file);
        return url.includes('loader') ? answerForChunk(chunk, response, send) : send();
      });
    });
    after(() => Promise.all([browser.close(), site.close()]));

    const serve = (...replies) => serveOn({ own: site.origin, control: site.origin }, ...replies);
    lazyScenes(() => ({ script: '/standalone-lazy.js', chunk, serve, newPage: () => browser.newPage() }));

    it('takes a loader that is made from the second file', async () => {
      Object.assign(chunk, { isGone: false, held: undefined });
      const photo = await serve({ fixture: 'red-400x300.png', token: 'a' });
      const body = `<!doctype html><script type="module">
        import { ImageLoader, createRequestQueue, setDefaultLoader } from '/standalone-loader.js';
        setDefaultLoader(new ImageLoader(createRequestQueue({ auth: { origins: ['/'], getToken: () => 'a' } })));
      </script><network-image src="${photo.url}"></network-image>`;
      const page = await browser.newPage();
      await page.goto((await serve({ body, headers: { 'content-type': 'text/html' } })).url);
      await page.waitForSelector('network-image:state(loaded)');
      assert.equal(await photo.count(), 1);
    });
  });
}

import { serve, sleep, until } from '@web-volley/test-support/routes';
import { expect } from 'chai';
import { colourOf, openFrame, serveSolid, useStage } from './page.js';

const TURBO = '/packages/integration/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js';

describe('Turbo', () => {
  const stage = useStage();

  for (const caching of ['no-store', 'max-age=60']) {
    it(`morphs a page of lazy, wrapped pictures (${caching}), and only those near the screen are downloaded`, async () => {
      const photo = await serveSolid('red', { headers: { 'cache-control': caching } });
      const picture = (_, index) =>
        `<p style="height:1000px"><network-image><img loading="lazy" src="${photo.url}?${index}" width="80" height="60"></network-image></p>`;
      const body = (title) => `<!doctype html><head><meta name="turbo-refresh-method" content="morph">
        <script src="${TURBO}"></script><script type="module" src="/packages/image/dist/standalone.js"></script></head>
        <body><h1>${title}</h1>${Array.from({ length: 40 }, picture).join('')}`;
      const page = await serve(
        ...['Before', 'After'].map((title) => ({
          body: body(title),
          headers: { 'content-type': 'text/html' },
        })),
      );
      const frame = await openFrame(stage.element, `<script>location.replace('${page.url}')</script>`);
      await until(() => frame.document.querySelector('network-image:state(loaded)'));
      const images = [...frame.document.images];
      frame.Turbo.visit(page.url, { action: 'replace' });
      await until(() => frame.document.querySelector('h1').textContent === 'After');
      await sleep(500);
      const asked = async () => (await photo.requests()).map(({ url }) => Number(url.split('?')[1]));
      expect([frame.document.images[20] === images[20], Math.max(...(await asked())) < 4]).to.eql([
        true,
        true,
      ]);
      for (const index of [20, 0]) {
        images[index].scrollIntoView();
        await until(() => images[index].complete && colourOf(images[index]) === 'red');
      }
      expect((await asked()).filter((index) => index === 20)).to.have.lengthOf(1);
    });
  }
});

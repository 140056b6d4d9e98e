import { serve, until } from '@web-volley/test-support/routes';
import { expect } from 'chai';
import { openFrame, useStage } from './page.js';

/** It allows no style, and only the one Trusted Types policy that standalone.js makes. */
const POLICY =
  "default-src 'none'; script-src 'self'; connect-src 'self'; img-src 'self' blob: data:; require-trusted-types-for 'script'; trusted-types lit-html";

const DIST = '/packages/image/dist';

describe('devtools.js beside standalone.js, under a strict Content-Security-Policy', () => {
  const stage = useStage();

  async function open(script, markup) {
    const { url } = await serve({ body: script, headers: { 'content-type': 'text/javascript' } });
    const page = `<!doctype html><script type="module" src="${url}"></script>${markup}`;
    const frame = await openFrame(stage.element, page, { 'content-security-policy': POLICY });
    const root = await until(() => frame.document.querySelector('volley-inspector').shadowRoot);
    return { frame, root, says: (words) => until(() => root.textContent.includes(words), words) };
  }

  for (const order of [
    ['devtools', 'standalone'],
    ['standalone', 'devtools'],
  ]) {
    it(`finds the default loader when ${order[0]}.js comes first`, async () => {
      const { url } = await serve({ fixture: 'red-400x300.png', headers: { 'cache-control': 'max-age=60' } });
      const { frame, root, says } = await open(
        `window.violations = [];
        addEventListener('securitypolicyviolation', (event) => violations.push(event.effectiveDirective));
        ${order.map((name) => `await import('${DIST}/${name}.js');`).join('')}
        await (await import('${DIST}/standalone.js')).getDefaultLoader().prefetch('${url}/barn.png');`,
        '<network-image src="/fixtures/red-40x30.png" width="40" height="30"></network-image><volley-inspector></volley-inspector>',
      );
      await says('barn.pnglowmiss');
      root.querySelector('#Cache-tab').click();
      await says('barn.pngresponse');
      expect(root.host.offsetHeight).to.equal(420);
      expect(frame.violations).to.eql([]);
    });
  }

  it('takes a queue that was assigned before it was defined, and gives its reasons', async () => {
    const { url } = await serve({ body: 'a', headers: { 'cache-control': 'max-age=60' } });
    const { root, says } = await open(
      `import { MemoryCache, createRequestQueue } from '${DIST}/standalone.js';
      const queue = createRequestQueue({ cache: new MemoryCache(), lifetime: 5000 });
      document.querySelector('volley-inspector').queue = queue;
      await import('${DIST}/devtools.js');
      for (let turn = 0; turn < 2; turn++) await (await queue.fetch('${url}')).text();`,
      '<volley-inspector></volley-inspector>',
    );
    await says('normalhit');
    root.querySelector('li:last-child summary').click();
    await says('option keeps it fresh for 5 s');
  });
});

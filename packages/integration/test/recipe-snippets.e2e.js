/* global app */
// The shorter recipes, each bundled with the library that it is for.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launchBrowser } from '@web-volley/test-support/browsers';
import { fixture } from '@web-volley/test-support/fixtures';
import { listen } from '@web-volley/test-support/listen';
import { until } from '@web-volley/test-support/routes';
import { withoutChromium } from '@web-volley/test-support/site';
import { build } from 'esbuild';
import { compileScript, parse } from 'vue/compiler-sfc';
import { writeManualFiles } from '../manual-files.js';

const FOLDER = join(import.meta.dirname, '../dist/snippets');

const vueFiles = {
  name: 'vue',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.vue$/ }, async ({ path }) => {
      const { template } = (await import(pathToFileURL(join(FOLDER, 'vue-options.js')))).vueOptions;
      const source = await readFile(path, 'utf8');
      const { descriptor } = parse(source, { templateParseOptions: template.compilerOptions });
      const options = { id: path, inlineTemplate: true, templateOptions: template };
      return { contents: compileScript(descriptor, options).content, loader: 'ts' };
    }),
};

const ENTRY = `
  export * from 'web-volley';
  export { render } from 'lit';
  export { createApp } from 'vue';
  export { createElement } from 'react';
  export { createRoot } from 'react-dom/client';
  export { default as VuePhoto } from './photo.vue';
  export * from './lit-row.ts';
  export * from './react-tag.tsx';
  export * from './react-canvas.tsx';
  export const renameTag = () => import('./tag-name.ts');
  export const useCdn = () => import('./image-cdn.ts');`;

describe("The manual's recipe for", { skip: withoutChromium }, () => {
  let browser, server;
  before(async () => {
    await writeManualFiles('snippets', FOLDER);
    const { outputFiles } = await build({
      stdin: { contents: ENTRY, resolveDir: FOLDER },
      bundle: true,
      format: 'esm',
      jsx: 'automatic',
      plugins: [vueFiles],
      write: false,
    });
    server = await listen(async ({ url }, response) => {
      const send = (type, body) => response.writeHead(200, { 'content-type': type }).end(body);
      if (url === '/') return send('text/html', '<!doctype html><main></main>');
      if (url === '/app.js') return send('text/javascript', outputFiles[0].text);
      if (url === '/barn.png') return send('image/png', await fixture('red-400x300.png'));
      response.writeHead(404).end();
    });
    browser = await launchBrowser();
  });
  after(() => Promise.all([browser.close(), server.close()]));

  /** The page has the bundle as `app`. `run` also gets the list of its warnings. */
  const inTab = (name, run) =>
    it(name, async () => {
      const [tab, warnings] = [await browser.newPage(), []];
      tab.on('console', (message) => message.type() === 'warn' && warnings.push(message.text()));
      await tab.goto(server.origin);
      await tab.evaluate(async () => void (globalThis.app = await import('/app.js')));
      await run(tab, warnings).finally(() => tab.close());
    });
  const loaded = async (tab, tag = 'network-image') =>
    (await tab.waitForSelector(`${tag}:state(loaded)`)).evaluate(({ naturalWidth }) => naturalWidth);
  const mentions = (warnings, text) => warnings.some((warning) => warning.includes(text));

  inTab('Vue shows a picture, and reports one that fails', async (tab, warnings) => {
    const mount = (src) =>
      tab.evaluate((src) => {
        const parent = document.body.appendChild(document.createElement('div'));
        app.createApp(app.VuePhoto, { src, alt: 'A barn', waiting: '/wait.svg' }).mount(parent);
      }, src);
    await mount('/barn.png');
    assert.equal(await loaded(tab), 400);
    assert.equal(mentions(warnings, '[Vue warn]'), false);
    await mount('/gone.png');
    await until(() => mentions(warnings, 'gone.png'), 'the report');
  });

  inTab("Lit loads through the row's own loader", async (tab) => {
    await tab.evaluate(() => {
      const queue = app.createRequestQueue();
      queue.addEventListener('add', ({ request }) => (document.title = request.url));
      globalThis.loader = new app.ImageLoader(queue);
      app.render(app.row('/barn.png'), document.querySelector('main'));
    });
    assert.equal(await loaded(tab), 400);
    assert.match(await tab.title(), /\/barn\.png$/);
  });

  const renderReact = (tab, name, src) =>
    tab.evaluate(
      (name, src) => {
        globalThis.root ??= app.createRoot(document.querySelector('main'));
        globalThis.root.render(app.createElement(app[name], { src, alt: 'A barn' }));
      },
      name,
      src,
    );

  inTab('the tag in JSX shows a picture, and reports one that fails', async (tab, warnings) => {
    await renderReact(tab, 'Photo', '/barn.png');
    assert.equal(await loaded(tab), 400);
    await renderReact(tab, 'Photo', '/gone.png');
    await until(() => mentions(warnings, 'gone.png'), 'the report');
  });

  inTab("React's own canvas fills it, and clears it for another source", async (tab) => {
    const corner = () =>
      tab.evaluate(() =>
        document.querySelector('canvas')?.getContext('2d').getImageData(79, 59, 1, 1).data.join(),
      );
    await renderReact(tab, 'Thumbnail', '/barn.png');
    await until(async () => /^2\d\d,\d\d?,\d\d?,255$/.test(await corner()), 'a red corner');
    await renderReact(tab, 'Thumbnail', '/gone.png');
    await until(async () => (await corner()) === '0,0,0,0', 'a clear corner');
  });

  inTab('another tag name registers an element that loads', async (tab) => {
    await tab.evaluate(async () => {
      await app.renameTag();
      document.body.innerHTML = '<app-photo src="/barn.png" width="200" height="150"></app-photo>';
    });
    assert.equal(await loaded(tab, 'app-photo'), 400);
  });

  inTab('a CDN asks it for the width of the box', async (tab) => {
    const urls = await tab.evaluate(async () => {
      // The stack answers in the CDN's place, so nothing is sent.
      const file = await (await fetch('/barn.png')).blob();
      const stack = new app.FakeStack(() => new Response(file));
      globalThis.queue = app.createRequestQueue({ stack, cache: new app.MemoryCache() });
      await app.useCdn();
      document.body.innerHTML =
        '<network-image src="https://example.imgix.net/barn.png" width="200" height="150"></network-image>';
      await document.querySelector('network-image').decode();
      return stack.requests.map(({ url }) => url);
    });
    assert.equal(urls.length, 1);
    const { w, q } = Object.fromEntries(new URL(urls[0]).searchParams);
    assert.ok(w >= 200 && w < 400, urls[0]);
    assert.equal(q, '80');
  });
});

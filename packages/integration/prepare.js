// Makes what the browser tests cannot: CommonJS and Svelte as ES modules, and markup from the server renderers under Node.
import { writeFile } from 'node:fs/promises';
import { build } from 'esbuild';
import { createElement } from 'react';
import { renderToString as renderReact } from 'react-dom/server';
import { compile } from 'svelte/compiler';
import { render as renderSvelte } from 'svelte/server';
import { createSSRApp } from 'vue';
import { renderToString as renderVue } from 'vue/server-renderer';
// An application's server imports this along with its components.
import 'web-volley/define';
import {
  ORDERS,
  reactPage,
  reactWrapper,
  svelteWrapper,
  tagFor,
  vuePage,
  vueWrapper,
} from './test/server-pages.js';

/** In development builds, since only those warn. */
function bundle(name, contents) {
  return build({
    absWorkingDir: import.meta.dirname,
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    format: 'esm',
    conditions: ['development'],
    define: { 'process.env.NODE_ENV': '"development"' },
    outfile: `dist/${name}.js`,
  });
}

await bundle(
  'react',
  `export { StrictMode, createElement, useEffect, useRef } from 'react';
  export { flushSync } from 'react-dom';
  export { createRoot, hydrateRoot } from 'react-dom/client';`,
);
await bundle('testing-library', `export { getByAltText, getByRole } from '@testing-library/dom';`);

/** Bundles the component for the browser, and returns what the server renders. */
async function prepareSvelte(tag) {
  const code = (generate) => compile(svelteWrapper(tag), { generate, dev: generate === 'client' }).js.code;
  await bundle(tag, `${code('client')}\nexport { hydrate, unmount } from 'svelte';`);
  const server = new URL(`dist/${tag}.server.js`, import.meta.url);
  await writeFile(server, code('server'));
  return renderSvelte((await import(server)).default).body;
}

const markup = {};
for (const order of ORDERS) {
  const [reactTag, vueTag] = [tagFor('react', order), tagFor('vue', order)];
  markup[reactTag] = renderReact(reactPage(createElement, reactTag));
  markup[vueTag] = await renderVue(createSSRApp(vuePage(vueTag)));
  const [react, vue, svelte] = ['react', 'vue', 'svelte'].map((name) => tagFor(`${name}-wrapper`, order));
  markup[react] = renderReact(reactWrapper(createElement, react));
  markup[vue] = await renderVue(createSSRApp(vueWrapper(vue)));
  markup[svelte] = await prepareSvelte(svelte);
}
await writeFile(new URL('dist/markup.js', import.meta.url), `export default ${JSON.stringify(markup)};\n`);

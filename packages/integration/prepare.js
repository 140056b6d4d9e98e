// Makes what the browser tests cannot: CommonJS and Svelte as ES modules, and markup from the server renderers under Node.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { createElement } from 'react';
import { renderToString as renderReact } from 'react-dom/server';
import { compile } from 'svelte/compiler';
import { render as renderSvelte } from 'svelte/server';
import { createSSRApp } from 'vue';
import { renderToString as renderVue } from 'vue/server-renderer';
// An application's server imports this along with its components.
import 'web-volley/define';
import { writeManualFiles } from './manual-files.js';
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

await bundle(
  'react-image',
  `export * from 'web-volley';
  export { NetworkImage } from 'web-volley/react-image';
  export { StrictMode, Suspense, createElement, createRef } from 'react';
  export { flushSync } from 'react-dom';
  export { createRoot, hydrateRoot } from 'react-dom/client';
  export { renderToString } from 'react-dom/server';`,
);

for (const project of ['recipes', 'clients', 'viewers'])
  await writeManualFiles(project, join(import.meta.dirname, 'dist', project));
await bundle(
  'recipes',
  ['gallery', 'lightbox', 'feed', 'offline']
    .map((name) => `export * from './dist/recipes/${name}.ts';`)
    .join(''),
);
await bundle(
  'clients',
  `${['ky', 'axios', 'ofetch'].map((name) => `export { api as ${name} } from './dist/clients/${name}.ts';`).join('')}
  export * from './dist/clients/tanstack-query.ts';
  export { QueryClientProvider, onlineManager } from '@tanstack/react-query';
  export { createElement } from 'react';
  export { createRoot } from 'react-dom/client';`,
);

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

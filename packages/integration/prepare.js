// Makes what the browser tests cannot: React as an ES module, and markup from the server renderers under Node.
import { writeFile } from 'node:fs/promises';
import { build } from 'esbuild';
import { createElement } from 'react';
import { renderToString as renderReact } from 'react-dom/server';
import { createSSRApp } from 'vue';
import { renderToString as renderVue } from 'vue/server-renderer';
// An application's server imports this along with its components.
import 'web-volley/define';
import { ORDERS, reactPage, tagFor, vuePage } from './test/server-pages.js';

await build({
  absWorkingDir: import.meta.dirname,
  stdin: {
    contents: `export { StrictMode, createElement, useEffect, useRef } from 'react';
      export { flushSync } from 'react-dom';
      export { createRoot, hydrateRoot } from 'react-dom/client';`,
    resolveDir: import.meta.dirname,
  },
  bundle: true,
  format: 'esm',
  // Only the development build warns.
  define: { 'process.env.NODE_ENV': '"development"' },
  outfile: 'dist/react.js',
});

const markup = {};
for (const order of ORDERS) {
  const [reactTag, vueTag] = [tagFor('react', order), tagFor('vue', order)];
  markup[reactTag] = renderReact(reactPage(createElement, reactTag));
  markup[vueTag] = await renderVue(createSSRApp(vuePage(vueTag)));
}
await writeFile(new URL('dist/markup.js', import.meta.url), `export default ${JSON.stringify(markup)};\n`);

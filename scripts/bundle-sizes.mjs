// Gzipped sizes, in kB.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { minify } from 'terser';
import { bundleStandalone } from './build-standalone.mjs';
import { root } from './commands.mjs';

const sizeOf = ({ code }) => gzipSync(code, { level: 9 }).length / 1000;

export async function standaloneSize(...leftOut) {
  return sizeOf(await bundleStandalone('standalone.js', leftOut));
}

/** Of an application's minified bundle that takes only `createRequestQueue` from the built package. */
export async function queueSize() {
  const stdin = { contents: "export { createRequestQueue } from 'web-volley/core';", resolveDir: root };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  return sizeOf(await minify(outputFiles[0].text, { module: true }));
}

import { writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { minify } from 'terser';

const root = fileURLToPath(new URL('..', import.meta.url));

/** Writes one minified module with no imports, and its source map. */
export async function buildStandalone(outfile = `${root}packages/image/dist/standalone.js`) {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: ['packages/image/src/standalone.ts'],
    conditions: ['web-volley-source', 'browser'],
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    sourcemap: 'external',
    outfile,
    write: false,
  });
  const [map, bundle] = outputFiles.map(({ text }) => text);
  const sourceMap = { content: map, includeSources: true, url: 'standalone.js.map' };
  const smaller = await minify(bundle, { module: true, ecma: 2020, compress: { passes: 2 }, sourceMap });
  await writeFile(outfile, smaller.code);
  await writeFile(`${outfile}.map`, smaller.map);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await buildStandalone(process.argv[2]);

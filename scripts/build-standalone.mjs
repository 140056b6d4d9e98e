import { copyFile, mkdir, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { minify } from 'terser';
import { root } from './commands.mjs';
import { internalNames } from './internal-names.mjs';
import { compactCss, litWithoutDom } from './standalone-plugins.mjs';
import { trimLruCache } from './trim-lru-cache.mjs';

const ENTRY = 'packages/image/src/standalone.ts';

/** One minified module with no imports but those in `external`, and its source map. */
export async function bundleStandalone(outfile, external = []) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: [ENTRY],
    conditions: ['web-volley-source', 'browser'],
    bundle: true,
    external,
    minify: true,
    format: 'esm',
    target: 'es2022',
    legalComments: 'eof',
    sourcemap: 'external',
    plugins: [litWithoutDom, compactCss, trimLruCache(join(root, dirname(ENTRY)))],
    outfile,
    write: false,
    metafile: true,
  });
  const [map, bundle] = outputFiles.map(({ text }) => text);
  const sourceMap = { content: map, includeSources: true, url: `${basename(outfile)}.map` };
  const inputs = Object.keys(metafile.inputs).map((path) => join(root, path));
  const mangle = { properties: { regex: new RegExp(`^(${internalNames(inputs).join('|')})$`) } };
  return minify(bundle, {
    module: true,
    ecma: 2020,
    compress: { passes: 2, hoist_funs: true },
    mangle,
    sourceMap,
  });
}

export async function buildStandalone(outfile = join(root, 'packages/image/dist/standalone.js')) {
  const { code, map } = await bundleStandalone(outfile);
  await mkdir(dirname(outfile), { recursive: true });
  await writeFile(outfile, code);
  await writeFile(`${outfile}.map`, map);
  // The entry only re-exports, so it is its own declaration.
  await copyFile(join(root, ENTRY), outfile.replace(/\.js$/, '.d.ts'));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await buildStandalone(process.argv[2]);

// The files that plain HTML loads: standalone.js, and the pair that stands for the lazy entry.
import { copyFile, mkdir, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { rollup } from 'rollup';
import { minify } from 'terser';
import { root } from './commands.mjs';
import { compactCss, litWithoutDom } from './standalone-plugins.mjs';

const SOURCE = join(root, 'packages/image/src');
const DIST = join(root, 'packages/image/dist');
const [FIRST, SECOND] = ['standalone-lazy', 'standalone-loader'];

const OPTIONS = {
  absWorkingDir: root,
  conditions: ['web-volley-source', 'browser'],
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
  legalComments: 'eof',
  sourcemap: 'external',
  plugins: [litWithoutDom, compactCss],
  write: false,
};

async function writeMinified(file, code, map) {
  const sourceMap = { content: map, includeSources: true, url: `${basename(file)}.map` };
  const compress = { passes: 2, hoist_funs: true };
  const result = await minify(code, { module: true, ecma: 2020, compress, sourceMap });
  await mkdir(dirname(file), { recursive: true });
  await writeFile(file, result.code);
  await writeFile(`${file}.map`, result.map);
}

export async function buildStandalone(outfile = join(DIST, 'standalone.js')) {
  const entry = join(SOURCE, 'standalone.ts');
  const [map, bundle] = (await build({ ...OPTIONS, entryPoints: [entry], outfile })).outputFiles;
  await writeMinified(outfile, bundle.text, map.text);
  // The entry only re-exports, so it is its own declaration.
  await copyFile(entry, outfile.replace(/\.js$/, '.d.ts'));
}

const secondChunkIsSecondFile = {
  name: 'second-file',
  setup(build) {
    build.onResolve({ filter: /presenters\.js$/ }, ({ kind }) =>
      kind === 'dynamic-import' ? { path: join(SOURCE, `${SECOND}.ts`) } : undefined,
    );
  },
};

/** esbuild puts what the two share in a third file, which Rollup joins to the first. */
export async function buildLazyPair() {
  const { outputFiles } = await build({
    ...OPTIONS,
    entryPoints: { [FIRST]: join(SOURCE, 'lazy.ts'), [SECOND]: join(SOURCE, `${SECOND}.ts`) },
    plugins: [secondChunkIsSecondFile, ...OPTIONS.plugins],
    splitting: true,
    outdir: DIST,
  });
  const files = new Map(outputFiles.map(({ path, text }) => [path, text]));
  const inMemory = {
    resolveId: (path) => resolve(DIST, path),
    load: (path) => ({ code: files.get(path), map: files.get(`${path}.map`) }),
  };
  const input = [FIRST, SECOND].map((name) => `${name}.js`);
  const joined = await rollup({ input, plugins: [inMemory], preserveEntrySignatures: 'allow-extension' });
  const manualChunks = (path) => (path.includes(SECOND) ? undefined : FIRST);
  const { output } = await joined.generate({ dir: DIST, sourcemap: 'hidden', manualChunks });
  for (const { type, fileName, code, map } of output) {
    if (type !== 'chunk') continue;
    if (!input.includes(fileName)) throw new Error(`The lazy pair has a third file, ${fileName}`);
    await writeMinified(join(DIST, fileName), code, map);
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await buildStandalone(process.argv[2]);

// The inspector is one file with no imports, so that plain HTML can load it beside standalone.js. It takes only a
// few pure functions from the library, and finds the page's own copy through events.
import { copyFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from './commands.mjs';

const ENTRY = 'packages/image/src/devtools.ts';

export async function buildDevtools() {
  await build({
    absWorkingDir: root,
    entryPoints: [ENTRY],
    conditions: ['web-volley-source', 'browser'],
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    sourcemap: true,
    outfile: 'packages/image/dist/devtools.js',
  });
  // The entry only re-exports, so it is its own declaration.
  await copyFile(join(root, ENTRY), join(root, 'packages/image/dist/devtools.d.ts'));
}

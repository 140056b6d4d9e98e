// The inspector and the offline entry each come as one file with no imports, so that plain HTML can load them beside
// standalone.js. They take only pure functions from the library, and work with whichever queue they are given.
import { copyFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from './commands.mjs';

async function buildCompanion(name) {
  const entry = `packages/image/src/${name}.ts`;
  await build({
    absWorkingDir: root,
    entryPoints: [entry],
    conditions: ['web-volley-source', 'browser'],
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    sourcemap: true,
    outfile: `packages/image/dist/${name}.js`,
  });
  // The entry only re-exports, so it is its own declaration.
  await copyFile(join(root, entry), join(root, `packages/image/dist/${name}.d.ts`));
}

export async function buildCompanions() {
  await Promise.all(['devtools', 'offline'].map(buildCompanion));
}

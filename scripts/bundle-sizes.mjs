import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { root } from './commands.mjs';

const kilobytes = (code) => gzipSync(code, { level: 9 }).length / 1000;

/** What an application's minified bundle loads at once for `contents`: its gzipped size, and the modules in it. */
export async function firstChunkOf(contents) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: root },
    ...{ bundle: true, minify: true, splitting: true, format: 'esm', external: ['react'] },
    ...{ absWorkingDir: root, outdir: 'bundle', write: false, metafile: true },
  });
  // esbuild puts what a later chunk shares in a file of its own, where other bundlers leave it in the first.
  const isStatic = ({ kind, external }) => kind === 'import-statement' && !external;
  const first = ['bundle/stdin.js'];
  first.push(...metafile.outputs[first[0]].imports.filter(isStatic).map(({ path }) => path));
  const inputs = first.flatMap((path) => Object.entries(metafile.outputs[path].inputs));
  const textOf = (name) => outputFiles.find(({ path }) => path === join(root, name)).text;
  return {
    size: kilobytes(first.map(textOf).join('')),
    modules: inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([path]) => path),
  };
}

export async function fileSize(name) {
  return kilobytes(await readFile(join(root, 'dist/image', name)));
}

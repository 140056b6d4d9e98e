// Runs publint and attw on what each package would ship.
import { cp, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { withFolder } from '../../packages/test-support/src/browsers.js';
import { root, succeeds } from '../commands.mjs';

const SHIPPED = ['package.json', 'dist', 'docs', 'src', 'typings', 'custom-elements.json', 'tailwind.css'];

/** Packs a copy without its scripts, since packing the root itself would install and build again. */
async function check(source, folder) {
  const entries = (await readdir(source)).filter((name) => SHIPPED.includes(name));
  for (const name of entries) await cp(join(source, name), join(folder, name), { recursive: true });
  const npm = (...args) => succeeds('npm', [...args, '--loglevel=error'], { cwd: folder });
  if (!npm('pkg', 'delete', 'scripts') || !npm('pack')) return false;
  const tarball = (await readdir(folder)).find((name) => name.endsWith('.tgz'));
  return [
    succeeds('publint', ['run', '--strict', join(folder, tarball)]),
    // The packages are ES modules only, so `require` and Node 10's resolution are not theirs to serve.
    succeeds('attw', [
      '--profile=esm-only',
      '--format=ascii',
      '--no-color',
      '--no-summary',
      join(folder, tarball),
      '--exclude-entrypoints=tailwind.css',
    ]),
  ].every(Boolean);
}

for (const path of ['.', 'packages/core', 'packages/image']) {
  if (!(await withFolder((folder) => check(join(root, path), folder)))) process.exitCode = 1;
}

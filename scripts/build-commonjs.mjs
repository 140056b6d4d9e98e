// The entries as CommonJS, for a `require` that cannot load ES modules, such as Jest's. Bundlers and current versions
// of Node never get here: the `module` and `module-sync` conditions give them the ES modules.
import { writeFile } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { build } from 'esbuild';
import { readJson, root } from './commands.mjs';
import { litWithoutDom } from './standalone-plugins.mjs';

const FOLDER = 'dist/commonjs';

/**
 * All entries are in one file, so that they share one copy of each class. It has the dependencies too, since some
 * are only ES modules. A module runs when it is first required, so `web-volley/core` needs neither React nor a DOM.
 */
export async function buildCommonJs() {
  const entries = Object.entries(readJson('package.json').exports).filter(([, to]) => to.require);
  const loaders = entries.map(([name, to]) => `'${name}': () => require('${to.default}')`);
  await build({
    absWorkingDir: root,
    stdin: { contents: `module.exports = { ${loaders.join(', ')} };`, resolveDir: root },
    bundle: true,
    format: 'cjs',
    target: 'es2022',
    external: ['react'],
    plugins: [litWithoutDom],
    legalComments: 'eof',
    banner: { js: "'use strict';" },
    outfile: `${FOLDER}/entries.cjs`,
  });
  for (const [name, { require, default: module }] of entries) {
    await writeFile(join(root, require.default), `module.exports = require('./entries.cjs')['${name}']();\n`);
    await writeFile(join(root, require.types), `export * from '${posix.relative(FOLDER, module)}';\n`);
  }
}

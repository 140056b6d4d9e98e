import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { describe, it } from 'node:test';
import { build } from 'esbuild';

/** What a CommonJS script prints. */
const run = (code, ...flags) =>
  execFileSync(process.execPath, [...flags, '--input-type=commonjs', '-e', code], {
    cwd: import.meta.dirname,
    encoding: 'utf8',
  }).trim();

const requiresModules = process.features.require_module;

describe('require', () => {
  it('gives a bundler the ES modules, so that a bundle has one copy', async () => {
    const stdin = { contents: "console.log(require('web-volley'));", resolveDir: import.meta.dirname };
    const { metafile } = await build({ stdin, bundle: true, write: false, metafile: true });
    const files = Object.keys(metafile.inputs);
    assert.ok(files.some((path) => path.endsWith('request-queue.js')));
    assert.ok(!files.some((path) => path.endsWith('.cjs')));
  });

  it('gives Node the same classes as import', { skip: !requiresModules && 'This Node is too old' }, () => {
    const code = `import('web-volley').then(({ JsonRequest }) =>
      console.log(JsonRequest === require('web-volley/core').JsonRequest));`;
    assert.equal(run(code), 'true');
  });

  it('gives the same names where it cannot load ES modules', async () => {
    const flags = requiresModules ? ['--no-experimental-require-module'] : [];
    const names = run("console.log(Object.keys(require('web-volley')).sort().join())", ...flags);
    assert.equal(names, Object.keys(await import('web-volley')).join());
  });
});

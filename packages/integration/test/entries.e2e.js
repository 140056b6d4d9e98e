import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
import { describe, it } from 'node:test';
import { build } from 'esbuild';

const root = new URL('../../../', import.meta.url);
const read = (path) => readFileSync(new URL(path, root), 'utf8');
const manifestOf = (folder) => JSON.parse(read(`${folder}/package.json`));

/** The files that contribute code to an application's bundle. */
async function bundledFor(contents) {
  const stdin = { contents, resolveDir: import.meta.dirname };
  const { metafile } = await build({ stdin, bundle: true, format: 'esm', write: false, metafile: true });
  const [{ inputs }] = Object.values(metafile.outputs);
  return Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0);
}

const isLit = (path) => /node_modules\/(@lit\/|lit[-/])/.test(path);

describe('The entries', () => {
  for (const folder of ['.', 'packages/core', 'packages/image']) {
    const { name, exports } = manifestOf(folder);
    for (const [entry, { default: file }] of Object.entries(exports).filter(([, to]) => to.default)) {
      it(`${name}${entry.slice(1)} imports without a DOM`, async () => {
        await assert.doesNotReject(import(new URL(`${folder}/${file}`, root)));
        assert.equal(globalThis.document, undefined);
      });
    }
  }

  it('let Node exit after a request for an image', () => {
    const code = `import { ImageLoader, createRequestQueue } from 'web-volley';
      console.log((await new ImageLoader(createRequestQueue()).prefetch('data:,x'))[0].reason.reason);`;
    const options = { cwd: import.meta.dirname, encoding: 'utf8', timeout: 60_000 };
    assert.equal(
      execFileSync(process.execPath, ['--input-type=module', '-e', code], options),
      'not-an-image\n',
    );
  });

  it('share one copy of each class', async () => {
    const [all, core] = [await import('web-volley'), await import('web-volley/core')];
    for (const [name, value] of Object.entries(core)) assert.equal(all[name], value, name);
    assert.ok(all.ImageError.prototype instanceof core.VolleyError);
  });

  it('give all of both packages, and standalone.js the same', async () => {
    const namesIn = async (specifier) => Object.keys(await import(specifier));
    const parts = ['core', 'image'].map((name) => namesIn(new URL(`packages/${name}/dist/index.js`, root)));
    const names = (await Promise.all(parts)).flat().sort();
    assert.deepEqual(await namesIn('web-volley'), names);
    assert.deepEqual(await namesIn('web-volley/standalone'), names);
  });

  it('leave the offline entry out of a bundle that does not import it', async () => {
    const isOffline = (path) => path.includes('/offline');
    assert.deepEqual((await bundledFor("export * from 'web-volley';")).filter(isOffline), []);
    assert.ok((await bundledFor("export { watch } from 'web-volley/offline';")).some(isOffline));
    assert.doesNotMatch(read('dist/image/standalone.js'), /Idempotency/);
  });

  it('give the offline entry as one file for plain HTML too', async () => {
    const file = await import(new URL('dist/image/offline.js', root));
    assert.deepEqual(Object.keys(file), Object.keys(await import('web-volley/offline')));
    assert.doesNotMatch(read('dist/image/offline.js'), /\bfrom ?["']\./);
  });

  it('keep the scheduling classes private', async () => {
    const all = await import('web-volley');
    const scheduling = await import(new URL('packages/core/dist/scheduling/index.js', root));
    assert.deepEqual(
      Object.keys(scheduling).filter((name) => name in all),
      [],
    );
    for (const path of ['scheduling', 'core/scheduling', 'dist/core/scheduling/index.js']) {
      await assert.rejects(import(`web-volley/${path}`), { code: 'ERR_PACKAGE_PATH_NOT_EXPORTED' });
    }
  });

  it('name no workspace package and no internal member', () => {
    const files = readdirSync(new URL('dist', root), { recursive: true });
    const naming = (pattern, kind) =>
      files.filter((file) => kind.test(file) && pattern.test(read(`dist/${file}`)));
    assert.ok(files.includes('index.d.ts'));
    assert.deepEqual(naming(/['"]@web-volley\//, /\.(js|ts)$/), []);
    assert.deepEqual(naming(/@internal/, /\.d\.ts$/), []);
  });

  it('depend on just what the two packages depend on', () => {
    const wanted = ['core', 'image']
      .flatMap((name) => Object.entries(manifestOf(`packages/${name}`).dependencies))
      .filter(([name]) => !name.startsWith('@web-volley/'));
    assert.deepEqual(manifestOf('.').dependencies, Object.fromEntries(wanted));
  });
});

describe('A bundle', () => {
  for (const entry of ['web-volley/core', 'web-volley']) {
    it(`that takes only the queue from ${entry} has no Lit and no image code`, async () => {
      const files = await bundledFor(`export { createRequestQueue, JsonRequest } from '${entry}';`);
      assert.ok(files.some((path) => path.endsWith('request-queue.js')));
      assert.deepEqual(
        files.filter((path) => isLit(path) || path.includes('dist/image/')),
        [],
      );
    });
  }

  it('that takes only createRequestQueue has none of the optional parts of core', async () => {
    const files = await bundledFor("export { createRequestQueue } from 'web-volley/core';");
    const optional = /\/(download|resume|xhr-stack|fake-stack|json-request|string-request|text)\.js$/;
    assert.deepEqual(
      files.filter((path) => optional.test(path)),
      [],
    );
  });

  it('that takes only ImageLoader has no Lit', async () => {
    const files = await bundledFor("export { ImageLoader } from 'web-volley';");
    assert.ok(files.some((path) => path.endsWith('image-loader.js')));
    assert.deepEqual(files.filter(isLit), []);
  });

  it('has React only if it imports web-volley/react-image', async () => {
    const withReact = [];
    for (const [entry, to] of Object.entries(manifestOf('.').exports)) {
      if (!to.default) continue;
      const files = await bundledFor(`export * from 'web-volley${entry.slice(1)}';`);
      if (files.some((path) => /node_modules\/react(-dom)?\//.test(path))) withReact.push(entry);
    }
    assert.deepEqual(withReact, ['./react-image', './react-image/lazy']);
  });

  it('keeps a bare import of web-volley/define, and with it Lit', async () => {
    const files = await bundledFor("import 'web-volley/define';");
    assert.ok(files.some((path) => path.endsWith('dist/image/define.js')));
    assert.ok(files.some(isLit));
  });

  it('has the inspector only if it imports web-volley/devtools, which brings no queue and no Lit', async () => {
    const isInspector = (path) => path.includes('devtools');
    const others = await bundledFor("export * from 'web-volley'; import 'web-volley/define';");
    assert.deepEqual(others.filter(isInspector), []);
    assert.deepEqual((await bundledFor("import 'web-volley/devtools';")).map(isInspector), [true]);
    const sourcesOf = (name) => JSON.parse(read(`dist/image/${name}.js.map`)).sources;
    assert.deepEqual(sourcesOf('standalone').filter(isInspector), []);
    assert.doesNotMatch(read('dist/image/devtools.js'), /lit-html|web-volley cache|clearPartition\(\w/);
  });

  it('keeps a bare import of web-volley/standalone, which imports nothing', async () => {
    const files = await bundledFor("import 'web-volley/standalone';");
    assert.deepEqual(
      files.map((path) => path.split('/').at(-1)),
      ['standalone.js'],
    );
  });
});

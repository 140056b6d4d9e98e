// Installs the last commit as a user would, outside the checkout. It is slow, so only CI's checks run it.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { copyFile, mkdir, mkdtemp, readFile, readdir, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { launchBrowser } from '@web-volley/test-support/browsers';
import { listenForTests } from '@web-volley/test-support/runner-plugin';
import { build } from 'esbuild';

const checkout = join(import.meta.dirname, '../../..');
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** Each is given a fresh clone, and resolves with the argument for `npm install`. */
const SOURCES = {
  'a git URL': (clone) => `git+${pathToFileURL(clone)}`,
  'a tarball': async (clone) => join(clone, (await run(clone, 'npm', 'pack')).trim().split('\n').at(-1)),
};

/** Opens a page that has this script and one element, and resolves with the size of the picture that it shows. */
async function pictureWith(script) {
  const server = await listenForTests((request, response) => {
    if (request.url === '/app.js')
      return response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(script);
    response.writeHead(200, { 'Content-Type': 'text/html' });
    response.end(`<!doctype html><script type="module" src="/app.js"></script>
      <network-image src="/fixtures/camera.jpg" width="200" height="150" alt="A barn"></network-image>`);
  });
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.goto(server.origin);
    const picture = await page.waitForSelector('network-image >>> [part=image]', { visible: true });
    return await picture.evaluate(({ width, height }) => [width, height]);
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}

for (const [source, specifierFor] of Object.entries(SOURCES)) {
  describe(`web-volley installed from ${source}`, () => {
    let folder, project;
    before(async () => {
      folder = await mkdtemp(join(tmpdir(), 'web-volley-install-'));
      project = join(folder, 'project');
      await run(folder, 'git', 'clone', '--quiet', checkout, 'clone');
      await mkdir(project);
      await writeFile(join(project, 'package.json'), '{ "private": true, "type": "module" }');
      await run(project, 'npm', 'install', await specifierFor(join(folder, 'clone')));
      await copyFile(join(import.meta.dirname, 'consumer/app.ts'), join(project, 'app.ts'));
    });
    after(() => rm(folder, { recursive: true, force: true }));

    it('brings no workspace package and no framework', () => {
      const names = ['web-volley', '@web-volley', 'react', '@types/react', 'vue', 'svelte', 'solid-js'];
      assert.deepEqual(
        names.filter((name) => existsSync(join(project, 'node_modules', name))),
        ['web-volley'],
      );
    });

    it('holds the whole manual, and nothing of the site that is made from it', async () => {
      const installed = join(project, 'node_modules/web-volley');
      const manualIn = async (place) => (await readdir(join(place, 'docs'), { recursive: true })).sort();
      const manual = await manualIn(installed);
      assert.ok(manual.includes('index.md'));
      assert.deepEqual(manual, await manualIn(join(folder, 'clone')));
      assert.equal(existsSync(join(installed, 'site')), false);
    });

    it('imports under Node', async () => {
      const script = `for (const entry of ['', '/core', '/define', '/standalone'])
        console.log(typeof (await import('web-volley' + entry)).createRequestQueue);`;
      const output = await run(project, process.execPath, '--input-type=module', '--eval', script);
      assert.equal(output, 'function\nfunction\nundefined\nfunction\n');
    });

    for (const [module, resolution] of [
      ['nodenext', 'nodenext'],
      ['esnext', 'bundler'],
    ]) {
      it(`type-checks an application and its own declarations with ${resolution} resolution`, async () => {
        const flags = [
          '--noEmit',
          '--strict',
          '--target',
          'es2022',
          '--module',
          module,
          '--moduleResolution',
          resolution,
        ];
        assert.equal(await run(project, process.execPath, tsc, ...flags, 'app.ts'), '');
      });
    }

    it('shows an image from a bundled application', async () => {
      const options = { absWorkingDir: project, entryPoints: ['app.ts'], bundle: true, format: 'esm' };
      const { outputFiles } = await build({ ...options, write: false });
      assert.deepEqual(await pictureWith(outputFiles[0].text), [200, 150]);
    });

    it('shows an image from standalone.js', async () => {
      const path = createRequire(join(project, 'app.js')).resolve('web-volley/standalone');
      assert.deepEqual(await pictureWith(await readFile(path)), [200, 150]);
    });
  });
}

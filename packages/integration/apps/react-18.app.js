import assert from 'node:assert/strict';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { makeProject, newPage, serveBuild } from './project.js';

describe('React 18', () => {
  it('hydrates the component with no warning, and gives it its props and its missed event', async (test) => {
    const { folder, run } = await makeProject('react-18');
    // Unminified, it is React's development build, which warns.
    const flags = ['--bundle', '--alias:react=react-18', '--alias:react-dom=react-dom-18'];
    await run('esbuild', 'main.js', ...flags, '--format=esm', '--outdir=dist');
    await run('esbuild', 'server.js', ...flags, '--platform=node', '--outfile=server.cjs');
    const markup = await run('node', 'server.cjs');
    assert.doesNotMatch(markup, /Warning/);
    await writeFile(join(folder, 'dist/index.html'), markup);
    const site = await serveBuild(join(folder, 'dist'));
    test.after(site.close);
    const page = await newPage();
    await page.goto(site.origin);
    const heard = await page.waitForFunction(() => globalThis.heard);
    assert.deepEqual(await heard.jsonValue(), {
      react: '18',
      width: 400,
      fade: false,
      keepPrevious: true,
      hasLoader: true,
    });
    assert.deepEqual(page.complaints, []);
  });
});

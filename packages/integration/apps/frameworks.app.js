import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { rejection } from '@web-volley/test-support/routes';
import { makeProject, newPage, serveBuild } from './project.js';

/** Tests the manual's component, which the application gives the URL in its page's fragment. */
function useApplication(name, ...build) {
  const app = {
    async open(src) {
      const page = await newPage();
      await page.goto(`${app.site.origin}/#${src}`);
      return page;
    },
  };
  before(async () => {
    Object.assign(app, await makeProject(name));
    await app.run(...build);
    app.site = await serveBuild(join(app.folder, 'dist'));
  });
  after(() => app.site?.close());

  it("shows a picture in the manual's component", async () => {
    const page = await app.open('/fixtures/red-400x300.png');
    const element = await page.waitForSelector('network-image:state(loaded)');
    const facts = await element.evaluate((node) => [node.offsetWidth, node.offsetHeight, node.defaultSrc]);
    assert.deepEqual([facts, page.complaints], [[300, 225, '/wait.svg'], []]);
  });

  it('tells it of a failure', async () => {
    const page = await app.open('/route/missing');
    await page.waitForFunction(() => document.querySelector('p')?.textContent.includes('404'));
    assert.deepEqual(page.complaints, []);
  });
  return app;
}

describe('Svelte', () => {
  const app = useApplication('svelte', 'vite', 'build');

  it('has each wrong attribute refused by svelte-check, and nothing else', async () => {
    const { cause } = await rejection(
      app.run('svelte-check', '--tsconfig=tsconfig.json', '--output=machine'),
    );
    const places = [...cause.stdout.matchAll(/ERROR "(.*?)" (\d+)/g)].map(
      ([, file, line]) => `${file}:${line}`,
    );
    assert.deepEqual(
      places,
      [1, 2, 3, 4, 5, 6, 7].map((line) => `Refused.svelte:${line}`),
      cause.stdout,
    );
  });
});

describe('Solid', () => {
  const app = useApplication('solid', 'vite', 'build');

  it('has each wrong attribute refused by tsc, and nothing else', async () => {
    assert.equal(await app.run('tsc'), '');
  });

  it('gets values to the element under the names that the types allow', async () => {
    const element = await (await app.open('')).waitForSelector('#bound');
    assert.deepEqual(
      await element.evaluate((node) => [
        node.cacheKey,
        node.keepPrevious,
        node.fade,
        node.crossOrigin,
        node.default,
        node.error,
      ]),
      ['a', true, false, 'anonymous', '/wait.svg', '/broken.svg'],
    );
  });
});

describe('Angular', () => void useApplication('angular', 'ng', 'build'));

import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { launchBrowser } from '@web-volley/test-support/browsers';
import { listen } from '@web-volley/test-support/listen';
import { withoutChromium } from '@web-volley/test-support/site';
import { build } from 'esbuild';
import { writeManualFiles } from '../manual-files.js';

const FOLDER = join(import.meta.dirname, '../dist/troubleshooting');

describe("Lit's notice about development mode", { skip: withoutChromium }, () => {
  let browser, server;
  before(async () => {
    await writeManualFiles('troubleshooting', FOLDER);
    server = await listen((_, response) =>
      response.writeHead(200, { 'content-type': 'text/html' }).end('<p>'),
    );
    browser = await launchBrowser();
  });
  after(() => Promise.all([browser.close(), server.close()]));

  async function countNotices(modules, conditions) {
    const stdin = { contents: modules.map((name) => `import '${name}';`).join(''), resolveDir: FOLDER };
    const { outputFiles } = await build({ stdin, conditions, bundle: true, format: 'esm', write: false });
    const [tab, messages] = [await browser.newPage(), []];
    tab.on('console', (message) => messages.push(message.text()));
    await tab.goto(server.origin);
    await tab.addScriptTag({ type: 'module', content: outputFiles[0].text });
    await tab.waitForFunction(() => customElements.get('network-image'));
    await tab.close();
    return messages.filter((text) => text.startsWith('Lit is in dev mode')).length;
  }

  it('shows in a development build', async () =>
    assert.equal(await countNotices(['web-volley/define'], ['development']), 1));

  it("is silenced by the manual's module", async () =>
    assert.equal(await countNotices(['./quiet-lit.js', 'web-volley/define'], ['development']), 0));

  it('does not show in a production build, or with the standalone file', async () => {
    assert.equal(await countNotices(['web-volley/define'], []), 0);
    assert.equal(await countNotices(['web-volley/standalone'], ['development']), 0);
  });
});

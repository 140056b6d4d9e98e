import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { serveOn } from '@web-volley/test-support/routes';
import { listenForTests } from '@web-volley/test-support/runner-plugin';
import { answerForChunk, lazyScenes } from '../lazy-scenes.js';
import { makeProject, newPage } from './project.js';

describe('web-volley/lazy in Vite', () => {
  const chunk = {};
  let site, script, read;
  before(async () => {
    const { folder, run } = await makeProject('lazy');
    await run('vite', 'build');
    read = (path) => readFile(join(folder, 'dist', path), 'utf8');
    [script] = /\/assets\/[^"]+/.exec(await read('index.html'));
    site = await listenForTests(async ({ url }, response) => {
      const file = await read(url).catch(() => '');
      const send = () => response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(file);
      return url === script || !file ? send() : answerForChunk(chunk, response, send);
    });
  });
  after(() => site?.close());

  it('has no queue in its first chunk', async () => {
    assert.doesNotMatch(await read(script), /clearPartition/);
  });

  const serve = (...replies) => serveOn({ own: site.origin, control: site.origin }, ...replies);
  lazyScenes(() => ({ script, chunk, serve, newPage }));
});

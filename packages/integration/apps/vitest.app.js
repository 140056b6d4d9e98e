import assert from 'node:assert/strict';
import { readFile, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { makeProject } from './project.js';

const { folder, run } = await makeProject('vitest');

describe('Vitest', () => {
  for (const environment of ['jsdom', 'happy-dom']) {
    it(`passes the manual's tests and ours under ${environment}, with no set-up and no warning`, async () => {
      const reporters = ['--reporter=default', '--reporter=json', '--outputFile=report.json'];
      const output = await run('vitest', 'run', `--environment=${environment}`, ...reporters);
      assert.doesNotMatch(
        output.replaceAll(/^stderr.*\nLit is in dev mode.*/gm, ''),
        /stderr|not implemented/i,
      );
      const { testResults } = JSON.parse(await readFile(join(folder, 'report.json'), 'utf8'));
      const files = (await readdir(folder)).filter((name) => name.includes('.test.'));
      assert.equal(testResults.filter(({ status }) => status === 'passed').length, files.length);
    });
  }

  it("accepts the types of the manual's tests", async () => assert.equal(await run('tsc'), ''));
});

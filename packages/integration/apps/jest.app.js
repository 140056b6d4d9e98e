import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { makeProject } from './project.js';

const { run } = await makeProject('jest');

/** The files that each environment can run. The manual's `api` names its own. */
const FILES = {
  jsdom: ['entries', 'element', 'lazy', 'missing-globals', 'photo', 'api'],
  'jest-fixed-jsdom': ['entries', 'element', 'lazy', 'photo', 'queue'],
  node: ['entries', 'queue', 'watch', 'outbox'],
};

describe('Jest', () => {
  for (const [environment, files] of Object.entries(FILES)) {
    it(`passes under ${environment}, with no configuration and no warning`, async () => {
      const output = await run('jest', `--env=${environment}`, '-i', ...files.map((name) => `/${name}.test`));
      assert.match(output, new RegExp(`Test Suites: ${files.length} passed, ${files.length} total`));
      assert.doesNotMatch(output, /console\.|did not exit/);
    });
  }
});

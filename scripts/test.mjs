// Runs the tests on a built checkout, and ends with the failures and the totals. With `--all` it adds the long runs,
// and uses every engine that is installed.
import { browsersAtOnce, installedEngines, withFolder } from '../packages/test-support/src/browsers.js';
import { run } from './commands.mjs';
import { ensureBrowser } from './testing/ensure-browser.mjs';
import { runBrowserTests, runNodeTests } from './testing/suites.mjs';
import { testFiles } from './testing/test-files.mjs';

const isAll = process.argv.includes('--all');
const ending = (suffix) => testFiles({ withLong: isAll }).filter((file) => file.endsWith(suffix));

/**
 * The two kinds of test run side by side. When Web Test Runner ends, the end-to-end files take its share too.
 * Those named `.alone.e2e.js` come last, one by one.
 */
async function runEverything(folder) {
  const { runner, endToEnd } = browsersAtOnce();
  const alone = ending('.alone.e2e.js');
  const files = ending('.e2e.js').filter((file) => !alone.includes(file));
  const results = [];
  async function takeFiles() {
    while (files.length > 0) results.push(await runNodeTests(files.shift(), folder));
  }
  const inLines = (length) => Promise.all(Array.from({ length }, takeFiles));
  const alongside = inLines(endToEnd);
  results.push(await runBrowserTests(ending('.test.js'), folder));
  await Promise.all([alongside, inLines(runner)]);
  files.push(...alone);
  await takeFiles();
  return results;
}

try {
  browsersAtOnce();
  ensureBrowser();
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
if (isAll) process.env.BROWSERS ||= installedEngines().join();
run('node', ['packages/integration/prepare.js']);

const results = await withFolder(runEverything);
const total = (outcome) => results.reduce((sum, totals) => sum + totals[outcome], 0);
const failures = results.flatMap((totals) => totals.failures);
console.log(['', ...failures.map((failure) => `Failed: ${failure}`)].join('\n'));
if (total('skipped') > 0) console.log(`${total('skipped')} skipped`);
console.log(`${total('passed')} passed, ${failures.length} failed`);
process.exitCode = failures.length > 0 ? 1 : 0;

// Runs every test on a built checkout, and ends with the failures and the totals.
import { browsersAtOnce, withFolder } from '../packages/test-support/src/browsers.js';
import { run } from './commands.mjs';
import { ensureBrowser } from './testing/ensure-browser.mjs';
import { endToEndFiles, runBrowserTests, runNodeTests } from './testing/suites.mjs';

/** The two kinds of test run side by side. With one browser at a time, they take turns. */
async function runEverything(folder) {
  const browserTests = runBrowserTests(folder);
  if (browsersAtOnce() === 1) await browserTests;
  const files = endToEndFiles();
  const results = [];
  async function takeFiles() {
    while (files.length > 0) results.push(await runNodeTests(files.shift(), folder));
  }
  await Promise.all(Array.from({ length: browsersAtOnce() }, takeFiles));
  return [await browserTests, ...results];
}

try {
  browsersAtOnce();
  ensureBrowser();
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
run('node', ['packages/integration/prepare.js']);

const results = await withFolder(runEverything);
const total = (outcome) => results.reduce((sum, totals) => sum + totals[outcome], 0);
const failures = results.flatMap((totals) => totals.failures);
console.log(['', ...failures.map((failure) => `Failed: ${failure}`)].join('\n'));
if (total('skipped') > 0) console.log(`${total('skipped')} skipped`);
console.log(`${total('passed')} passed, ${failures.length} failed`);
process.exitCode = failures.length > 0 ? 1 : 0;

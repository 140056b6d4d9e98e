// Runs every test on a built checkout, and ends with the failures and the totals.
import { withFolder } from '../packages/test-support/src/browsers.js';
import { run } from './commands.mjs';
import { ensureBrowser } from './testing/ensure-browser.mjs';
import { endToEndFiles, runBrowserTests, runNodeTests } from './testing/suites.mjs';

try {
  ensureBrowser();
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
run('node', ['packages/integration/prepare.js']);

const results = await withFolder((folder) => [
  runBrowserTests(folder),
  ...endToEndFiles().map((file) => runNodeTests(file, folder)),
]);
const total = (outcome) => results.reduce((sum, totals) => sum + totals[outcome], 0);
const failures = results.flatMap((totals) => totals.failures);
console.log(['', ...failures.map((failure) => `Failed: ${failure}`)].join('\n'));
if (total('skipped') > 0) console.log(`${total('skipped')} skipped`);
console.log(`${total('passed')} passed, ${failures.length} failed`);
process.exitCode = failures.length > 0 ? 1 : 0;

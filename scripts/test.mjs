// Runs every test on a built checkout, and ends with the totals.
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
const [passed, failed, skipped] = ['passed', 'failed', 'skipped'].map((outcome) =>
  results.reduce((sum, totals) => sum + totals[outcome], 0),
);
console.log(skipped > 0 ? `\n${skipped} skipped` : '');
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;

// The project's Web Test Runner configuration, with a reporter that prints a line for each file and writes the totals
// to the file TEST_TOTALS.
import { writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { defaultReporter } from '@web/test-runner';
import config from '../../web-test-runner.config.mjs';

const testsIn = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsIn)] : []);

function failuresOf({ browser, testFile, passed, errors, testResults }) {
  const failed = testsIn(testResults).filter((test) => !test.passed && !test.skipped);
  // A file can fail with no failing test, as when it does not load.
  if (!passed && failed.length === 0) failed.push({ name: 'the file', error: errors[0] });
  return failed.map(
    ({ name, error }) => `${relative('.', testFile)} in ${browser.name}: ${name}: ${error?.message}`,
  );
}

function count(sessions) {
  const totals = { passed: 0, skipped: 0, failures: [] };
  for (const session of sessions) {
    const tests = testsIn(session.testResults);
    totals.passed += tests.filter((test) => test.passed && !test.skipped).length;
    totals.skipped += tests.filter((test) => test.skipped).length;
    totals.failures.push(...failuresOf(session));
  }
  return totals;
}

/** The runner's own report of a failure comes only when every engine has run the file. */
function printResult(session) {
  const { browser, testFile, passed, testResults } = session;
  const tests = testsIn(testResults);
  const seconds = tests.reduce((sum, { duration = 0 }) => sum + duration, 0) / 1000;
  const name = `${relative('.', testFile)} in ${browser.name}`;
  console.log(`${passed ? '✔' : '✖'} ${name} (${tests.length} in ${seconds.toFixed(1)} s)`);
  for (const failure of failuresOf(session)) console.log(`    ${failure}`);
}

const counter = {
  start: ({ sessions }) =>
    sessions.on('session-status-updated', (session) => session.status === 'FINISHED' && printResult(session)),
  stop: ({ sessions }) => writeFileSync(process.env.TEST_TOTALS, JSON.stringify(count(sessions))),
};

export default { ...config, reporters: [defaultReporter({ reportTestProgress: false }), counter] };

// The project's Web Test Runner configuration, plus a reporter that writes the totals to the file TEST_TOTALS.
import { writeFileSync } from 'node:fs';
import { defaultReporter } from '@web/test-runner';
import config from '../../web-test-runner.config.mjs';

const testsIn = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsIn)] : []);

function count(sessions) {
  const totals = { passed: 0, failed: 0, skipped: 0 };
  for (const { passed, testResults } of sessions) {
    const outcomes = testsIn(testResults).map((test) =>
      test.skipped ? 'skipped' : test.passed ? 'passed' : 'failed',
    );
    // A file can fail with no failing test, as when it does not load.
    if (!passed && !outcomes.includes('failed')) outcomes.push('failed');
    for (const outcome of outcomes) totals[outcome]++;
  }
  return totals;
}

const counter = {
  stop: ({ sessions }) => writeFileSync(process.env.TEST_TOTALS, JSON.stringify(count(sessions))),
};

export default { ...config, reporters: [...(config.reporters ?? [defaultReporter()]), counter] };

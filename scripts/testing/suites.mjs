import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root, succeeds } from '../commands.mjs';

/** In TAP. A suite is marked as failed too, on account of its tests. */
const FAILED_TEST = /^ *not ok \d+ - (.*)\n.*\n.*\n(?! *type: 'suite')/gm;

const read = (file) => (existsSync(file) ? readFileSync(file, 'utf8') : undefined);

/** A runner that dies, or that runs nothing, counts as a failure of its own. */
function totalsOf(what, succeeded, { passed = 0, skipped = 0, failures = [] }) {
  const sound = failures.length > 0 || (succeeded && passed + skipped > 0);
  return { passed, skipped, failures: sound ? failures : [`${what} did not run to its end`] };
}

/** `folder` is for scratch files. */
export function runBrowserTests(folder) {
  const file = join(folder, 'totals.json');
  const env = { TEST_TOTALS: file };
  const succeeded = succeeds('wtr', ['--config', 'scripts/testing/counting-config.mjs'], { env });
  return totalsOf('Web Test Runner', succeeded, JSON.parse(read(file) ?? '{}'));
}

export function endToEndFiles() {
  const packages = readdirSync(join(root, 'packages')).map((name) => join('packages', name));
  return [...packages, 'demo']
    .map((owner) => join(owner, 'test'))
    .filter((folder) => existsSync(join(root, folder)))
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true }).map((file) => join(folder, file)),
    )
    .filter((file) => file.endsWith('.e2e.js'))
    .sort();
}

export function runNodeTests(file, folder) {
  const report = join(folder, `${file.replace(/\W/g, '-')}.tap`);
  const reporter = (name, to) => [`--test-reporter=${name}`, `--test-reporter-destination=${to}`];
  console.log(`\n${file}`);
  const succeeded = succeeds('node', [
    '--test',
    ...reporter('spec', 'stdout'),
    ...reporter('tap', report),
    file,
  ]);
  const count = (name) => Number(new RegExp(`^# ${name} (\\d+)$`, 'm').exec(read(report) ?? '')?.[1] ?? 0);
  const failures = [...(read(report) ?? '').matchAll(FAILED_TEST)].map(([, name]) => `${file}: ${name}`);
  const totals = { passed: count('pass'), skipped: count('skipped'), failures };
  // Node leaves a suite that is skipped whole out of every count.
  totals.skipped ||= read(report)?.match(/ # SKIP\b/g)?.length ?? 0;
  return totalsOf(file, succeeded, totals);
}

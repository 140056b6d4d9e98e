import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root, succeeds } from '../commands.mjs';

const read = (file) => (existsSync(file) ? readFileSync(file, 'utf8') : undefined);

/** A runner that dies, or that runs nothing, counts as a failure of its own. */
function totalsOf(succeeded, { passed = 0, failed = 0, skipped = 0 }) {
  return { passed, skipped, failed: failed || (succeeded && passed + skipped > 0 ? 0 : 1) };
}

/** `folder` is for scratch files. */
export function runBrowserTests(folder) {
  const file = join(folder, 'totals.json');
  const env = { TEST_TOTALS: file };
  const succeeded = succeeds('wtr', ['--config', 'scripts/testing/counting-config.mjs'], { env });
  return totalsOf(succeeded, JSON.parse(read(file) ?? '{}'));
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
  const failed = count('fail') + count('cancelled');
  const totals = { passed: count('pass'), failed, skipped: count('skipped') };
  // Node leaves a suite that is skipped whole out of every count.
  totals.skipped ||= read(report)?.match(/ # SKIP\b/g)?.length ?? 0;
  return totalsOf(succeeded, totals);
}

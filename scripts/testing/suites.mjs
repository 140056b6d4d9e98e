import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { succeedsLater } from '../commands.mjs';

/** In TAP. A suite is marked as failed too, on account of its tests. */
const FAILED_TEST = /^ *not ok \d+ - (.*)\n.*\n.*\n(?! *type: 'suite')/gm;

/** In the spec reporter's output. The totals at the end of the run say the same. */
const COUNT = /^ℹ (tests|suites|pass|fail|cancelled|skipped|todo|duration_ms) [\d.]+$/;

const read = (file) => (existsSync(file) ? readFileSync(file, 'utf8') : undefined);

/** A runner that dies, or that runs nothing, counts as a failure of its own. */
function totalsOf(what, succeeded, { passed = 0, skipped = 0, failures = [] }) {
  const sound = failures.length > 0 || (succeeded && passed + skipped > 0);
  return { passed, skipped, failures: sound ? failures : [`${what} did not run to its end`] };
}

/** Web Test Runner erases lines to redraw its progress, and they may by then be another file's. */
function printPlainly(line) {
  const text = stripVTControlCharacters(line);
  if (text) console.log(text);
}

/** `folder` is for scratch files. */
export async function runBrowserTests(files, folder) {
  const file = join(folder, 'totals.json');
  const env = { TEST_TOTALS: file };
  const args = ['--config', 'scripts/testing/counting-config.mjs', '--files', ...files];
  const succeeded = await succeedsLater('wtr', args, printPlainly, { env });
  return totalsOf('Web Test Runner', succeeded, JSON.parse(read(file) ?? '{}'));
}

/** The file's output is printed in one piece at its end, since other files run beside it. */
export async function runNodeTests(file, folder) {
  const report = join(folder, `${file.replace(/\W/g, '-')}.tap`);
  const reporter = (name, to) => [`--test-reporter=${name}`, `--test-reporter-destination=${to}`];
  const args = ['--test', ...reporter('spec', 'stdout'), ...reporter('tap', report), file];
  const [lines, start] = [[], Date.now()];
  const succeeded = await succeedsLater('node', args, (line) => COUNT.test(line) || lines.push(line));
  const seconds = ((Date.now() - start) / 1000).toFixed(1);
  console.log([`${succeeded ? '✔' : '✖'} ${file} (${seconds} s)`, ...lines].join('\n    '));
  const count = (name) => Number(new RegExp(`^# ${name} (\\d+)$`, 'm').exec(read(report) ?? '')?.[1] ?? 0);
  const failures = [...(read(report) ?? '').matchAll(FAILED_TEST)].map(([, name]) => `${file}: ${name}`);
  const totals = { passed: count('pass'), skipped: count('skipped'), failures };
  // Node leaves a suite that is skipped whole out of every count.
  totals.skipped ||= read(report)?.match(/ # SKIP\b/g)?.length ?? 0;
  return totalsOf(file, succeeded, totals);
}

// Everything that CI asks of a built checkout besides its tests. Arguments choose checks by name.
import { succeeds } from './commands.mjs';

const CHECKS = {
  lint: ['eslint', ['--max-warnings=0', '.']],
  format: ['prettier', ['--check', '.']],
  types: ['tsc', ['-p', 'tsconfig.source.json']],
  circles: ['node', ['scripts/checks/import-circles.mjs']],
  packages: ['node', ['scripts/checks/packages.mjs']],
  size: ['node', ['scripts/checks/size.mjs']],
  generated: ['node', ['scripts/generate.mjs', '--check']],
  'react-types': ['tsc', ['-p', 'packages/integration/types']],
  'vue-types': ['vue-tsc', ['-p', 'packages/integration/types/tsconfig.vue.json']],
  samples: ['node', ['scripts/checks/samples.mjs']],
  install: ['node', ['--test', '--test-reporter=spec', 'packages/integration/install/install.js']],
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS);
const unknown = names.find((name) => !Object.hasOwn(CHECKS, name));
if (unknown) {
  console.error(`There is no check "${unknown}"; use ${Object.keys(CHECKS).join(', ')}`);
  process.exit(1);
}

const failed = names.filter((name) => {
  console.log(`\n== ${name}`);
  return !succeeds(...CHECKS[name]);
});
console.log(failed.length > 0 ? `\nFailed checks: ${failed.join(', ')}` : '\nEvery check passed');
process.exitCode = failed.length > 0 ? 1 : 0;

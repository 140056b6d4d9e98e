// Everything that CI asks of the site, in a built checkout. Arguments choose steps by name.
import { succeeds } from '../scripts/commands.mjs';
import { installTools } from './install.js';

const STEPS = {
  build: ['site/checks/build.js'],
  links: ['site/checks/links.js'],
  browser: ['--test', '--test-reporter=spec', 'site/checks/browser.js'],
  descriptions: ['site/checks/descriptions.js'],
  rules: ['--test', '--test-reporter=spec', 'site/checks/rules.js'],
};
const NEED_BUILD = ['links', 'browser'];

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(STEPS);
const unknown = names.find((name) => !Object.hasOwn(STEPS, name));
if (unknown) {
  console.error(`There is no step "${unknown}"; use ${Object.keys(STEPS).join(', ')}`);
  process.exit(1);
}

installTools();
const failed = [];
for (const name of names) {
  console.log(`\n== ${name}`);
  const hasNoSite = NEED_BUILD.includes(name) && failed.includes('build');
  if (hasNoSite) console.error('There is no site to check');
  if (hasNoSite || !succeeds('node', STEPS[name])) failed.push(name);
}
console.log(failed.length > 0 ? `\nFailed steps: ${failed.join(', ')}` : '\nEvery step passed');
process.exitCode = failed.length > 0 ? 1 : 0;

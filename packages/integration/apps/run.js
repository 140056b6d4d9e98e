// Installs the tools and tests the built package in them. Arguments choose applications by name.
import { cpSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, root, run } from '../../../scripts/commands.mjs';

const options = { cwd: import.meta.dirname };
const flags = ['--frozen-lockfile', '--ignore-scripts', '--prod=false', '--loglevel=warn'];
const unattended = ['--config.confirm-modules-purge=false', '--config.update-notifier=false'];
run('npx', ['--yes', readJson('package.json').packageManager, 'install', ...flags, ...unattended], options);

// A copy, since tools treat a linked package as the application's own source, and would give it another React.
const installed = join(import.meta.dirname, 'node_modules/web-volley');
rmSync(installed, { recursive: true, force: true });
for (const name of ['package.json', 'dist'])
  cpSync(join(root, name), join(installed, name), { recursive: true });

const chosen = process.argv.slice(2).map((name) => `${name}.app.js`);
const all = readdirSync(import.meta.dirname).filter((name) => name.endsWith('.app.js'));
run('node', ['--test', '--test-reporter=spec', ...(chosen.length > 0 ? chosen : all)], options);

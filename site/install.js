import { readJson, run } from '../scripts/commands.mjs';
import { SITE } from './folders.js';

/** Installs the site's tools. A module that needs them can be imported only after this. */
export function installTools() {
  const flags = ['--frozen-lockfile', '--ignore-scripts', '--prod=false', '--loglevel=warn'];
  const unattended = ['--config.confirm-modules-purge=false', '--config.update-notifier=false'];
  const pnpm = readJson('package.json').packageManager;
  run('npx', ['--yes', pnpm, 'install', ...flags, ...unattended], { cwd: SITE });
}

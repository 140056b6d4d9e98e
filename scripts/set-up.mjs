// Takes a fresh clone to a built one, with nothing but Node and npm.
import { readJson, run } from './commands.mjs';

// npm hands its own flags down through the environment. `npm pack --dry-run` and the `npm install --force`
// behind an install from git must not change what is installed here.
const CALLERS_FLAGS = /^npm_config_(dry_run|force|global|include|json|location|omit|only|production)$/i;
for (const name of Object.keys(process.env)) if (CALLERS_FLAGS.test(name)) delete process.env[name];

// Standard output is left to the command that follows, such as `npm pack --json`.
const options = { stdio: ['ignore', 2, 2] };

// pnpm runs this as `prepare` when it has just installed.
const { npm_config_user_agent: agent = '', npm_lifecycle_event: event } = process.env;
if (!(agent.startsWith('pnpm/') && event === 'prepare')) {
  const flags = ['--frozen-lockfile', '--ignore-scripts', '--prod=false', '--loglevel=warn'];
  const unattended = ['--config.confirm-modules-purge=false', '--config.update-notifier=false'];
  console.error('Installing and building…');
  run('npx', ['--yes', readJson('package.json').packageManager, 'install', ...flags, ...unattended], options);
}
run('node', ['scripts/build.mjs'], options);

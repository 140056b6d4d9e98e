// Runs before anything is installed, so it imports only what comes with Node.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

export const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));

const TOOL_FOLDERS = ['.', 'scripts', 'packages/integration'].map((folder) =>
  join(root, folder, 'node_modules/.bin'),
);

/** Runs a program, or one of the workspace's tools, at the root. True if it succeeded. */
export function succeeds(command, args, { env, ...options } = {}) {
  const { status, error } = spawnSync(command === 'node' ? process.execPath : command, args, {
    cwd: root,
    stdio: 'inherit',
    env: { ...process.env, PATH: [...TOOL_FOLDERS, process.env.PATH].join(delimiter), ...env },
    // On Windows the tools are batch files.
    shell: process.platform === 'win32' && command !== 'node',
    ...options,
  });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  return status === 0;
}

/** As `succeeds`, but a failure ends this process. The program has said what went wrong. */
export function run(command, args, options) {
  if (!succeeds(command, args, options)) process.exit(1);
}

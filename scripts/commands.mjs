// Runs before anything is installed, so it imports only what comes with Node.
import { spawn, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

export const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));

const TOOL_FOLDERS = ['.', 'scripts', 'packages/integration'].map((folder) =>
  join(root, folder, 'node_modules/.bin'),
);

function spawnArguments(command, args, { env, ...options } = {}) {
  const defaults = {
    cwd: root,
    stdio: 'inherit',
    env: { ...process.env, PATH: [...TOOL_FOLDERS, process.env.PATH].join(delimiter), ...env },
    // On Windows the tools are batch files.
    shell: process.platform === 'win32' && command !== 'node',
  };
  return [command === 'node' ? process.execPath : command, args, { ...defaults, ...options }];
}

/** Runs a program, or one of the workspace's tools, at the root. True if it succeeded. */
export function succeeds(command, args, options) {
  const { status, error } = spawnSync(...spawnArguments(command, args, options));
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  return status === 0;
}

/** As `succeeds`, but other work goes on meanwhile, and each line that the program prints goes to `onLine`. */
export function succeedsLater(command, args, onLine, options) {
  const child = spawn(...spawnArguments(command, args, { stdio: ['ignore', 'pipe', 'pipe'], ...options }));
  for (const input of [child.stdout, child.stderr]) createInterface({ input }).on('line', onLine);
  child.on('error', (error) => onLine(`Could not run ${command}: ${error.message}`));
  child.on('exit', (_, signal) => signal && onLine(`${command} was ended by ${signal}`));
  return new Promise((resolve) => child.on('close', (status) => resolve(status === 0)));
}

/** As `succeeds`, but a failure ends this process. The program has said what went wrong. */
export function run(command, args, options) {
  if (!succeeds(command, args, options)) process.exit(1);
}

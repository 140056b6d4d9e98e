import { execFile } from 'node:child_process';
import { cp, readFile, rm } from 'node:fs/promises';
import { delimiter, extname, join } from 'node:path';
import { after } from 'node:test';
import { promisify } from 'node:util';
import { launchBrowser } from '@web-volley/test-support/browsers';
import { listenForTests } from '@web-volley/test-support/runner-plugin';
import { writeManualFiles } from '../manual-files.js';

export const env = {
  ...process.env,
  PATH: [join(import.meta.dirname, 'node_modules/.bin'), process.env.PATH].join(delimiter),
  NEXT_TELEMETRY_DISABLED: '1',
  NG_CLI_ANALYTICS: 'false',
  NO_COLOR: '1',
};

/** A fresh copy of one of the folders here, with the manual's files for it. `run` resolves with a tool's output. */
export async function makeProject(name) {
  const folder = join(import.meta.dirname, '.cache', name);
  await rm(folder, { recursive: true, force: true });
  await cp(join(import.meta.dirname, name), folder, { recursive: true });
  await writeManualFiles(name, folder);
  async function run(command, ...args) {
    try {
      const { stdout, stderr } = await promisify(execFile)(command, args, { cwd: folder, env });
      return stdout + stderr;
    } catch (error) {
      throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
    }
  }
  return { folder, run };
}

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

/** The manual's pictures are all one red photo, unless Next.js has built them in. */
export function answerWithPhoto({ url }, response) {
  if (/\.(jpg|svg|ico)$/.test(url) && !url.startsWith('/_next/'))
    return response.writeHead(302, { Location: '/fixtures/red-400x300.png' }).end();
}

/** Serves a build, with the fixtures and scripted routes. */
export function serveBuild(folder) {
  return listenForTests(async (request, response) => {
    if (answerWithPhoto(request, response)) return;
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    const path = join(folder, pathname === '/' ? 'index.html' : pathname);
    const body = await readFile(path).catch(() => undefined);
    response.writeHead(body ? 200 : 404, { 'Content-Type': TYPES[extname(path)] ?? 'text/plain' }).end(body);
  });
}

let browser;
after(async () => (await browser)?.close());

/** A page with empty caches. Its `complaints` are its exceptions, and what its scripts warn of. */
export async function newPage() {
  const context = await (await (browser ??= launchBrowser())).createBrowserContext();
  const page = Object.assign(await context.newPage(), { complaints: [] });
  page.setDefaultTimeout(15_000);
  page.on('pageerror', (error) => page.complaints.push(error.message));
  page.on('console', (message) => {
    if (/warn|error/.test(message.type()) && !message.text().startsWith('Failed to load resource'))
      page.complaints.push(message.text());
  });
  return page;
}

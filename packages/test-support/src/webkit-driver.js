import { spawn } from 'node:child_process';
import { findBrowser } from './browsers.js';
import { listen } from './listen.js';
import { until } from './routes.js';

let starting;

async function start() {
  const driver = findBrowser('webkit');
  if (!driver) throw new Error('WebKit is not installed; install webkit2gtk-driver and xvfb');
  const probe = await listen(() => {});
  const port = Number(new URL(probe.origin).port);
  await probe.close();
  const command = ['-a', '-s', '-screen 0 1280x1024x24', driver, '--host=127.0.0.1', `--port=${port}`];
  const child = spawn('xvfb-run', command, { stdio: 'ignore', detached: true });
  child.unref();
  process.on('exit', () => process.kill(-child.pid));
  await until(() => fetch(`http://127.0.0.1:${port}/status`).catch(() => false), 'WebKitWebDriver');
  return port;
}

/** Starts WebKitGTK's driver on a display of its own, until this process exits. Resolves with its port. */
export function startWebKitDriver() {
  // Two that started together would pick the same display.
  return (starting = Promise.resolve(starting).then(start));
}

import { accessSync, constants } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { availableParallelism, tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

const ENGINES = {
  chromium: {
    setting: 'CHROME_PATH',
    names: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'],
    places: [
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
      'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
    ],
  },
  firefox: {
    setting: 'FIREFOX_PATH',
    names: ['firefox-esr', 'firefox'],
    places: ['/Applications/Firefox.app/Contents/MacOS/firefox'],
  },
  webkit: { setting: 'WEBKIT_DRIVER_PATH', names: ['WebKitWebDriver'], places: [] },
};

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The path of an engine's executable: from its setting, from PATH, or from where installers put it. */
export function findBrowser(engine) {
  if (!ENGINES[engine])
    throw new Error(`Unknown browser "${engine}"; use ${Object.keys(ENGINES).join(', ')}`);
  const { setting, names, places } = ENGINES[engine];
  const chosen = process.env[setting];
  if (chosen && !isExecutable(chosen)) throw new Error(`${setting} is ${chosen}, which is not an executable`);
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return chosen || [...onPath, ...places].find(isExecutable);
}

export const installedEngines = () => Object.keys(ENGINES).filter(findBrowser);

/** The engines named in BROWSERS, or else the first that is installed. */
export function chosenEngines() {
  const named = process.env.BROWSERS?.split(',').filter(Boolean);
  return named?.length ? named : installedEngines().slice(0, 1);
}

/**
 * How many test files run side by side, of Web Test Runner's and end to end. Together that is BROWSERS_AT_ONCE, or
 * else one more than there are cores. More would only slow each other down.
 */
export function browsersAtOnce() {
  const chosen = process.env.BROWSERS_AT_ONCE;
  if (chosen && !/^[1-9]\d*$/.test(chosen))
    throw new Error(`BROWSERS_AT_ONCE is ${chosen}, which is not a whole number above 0`);
  const total = Number(chosen) || Math.min(availableParallelism() + 1, 8);
  return { runner: Math.ceil(total / 2), endToEnd: Math.floor(total / 2) };
}

/** Puppeteer's options for Chromium or Firefox, kept from talking to anything but loopback. */
export function launchOptions(engine) {
  const executablePath = findBrowser(engine);
  if (!executablePath)
    throw new Error(`${engine} is not installed; put it on PATH or in ${ENGINES[engine].setting}`);
  if (engine === 'firefox') return { browser: 'firefox', executablePath, args: [] };
  const args = [
    '--disable-quic',
    '--disable-background-networking',
    '--disable-component-update',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
    '--force-color-profile=srgb',
    // Even when headless, each window would load its address bar's pop-ups, which more than doubles its cost.
    '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup',
  ];
  // Chromium refuses to start its sandbox as root.
  if (process.getuid?.() === 0) args.push('--no-sandbox');
  return { executablePath, args };
}

/** A Puppeteer browser. Without a `userDataDir` it gets a fresh profile on disk, which goes when it closes. */
export async function launchBrowser({ engine = 'chromium', args = [], ...options } = {}) {
  const { launch } = await import('puppeteer-core');
  const base = launchOptions(engine);
  return launch({ ...base, args: [...base.args, ...args], ...options });
}

/** Runs `use` with a temporary folder. */
export async function withFolder(use) {
  const folder = await mkdtemp(join(tmpdir(), 'web-volley-'));
  try {
    return await use(folder);
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

import { chosenEngines, findBrowser } from '../../packages/test-support/src/browsers.js';
import { succeeds } from '../commands.mjs';

const DEBIAN_PACKAGES = {
  chromium: 'chromium',
  firefox: 'firefox-esr',
  webkit: 'webkit2gtk-driver xvfb xauth',
};

/** As root, or where sudo asks for no password. */
function installChromium() {
  const sudo = process.getuid?.() === 0 ? [] : ['sudo', '-n'];
  const apt = (args, stdio) =>
    succeeds('env', [...sudo, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', ...args], { stdio });
  if (process.platform !== 'linux' || !apt(['--version'], 'ignore')) return;
  console.error('No browser was found; installing Chromium…');
  const stdio = ['ignore', 'ignore', 'inherit'];
  if (apt(['update'], stdio)) apt(['install', '-y', '--no-install-recommends', 'chromium'], stdio);
}

/** Throws, with a one-line message, unless every engine that the tests will use is there. */
export function ensureBrowser() {
  const chosen = chosenEngines();
  const wanted = chosen.length > 0 ? chosen : ['chromium'];
  if (wanted.includes('chromium') && !findBrowser('chromium')) installChromium();
  const missing = wanted.filter((engine) => !findBrowser(engine));
  if (missing.length === 0) return;
  const command = `sudo apt-get install ${missing.map((engine) => DEBIAN_PACKAGES[engine]).join(' ')}`;
  throw new Error(
    chosen.length > 0
      ? `BROWSERS names ${missing.join(' and ')}, which must be installed first (Debian: ${command}).`
      : `Install Chrome, Chromium or Firefox (Debian: ${command}), or set CHROME_PATH to one.`,
  );
}

import { launchBrowser, withFolder } from '@web-volley/test-support/browsers';
import { memoryOf, processorTimeOf, untilIdle } from './processes.js';

export const VIEWPORT = { width: 1600, height: 900 };
/** Room for the viewport, and for the toolbars. */
const FIREFOX_WINDOW = ['--width=1700', '--height=1100'];
const EMULATED_GPU = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--ignore-gpu-blocklist'];

/** Runs `use` with an idle browser at an empty page of the site, on the profile `userDataDir` or a fresh one. */
export async function withSession(settings, use) {
  const { site, contender, userDataDir, engine, pixelRatio = 1, emulatedGpu } = settings;
  if (!userDataDir) return withFolder((folder) => withSession({ ...settings, userDataDir: folder }, use));
  if (contender) site.contender = contender;
  const browser = await launchBrowser({
    engine,
    userDataDir,
    args: engine === 'firefox' ? FIREFOX_WINDOW : emulatedGpu ? EMULATED_GPU : [],
    // The HTTP/2 origin's certificate is self-signed.
    acceptInsecureCerts: true,
    // Watching the network would slow every request.
    networkEnabled: false,
    protocolTimeout: 900_000,
  });
  try {
    const { pid } = browser.process();
    const [page] = await browser.pages();
    await page.goto(site.origin);
    // Firefox's first tab does not take `defaultViewport`.
    await page.setViewport({ ...VIEWPORT, deviceScaleFactor: pixelRatio });
    await untilIdle(pid);
    const baseline = memoryOf(pid);
    return await use({
      page,
      addedMemory: () => memoryOf(pid) - baseline,
      processorTime: () => processorTimeOf(pid),
      idle: () => untilIdle(pid),
    });
  } finally {
    await browser.close();
  }
}

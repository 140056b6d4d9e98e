import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner-chrome';
import { webdriverLauncher } from '@web/test-runner-webdriver';
import { browsersAtOnce, chosenEngines, launchOptions } from './packages/test-support/src/browsers.js';
import { LauncherPool } from './packages/test-support/src/launcher-pool.js';
import { testSupportPlugin } from './packages/test-support/src/runner-plugin.js';
import { startWebKitDriver } from './packages/test-support/src/webkit-driver.js';

/** With these, Chromium composites on a GPU in software, whose textures end at 8,192 px. */
const EMULATED_GPU = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--ignore-gpu-blocklist'];

/** Without these, each file would start two more processes. No test here navigates. */
const ONE_RENDERER = [
  '--disable-back-forward-cache',
  '--disable-site-isolation-trials',
  '--disable-features=SpareRendererForSitePerProcess,ProactivelySwapBrowsingInstance',
];

async function launcherFor(engine) {
  if (engine !== 'webkit') {
    const options = launchOptions(engine);
    if (engine === 'chromium') options.args.push(...ONE_RENDERER);
    if (engine === 'chromium' && process.env.EMULATED_GPU) options.args.push(...EMULATED_GPU);
    // Nothing here reads Puppeteer's record of the network, which slows every request.
    return chromeLauncher({ launchOptions: { ...options, networkEnabled: false } });
  }
  return webdriverLauncher({
    hostname: '127.0.0.1',
    port: await startWebKitDriver(),
    logLevel: 'error',
    capabilities: { browserName: 'MiniBrowser', 'wdio:enforceWebDriverClassic': true },
  });
}

const support = await testSupportPlugin();

export default {
  files: 'packages/*/test/**/*.test.js',
  hostname: '127.0.0.1',
  browsers: chosenEngines().map(
    (engine) => new LauncherPool(engine, browsersAtOnce().runner, () => launcherFor(engine)),
  ),
  // For each browser of a pool. With more, WebKit's files would run in frames.
  concurrency: 1,
  concurrentBrowsers: 1,
  browserStartTimeout: 120_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 30_000 } },
  nodeResolve: { browser: true, exportConditions: ['web-volley-source', 'browser', 'production'] },
  middleware: [support.middleware],
  plugins: [esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.base.json' }), support],
  testRunnerHtml: (framework) => `<!doctype html>
    <html>
      <head></head>
      <body style="margin: 0; background: white">
        <script>globalThis.testOrigins = ${JSON.stringify(support.origins)};</script>
        <script type="module" src="${framework}"></script>
      </body>
    </html>`,
};

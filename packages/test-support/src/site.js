import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { findBrowser, launchBrowser } from './browsers.js';
import { serveOn } from './routes.js';
import { listenForTests } from './runner-plugin.js';

/** The `skip` option for tests that drive Chromium. */
export const withoutChromium = findBrowser('chromium') ? false : 'Chromium is not installed';

/** One module made from a source file and all that it imports. */
export async function bundle(entry) {
  const options = { entryPoints: [fileURLToPath(entry)], bundle: true, format: 'esm', write: false };
  return (await build({ ...options, target: 'es2022', conditions: ['web-volley-source'] })).outputFiles[0]
    .text;
}

/**
 * For tests that need more than one page can do: tabs, restarts, navigation, headers, a pixel ratio. The site has
 * `entry` at /web-volley.js, fixtures and scripted routes; its pages have the exports as globals.
 * `other` may answer a request itself, and then returns true.
 */
export async function openSite(entry, other = () => false) {
  const script = await bundle(entry);
  const own = await listenForTests((request, response) => {
    const { pathname, searchParams } = new URL(request.url, own.origin);
    if (other(request, response)) return;
    if (pathname === '/web-volley.js')
      return response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(script);
    const policy = searchParams.has('csp') ? { 'Content-Security-Policy': searchParams.get('csp') } : {};
    response.writeHead(200, { 'Content-Type': 'text/html', ...policy });
    response.end('<!doctype html><link rel="icon" href="data:,"><body style="margin:0">');
  });
  const cross = await listenForTests();
  const browsers = [];
  const site = {
    origin: own.origin,
    serve: (...replies) =>
      serveOn({ own: own.origin, cross: cross.origin, control: cross.origin }, ...replies),
    async launch(options) {
      browsers.push(await launchBrowser(options));
      return browsers.at(-1);
    },
    async open(path = '/', browser = browsers[0]) {
      const page = await (browser ?? (await site.launch())).newPage();
      await page.goto(own.origin + path);
      await page.evaluate(async () => void Object.assign(globalThis, await import('/web-volley.js')));
      return page;
    },
    close: () =>
      Promise.all([
        ...browsers.map((browser) => browser.connected && browser.close()),
        own.close(),
        cross.close(),
      ]),
  };
  return site;
}

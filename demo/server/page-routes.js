import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Refusal, SetupError } from './errors.js';
import { send } from './replies.js';

const PUBLIC = fileURLToPath(new URL('../public', import.meta.url));
const DIST = fileURLToPath(new URL('../../packages/image/dist', import.meta.url));
const STANDALONE = join(DIST, 'standalone.js');
const BUNDLES = ['standalone', 'devtools', 'offline'].flatMap((name) => [`${name}.js`, `${name}.js.map`]);
const PAGES = { '/': 'index.html', '/album': 'album.html' };

const TYPES = {
  // Only the composed pages are documents. The examples' markup is fetched to be shown as source.
  '.html': 'text/plain; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.map': 'application/json',
};

function policyFor({ volley, native }) {
  return [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    `img-src 'self' blob: data: ${volley} ${native}`,
    `connect-src 'self' blob: ${volley}`,
    "require-trusted-types-for 'script'",
    'trusted-types lit-html',
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
}

/** The examples' markup is put in from the same files that the page shows as their source. */
function composePage(file) {
  const read = (name) => readFileSync(join(PUBLIC, name), 'utf8');
  return read(file).replace(/<!-- include (\S+) -->/g, (_, name) => read(name));
}

function fileRoute(path) {
  return async (request, response) => {
    const body = await readFile(path).catch(() => Promise.reject(new Refusal(404, 'Not found')));
    // Stored for a moment, or each placeholder would be asked for again and again.
    const cacheControl = extname(path) === '.svg' ? 'max-age=600' : 'no-cache';
    send(response, {
      headers: { 'content-type': TYPES[extname(path)], 'cache-control': cacheControl },
      body,
    });
  };
}

export function checkBuilt() {
  const isBundle = existsSync(STANDALONE) && !/^import\b/m.test(readFileSync(STANDALONE, 'utf8'));
  if (!isBundle)
    throw new SetupError('standalone.js has not been built; run "npm start" to build and serve it');
}

/** The pages, their files and the library, each under a route of its own. */
export function pageRoutes(photoOrigins) {
  const files = readdirSync(PUBLIC, { recursive: true }).filter(
    (name) => TYPES[extname(name)] && !Object.values(PAGES).includes(name),
  );
  const pageRoute = (file) => (request, response, url) => {
    const headers = {
      'content-type': 'text/html; charset=utf-8',
      'content-security-policy': policyFor(photoOrigins(url)),
      'cache-control': 'no-cache',
    };
    send(response, { headers, body: composePage(file) });
  };
  return {
    ...Object.fromEntries(
      files.map((name) => [`GET /${name.replaceAll(sep, '/')}`, fileRoute(join(PUBLIC, name))]),
    ),
    ...Object.fromEntries(BUNDLES.map((name) => [`GET /${name}`, fileRoute(join(DIST, name))])),
    ...Object.fromEntries(Object.entries(PAGES).map(([path, file]) => [`GET ${path}`, pageRoute(file)])),
  };
}

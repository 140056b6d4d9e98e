import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DEFAULT_CONDITIONS } from './server/conditions.js';
import { controlRoutes } from './server/control-routes.js';
import { Refusal, SetupError } from './server/errors.js';
import { exampleRoutes } from './server/example-routes.js';
import { openFolderAlbum } from './server/folder-album.js';
import { openLandscapeAlbum } from './server/landscape-album.js';
import { Link } from './server/link.js';
import { listen } from './server/listen.js';
import { checkBuilt, pageRoutes } from './server/page-routes.js';
import { photoRoute } from './server/photo-route.js';
import { Tokens } from './server/tokens.js';

const LAST_PORT = 65_535;

/**
 * Serves the demo on loopback, and resolves with its `url` and a `close` function.
 *
 * @param {object} [options]
 * @param {string} [options.folder] Photos to show in place of generated landscapes.
 * @param {number} [options.port] A free port is used if this is 0 or taken.
 * @param {number} [options.count] How many landscapes to generate.
 * @param {string} [options.cacheFolder] Where landscapes are kept between runs.
 */
export async function startDemo({
  folder,
  port = 8080,
  count = 60,
  cacheFolder = fileURLToPath(new URL('.cache/landscapes', import.meta.url)),
} = {}) {
  if (!Number.isInteger(port) || port < 0 || port > LAST_PORT) {
    throw new SetupError(`PORT must be a whole number from 0 to ${LAST_PORT}`);
  }
  checkBuilt();
  const album = await (folder === undefined
    ? openLandscapeAlbum({ count, cacheFolder })
    : openFolderAlbum(folder));
  const conditions = { ...DEFAULT_CONDITIONS };
  const tokens = new Tokens();
  const links = {
    volley: new Link(conditions),
    native: new Link(conditions),
    examples: new Link(conditions),
  };

  // A browser opens six connections to an origin. On one port, each gallery would hold up the other and the
  // controls. The ports follow the page's where they can, so that the browser's cache outlasts a restart.
  const photoPort = (offset) => (port > 0 && port + offset <= LAST_PORT ? port + offset : 0);
  const servePhotos = (offset, link) =>
    listen(photoPort(offset), photoRoute({ album, tokens, link, pagePort: () => page.port }));
  const volley = await servePhotos(1, links.volley);
  const native = await servePhotos(2, links.native);
  const photoOrigins = ({ hostname }) => ({
    volley: `http://${hostname}:${volley.port}`,
    native: `http://${hostname}:${native.port}`,
  });

  const routes = {
    ...pageRoutes(photoOrigins),
    ...controlRoutes({ album, conditions, links, photoOrigins }),
    ...exampleRoutes(album, tokens, links.examples),
  };
  const page = await listen(port, (request, response, url) => {
    response.setHeader('cross-origin-resource-policy', 'same-origin');
    const route = routes[`${request.method} ${url.pathname.replace(/\/\d+(?=\/|$)/, '/:id')}`];
    if (!route) throw new Refusal(404, 'Not found');
    return route(request, response, url);
  });

  return {
    url: `http://127.0.0.1:${page.port}/`,
    async close() {
      await Promise.all([page, volley, native].map((part) => part.close()));
    },
  };
}

async function main([folder, ...extra], { PORT, INIT_CWD = '.' }) {
  try {
    if (extra.length > 0) throw new SetupError('give one folder, in quotes if its name has spaces');
    // npm runs scripts from the package's root, and leaves the user's own folder in INIT_CWD.
    const { url } = await startDemo({
      folder: folder ? resolve(INIT_CWD, folder) : undefined,
      port: PORT ? Number(PORT) : undefined,
    });
    console.log(`The web-volley demo is at ${url}`);
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    console.error(`Cannot start the demo: ${error.message}`);
    process.exitCode = 1;
  }
}

if (process.argv[1] && realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  await main(process.argv.slice(2), process.env);
}

import { readFile } from 'node:fs/promises';
import { listen } from '@web-volley/test-support/listen';

export const STANDALONE =
  process.env.STANDALONE ?? new URL('../../image/dist/standalone.js', import.meta.url);
const SCRIPTS = {
  '/standalone.js': STANDALONE,
  '/bare-element.js': new URL('bare-element.js', import.meta.url),
  '/lazyload.js': new URL(import.meta.resolve('vanilla-lazyload/dist/lazyload.min.js')),
};
const CACHED = { 'Cache-Control': 'max-age=86400' };

/** Serves `/photo/N`, `/json/N`, the scripts, and at `/page` whatever `html` is set to. */
export async function startServer({ photos, link } = {}) {
  const site = { html: '' };
  const server = await listen(async (request, response) => {
    const [, kind, number] = request.url.split('/');
    const send = (type, body, headers = CACHED) => {
      response.writeHead(200, { 'Content-Type': type, 'Content-Length': body.length, ...headers });
      return link && kind === 'photo' ? link.send(response, body) : response.end(body);
    };
    if (kind === 'photo') return send(photos.type, photos.files[number % photos.files.length]);
    if (kind === 'json') return send('application/json', JSON.stringify({ number, text: 'x'.repeat(2020) }));
    if (SCRIPTS[request.url]) return send('text/javascript', await readFile(SCRIPTS[request.url]));
    return send(
      'text/html',
      `<!doctype html><link rel="icon" href="data:,">${kind === 'page' ? site.html : ''}`,
      {},
    );
  });
  return Object.assign(site, server);
}

import { readFileSync } from 'node:fs';
import { createSecureServer } from 'node:http2';
import { generate } from 'selfsigned';
import { listen } from '@web-volley/test-support/listen';
import { PRODUCT } from './figures.js';
import { replyWithFile } from './static-file.js';

const STANDALONE = process.env.STANDALONE ?? new URL('../../image/dist/standalone.js', import.meta.url);
const SCRIPTS = {
  'bare-element.js': new URL('bare-element.js', import.meta.url),
  'offline.js': process.env.OFFLINE ?? new URL('../../image/dist/offline.js', import.meta.url),
  'lazyload.js': new URL(import.meta.resolve('vanilla-lazyload/dist/lazyload.min.js')),
};

const BUILDS = { [PRODUCT]: STANDALONE, 'bare queue': new URL('bare-queue.js', import.meta.url) };

/** A contender that is named by a path is another build of `standalone.js`. */
export const isBuild = (contender) => contender in BUILDS || contender.endsWith('.js');

async function listenOverHttp2(handler) {
  const { private: key, cert } = await generate();
  const server = createSecureServer({ key, cert }, handler);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return { origin: `https://127.0.0.1:${server.address().port}`, close: () => server.close() };
}

/**
 * Serves `/photo/N` and `/json/N`, through `link` if there is one; the scripts; `/notes`, unless `isDown`; and at `/page` whatever `html` is set
 * to. With `http2`, `filesOrigin` is another origin that speaks it, and allows CORS but not timing.
 */
export async function startServer({ photos, link, http2 } = {}) {
  const site = { html: '', contender: PRODUCT, isDown: false };

  function replyTo(request, kind, number) {
    const withFile = (file, type) => replyWithFile(request, Buffer.from(file), type);
    if (kind === 'photo')
      return replyWithFile(request, photos.files[number % photos.files.length], photos.type);
    if (kind === 'json')
      return withFile(JSON.stringify({ number, text: 'x'.repeat(2020) }), 'application/json');
    if (kind === 'notes') return { status: 200, headers: { 'Cache-Control': 'max-age=0' }, body: '[]' };
    const build = BUILDS[site.contender] ?? (isBuild(site.contender) ? site.contender : STANDALONE);
    const script = kind === 'standalone.js' ? build : SCRIPTS[kind];
    if (script) return withFile(readFileSync(script), 'text/javascript');
    const body = `<!doctype html><link rel="icon" href="data:,">${kind === 'page' ? site.html : ''}`;
    return { status: 200, headers: { 'Content-Type': 'text/html' }, body };
  }

  function handle(request, response) {
    const [, kind, number] = request.url.split('/');
    if (kind === 'notes' && site.isDown) return response.destroy();
    const reply = replyTo(request, kind, number);
    if (request.stream) response.setHeader('Access-Control-Allow-Origin', '*');
    if (link && number) return link.send(response, reply);
    response.writeHead(reply.status, reply.headers).end(reply.body);
  }

  const own = await listen(handle);
  const other = http2 && (await listenOverHttp2(handle));
  return Object.assign(site, {
    origin: own.origin,
    filesOrigin: other ? other.origin : '',
    close() {
      if (other) other.close();
      return own.close();
    },
  });
}

import { fixture, fixtureNames } from './fixtures.js';
import { answerAsHost } from './image-hosts.js';
import { listen } from './listen.js';
import { answerScripted } from './scripted-server.js';

async function answer(request, response) {
  const { pathname } = new URL(request.url, 'http://127.0.0.1');
  if (await answerAsHost(request, response)) return true;
  if (!pathname.startsWith('/fixtures/')) return answerScripted(request, response);
  const name = decodeURIComponent(pathname.slice('/fixtures/'.length));
  const body = name ? await fixture(name) : JSON.stringify(await fixtureNames());
  const type = name.endsWith('.svg') ? { 'Content-Type': 'image/svg+xml' } : {};
  response
    .writeHead(200, { 'Cache-Control': 'max-age=3600', 'Content-Length': Buffer.byteLength(body), ...type })
    .end(body);
  return true;
}

/** A server for fixtures and scripted routes. `other` gets the requests that are for neither. */
export function listenForTests(other = (request, response) => response.writeHead(404).end()) {
  return listen(async (request, response) => (await answer(request, response)) || other(request, response));
}

/** Gives Web Test Runner's pages the same on their own origin and on another, and a `screenshot` command. */
export async function testSupportPlugin() {
  const [cross, control] = [await listenForTests(), await listenForTests()];
  return {
    name: 'test-support',
    origins: { cross: cross.origin, control: control.origin },
    async middleware(context, next) {
      if (!/^\/(route|fixtures|hosts)\//.test(context.url)) return next();
      context.respond = false;
      await answer(context.req, context.res);
    },
    serverStart: ({ server }) => void (server.keepAliveTimeout = 0),
    serverStop: () => Promise.all([cross.close(), control.close()]),
    executeCommand: ({ command, session }) =>
      command === 'screenshot' ? session.browser.screenshot(session.id) : undefined,
  };
}

import { once } from 'node:events';
import { createServer } from 'node:http';
import { Refusal } from './errors.js';

const OWN_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/;

/** The user's photos are behind this server, so it refuses other names for it and other sites' commands. */
function urlOf({ url, method, headers: { host = '', origin } }) {
  if (!OWN_HOST.test(host)) throw new Refusal(403, 'Use 127.0.0.1 or localhost');
  if (!['GET', 'OPTIONS'].includes(method) && origin && origin !== `http://${host}`)
    throw new Refusal(403, 'Wrong origin');
  if (!url.startsWith('/')) throw new Refusal(400, 'Send a path');
  return new URL(`http://${host}${url}`);
}

function refuse(response, error) {
  if (!(error instanceof Refusal)) console.error(error);
  if (response.headersSent) return void response.destroy();
  response.writeHead(error.status ?? 500, {
    'content-type': 'text/plain; charset=utf-8',
    'cache-control': 'no-store',
  });
  response.end(error instanceof Refusal ? error.message : 'The demo server failed');
}

/** Serves `handle(request, response, url)` on loopback: on `port`, or on a free one if that is taken. */
export async function listen(port, handle) {
  const server = createServer(async (request, response) => {
    response.setHeader('x-content-type-options', 'nosniff');
    try {
      await handle(request, response, urlOf(request));
    } catch (error) {
      refuse(response, error);
    }
  });
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    if (error.code !== 'EADDRINUSE' && error.code !== 'EACCES') throw error;
    await once(server.listen(0, '127.0.0.1'), 'listening');
  }
  return {
    port: server.address().port,
    async close() {
      server.close();
      server.closeAllConnections();
      await once(server, 'close');
    },
  };
}

import { once } from 'node:events';
import { createServer } from 'node:http';
import sirv from 'sirv';

/** Serves a built site as a static host would. VitePress's own server would listen on every interface. */
export async function serveSite({ folder, base }, port = 0) {
  const sendFile = sirv(folder, { dev: true, etag: true });
  const server = createServer((request, response) => {
    if (!request.url.startsWith(base)) return response.writeHead(404).end(`The site is at ${base}`);
    request.url = request.url.slice(base.length - 1);
    sendFile(request, response);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}${base}`,
    close() {
      server.closeAllConnections();
      return once(server.close(), 'close');
    },
  };
}

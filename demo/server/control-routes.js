import { checkConditions } from './conditions.js';
import { jsonReply, readJson, send } from './replies.js';

const REPORT_INTERVAL = 200;

/** What the page's controls and figures use. These routes bypass the links, so they work while "offline". */
export function controlRoutes({ album, conditions, links, photoOrigins }) {
  const report = () => ({
    conditions,
    traffic: { volley: links.volley.traffic, native: links.native.traffic },
  });
  return {
    'GET /control/album': (request, response, url) => {
      const photos = album.photos.map(({ id, name, type, progressive }) => ({ id, name, type, progressive }));
      send(response, jsonReply({ photos, generated: album.generated, origins: photoOrigins(url) }));
    },
    'GET /control/reports': (request, response) => {
      response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' });
      let last;
      const tell = () => {
        const next = JSON.stringify(report());
        if (next !== last) response.write(`data: ${(last = next)}\n\n`);
      };
      const timer = setInterval(tell, REPORT_INTERVAL);
      response.once('close', () => clearInterval(timer));
      tell();
    },
    'POST /control/conditions': async (request, response) => {
      Object.assign(conditions, checkConditions(await readJson(request)));
      if (conditions.offline) for (const link of Object.values(links)) link.cut();
      send(response, jsonReply(report()));
    },
    'POST /control/reset': (request, response) => {
      for (const link of Object.values(links)) link.reset();
      send(response, jsonReply(report()));
    },
  };
}

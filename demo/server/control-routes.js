import { checkConditions } from './conditions.js';
import { Refusal } from './errors.js';
import { jsonReply, send } from './replies.js';

const REPORT_INTERVAL = 200;
const LARGEST_COMMAND = 1024;

async function readJson(request) {
  let text = '';
  for await (const chunk of request) if (text.length <= LARGEST_COMMAND) text += chunk;
  if (text.length > LARGEST_COMMAND) throw new Refusal(413, `Send at most ${LARGEST_COMMAND} bytes`);
  try {
    return JSON.parse(text);
  } catch {
    throw new Refusal(400, 'Send JSON');
  }
}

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

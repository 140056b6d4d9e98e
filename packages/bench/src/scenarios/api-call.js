import { createSecureServer } from 'node:http2';
import { generate } from 'selfsigned';
import { withFolder } from '@web-volley/test-support/browsers';
import { PRODUCT, compare, inTurns, median } from '../figures.js';
import { Link } from '../link.js';
import { photoSet } from '../photos.js';
import { startServer } from '../server.js';
import { withSession } from '../session.js';

const PHOTOS = 24;
const CALLS = 5;

/** Another origin that speaks HTTP/2, and allows CORS but not timing. */
async function startOrigin(photos, link) {
  const { private: key, cert } = await generate();
  const server = createSecureServer({ key, cert }, ({ url }, response) => {
    const [, kind, number] = url.split('/');
    const body = kind === 'photo' ? photos.files[number] : Buffer.from('{}');
    response.writeHead(200, { 'Access-Control-Allow-Origin': '*', 'Content-Length': body.length });
    link.send(response, body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return { origin: `https://127.0.0.1:${server.address().port}`, close: () => server.close() };
}

/** Runs in the page, and gives the time of each call. */
async function callWhileLoading(throughQueue, origin, photos, calls) {
  const library = throughQueue && (await import('/standalone.js'));
  const send = library ? library.getDefaultLoader().queue.fetch : fetch;
  for (let index = 0; index < photos; index++) {
    const image = document.body.appendChild(document.createElement(library ? 'network-image' : 'img'));
    image.style.cssText = 'width:200px;height:150px';
    image.src = `${origin}/photo/${index}`;
  }
  const times = [];
  for (let index = 0; index < calls; index++) {
    await new Promise((resolve) => setTimeout(resolve, 300));
    const start = performance.now();
    await (await send(`${origin}/api/${index}`)).json();
    times.push(performance.now() - start);
  }
  return times;
}

/** An API call while large photos load from the same origin. */
export async function apiCall({ runs, photos }) {
  const site = await startServer();
  const other = await startOrigin(
    await photoSet(photos, '12mp'),
    new Link({ bitsPerSecond: 50e6, latency: 80 }),
  );
  const results = await inTurns([PRODUCT, 'fetch beside <img>'], runs, (contender) =>
    withFolder((userDataDir) =>
      withSession({ site, userDataDir }, async ({ page }) => ({
        time: median(
          await page.evaluate(callWhileLoading, contender === PRODUCT, other.origin, PHOTOS, CALLS),
        ),
      })),
    ),
  );
  other.close();
  await site.close();
  compare('An API call while 24 photos of 12 MP load over HTTP/2', 'ms', results, 'time', 1.25);
}

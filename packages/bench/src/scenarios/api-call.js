import { compare, inTurns, median } from '../figures.js';
import { FAR, Link } from '../link.js';
import { photoSet } from '../photos.js';
import { isBuild, startServer } from '../server.js';
import { withSession } from '../session.js';

const PHOTOS = 24;
const CALLS = 5;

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
    await (await send(`${origin}/json/${index}`)).json();
    times.push(performance.now() - start);
  }
  return times;
}

/** An API call while large photos load from the same origin. */
export async function apiCall({ runs, photos, contenders }) {
  const site = await startServer({
    photos: await photoSet(photos, '12mp'),
    link: new Link(FAR),
    http2: true,
  });
  const results = await inTurns(contenders('fetch beside <img>'), runs, (contender) =>
    withSession({ site, contender }, async ({ page }) => ({
      time: median(
        await page.evaluate(callWhileLoading, isBuild(contender), site.filesOrigin, PHOTOS, CALLS),
      ),
    })),
  );
  await site.close();
  compare('An API call while 24 photos of 12 MP load over HTTP/2', 'ms', results, 'time', 1.25);
}

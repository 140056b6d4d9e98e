import { randomInt } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { albumProducers } from './album-routes.js';
import { jsonReply, photoReply } from './replies.js';

/** Long enough to see what is shown meanwhile. */
const DAWDLE = 1200;

/** The API that the examples talk to, by method and path. */
export function exampleRoutes(album, tokens, link) {
  let trips = 0;
  let readings = 0;
  let privatePhotos = 0;
  const photo = (index, cacheControl) =>
    photoReply(album, album.photos[index % album.photos.length], cacheControl);

  const producers = {
    ...albumProducers(album, link),
    'GET /api/photo.jpg': () => photo(8, 'no-cache'),
    'GET /api/slow.jpg': () => sleep(DAWDLE).then(() => photo(1, 'no-store')),
    'GET /api/private.jpg': (request) => {
      tokens.check(request);
      return photo(3 + (privatePhotos++ % 12), 'no-store');
    },
    'GET /api/profile': () => jsonReply({ trip: ++trips }, 'no-cache'),
    'POST /api/token': () => jsonReply({ token: tokens.issue() }),
    'DELETE /api/token': () => {
      tokens.expire();
      return jsonReply({});
    },
    'GET /api/wind': async () => {
      await sleep(DAWDLE);
      const reading = { number: ++readings, knots: randomInt(4, 32) };
      return jsonReply(reading, 'max-age=0, stale-while-revalidate=86400');
    },
  };
  return Object.fromEntries(
    Object.entries(producers).map(([route, produce]) => [
      route,
      (request, response) => link.carry(request, response, () => produce(request)),
    ]),
  );
}

import { randomInt, randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Refusal } from './errors.js';
import { jsonReply, photoReply } from './replies.js';

const TOKEN_LIFETIME = 10_000;
/** Long enough to see what is shown meanwhile. */
const DAWDLE = 1200;

/** The API that the examples talk to, by method and path. */
export function exampleRoutes(album, link) {
  const tokens = new Set();
  let readings = 0;
  let privatePhotos = 0;
  const photo = (index, cacheControl) =>
    photoReply(album, album.photos[index % album.photos.length], cacheControl);

  const producers = {
    'GET /api/photo.jpg': () => photo(8, 'no-cache'),
    'GET /api/slow.jpg': () => sleep(DAWDLE).then(() => photo(1, 'no-store')),
    'GET /api/private.jpg': ({ headers }) => {
      if (!tokens.has(headers.authorization)) throw new Refusal(401, 'The token is missing or has expired');
      return photo(3 + (privatePhotos++ % 12), 'no-store');
    },
    'POST /api/token': () => {
      const token = randomUUID();
      tokens.add(`Bearer ${token}`);
      setTimeout(() => tokens.delete(`Bearer ${token}`), TOKEN_LIFETIME).unref();
      return jsonReply({ token });
    },
    'DELETE /api/token': () => {
      tokens.clear();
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

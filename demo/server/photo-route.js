import { Refusal } from './errors.js';
import { photoReply } from './replies.js';

const FOR_A_YEAR = 'private, max-age=31536000, immutable';

/** Serves `/photos/<id>/<position>` over a link, to the page that is on `pagePort()`. */
export function photoRoute(album, link, pagePort) {
  const byId = new Map(album.photos.map((photo) => [photo.id, photo]));
  return (request, response, url) => {
    response.setHeader('access-control-allow-origin', new URL(`http://${url.hostname}:${pagePort()}`).origin);
    const photo = byId.get(/^\/photos\/([\w-]+)\/\d+$/.exec(url.pathname)?.[1]);
    if (!photo || request.method !== 'GET') throw new Refusal(404, 'No such photo');
    return link.carry(request, response, () => photoReply(album, photo, FOR_A_YEAR));
  };
}

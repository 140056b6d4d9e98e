import { Refusal } from './errors.js';
import { photoReply } from './replies.js';

const FOR_A_YEAR = 'private, max-age=31536000, immutable';
const PREFLIGHT = {
  status: 204,
  headers: {
    'access-control-allow-headers': 'authorization, if-range, range',
    'access-control-max-age': 600,
  },
};

/**
 * Serves `/photos/<visit>/<id>/<position>.<type>` over a link, to the page that is on `pagePort()`. Under `/private/` the same
 * photos need a token.
 */
export function photoRoute({ album, tokens, link, pagePort }) {
  const byId = new Map(album.photos.map((photo) => [photo.id, photo]));
  return (request, response, url) => {
    response.setHeader('access-control-allow-origin', new URL(`http://${url.hostname}:${pagePort()}`).origin);
    response.setHeader('access-control-expose-headers', 'accept-ranges, content-range, etag');
    const [, folder, id] = /^\/(photos|private)\/\w+\/([\w-]+)\/\d+\.\w+$/.exec(url.pathname) ?? [];
    if (!byId.has(id) || !['GET', 'OPTIONS'].includes(request.method))
      throw new Refusal(404, 'No such photo');
    return link.carry(request, response, () => {
      if (request.method === 'OPTIONS') return PREFLIGHT;
      if (folder === 'private') tokens.check(request);
      return photoReply(album, byId.get(id), FOR_A_YEAR);
    });
  };
}

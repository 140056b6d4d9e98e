import { Refusal } from './errors.js';
import { jsonReply, photoReply, readJson } from './replies.js';

const PHOTOS = 4;
const LONGEST_CAPTION = 40;
const LARGEST_UPLOAD = 25 * 1024 * 1024;
const PHOTO_TYPE = /^image\/(jpeg|png|webp|avif|gif)$/;

/** A small album that can be changed. All is `no-cache`, so nothing shows offline unless it is pinned. */
export function albumProducers(album, link) {
  /** By id. */
  const photos = new Map();
  let lastId = 0;
  const keep = (photo) => photos.set(++lastId, photo) && lastId;
  for (let index = 0; index < PHOTOS; index++) {
    const photo = album.photos[(index * 5 + 2) % album.photos.length];
    const caption = photo.name.slice(0, LONGEST_CAPTION);
    keep({ key: `0-${index}`, caption, reply: () => photoReply(album, photo, 'no-cache') });
  }

  function idIn({ url }) {
    const id = Number(url.split('/')[3]);
    if (!photos.has(id)) throw new Refusal(404, 'There is no such photo');
    return id;
  }

  /** A write can arrive twice. The second time it gets the first reply, and changes nothing. */
  const replies = new Map();
  const once = (read, apply) => async (request) => {
    const [key, content] = [request.headers['idempotency-key'], await read(request)];
    const reply = replies.get(key) ?? apply(request, content);
    if (key) replies.set(key, reply);
    return reply;
  };

  function add({ url, headers: { 'content-type': type = '' } }, body) {
    const key = new URLSearchParams(url.split('?')[1]).get('key');
    if (!key) throw new Refusal(422, 'A photo needs a key');
    if (!body) throw new Refusal(413, `A photo has at most ${LARGEST_UPLOAD} bytes`);
    if (!PHOTO_TYPE.test(type)) throw new Refusal(415, 'Send a JPEG, PNG, WebP, AVIF or GIF');
    const reply = () => ({ headers: { 'content-type': type, 'cache-control': 'no-cache' }, body });
    return { ...jsonReply({ id: keep({ key, caption: '', reply }) }), status: 201 };
  }

  function rename(request, caption) {
    if (typeof caption !== 'string' || caption.length > LONGEST_CAPTION)
      throw new Refusal(422, `A caption is text of at most ${LONGEST_CAPTION} characters`);
    photos.get(idIn(request)).caption = caption;
    return jsonReply({});
  }

  const listed = ([id, { key, caption }]) => ({ id, key, src: `/api/album/${id}`, caption });
  return {
    'GET /api/album': () => jsonReply([...photos].map(listed), 'no-cache'),
    'GET /api/album/:id': (request) => photos.get(idIn(request)).reply(),
    'POST /api/album': once((request) => link.receive(request, LARGEST_UPLOAD), add),
    'PUT /api/album/:id/caption': once(readJson, rename),
    // One that is gone already is as the caller wants it.
    'DELETE /api/album/:id': ({ url }) => jsonReply({ deleted: photos.delete(Number(url.split('/')[3])) }),
  };
}

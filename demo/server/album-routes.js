import { Refusal } from './errors.js';
import { jsonReply, photoReply, readJson } from './replies.js';

const PHOTOS = 4;
const LONGEST_CAPTION = 200;

/** A small album whose captions can be edited. All is `no-cache`, so nothing shows offline unless it is pinned. */
export function albumProducers(album) {
  const photos = Array.from({ length: PHOTOS }, (_, id) => album.photos[(id * 5 + 2) % album.photos.length]);
  const captions = photos.map(({ name }) => name);
  /** A write can arrive twice, and the second must not undo a later one. */
  const applied = new Set();

  async function saveCaption(request, id) {
    const caption = await readJson(request);
    if (typeof caption !== 'string' || caption.length > LONGEST_CAPTION)
      throw new Refusal(422, `A caption is text of at most ${LONGEST_CAPTION} characters`);
    const key = request.headers['idempotency-key'];
    if (!applied.has(key)) captions[id] = caption;
    if (key) applied.add(key);
    return jsonReply({});
  }

  const listed = (caption, id) => ({ id, src: `/api/album/${id}.jpg`, caption });
  return Object.fromEntries([
    ['GET /api/album', () => jsonReply(captions.map(listed), 'no-cache')],
    ...photos.flatMap((photo, id) => [
      [`GET /api/album/${id}.jpg`, () => photoReply(album, photo, 'no-cache')],
      [`PUT /api/album/${id}/caption`, (request) => saveCaption(request, id)],
    ]),
  ]);
}

import { Outbox, watch } from '/offline.js';
import { IndexedDbCache, JsonRequest, XhrStack, createRequestQueue } from '/standalone.js';

const ALBUM = '/api/album';
export const queue = createRequestQueue({
  cache: new IndexedDbCache({ name: 'album' }),
  stack: new XhrStack(), // for the progress of uploads
});
export const outbox = new Outbox(queue, { strictOrder: true, onReply });

// A photo has a key from the start, which names its lane. Its id comes from the server.
const send = (lane, url, init) => outbox.add(url, { ...init, lane, invalidates: [ALBUM] });
const urlOf = ({ id, key }) => `${ALBUM}/${id ?? localStorage.getItem(key) ?? key}`;

async function onReply(response, { lane: key }) {
  if (response.status !== 201) return;
  const { id } = await response.json();
  localStorage.setItem(key, id); // for edits that are made before the album is read again
  for (const write of await outbox.list())
    if (write.lane === key && write.method !== 'POST')
      await outbox.update(write.id, { url: write.url.replace(key, id) });
}

export const add = (file, key = `${Date.now()}-${crypto.randomUUID()}`) =>
  send(key, `${ALBUM}?key=${key}`, { body: file });
export const rename = (photo, json) =>
  send(photo.key, `${urlOf(photo)}/caption`, { method: 'PUT', json });
export const remove = (photo) => send(photo.key, urlOf(photo), { method: 'DELETE' });

async function apply(photos, { method, lane: key }, body) {
  const photo = photos.find((each) => each.key === key);
  const others = photos.filter((each) => each !== photo);
  if (method === 'DELETE') return others;
  if (method === 'PUT') return photo ? [...others, { ...photo, caption: await body.json() }] : photos;
  return photo ? photos : [...photos, { key, caption: '', file: await body.blob() }];
}

const read = () => new JsonRequest(ALBUM, { pin: 'album' });
export const follow = (listeners) => watch(queue, read, { ...listeners, outbox, apply });

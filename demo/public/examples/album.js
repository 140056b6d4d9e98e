import { Outbox, watch } from '/offline.js';
import {
  JsonRequest,
  getDefaultLoader,
  listPins,
  removePin,
} from '/standalone.js';

const $ = (selector) => document.querySelector(selector);
const { queue } = getDefaultLoader();
const outbox = new Outbox(queue);
const note = (error) => ($('#note').value = error.message);
let photos = [];
let pin = (await listPins(queue))[0]?.name;

const album = () => new JsonRequest('/api/album', { pin });
watch(queue, album, {
  onValue: (value) => show((photos = value)),
  onError: note,
});
outbox.addEventListener('change', ({ write }) => {
  if (write.state === 'sent' && photos[write.meta.id])
    photos[write.meta.id].caption = write.meta.caption;
  show();
});

function save(id, caption) {
  return outbox.add(`/api/album/${id}/caption`, {
    method: 'PUT',
    json: caption,
    meta: { id, caption },
    invalidates: ['/api/album'],
  });
}

$('#pin').onclick = async () => {
  pin = pin ? undefined : 'album';
  const work = pin ? queue.add(album()) : removePin(queue, 'album');
  await work.then(show, note);
};

async function show() {
  const unsent = await outbox.list();
  for (const { id, src, caption } of photos) {
    if (!$('#photos').children[id])
      $('#photos').append($('#photo').content.cloneNode(true));
    const [image, input] = $('#photos').children[id].children;
    const edit = unsent.findLast(({ meta }) => meta.id === id);
    Object.assign(image, { src, pin });
    if (!input.dataset.typing)
      input.value = edit?.meta.caption ?? caption;
    input.oninput = () => (input.dataset.typing = true);
    input.onchange = () => {
      delete input.dataset.typing;
      save(id, input.value).catch(note);
    };
  }
  $('#pin').textContent = pin ? 'Remove the pin' : 'Pin the album';
  $('#note').value = `Unsent captions: ${unsent.length}`;
}

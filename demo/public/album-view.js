// The album's screen. All that makes it work offline is in examples/album.js.
import { ImageLoader, setDefaultLoader } from '/standalone.js';
import { add, follow, outbox, queue, remove, rename } from './examples/album.js';

const $ = (selector) => document.querySelector(selector);
const copyOf = (template) => $(template).content.firstElementChild.cloneNode(true);
const loader = new ImageLoader(queue);
setDefaultLoader(loader);

/** By each photo's key. */
const figures = new Map();
/** By the id of each write that is set aside. */
const problems = new Map();
const status = { stale: false, unsent: 0, error: '' };

function showStatus(changes) {
  const { stale, unsent, error } = Object.assign(status, changes);
  const parts = [stale ? 'Offline copy' : 'Up to date', `Unsent changes: ${unsent}`, error];
  $('#status').value = parts.filter(Boolean).join(' · ');
}

const onError = ({ message }) => showStatus({ error: message });

function showPhoto(photo) {
  const figure = figures.get(photo.key) ?? copyOf('#photo');
  const [image, , input, button] = figure.children;
  figures.set(photo.key, figure);
  // A photo that came from this device stays up, and the server's is pinned for the next visit.
  if (!image.src)
    Object.assign(
      image,
      photo.src ? { src: photo.src, pin: 'album' } : { src: URL.createObjectURL(photo.file) },
    );
  else if (photo.src && !image.pin)
    void loader.prefetch(photo.src, { pin: 'album', maxWidth: 800, maxHeight: 800 });
  if (!input.dataset.typing) input.value = photo.caption;
  input.oninput = () => (input.dataset.typing = true);
  input.onchange = () => {
    delete input.dataset.typing;
    rename(photo, input.value).catch(onError);
  };
  button.onclick = () => remove(photo).catch(onError);
  return figure;
}

/** What has not moved stays in the page, and so keeps the focus. */
function showAll(list, known, shown) {
  for (const [key, element] of known) {
    if (shown.includes(element)) continue;
    URL.revokeObjectURL(element.querySelector('network-image')?.src);
    element.remove();
    known.delete(key);
  }
  shown.forEach(
    (element, index) => list.children[index] === element || list.insertBefore(element, list.children[index]),
  );
}

function showProblem({ id, method, problem, status }) {
  if (problems.has(id)) return problems.get(id);
  const row = problems.set(id, copyOf('#problem')).get(id);
  const form = row.firstElementChild;
  const isCaption = method === 'PUT';
  const what = { PUT: 'A caption', POST: 'A photo', DELETE: 'A deletion' }[method];
  const why = isCaption && status === 422 ? 'it may have 40 characters at most' : problem;
  form.firstElementChild.textContent = `${what} was not saved: ${why}.`;
  form.caption.hidden = !isCaption;
  if (isCaption)
    outbox.body(id).then(async (body) => (form.caption.value = (await body?.json()) ?? ''), onError);
  form.onreset = () => outbox.discard(id).catch(onError);
  form.onsubmit = (event) => {
    event.preventDefault();
    (isCaption ? outbox.update(id, { json: form.caption.value }) : outbox.retry(id)).catch(onError);
  };
  return row;
}

async function showOutbox() {
  const writes = await outbox.list();
  showAll($('#refused'), problems, writes.filter(({ state }) => state === 'aside').map(showProblem));
  showStatus({ unsent: writes.length });
}

follow({
  onValue(photos) {
    showAll($('#photos'), figures, photos.toSorted((a, b) => (a.key < b.key ? -1 : 1)).map(showPhoto));
    showStatus({ error: '' });
  },
  onStatus: showStatus,
  onError,
});
outbox.addEventListener('progress', ({ write, loaded, total }) => {
  const bar = write.method === 'POST' && figures.get(write.lane)?.querySelector('progress');
  if (bar) Object.assign(bar, { hidden: false, max: total, value: loaded });
});
outbox.addEventListener('change', ({ write }) => {
  if (write.method === 'POST') figures.get(write.lane)?.querySelector('progress').setAttribute('hidden', '');
  showOutbox().catch(onError);
});
$('#add').onchange = ({ target }) => {
  for (const file of target.files) add(file).catch(onError);
  target.value = '';
};
showOutbox().catch(onError);

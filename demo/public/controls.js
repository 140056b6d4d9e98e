import { album, setConditions } from './server-api.js';

const PARSERS = { speed: String, failureRate: Number, offline: (value) => value === 'true' };

/** Wires the form to the server. Returns a function that sets it from the server's conditions. */
export function connectControls(form, { onReplay, onLost }) {
  let unfinished = 0;
  form.querySelector('#files').hidden = !album.generated;
  form.addEventListener('change', async ({ target: { name, value } }) => {
    // The server has no part in the choice of files or of markup.
    if (!PARSERS[name]) return onReplay();
    form.ariaBusy = String(++unfinished > 0);
    await setConditions({ [name]: PARSERS[name](value) }).catch(onLost);
    form.ariaBusy = String(--unfinished > 0);
  });
  return (conditions) => {
    // A report from before the latest click would undo it.
    if (unfinished > 0) return;
    for (const name of Object.keys(PARSERS)) form.elements[name].value = String(conditions[name]);
  };
}

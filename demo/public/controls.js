import { clearCache } from './caches.js';
import { setConditions } from './server-api.js';
import { showServerLost } from './status.js';

const PARSERS = { speed: String, failureRate: Number, offline: (value) => value === 'true' };

/** Wires the form to the server and the galleries. The result's `show` sets it from the server's conditions. */
export function connectControls(form, comparison, waterfall) {
  let offline = false;
  let commands = Promise.resolve();
  let unfinished = 0;

  /** One at a time, so that "Offline" and then "Start again" happen in that order however quick the clicks. */
  function run(command) {
    form.ariaBusy = String(++unfinished > 0);
    commands = commands
      .then(command)
      .catch(showServerLost)
      .finally(() => (form.ariaBusy = String(--unfinished > 0)));
  }

  function noteConnection(conditions) {
    // The browser cannot see a simulated outage end, so the page says what the browser would.
    if (offline && !conditions.offline) dispatchEvent(new Event('online'));
    offline = conditions.offline;
  }

  async function startAgain(caches) {
    comparison.stop();
    for (const name of caches) await clearCache[name]();
    waterfall.clear();
    await comparison.start();
  }

  form.addEventListener('change', ({ target: { name, value } }) => {
    run(async () => noteConnection((await setConditions({ [name]: PARSERS[name](value) })).conditions));
  });
  for (const button of form.querySelectorAll('[data-clear]')) {
    button.addEventListener('click', () =>
      run(() => startAgain(button.dataset.clear.split(' ').filter(Boolean))),
    );
  }
  form.querySelector('#fling').addEventListener('click', () => comparison.fling());

  return {
    show(conditions) {
      // A report from before the latest click would undo it.
      if (unfinished > 0) return;
      for (const [name, value] of Object.entries(conditions)) form.elements[name].value = String(value);
      noteConnection(conditions);
    },
  };
}

import '/devtools.js';
import { getDefaultLoader } from '/standalone.js';
import { connectControls } from './controls.js';
import { setText } from './dom.js';
import './examples/as-fetch.js';
import './examples/stale-json.js';
import './examples/stand-ins.js';
import { loader as signedIn } from './examples/token.js';
import { Comparison } from './gallery/comparison.js';
import { showListings } from './listings.js';
import { SCENES, returnVisit } from './scenes.js';
import { album, watchReports } from './server-api.js';
import { Stage } from './stage.js';

const $ = (selector) => document.querySelector(selector);
const buttons = [...document.querySelectorAll('[data-scene]')];
const comparison = new Comparison();
let playing;

function onLost() {
  setText($('#status'), 'The demo server is not answering. Start it again with npm start.');
}

async function play(name, scene = SCENES[name]) {
  playing?.abort();
  const { signal } = (playing = new AbortController());
  for (const button of buttons) button.ariaPressed = String(button.dataset.scene === name);
  $('#galleries').dataset.playing = name;
  try {
    await scene(new Stage(comparison, signal));
  } catch (error) {
    if (signal.aborted) return;
    onLost();
    reportError(error);
  }
  delete $('#galleries').dataset.playing;
}

for (const button of buttons) button.addEventListener('click', () => play(button.dataset.scene));
const showConditions = connectControls($('#controls'), {
  onReplay: () => play($('[data-scene][aria-pressed=true]').dataset.scene),
  onLost,
});
watchReports(({ conditions, traffic }) => {
  showConditions(conditions);
  comparison.showTraffic(traffic);
}, onLost);

const kind = album.generated ? 'generated landscapes of 2 megapixels' : 'of your own photos';
setText($('#album'), `${album.photos.length} ${kind}, repeated under new URLs.`);

const query = new URLSearchParams(location.search);
if (query.has('visit')) {
  history.replaceState(null, '', '/');
  for (const name of ['files', 'markup']) $('#controls').elements[name].value = query.get(name);
  $('[data-scene=second]').focus({ preventScroll: true });
  play('second', (stage) => returnVisit(stage, query.get('visit'), JSON.parse(query.get('first'))));
} else {
  play('fling');
}

// The canvas example loads its photo as soon as it runs, which would take a slot from one gallery's first screen.
new IntersectionObserver(async (entries, observer) => {
  if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
  observer.disconnect();
  await Promise.all([
    import('./examples/canvas.js'),
    ...[...document.querySelectorAll('[data-example]')].map(showListings),
  ]);
}).observe($('#examples'));

$('#examples').addEventListener('click', ({ target }) => {
  const loader = target.closest('[data-example=token]') ? signedIn : getDefaultLoader();
  $('volley-inspector').queue = loader.queue;
});
